import fc from 'fast-check';
import { expect, test } from 'vitest';
import { escapeCommands } from '../../src/action/log.js';
import { parseLog } from '../support/github/commands.js';

test('escaped text is never read as a workflow command', () => {
  const piece = fc.constantFrom(
    ...['::error::x', '##[error]x', ':', '#', '#[error]', ':error::', '::'],
    ...['\n', '\r', ' ', '\t', '\0', '\u0085', '\u00a0', '\u2028', '\ufeff', 'a'],
  );
  const hostile = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(''));
  const commandsIn = (text: string) => parseLog(text).commands;
  expect(commandsIn(' ::error::x\na ##[error]x')).toHaveLength(2);
  fc.assert(
    fc.property(hostile, (text) => commandsIn(escapeCommands(text)).length === 0),
    { seed: 1, numRuns: 5000 },
  );
});

test('ordinary text is left as it is', () => {
  const text = '## Heading\n\tstd::vector on http://[::1]/';
  expect(escapeCommands(text)).toBe(text);
});
