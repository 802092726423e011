import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';
import { bundleDir } from '../bundle.js';
import { later } from './cleanup.js';
import { parseLog, parseOutputs } from './commands.js';
import { runInNewProcess, runInSharedProcess } from './processes.js';
import type { GitHub } from './server.js';
import { ACTIONS_BOT, REPOSITORY, type Permissions, type WorkflowRun } from './state.js';
import { runtimeToken } from './twirp.js';

export const manifest: {
  inputs: Record<string, { description: string; default?: string }>;
  outputs: Record<string, { description: string }>;
  runs: { using: string; main: string };
} = parse(readFileSync(new URL('../../../action.yml', import.meta.url), 'utf8'));

const MAX_SUMMARY_BYTES = 1024 * 1024;

export interface Step {
  with?: Record<string, string>;
  permissions?: Permissions;
  /** The checkout's files, by path. */
  files?: Record<string, string | Uint8Array>;
  env?: Record<string, string>;
  /** Starts a process for this step. That is slower, but also tests that the Action exits. */
  newProcess?: boolean;
}

function jobToken(github: GitHub, run: WorkflowRun, asked: Permissions) {
  const readOnly = Object.fromEntries(Object.keys(asked).map((name) => [name, 'read' as const]));
  return github.issueToken({
    login: ACTIONS_BOT,
    permissions: run.fromFork && run.event === 'pull_request' ? readOnly : asked,
  });
}

function inputVariables(given: Record<string, string>, token: string) {
  const unknown = Object.keys(given).find((name) => !(name in manifest.inputs));
  if (unknown) throw new Error(`action.yml has no input named ${unknown}`);
  return Object.fromEntries(
    Object.entries(manifest.inputs).map(([name, input]) => [
      `INPUT_${name.toUpperCase()}`,
      given[name] ?? String(input.default ?? '').replace('${{ github.token }}', token),
    ]),
  );
}

/** Runs the bundled Action on Node 24 as one job of the run, and reads back what it did. */
export async function runStep(github: GitHub, run: WorkflowRun, step: Step = {}) {
  const root = mkdtempSync(join(tmpdir(), 'crawlgate-runner-'));
  later(() => rmSync(root, { recursive: true, force: true }));
  const write = (path: string, content: string | Uint8Array = '') => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
    return join(root, path);
  };
  const workspace = join(root, 'workspace');
  mkdirSync(workspace);
  for (const [path, content] of Object.entries(step.files ?? {})) {
    write(join('workspace', path), content);
  }

  const token = jobToken(github, run, step.permissions ?? {});
  const env = {
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_API_URL: github.apiUrl,
    // The artifact library takes most other hosts for Enterprise Server. This is never contacted.
    GITHUB_SERVER_URL: 'http://github.localhost',
    GITHUB_REPOSITORY: REPOSITORY.full_name,
    GITHUB_EVENT_NAME: run.event,
    GITHUB_EVENT_PATH: write('event.json', JSON.stringify(run.payload)),
    GITHUB_SHA: run.sha,
    GITHUB_REF: run.ref,
    GITHUB_RUN_ID: String(run.id),
    GITHUB_RUN_ATTEMPT: String(run.attempt),
    GITHUB_WORKSPACE: workspace,
    GITHUB_OUTPUT: write('output'),
    GITHUB_STEP_SUMMARY: write('summary'),
    RUNNER_TEMP: root,
    // The storage client reads this once in each process, so it must be set before any test needs it.
    no_proxy: '127.0.0.1',
    ACTIONS_RESULTS_URL: github.apiUrl,
    ACTIONS_RUNTIME_TOKEN: runtimeToken(run),
    ...inputVariables(step.with ?? {}, token),
    ...step.env,
  };
  const main = join(bundleDir, manifest.runs.main.replace(/^dist\//, ''));
  const launch = { cwd: workspace, env };
  const { stdout, stderr, exitCode } = await (step.newProcess
    ? runInNewProcess(main, launch)
    : runInSharedProcess(launch));

  const log = `${stdout}\n${stderr}`;
  const { commands, visible } = parseLog(log);
  const messages = (name: string) =>
    commands.filter((command) => command.name === name).map(({ message }) => message);
  const summary = readFileSync(join(root, 'summary'));
  return {
    exitCode,
    workspace,
    log,
    visible,
    commands,
    errors: messages('error'),
    warnings: messages('warning'),
    notices: messages('notice'),
    masks: messages('add-mask'),
    outputs: parseOutputs(readFileSync(join(root, 'output'), 'utf8')),
    summary: summary.length > MAX_SUMMARY_BYTES ? '' : summary.toString(),
  };
}
