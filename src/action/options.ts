import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { getInput } from '@actions/core';
import { pagespeedKeyOf } from '../browser/vitals/measure.js';
import { CONFIG_FILES, type ConfigText } from '../config/config-file.js';
import { INPUT_NAMES } from '../config/option-table.js';
import { resolveOptions } from '../config/options.js';
import { modelKeyOf } from '../fix/llm/draft.js';
import { decodeText } from '../input/text-file.js';
import type { Options } from '../types/options.js';
import { AuditError } from '../util/errors.js';
import { explain, statusOf } from './client.js';
import type { Run } from './event.js';
import type { Job } from './job.js';
import * as log from './log.js';
import { mask, maskBasicAuth, maskHeaderValue, maskWebhook } from './secrets.js';

/** A run that holds secrets does not take a fork's word on where to send them. */
function configRef({ event, sha, commit, pull, stage, branch, defaultBranch }: Run): string {
  if (event === 'pull_request') return sha;
  if (pull?.fromFork) return pull.baseBranch;
  return commit && (pull || branch || stage === 'tagged') ? commit : defaultBranch;
}

async function fetchFile({ client, run }: Job, path: string): Promise<ConfigText | undefined> {
  try {
    const query = { ...run.repo, path: posix.normalize(path), ref: configRef(run) };
    const { data } = await client.rest.repos.getContent(query);
    if (!('encoding' in data) || data.encoding !== 'base64') {
      throw new Error('it is not a file of up to 1 MB');
    }
    log.info(`Read ${path} from the repository.`);
    return { path, text: decodeText(Buffer.from(data.content, 'base64')) };
  } catch (error) {
    if (statusOf(error) === 404) return undefined;
    // Going on without it would judge the site by rules that the team has changed.
    throw new AuditError(`${path} could not be looked up: ${explain(error, 'contents: read')}`);
  }
}

/** A path in the workspace, or else the repository's copy, so that no checkout is needed. */
async function locateConfig(job: Job, named: string): Promise<string | ConfigText | false> {
  const paths = named ? [named] : CONFIG_FILES;
  const onDisk = paths.find((path) => existsSync(path));
  if (onDisk) return onDisk;
  for (const path of paths) {
    const fetched = await fetchFile(job, path);
    if (fetched) return fetched;
  }
  return named || false;
}

export async function readOptions(job: Job, config: string): Promise<Options> {
  const options = await resolveOptions({
    from: 'inputs',
    values: Object.fromEntries(INPUT_NAMES.map((name) => [name, getInput(name)])),
    config: await locateConfig(job, config),
  });
  Object.values(options.headers).forEach(maskHeaderValue);
  maskBasicAuth(options.basicAuth ?? '');
  maskWebhook(options.webhook ?? '');
  mask(modelKeyOf(options) ?? '');
  mask(pagespeedKeyOf(options) ?? '');
  return options;
}
