import * as core from '@actions/core';
import { messageOf } from '../util/errors.js';
import * as log from './log.js';
import type { Message } from './message.js';

/** GitHub discards a summary over 1 MiB. One UTF-16 code unit takes up to three bytes in UTF-8. */
const MAX_CHARACTERS = Math.floor((1024 * 1024) / 3);

export async function writeSummary(message: Message): Promise<void> {
  try {
    await core.summary.addRaw(message.render(MAX_CHARACTERS)).write();
  } catch (error) {
    log.warn(`The job summary was not written: ${messageOf(error)}`);
  }
}
