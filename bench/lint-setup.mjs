// What the benchmarks share: the built plugin, a parser-only config, and an app's source files.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import parser from '@typescript-eslint/parser';
import glob from 'fast-glob';

export const parserOnly = {
  files: ['**/*.{js,jsx,mjs,cjs,ts,tsx}'],
  languageOptions: { parser, parserOptions: { ecmaFeatures: { jsx: true } } },
  linterOptions: { noInlineConfig: true, reportUnusedDisableDirectives: 'off' },
};

const ignores = [
  '**/*.{test,spec,stories,cy,servertest,clienttest}.*',
  '**/{__tests__,__e2e__,__mocks__,e2e,cypress,integrationTesting,node_modules}/**',
  '{test,tests,public,.next}/**',
];

export const loadPlugin = async () => (await import('../dist/index.mjs')).default;

export const isOurs = ({ ruleId }) => ruleId?.startsWith('next-pages-router/') === true;

export const sourcesOf = (app) =>
  glob
    .sync(parserOnly.files, { cwd: app, ignore: ignores })
    .sort()
    .map((name) => ({
      name,
      file: path.join(app, name),
      text: fs.readFileSync(path.join(app, name), 'utf8'),
    }));

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** A seeded generator of whole numbers below a bound. */
export function seeded(seed) {
  let state = seed;
  return (bound) => (state = (state * 48271) % 2147483647) % bound;
}

export function withFolder(work) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'bench-')));
  try {
    return work(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
