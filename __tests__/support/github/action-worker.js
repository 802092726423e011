// Runs the bundled Action once for each message, so that tests share the cost of starting Node and
// compiling the bundle. That cost is most of a small run.

import { readdirSync, readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const folder = join(process.argv[2], 'bundle');
const urlOf = (name) => pathToFileURL(join(folder, name)).href;

// The Action's modules and GitHub's toolkit read the environment when they load, and they remember
// secrets. With access to webpack's module cache, each run can load them afresh.
registerHooks({
  load(url, context, next) {
    const loaded = next(url, context);
    if (url !== urlOf('index.js')) return loaded;
    return { ...loaded, source: `${loaded.source}\nexport { __webpack_module_cache__ as cache };` };
  },
});
const { runAction, cache } = await import(urlOf('index.js'));

async function actionModuleIds() {
  for (const name of readdirSync(folder).filter((each) => each !== 'index.js')) {
    if (readFileSync(join(folder, name)).includes('CONCATENATED MODULE: ./src/action/main.js'))
      return Object.keys((await import(urlOf(name))).modules);
  }
  throw new Error('No chunk of the bundle holds the Action.');
}
const ids = await actionModuleIds();

process.on('message', async ({ cwd, env }) => {
  for (const id of ids) delete cache[id];
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  process.chdir(cwd);
  process.exitCode = 0;
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    process[name].write = (text) => {
      output[name] += text;
      return true;
    };
  }
  await runAction();
  process.send({ ...output, exitCode: process.exitCode });
});
process.on('disconnect', () => process.exit());
