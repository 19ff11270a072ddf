import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { version } from '../../package.json';
import { run } from '../../src/cli/run';
import { SHOP, appWith, folderWith } from '../support/project';

const root = appWith({
  ...SHOP,
  'public/menu.pdf': '',
  'next.config.js': `module.exports = {
    basePath: '/shop',
    trailingSlash: true,
    i18n: { locales: ['en', 'de'] },
    rewrites: () => [{ source: '/p/:id', destination: '/products/:id' }, { source: '/contact', destination: '/' }],
    redirects: () => [{ source: '/signin', destination: '/account/profile' }],
  }`,
});
const fetching = appWith({
  ...SHOP,
  'next.config.js': 'module.exports = {\n  redirects: () => load(),\n}',
});
const json = (...args: string[]) => JSON.parse(run([...args, '--json']).text);

describe('routes', () => {
  it('lists the app that a folder belongs to', () => {
    const list = json('routes', path.join(root, 'pages/account'));
    expect(list).toMatchObject({
      root,
      pagesDir: 'pages',
      configFile: 'next.config.js',
      config: { basePath: '/shop', locales: ['en', 'de'], trailingSlash: true },
      unread: [],
    });
    expect(list.routes).toEqual(
      expect.arrayContaining([
        { kind: 'page', pattern: '/products/[sku]', file: 'pages/products/[sku].tsx', line: null },
        {
          kind: 'rewrite',
          pattern: '/p/:id',
          file: 'next.config.js',
          line: 5,
          destination: '/products/:id',
        },
        { kind: 'public', pattern: '/menu.pdf', file: 'public/menu.pdf', line: null },
      ]),
    );
  });

  it('says what could not be read', () => {
    expect(run(['routes', fetching]).text).toContain(
      'redirects  next.config.js:2  `load()` is only known at run time. The option additionalRoutes supplies it.',
    );
  });

  it('takes the options as flags', () => {
    const list = json(
      'routes',
      root,
      '--no-read-next-config',
      '--base-path=/a',
      '--locales=fr,it',
      '--additional-routes=/x/[y]',
      `--pages-dir=${root}/pages/account`,
    );
    expect(list.config).toEqual({
      basePath: '/a',
      locales: ['fr', 'it'],
      trailingSlash: null,
      pageExtensions: null,
    });
    expect(list.routes.map(({ pattern }: { pattern: string }) => pattern)).toEqual([
      '/profile',
      '/security',
      '/x/[y]',
      '/menu.pdf',
    ]);
  });
});

describe('explain', () => {
  it.each([
    [
      '/DE/help/a/b%20c?x=1',
      {
        route: { pattern: '/help/[...topic]' },
        params: { topic: ['a', 'b c'] },
        locale: 'de',
        asPath: '/help/a/b%20c/?x=1',
      },
    ],
    [
      '/p/7',
      {
        route: { kind: 'rewrite' },
        destination: '/products/7',
        params: { sku: '7' },
        pathname: '/products/[sku]',
        asPath: '/p/7/',
      },
    ],
    ['/contact', { route: { kind: 'page' } }],
    ['/signin', { route: { kind: 'redirect' }, destination: '/account/profile', pathname: null }],
    ['/api/cart', { route: { kind: 'api' }, pathname: null }],
    ['/product/7?a', { served: false, closest: '/products/7?a' }],
    [
      '/shop/contact',
      { served: false, closest: '/contact', note: expect.stringContaining('basePath') },
    ],
  ])('%s', (url, expected) => {
    expect(json('explain', url, root)).toMatchObject(expected);
  });

  it('exits with 1 when nothing serves the URL', () => {
    expect(run(['explain', '/contact', root]).status).toBe(0);
    expect(run(['explain', '/contat', root])).toEqual({
      status: 1,
      text: '/contat is a 404: nothing serves it.\n  closest route  /contact',
    });
    expect(run(['explain', '/sale', fetching])).toEqual({
      status: 1,
      text: expect.stringContaining('Could not be read'),
    });
  });
});

it('prints its help and version', () => {
  expect(run(['--help'])).toEqual({
    status: 0,
    text: expect.stringContaining('explain URL [DIR]'),
  });
  expect(run(['-v'])).toEqual({ status: 0, text: version });
});

it.each([
  [[], 'No command given'],
  [['rotues'], "Unknown command 'rotues'"],
  [['routes', '--pages'], "Unknown option '--pages'"],
  [['routes', '--locales'], '--locales'],
  [['routes', 'a', 'b'], 'at most one folder'],
  [['explain'], 'takes a URL'],
  [['explain', 'contact'], "starts with one '/'"],
  [['routes', root, '--next-config-path=none.js'], 'names no file'],
  [['routes', path.join(root, 'none')], 'is not a folder'],
  [['routes', folderWith({})], 'No pages folder'],
  [['routes', folderWith({ 'vite.config.ts': '' })], 'No Next.js app'],
])('refuses %j in one line', (args, cause) => {
  const { status, text } = run(args);
  expect(status).toBe(2);
  expect(text).toContain(cause);
  expect(text).not.toContain('\n');
});

describe('explain, past the first step', () => {
  const chained = appWith({
    ...SHOP,
    'next.config.js': `module.exports = {
      redirects: () => [['/a', '/b'], ['/b', '/p/7'], ['/c', '/gone'], ['/x', '/y'], ['/y', '/x']]
        .map(([source, destination]) => ({ source, destination })),
      rewrites: () => [{ source: '/p/:id', destination: '/products/:id' }, { source: '/d', destination: '/gone' }],
    }`,
  });

  it.each([
    ['/a', 0, '/products/7, page /products/[sku]'],
    ['/c', 1, '/c leads to /gone, which is a 404.'],
    ['/d', 1, '/d leads to /gone, which is a 404.'],
    ['/x', 1, 'a redirect loop'],
    ['/products/[sku]', 0, 'This is a pattern, not a URL.'],
  ])('%s', (url, status, text) => {
    expect(run(['explain', url, chained])).toEqual({ status, text: expect.stringContaining(text) });
  });
});
