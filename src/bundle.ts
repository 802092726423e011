// What ncc bundles. The library is the shared core; each front is a chunk that loads on use.

export * from './index.js';
// Both fronts use it. Kept in the core, it is not copied into each of their chunks.
export { renderText } from './report/text.js';

export async function runAction(): Promise<void> {
  const front = await import('./action/main.js');
  await front.runAction();
}

export async function runCli(args: string[]): Promise<void> {
  const front = await import('./cli/main.js');
  await front.runCli(args);
}
