// What ncc bundles. The library is the shared core; each front is a chunk that loads on use.

import { keepHeapSmall } from './util/heap.js';

export * from './index.js';
export { seoMiddleware } from './middleware.js';
// Several chunks use these. Kept in the core, they are not copied into each.
export { renderText } from './report/text.js';
export { VERSUS_DEFAULTS } from './tools/defaults.js';

export async function runAction(): Promise<void> {
  const front = await import('./action/main.js');
  keepHeapSmall();
  await front.runAction();
}

export async function runCli(args: string[]): Promise<void> {
  const front = await import('./cli/main.js');
  keepHeapSmall();
  await front.runCli(args);
}
