import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { OPTIONS } from '../../src/config/option-table.js';
import { VERSION } from '../../src/util/version.js';
import { runCli } from '../support/bundle.js';
import { tempFolder } from '../support/folder.js';

test.each([
  ['audit . --fail-om error', 'There is no flag --fail-om; did you mean --fail-on?'],
  ['audit . --headers=A:s3cret', 'There is no flag --headers; did you mean --header?'],
  ['audit . --zzzzzzzz', 'There is no flag --zzzzzzzz; see crawlgate audit --help.'],
  [
    'audit --url localhost',
    'There is no flag --url; put the URL or directory right after "crawlgate audit".',
  ],
  ['audit . --ignore-robots=true', '--ignore-robots takes no value.'],
  ['audit . --baseline', '--baseline needs a value, as in --baseline <source>.'],
  ['audit . --max-pages many', '--max-pages must be a whole number of 1 or more, not "many".'],
  [
    'audit . --format jsno',
    '--format must be text, json, markdown, html, csv, csv-pages, sarif, junit or badge, not "jsno"; did you mean json?',
  ],
  ['audit . --header X-Key: s3cret', '--header X-Key is empty; is its secret set?'],
  ['audit . --config other.yml', 'Cannot read the config file other.yml: it does not exist.'],
  [
    'audit htp://localhost',
    'The target must be an http or https URL, not "htp://localhost"; did you mean http://?',
  ],
  ['audit dsit', '"dsit" is neither a URL nor a directory that exists; did you mean dist?'],
  ['adit', 'There is no command "adit"; did you mean audit?'],
  ['localhost:3000', 'There is no command "localhost:3000"; put "audit" before it.'],
])('crawlgate %s', async (args, sentence) => {
  const cwd = tempFolder({ 'dist/index.html': '' });
  const result = await runCli(args.split(' '), { cwd });
  expect(result).toMatchObject({ exitCode: 2, stdout: '', stderr: `crawlgate: ${sentence}\n` });
  expect(readdirSync(cwd)).toEqual(['dist']);
});

test.each([
  [
    '\nmin-scor: 90',
    /crawlgate\.config\.yml:2: the key min-scor is unknown; did you mean min-score\?/,
  ],
  ['directory: .\nrules: { title-mising: off }', /title-mising.*title-missing/],
  ['', /URL|directory/],
])('the config %j is refused in one line', async (config, expected) => {
  const cwd = tempFolder({ 'crawlgate.config.yml': config });
  const { exitCode, stderr } = await runCli(['audit'], { cwd });
  expect(exitCode).toBe(2);
  expect(stderr).toMatch(/^crawlgate: .*\n$/);
  expect(stderr).toMatch(expected);
});

test('--help lists every flag, with examples', async () => {
  const { exitCode, stdout } = await runCli(['audit', '--help']);
  expect(exitCode).toBe(0);
  expect(OPTIONS.filter(({ flag }) => flag && !stdout.includes(flag))).toEqual([]);
  expect(stdout).toContain('crawlgate audit example.com');
});

test('with no command, the help is an error', async () => {
  const { exitCode, stderr } = await runCli([]);
  expect(exitCode).toBe(2);
  expect(stderr).toMatch(/^Usage: crawlgate/);
});

test.each(['--version', 'audit --version'])('%s prints the version', async (args) => {
  expect(await runCli(args.split(' '))).toMatchObject({ exitCode: 0, stdout: `${VERSION}\n` });
});
