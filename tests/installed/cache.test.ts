import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { NEXT_PACKAGE, pages, writeFiles } from '../support/project';
import { APP, ESLINTRC, FLAT, NAME, consumer } from './consumer';

type Project = ReturnType<typeof consumer>;

/** Lints with the cache. A file that came from the cache was not parsed, which the debug log shows. */
function lintCached({ eslint }: Project, file: string) {
  const { stdout, stderr } = eslint('--cache', '--debug', '--format=json', file);
  return { reports: JSON.parse(stdout)[0].messages.length, cached: !stderr.includes('Parsing:') };
}

const NAV = "router.push('/contact')";

describe('eslint --cache', () => {
  it.each([
    [8, 'eslintrc', ESLINTRC],
    [
      8,
      'a flat config',
      { 'eslint.config.js': `module.exports = [require('${NAME}').configs['flat/recommended']]` },
    ],
    [9, 'a flat config', FLAT],
    [10, 'a flat config', FLAT],
  ] as const)('%i with %s follows the routes and next.config', (major, _, config) => {
    const project = consumer(major, { ...APP, ...config, 'nav.js': NAV });
    const { root } = project;
    expect(lintCached(project, 'nav.js')).toEqual({ reports: 0, cached: false });
    writeFiles(root, { 'pages/contact.js': '// edited, and still the same route' });
    expect(lintCached(project, 'nav.js')).toEqual({ reports: 0, cached: true });
    fs.rmSync(path.join(root, 'pages/contact.js'));
    expect(lintCached(project, 'nav.js')).toEqual({ reports: 1, cached: false });
    writeFiles(root, {
      'next.config.js': "module.exports = { redirects: () => [{ source: '/contact' }] }",
    });
    expect(lintCached(project, 'nav.js')).toEqual({ reports: 0, cached: false });
  });

  it.each([
    [8, ESLINTRC],
    [9, FLAT],
    [10, FLAT],
  ] as const)('%i follows an imported route, and no other edit', (major, config) => {
    const nav = "import { TO } from './to'; router.push(TO)";
    const project = consumer(major, {
      ...APP,
      ...config,
      'nav.js': nav,
      'to.js': "export const TO = '/contat'",
    });
    expect(lintCached(project, 'nav.js')).toEqual({ reports: 1, cached: false });
    writeFiles(project.root, { 'to.js': "export const TO = '/contact'" });
    expect(lintCached(project, 'nav.js')).toEqual({ reports: 0, cached: false });
    writeFiles(project.root, {
      'to.js': "export const TITLE = 'Write to us';\nexport const TO = '/contact'",
    });
    expect(lintCached(project, 'nav.js')).toEqual({ reports: 0, cached: true });
  });

  it('follows the pagesDir setting', () => {
    const config = FLAT['eslint.config.mjs'].replace(
      ']];',
      "], { settings: { 'next-pages-router': { pagesDir: 'views' } } }];",
    );
    const project = consumer(10, {
      'eslint.config.mjs': config,
      ...pages('views/index.js', 'views/contact.js'),
      'nav.js': NAV,
    });
    expect(lintCached(project, 'nav.js').reports).toBe(0);
    fs.rmSync(path.join(project.root, 'views/contact.js'));
    expect(lintCached(project, 'nav.js').reports).toBe(1);
  });

  it.each([[[]], [['--concurrency=2']]])(
    'follows each app of a monorepo linted from its root, with %j',
    (flags) => {
      const app = (name: string) => ({
        [`apps/${name}/package.json`]: NEXT_PACKAGE,
        [`apps/${name}/nav.js`]: NAV,
        ...pages(`apps/${name}/pages/contact.js`, `apps/${name}/pages/index.js`),
      });
      const project = consumer(10, { ...FLAT, 'package.json': '{}', ...app('one'), ...app('two') });
      expect(project.messages('--cache', ...flags, '.')).toEqual([]);
      expect(lintCached(project, 'apps/two/nav.js').cached).toBe(true);
      fs.rmSync(path.join(project.root, 'apps/two/pages/contact.js'));
      expect(project.messages('--cache', ...flags, '.')).toHaveLength(1);
    },
  );

  it.each([
    [8, ESLINTRC],
    [9, FLAT],
    [10, FLAT],
  ] as const)('%i shows the fingerprint in --print-config', (major, config) => {
    const { stdout } = consumer(major, { ...APP, ...config }).eslint('--print-config', 'nav.js');
    expect(JSON.parse(stdout).settings).toEqual({
      'next-pages-router': { fingerprint: expect.stringMatching(/^[\da-f]{16}$/) },
    });
  });
});

it('reads nothing for eslint-plugin-import, which serializes the settings for each import', () => {
  const config = (
    presets: string,
  ) => `import fs from 'node:fs'; import imports from 'eslint-plugin-import'; import plugin from '${NAME}';
    const counts = { reads: 0, serialized: 0 };
    const count = (object, key, name) => { const own = object[key]; object[key] = function (...args) { counts[name]++; return own.apply(this, args) } };
    const preset = plugin.configs['flat/recommended'];
    count(preset.settings['next-pages-router'], 'toJSON', 'serialized');
    count(fs, 'readdirSync', 'reads');
    process.on('exit', () => console.error(JSON.stringify(counts)));
    export default [imports.flatConfigs.recommended, { languageOptions: { ecmaVersion: 2022 } }, ${presets}];`;
  const files = Object.fromEntries(
    [1, 2, 3, 4, 5].map((n) => [`ui/a${n}.js`, `import { b } from '../b.js'; export const a = b`]),
  );
  const [without, beside] = ['{ ...preset, settings: {} }', 'preset'].map((presets) => {
    const project = consumer(9, {
      ...APP,
      ...files,
      'b.js': 'export const b = 1',
      'eslint.config.mjs': config(presets),
    });
    return JSON.parse(project.eslint('ui').stderr);
  });
  expect(beside.serialized).toBeGreaterThanOrEqual(5);
  expect(beside.reads).toBe(without.reads);
});
