import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { version } from '../../package.json';
import { APP, ESLINTRC, FLAT, NAME, consumer } from './consumer';

// Every dependency that loads on first use is needed here, so each must work on Node 16.
const FILES = {
  ...APP,
  'next.config.ts':
    "export default { redirects: async () => [{ source: '/old/:id' }] } satisfies Config",
  'jsconfig.json': '{ /* aliases */ "compilerOptions": { "baseUrl": "." } }',
  'old.js': "export const OLD = '/old/1'",
  'nav.js':
    "import { OLD } from 'old'; router.push(OLD); router.push('/contat'); router.pathname === '/contact/';",
};
const BOTH_RULES = ['no-invalid-router-navigation', 'no-invalid-route-compare'].map((id) => ({
  ruleId: `next-pages-router/${id}`,
  severity: 1,
}));

describe('the eslint command', () => {
  const byName = `import { defineConfig } from 'eslint/config'; import plugin from '${NAME}';
    export default defineConfig({ plugins: { 'next-pages-router': plugin }, extends: ['next-pages-router/recommended'] });`;
  const besideNext = `import next from 'eslint-config-next'; import { configs } from '${NAME}'; export default [...next, configs['flat/recommended']];`;
  const required = `module.exports = [require('${NAME}').configs['flat/recommended']]`;

  it.each([
    [8, 'eslintrc', ESLINTRC],
    [8, 'a flat config', { 'eslint.config.js': required }],
    [9, 'a flat config', FLAT],
    [9, 'defineConfig', { 'eslint.config.mjs': byName }],
    [9, 'eslint-config-next', { 'eslint.config.mjs': besideNext }],
    [10, 'a CommonJS config', { 'eslint.config.js': required }],
    [10, 'defineConfig', { 'eslint.config.mjs': byName }],
  ] as const)('%i with %s', (major, _, config) => {
    expect(consumer(major, { ...FILES, ...config }).messages('nav.js')).toMatchObject(BOTH_RULES);
  });

  it('8 with the strict eslintrc preset', () => {
    const config = ESLINTRC['.eslintrc.json'].replace('recommended', 'strict');
    const project = consumer(8, {
      ...APP,
      '.eslintrc.json': config,
      'nav.js': "router.push('/'); router.push('/contact')",
    });
    expect(project.messages('nav.js')).toMatchObject([
      { ruleId: 'next-pages-router/no-overwritten-navigation', severity: 2 },
    ]);
  });

  it('fails a CI step with --max-warnings 0', () => {
    const { eslint } = consumer(10, { ...FILES, ...FLAT });
    expect([eslint('nav.js').status, eslint('--max-warnings', '0', 'nav.js').status]).toEqual([
      0, 1,
    ]);
  });
});

it('runs its command and its API on Node 16', () => {
  const { node, modules } = consumer(8, FILES);
  expect(node('--version').stdout).toMatch(/^v16\./);
  expect(node(path.join(modules, '.bin/next-pages-router'), 'explain', '/old/1')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('redirect /old/:id'),
  });
  expect(node('-p', `require('${NAME}/manifest').loadManifest().pages.join()`).stdout).toBe(
    '/,/contact\n',
  );
});

it('gives import and require the same plugin, and needs no TypeScript', () => {
  const script = `import plugin, { meta } from '${NAME}'; import { loadManifest } from '${NAME}/manifest'; import { createRequire } from 'node:module';
    const require = createRequire(import.meta.url);
    let hasTypeScript = true; try { require.resolve('typescript') } catch { hasTypeScript = false }
    console.log(JSON.stringify([plugin === require('${NAME}'), meta, typeof loadManifest, hasTypeScript]))`;
  const { stdout } = consumer(10, { 'check.mjs': script }).node('check.mjs');
  expect(JSON.parse(stdout)).toEqual([
    true,
    { name: NAME, version, namespace: 'next-pages-router' },
    'function',
    false,
  ]);
});

it.each([9, 10] as const)('has types that fit those of ESLint %i', (major) => {
  const usage = `import type { ESLint, Linter } from 'eslint'; import { defineConfig } from 'eslint/config'; import { loadManifest } from '${NAME}/manifest';
    export const asPlugin: ESLint.Plugin = plugin;
    export const config: Linter.Config[] = defineConfig(plugin.configs['flat/strict'], { plugins: { a: plugin } });
    export const pages: string[] = loadManifest().pages;
    // @ts-expect-error There is no such preset.
    plugin.configs.other;`;
  const { node } = consumer(major, {
    'a.mts': `import plugin from '${NAME}'; ${usage}`,
    'b.cts': `import plugin = require('${NAME}'); ${usage}`,
  });
  const result = node(
    require.resolve('typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    '--ignoreConfig',
    'a.mts',
    'b.cts',
  );
  expect(result).toMatchObject({ status: 0, stdout: '' });
});
