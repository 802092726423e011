// What ncc bundles. The library is the shared core; each front is a chunk that loads on use.

import { keepHeapSmall } from './config/heap.js';

export * from './index.js';
// Both fronts use it. Kept in the core, it is not copied into each of their chunks.
export { renderText } from './report/text.js';
export { seoMiddleware } from './middleware.js';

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
