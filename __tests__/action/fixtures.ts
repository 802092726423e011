import { unzipSync, zipSync } from 'fflate';
import { parse } from 'yaml';
import { workflows, type WorkflowName } from '../../src/cli/workflows.js';
import { decodeSnapshot, encodeSnapshot, SNAPSHOT_FILE } from '../../src/snapshot/codec.js';
import { later } from '../support/github/cleanup.js';
import { listen, type Request } from '../support/github/http.js';
import { GitHub, push, runStep, type Step, type WorkflowRun } from '../support/github/index.js';

export const BASELINE = 'crawlgate-baseline';
export const NO_ANSWER = 0;

function page(name: string, title: string | null, links: string[]) {
  return `<!doctype html><html lang="en"><head><meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    ${title === null ? '' : `<title>${title}</title>`}
    <meta name="description" content="All there is to know about ${name} at Acme, makers of anvils and other heavy things.">
    </head><body><h1>${name}</h1>${links.map((href) => `<a href="${href}">Our anvils</a>`).join('')}
    <p>This page is about ${name}.</p></body></html>`;
}

/** A built site of two pages in `dist/`. */
export function site(
  pricingTitle: string | null = 'What anvils cost at Acme, by weight',
  links = ['/'],
): Record<string, string> {
  return {
    'dist/index.html': page('home', 'Acme, makers of very heavy things', ['/pricing/']),
    'dist/pricing/index.html': page('pricing', pricingTitle, links),
  };
}

export const untitled = site(null);

/** Serves a site on loopback. Replace `files` to simulate a deploy. */
export async function host(files = site(), headers: Record<string, string> = {}) {
  const hosted = {
    url: '',
    files,
    requests: [] as Request[],
    statuses: {} as Record<string, number>,
  };
  const server = await listen((request) => {
    hosted.requests.push(request);
    const { pathname } = request.url;
    if (hosted.statuses[pathname] === NO_ANSWER) return new Promise<never>(() => {});
    const body = hosted.files[`dist${pathname}index.html`];
    return {
      status: hosted.statuses[pathname] ?? (body ? 200 : 404),
      headers: { 'content-type': 'text/html', ...headers },
      body: Buffer.from(body ?? 'Not found'),
    };
  });
  later(server.close);
  hosted.url = `${server.url}/`;
  return hosted;
}

/** Serves a site like a host's preview, which search engines must not index. */
export const hostPreview = (files = site()) => host(files, { 'x-robots-tag': 'noindex' });

/** The Action's step in a documented workflow, with the permissions that the workflow grants. */
export function stepOf(name: WorkflowName) {
  const { on, permissions, jobs } = parse(workflows()[name]);
  const [{ steps }] = Object.values<{ steps: { with: object }[] }>(jobs);
  // The documented address is not on loopback, so a test that needs one gives its own.
  const inputs = Object.entries(steps.at(-1)!.with).filter(([input]) => input !== 'site-url');
  // GitHub replaces a secret that is not set with an empty string.
  const given = Object.fromEntries(
    inputs.map(([input, value]) => [input, String(value).replace(/\$\{\{ secrets\.\w+ }}/g, '')]),
  );
  return { events: Object.keys(on), permissions, with: given };
}

export function runWorkflow(name: WorkflowName, github: GitHub, run: WorkflowRun, step: Step = {}) {
  const { events, permissions, with: inputs } = stepOf(name);
  if (!events.includes(run.event)) throw new Error(`The ${name} workflow ignores ${run.event}`);
  return runStep(github, run, { permissions, ...step, with: { ...inputs, ...step.with } });
}

/**
 * The `directory` workflow's step, on any event. The built site has no problems, unless the step
 * provides its own files.
 */
export function audit(github: GitHub, run: WorkflowRun, step: Step = {}) {
  const { permissions, with: inputs } = stepOf('directory');
  return runStep(github, run, {
    permissions,
    files: site(),
    ...step,
    with: { ...inputs, ...step.with },
  });
}

export const zipOf = (file: string, bytes: Uint8Array | string) =>
  Buffer.from(zipSync({ [file]: Buffer.from(bytes) }));

export const filesIn = (zip: Buffer) => unzipSync(zip);

async function auditSoundSite() {
  const github = await GitHub.start();
  await audit(github, push(github), { newProcess: true });
  return decodeSnapshot(
    filesIn(github.artifactsNamed(BASELINE)[0].zip)[SNAPSHOT_FILE],
    'The baseline',
  );
}

let sound: ReturnType<typeof auditSoundSite> | undefined;

/** Adds the artifact that the run would have saved for the site with no problems. */
export async function plant(
  github: GitHub,
  run: WorkflowRun,
  { name = BASELINE, commit = run.headSha } = {},
) {
  const snapshot = await (sound ??= auditSoundSite());
  return github.addArtifact(
    run,
    name,
    zipOf(SNAPSHOT_FILE, await encodeSnapshot({ ...snapshot, commit })),
  );
}

/** A repository whose default branch has a baseline of the site with no problems. */
export async function withBaseline() {
  const github = await GitHub.start();
  await plant(github, push(github));
  return github;
}

export const downloads = (github: GitHub) =>
  github.calls.flatMap((call) => /artifacts\/(\d+)\/zip$/.exec(call)?.slice(1) ?? []).map(Number);

/** The states that crawlgate's commit status has been through. */
export const statesOf = (github: GitHub, sha: string, context = 'crawlgate') =>
  github.statuses
    .filter((each) => each.sha === sha && each.context === context)
    .map(({ state }) => state);
