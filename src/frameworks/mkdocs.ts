import type { Framework } from './framework.js';

export const mkdocs: Framework = {
  name: 'mkdocs',
  configFile: /^mkdocs\.yml$/,
};
