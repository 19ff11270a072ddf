import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { listRoutes } from '../../src/cli/routes';
import { openApp } from '../../src/manifest/open-app';
import { casesIn } from '../support/lint';
import { SHOP, appWith, type Files } from '../support/project';

const read = (text: string | Buffer, name = 'next.config.js', more: Files = {}) =>
  listRoutes(openApp(appWith({ 'pages/index.js': '', [name]: text, ...more }), {}));
const sourcesIn = ({ routes }: ReturnType<typeof read>) =>
  routes.filter(({ kind }) => kind.startsWith('re')).map(({ pattern }) => pattern);

const A = "{ source: '/a', destination: '/' }";
const B = "{ source: '/b', destination: '/' }";
const CONFIG = `{ redirects: async () => [${A}, ${B}] }`;

describe('finds both sources in', () => {
  it.each<[string, string, string?, Files?]>([
    ['.cjs', `module.exports = ${CONFIG}`, 'next.config.cjs'],
    ['.mts', `const c: NextConfig = ${CONFIG}; export { c as default }`, 'next.config.mts'],
    ['export =', `export = ${CONFIG}`, 'next.config.ts'],
    [
      'assigned exports',
      `module.exports.redirects = () => [${A}]; exports.rewrites = () => [${B}]`,
    ],
    [
      'a function that branches',
      `module.exports = (phase, { defaultConfig }) => { if (phase === DEV) return { ...defaultConfig, redirects: () => [${A}] }; return { redirects: () => [${B}] } }`,
    ],
    ['a promise', `module.exports = Promise.resolve(${CONFIG}).then((c) => c)`],
    [
      'a conditional spread',
      `module.exports = { rewrites: () => [${A}], ...(process.env.X && { redirects: () => [${B}] }) }`,
    ],
    [
      'filter(Boolean)',
      `module.exports = { redirects: () => [${A}, process.env.X && ${B}, null].filter(Boolean) }`,
    ],
    [
      'Object.entries',
      "module.exports = { redirects: () => Object.entries({ '/a': '/', '/b': '/' }).map(([source, destination]) => ({ source, destination })) }",
    ],
    [
      'flatMap and templates',
      "module.exports = { redirects: () => [['a'], ['b']].flatMap((l) => l.map((n) => ({ source: `/${n}` }))) }",
    ],
    [
      'loops',
      "const l = []; for (const k in { a: 1 }) l.push({ source: '/' + k }); for (const k of ['b']) { if (skip(k)) continue; l.push({ source: '/' + k }) } module.exports = { redirects: () => l }",
    ],
    [
      'a helper that changes its argument',
      `function add(c) { c.redirects = () => [${A}].concat(${B}) } const c = {}; add(c); module.exports = c`,
    ],
    ['Object.assign', `const c = {}; Object.assign(c, ${CONFIG}); module.exports = c`],
    [
      'a reassigned variable',
      `let c = ${CONFIG}; if (process.env.X) c = require('a')()(c); const ps = [require('b')]; if (x) ps.push(require('c')); for (const p of ps) c = p(c); module.exports = c`,
    ],
    [
      'try',
      `let l = [${A}]; try { l = [...l, ${B}] } catch {} module.exports = { redirects: () => l }`,
    ],
    ['phases', `module.exports = { rewrites: () => ({ beforeFiles: [${A}], fallback: [${B}] }) }`],
    [
      'a plugin with options like a config',
      `const w = require('pwa')({ dest: 'p', env: {} }); module.exports = w(${CONFIG})`,
    ],
    [
      'a spread of a wrapped config',
      `module.exports = { ...require('a')({ rewrites: () => [${B}] }), redirects: () => [${A}] }`,
    ],
    [
      'a wrapped function',
      `module.exports = require('a').withX(async () => (${CONFIG}), { silent: true })`,
    ],
    [
      'composed local plugins',
      `const own = (c) => ({ ...c, redirects: async () => [...(await c.redirects()), ${B}] }); module.exports = require('nx').compose(require('a'), own)({ redirects: () => [${A}] })`,
    ],
    [
      'a conditional plugin list',
      `const ps = [require('a')]; if (process.env.X) ps.push(require('b')); module.exports = () => ps.reduce((c, p) => p(c), ${CONFIG})`,
    ],
    [
      'imports',
      "import a from './a.json' with { type: 'json' }; export default { redirects: async () => [...a, ...(await import('./b.mjs')).list] }",
      'next.config.mjs',
      { 'a.json': '[{ "source": "/a" }]', 'b.mjs': `export const list = []; list.push(${B})` },
    ],
    [
      'a shared config in the workspace',
      "module.exports = require('shared')()",
      'next.config.js',
      {
        'packages/shared/index.js': `module.exports = () => (${CONFIG})`,
        'node_modules/shared': { link: '../packages/shared' },
      },
    ],
    [
      'deepmerge',
      `module.exports = require('deepmerge')({ rewrites: () => [${A}] }, { redirects: () => [${B}] })`,
    ],
    ['deepmerge.all', `module.exports = require('deepmerge').all([{ env: {} }, ${CONFIG}])`],
    [
      "lodash's merge",
      `const c = { env: {} }; require('lodash').merge(c, ${CONFIG}); module.exports = c`,
    ],
    [
      'a merge with a check behind it',
      `const c = require('deepmerge')({ a: { on: true } }, { a: {}, ...${CONFIG} }); if (!c.a.on) throw new Error(); module.exports = c`,
    ],
    [
      "a composer's pairs",
      `module.exports = require('next-compose-plugins')([[require('a'), { rewrites: () => [${A}] }], [require('b'), (line) => log(line)]], { redirects: () => [${B}] })`,
    ],
    [
      'a callback after the config',
      `module.exports = require('a').withQuiet(${CONFIG}, (line) => line.trim())`,
    ],
    [
      "Sentry's tunnel",
      `module.exports = require('@sentry/nextjs').withSentryConfig({ redirects: () => [${A}] }, { tunnelRoute: '/b' })`,
    ],
    [
      'exportPathMap',
      "module.exports = { exportPathMap: () => ({ '/a': { page: '/' }, '/b': { page: '/' } }) }",
    ],
  ])('%s', (_, text, name, more) => {
    const list = read(text, name, more);
    expect(sourcesIn(list).sort()).toEqual(['/a', '/b']);
    expect(list.unread).toEqual([]);
  });

  it('UTF-16', () => {
    expect(sourcesIn(read(Buffer.from(`\ufeffmodule.exports = ${CONFIG}`, 'utf16le')))).toEqual([
      '/a',
      '/b',
    ]);
  });
});

