import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** From the bottom up. A folder imports from the layers below it, not from beside or above it. */
const LAYERS = [
  ['config'],
  ['page'],
  ['snapshot'],
  ['crawl'],
  ['rules'],
  ['compare'],
  ['fix'],
  ['report'],
  ['tools'],
  ['server'],
  ['action', 'cli'],
];
const FRONTS = LAYERS.slice(-2).flat();
const BROWSER_ONLY = Object.keys(globals.browser).filter((name) => !(name in globals.node));

function restrictImports(files, folder, forbidden) {
  const toSrc = folder ? '(\\.\\./)+' : '\\./';
  const patterns = [
    {
      // The report's types are plain data that every layer may name.
      regex: `^${toSrc}(?!report/types\\.js$)(${forbidden.join('|')})(/|\\.js$)`,
      message: 'Imports point from the fronts toward page/ and config/, never back.',
    },
    ...(folder === 'action'
      ? []
      : [{ regex: '^@(actions|octokit)/', message: 'Only action/ knows GitHub.' }]),
  ];
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const importDirection = LAYERS.flatMap((layer, level) =>
  layer.map((folder) => {
    const others = LAYERS.slice(level)
      .flat()
      .filter((other) => other !== folder);
    const pipeline = [...FRONTS, 'tools'].includes(folder) ? [] : ['audit', 'audit-html'];
    return restrictImports([`src/${folder}/**`], folder, [...others, ...pipeline]);
  }),
);

export default defineConfig(
  globalIgnores(['dist', '.build', 'coverage', 'crawlgate-report']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // The scripts that run in a browser bring the browser's types to all of src/.
    files: ['src/**/*.ts'],
    ignores: ['src/**/client/**'],
    rules: { 'no-restricted-globals': ['error', ...BROWSER_ONLY] },
  },
  importDirection,
  {
    ...restrictImports(['src/*.ts'], undefined, FRONTS),
    ignores: ['src/bundle.ts', 'src/middleware.ts'],
  },
);
