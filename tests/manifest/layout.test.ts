import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { namesBelow } from '../../src/manifest/files/folders';
import { openApp } from '../../src/manifest/open-app';
import { casesIn, lint } from '../support/lint';
import { NEXT_PACKAGE, appWith, folderWith, pages, type Files } from '../support/project';

const routesOf = (files: Files) =>
  openApp(appWith(files), {})
    .routes.map(({ kind, pattern }) => `${kind} ${pattern}`)
    .sort();

describe('files', () => {
  it('become pages as in Next.js', () => {
    const names =
      'index.js index/index.js tests/a.test.ts _app.js _document.tsx _error.js a/_app.js t.d.ts s.css api/index.ts apis.js .well/x.js';
    expect(routesOf(pages(...names.split(' ').map((name) => `src/pages/${name}`)))).toEqual([
      'api /api',
      'page /',
      'page /.well/x',
      'page /_error',
      'page /a/_app',
      'page /apis',
      'page /index',
      'page /tests/a.test',
    ]);
  });

  it('follow pageExtensions, the longest first', () => {
    const files = pages(
      'pages/a.page.tsx',
      'pages/b.tsx',
      'pages/c.mdx',
      'pages/d.js',
      'pages/_app.page.tsx',
    );
    const config = "module.exports = { pageExtensions: ['tsx', 'page.tsx', 'mdx'] }";
    expect(routesOf({ ...files, 'next.config.js': config })).toEqual([
      'page /a',
      'page /b',
      'page /c',
    ]);
  });

  it('become App Router routes', () => {
    const names = `(shop)/cart/page.tsx @side/tips/page.js @modal/[...all]/page.js feed/(..)photo/page.js _lib/page.js %5Fopen/page.js
      rss.xml/route.ts layout.tsx parts/Button.tsx robots.ts manifest.ts favicon.ico a/sitemap.ts a/icon2.png a/opengraph-image.tsx a/robots.txt`;
    expect(
      routesOf(pages('pages/_app.js', ...names.split(/\s+/).map((name) => `app/${name}`))).map(
        (route) => route.slice(4),
      ),
    ).toEqual([
      '/_open',
      '/a/icon2.png',
      '/a/opengraph-image',
      '/a/sitemap.xml',
      '/cart',
      '/favicon.ico',
      '/manifest.webmanifest',
      '/robots.txt',
      '/rss.xml',
      '/tips',
    ]);
  });

  it('are found through links, but not round a cycle', () => {
    const links = {
      'pages/x': { link: '../shared' },
      'pages/gone.js': { link: 'none' },
      'shared/back': { link: '../pages' },
      'pages/self': { link: 'self' },
    };
    expect(routesOf({ ...pages('pages/a.js', 'shared/b.js'), ...links })).toEqual([
      'page /a',
      'page /x/b',
    ]);
  });

  it('may vanish during a scan', () => {
    const root = appWith(pages('pages/a.js', 'pages/doomed/b.js'));
    const readdirSync = fs.readdirSync;
    const spy = vi.spyOn(fs, 'readdirSync').mockImplementation(((
      folder: string,
      options: never,
    ) => {
      if (folder.endsWith('doomed')) fs.rmSync(folder, { recursive: true });
      return readdirSync(folder, options);
    }) as never);
    expect(openApp(root, {}).routes.map(({ pattern }) => pattern)).toEqual(['/a']);
    spy.mockRestore();
  });

  it('are placed with Windows separators', () => {
    const below = (file: string) => namesBelow('C:\\my [app]\\pages', file, path.win32);
    expect(below('c:\\my [app]\\pages\\a\\[id].tsx')).toEqual(['a', '[id].tsx']);
    expect(below('C:/my [app]/pages/..a.js')).toEqual(['..a.js']);
    expect(below('C:\\my [app]\\pages-old\\a.js')).toBeUndefined();
    expect(below('D:\\my [app]\\pages\\a.js')).toBeUndefined();
  });
});

describe('public/', () => {
  const { silent, reports } = casesIn(
    appWith({
      ...pages('pages/a.js', 'public/.well-known/k', 'public/my menu.pdf', 'public/img/x.png'),
      '.gitignore': 'dist\r\n/public/sitemap*.xml\r\npublic/storybook/\r\n',
    }),
  );
  for (const url of [
    '/.well-known/k',
    '/my%20menu.pdf',
    '/img/${name}.png',
    '/sitemap-0.xml',
    '/storybook/index.html',
  ])
    silent(`router.push(\`${url}\`)`);
  for (const url of ['/img', '/img/${name}.gif', '/dist'])
    reports(`router.push(\`${url}\`)`, 'unserved');
});

describe('which app a file belongs to', () => {
  const root = folderWith({
    'package.json': '{}',
    'apps/a (new)/package.json': NEXT_PACKAGE,
    'apps/a (new)/esm/package.json': '{ "type": "module" }',
    'apps/b/next.config.js': '',
    'apps/only-app/package.json': NEXT_PACKAGE,
    'apps/spa/package.json': '{ "devDependencies": { "vite": "*" } }',
    'packages/ui/package.json': '{ "name": "ui", "devDependencies": { "next": "*" } }',
    ...pages(
      'apps/a (new)/pages/one.js',
      'apps/b/src/pages/two.js',
      'apps/only-app/app/three/page.js',
      'apps/spa/pages/four.js',
    ),
  });
  const reported = (file: string, more = {}) =>
    ['one', 'two', 'three', 'four'].filter(
      (name) => lint(root, `router.push('/${name}')`, { file, ...more }).length > 0,
    );

  it('is the nearest one', () => {
    expect(reported('apps/a (new)/esm/x.js')).toEqual(['two', 'three', 'four']);
    expect(reported('apps/b/x.js', { cwd: 'apps' })).toEqual(['one', 'three', 'four']);
  });

  it.each(['packages/ui/x.js', 'apps/only-app/x.js', 'x.js'])('is none for %s', (file) => {
    expect(reported(file)).toEqual([]);
  });

  it("is none in another framework's project", () => {
    expect(reported('apps/spa/x.js', { cwd: 'apps/spa' })).toEqual([]);
  });

  it.each([
    ['apps/a (new)/', ['two', 'three', 'four']],
    ['apps\\b', ['one', 'three', 'four']],
    [['apps/b', path.join(root, 'apps/{a*,only-app}')], ['four']],
    ['nothing/*', []],
  ])('is any that rootDir %j names, for a shared package', (rootDir, expected) => {
    expect(reported('packages/ui/x.js', { settings: { next: { rootDir } } })).toEqual(expected);
  });

  it.each([
    ['{ "dependencies": { "next": "*" } }', 1],
    ['{ "dependencies": { "next": "*" }, "workspaces": ["ui"] }', 0],
  ])('is, for a package inside %s, the app unless that is a workspace', (manifest, count) => {
    const app = folderWith({
      'package.json': manifest,
      'ui/package.json': '{ "name": "ui" }',
      ...pages('pages/one.js'),
    });
    expect(lint(app, "router.push('/none-such')", { file: 'ui/x.js' })).toHaveLength(count);
  });

  it("is the working directory's when nothing marks an app", () => {
    expect(
      lint(folderWith(pages('pages/one.js')), "router.push('/one'); router.push('/none-such')"),
    ).toHaveLength(1);
  });
});