describe('values', () => {
  it('takes the union of branches', () => {
    const { config } = read(
      "const on = process.env.X; module.exports = { basePath: on ? '/a' : undefined, trailingSlash: !!on, i18n: { locales: on ? ['en'] : ['en', 'de'] } }",
    );
    expect(config).toMatchObject({
      basePath: ['/a', ''],
      trailingSlash: null,
      locales: ['en', 'de'],
    });
  });

  it.each([
    [
      "const c = { pageExtensions: ['js', 'md'] }; module.exports = process.env.X ? { ...c, a: 1 } : c",
      { pageExtensions: ['js', 'md'] },
    ],
    [
      "module.exports = (_, { defaultConfig }) => ({ pageExtensions: [...defaultConfig.pageExtensions, 'md'] })",
      { pageExtensions: ['tsx', 'ts', 'jsx', 'js', 'md'] },
    ],
    [
      "module.exports = require('next-compose-plugins')([(c) => ({ ...c, pageExtensions: [...c.pageExtensions, 'md'] })], {})",
      { pageExtensions: ['tsx', 'ts', 'jsx', 'js', 'md'] },
    ],
    [
      "module.exports = require('nextra')({ theme: 'a' })({})",
      { pageExtensions: ['tsx', 'ts', 'jsx', 'js', 'md', 'mdx'] },
    ],
    [
      "module.exports = require('defu').defu({ basePath: '/a' }, { basePath: '/b' })",
      { basePath: '/a' },
    ],
    [
      "const c = { basePath: '/a' }; require('lodash/merge')(c, { basePath: '/b' }); module.exports = c",
      { basePath: '/b' },
    ],
    [
      "module.exports = require('lodash/fp/merge')({ basePath: '/a' }, { basePath: '/b' })",
      { basePath: '/b' },
    ],
    ["module.exports = { pageExtensions: ['jsx?'] }", { pageExtensions: null }],
    ['module.exports = { exportTrailingSlash: true }', { trailingSlash: true }],
    [
      'module.exports = { experimental: { skipTrailingSlashRedirect: true } }',
      { trailingSlash: null },
    ],
    [
      "module.exports = { env: {}, ...require('next-translate')() }",
      { locales: ['ro', 'ru'], basePath: '' },
    ],
    [
      "import translate from 'next-translate-plugin'; export default translate({ basePath: '/a' })",
      { locales: ['ro', 'ru'], basePath: '/a' },
    ],
  ])('reads %s', (text, expected) => {
    expect(
      read(text, 'next.config.js', { 'i18n.json': '{ "locales": ["ro", "ru"] }' }).config,
    ).toMatchObject(expected);
  });

  it('takes each round of a loop for a choice of its own', () => {
    const { config } = read(
      "let b; for (const k of ['/a', '/b', '/c']) if (on(k)) b = k; module.exports = { basePath: b }",
    );
    expect(config.basePath).toEqual(['/c', '/b', '/a', '']);
  });

  it('keeps the value from before an early return', () => {
    const { config } = read(
      "module.exports = (phase) => { const c = {}; if (phase === DEV) return c; c.basePath = '/a'; return c }",
    );
    expect(config.basePath).toEqual(['', '/a']);
  });

  it('says why and where a key is unknown, and which option supplies it', () => {
    const { config, unread } = read(
      'module.exports = {\n  trailingSlash: true,\n  basePath: process.env.BASE,\n}',
    );
    expect(config).toMatchObject({ basePath: null, trailingSlash: true });
    expect(unread).toEqual([
      {
        key: 'basePath',
        why: '`process.env.BASE` comes from the environment',
        file: 'next.config.js',
        line: 3,
        option: 'basePath',
      },
    ]);
  });

  it.each([
    ["module.exports = { redirects: () => require('cms').redirects({ env: 1 }) }", 'redirects'],
    ["const l = []; require('cms').fill(l); module.exports = { redirects: () => l }", 'redirects'],
    [
      "const l = []; require('cms').each((r) => l.push(r)); module.exports = { redirects: () => l }",
      'redirects',
    ],
    [
      'module.exports = { redirects: () => JSON.parse(process.env.R).map((r) => ({ source: r.from })) }',
      'redirects',
    ],
    [
      "module.exports = { redirects: async () => (await require('env-cms').load(process.env.URL)).map((r) => ({ source: r.from })) }",
      'redirects',
    ],
    ["module.exports = { ...require('company-config') }", 'rewrites'],
    ["module.exports = require('./missing')", 'rewrites'],
    ["module.exports = require('a').combine({ env: {} }, { basePath: '/a' })", 'basePath'],
    ['const make = () => { throw new Error() }; module.exports = make()', 'rewrites'],
    ["module.exports = require('deepmerge')({ env: {} }, require('company-config'))", 'rewrites'],
    [
      "const cms = require('cms')({ id: 1 }); module.exports = { redirects: () => cms.fetch('q') }",
      'redirects',
    ],
    [
      "const l = require('cms').list({ env: 'live' }); module.exports = { redirects: () => l }",
      'redirects',
    ],
    [
      "const l = require('cms').list({ env: 'live' }); module.exports = { rewrites: () => l }",
      'rewrites',
    ],
    ["module.exports = { i18n: { locales: require('fs').readdirSync('l') } }", 'i18n'],
    ["module.exports = require('next-translate-plugin')({})", 'i18n'],
    ["module.exports = require('next-translate-plugin')()", 'i18n'],
  ])('does not take %s for empty', (text, key) => {
    const manifest = openApp(appWith({ 'pages/index.js': '', 'next.config.js': text }), {});
    expect(manifest.knows(key as never)).toBe(false);
  });

  it('takes a plugin that is given no config for an empty one', () => {
    expect(read("const withX = require('x')({ a: 1 }); module.exports = withX()").unread).toEqual(
      [],
    );
  });

  it('runs nothing', () => {
    const root = appWith({
      'pages/index.js': '',
      'next.config.js':
        "require('fs').writeFileSync(`${__dirname}/ran`, ''); module.exports = { basePath: '/a' }",
    });
    expect(openApp(root, {}).config.basePaths).toEqual(['/a']);
    expect(fs.existsSync(path.join(root, 'ran'))).toBe(false);
  });
});

const withConfig = (text: string) =>
  casesIn(appWith({ ...SHOP, 'next.config.js': `module.exports = ${text}` }));
const typo: [string, string] = ['contat', 'contact'];

describe('sources', () => {
  const { silent, reports } = withConfig(`{
    basePath: '/shop',
    i18n: { locales: ['en', 'de'] },
    rewrites: () => [
      { source: '/p/:id(\\\\d+)' }, { source: '/feed{-:kind}?.xml' }, { source: '/de/kontakt', locale: false },
      { source: '/elsewhere', basePath: false }, { source: '/(((' }, { source: \`/cdn/\${process.env.V}\` },
      { source: '/:all*', has: [{ type: 'host' }] }, { source: '/:all*', missing: [{ type: 'cookie' }] },
      { source: '/beta', has: [{ type: 'cookie' }] }, { source: '/old-shop(.*)' },
    ],
    redirects: () => [{ source: '/discord' }, { source: '/:path+/' }, { source: '/en/:path*', locale: false }],
  }`);
  for (const url of [
    '/P/12',
    '/de/p/1/',
    '/feed.xml',
    '/feed-a.xml',
    '/de/kontakt',
    '/cdn/a/b',
    '/beta',
    '/p/${id}',
    '/feed${x}',
  ])
    silent(`router.push(\`${url}\`)`);
  for (const url of ['/p/x', '/elsewhere', '/zzz/${id}', '/p/${id}/x/zzz'])
    reports(`router.push(\`${url}\`)`, 'unserved');
  reports("router.push('/discrod')", 'unserved', { edit: ['discrod', 'discord'] });
  silent("router.asPath === '/p/1'; router.push({ pathname: '/p/[id]', query: { id } })");
  reports("router.pathname === '/beta'", 'notAPage', { says: 'rewrite' });
});

describe('sources that cannot be listed', () => {
  const { silent, reports } = withConfig('{ redirects: () => load() }');
  silent(
    "router.push('/summer-sale'); router.push({ pathname: '/sale/[id]', query: { id } }); router.asPath.startsWith('/sale')",
  );
  reports("router.push('/contat')", 'probablyUnserved', {
    edit: typo,
    says: '`load()` is only known at run time',
  });
  reports("router.pathname === '/summer-sale'", 'noSuchPage');
});

describe('a config with a syntax error', () => {
  const { silent, reports } = withConfig("{ redirects: () => [{ source: '/contacts', ");
  silent(
    "router.push('/contacts'); router.push('/sale'); router.push('/de/contact'); router.asPath === '/contact/'",
  );
  reports("router.push('/contat')", 'probablyUnserved', { edit: typo, says: 'syntax error' });
});

describe('vercel.json', () => {
  const { silent, reports } = casesIn(
    appWith({
      ...SHOP,
      'vercel.json':
        '{ "rewrites": [{ "source": "/docs/:p*", "destination": "https://a.example" }, null] }',
    }),
  );
  silent("router.push('/docs/a')");
  reports("router.push('/contat')", 'unserved', { edit: typo });
});
