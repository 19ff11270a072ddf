import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { run } from '../../src/cli/run';
import { casesIn } from '../support/lint';
import { appWith, folderWith, pages, type Files } from '../support/project';

const json = (value: object) => JSON.stringify(value);
const app = (...uses: string[]) =>
  json({ dependencies: Object.fromEntries(['next', ...uses].map((name) => [name, '*'])) });
const workspace = (files: Files) =>
  folderWith({
    'package.json': json({ workspaces: ['apps/*', 'packages/*'] }),
    'apps/shop/package.json': app('ui'),
    ...pages(
      'apps/shop/pages/index.js',
      'apps/shop/pages/pricing.js',
      'apps/shop/pages/api/cart.js',
    ),
    'packages/ui/package.json': json({ name: 'ui', peerDependencies: { next: '*' } }),
    ...files,
  });
const inUi = (files: Files) => casesIn(workspace(files), { file: 'packages/ui/Menu.tsx' });
const TYPO = "router.push('/pricng')";
const mended = { edit: ['pricng', 'pricing'] as [string, string] };

describe('what is no app', () => {
  describe('a stray _app among App Router routes', () => {
    const files = pages('app/layout.js', 'app/booking/page.js', 'app/pages/_app.js');
    casesIn(appWith(files), { file: 'app/Menu.tsx' }).silent("router.push('/booking')");
  });

  describe('a pages folder without a route', () => {
    casesIn(appWith(pages('pages/_app.js'))).silent(TYPO);
    casesIn(appWith(pages('pages/_app.js', 'pages/pricing.js'))).reports(TYPO, 'unserved', mended);
  });

  describe('a library with a folder of page components', () => {
    const kit = (more: object) =>
      inUi({
        'packages/ui/package.json': json({
          name: 'ui',
          main: 'a.js',
          dependencies: { next: '*' },
          ...more,
        }),
        ...pages('packages/ui/pages/Checkout.js'),
      });
    kit({}).silent("router.push('/pricing')");
    kit({ scripts: { build: 'next build' } }).reports("router.push('/pricing')", 'unserved');
  });
});

describe('a package of a workspace', () => {
  inUi({}).reports(TYPO, 'unserved', mended);

  describe('that an app uses through another', () => {
    inUi({
      'apps/shop/package.json': app('forms'),
      'packages/forms/package.json': json({ name: 'forms', dependencies: { ui: '*' } }),
    }).reports(TYPO, 'unserved', mended);
  });

  describe('that two apps use', () => {
    const both = inUi({
      'apps/blog/package.json': app('ui'),
      ...pages('apps/blog/pages/posts.js'),
    });
    both.silent("router.push('/posts')");
    both.reports("router.push('/nowhere')", 'unserved');
  });

  describe('that something else uses too, or nothing', () => {
    inUi({ 'apps/spa/package.json': json({ dependencies: { vite: '*', ui: '*' } }) }).silent(TYPO);
    inUi({ 'apps/bot/package.json': json({ dependencies: { ui: '*' } }) }).silent(TYPO);
    inUi({ 'apps/shop/package.json': app() }).silent(TYPO);
  });
});

describe('a zone', () => {
  const zone = (config: string, host: string) =>
    casesIn(
      workspace({
        'apps/shop/next.config.js': `module.exports = ${host}`,
        'apps/help/package.json': app(),
        'apps/help/next.config.js': `module.exports = ${config}`,
        ...pages(
          'apps/help/pages/faq/index.js',
          'apps/help/pages/api/cart.js',
          'apps/help/pages/api/vote.js',
        ),
      }),
      { file: 'apps/help/Menu.tsx' },
    );

  describe('with a basePath', () => {
    const based = zone("{ basePath: '/help' }", '{}');
    based.silent("fetch('/api/cart')");
    based.reports("fetch('/api/vote')", 'basePathMissing', { edit: ['/api', '/help/api'] });
    based.reports("router.push('/pricing')", 'unserved');
  });

  describe('behind a rewrite', () => {
    const host =
      "{ rewrites: async () => [{ source: '/faq/:rest*', destination: process.env.HELP }] }";
    zone('{}', host).silent("router.push('/pricing')");
    zone('{}', host).reports("router.push('/faq/gone')", 'unserved', { edit: ['/gone', ''] });
    zone('{}', '{}').reports("router.push('/pricing')", 'unserved');
  });
});

describe('a server in another package', () => {
  const hosted = (dir: string, framework: string) =>
    casesIn(
      workspace({
        'apps/server/package.json': app(framework),
        'apps/server/src/web.ts': `import next from 'next'; next({ dir: ${dir} }); server.post('/api/chat', reply)`,
      }),
      { file: 'apps/shop/Chat.tsx' },
    );
  hosted("'../shop'", 'express').silent("fetch('/api/chat')");
  hosted("'../shop'", 'express').reports("fetch('/api/tickets')", 'unserved');
  hosted("'../other'", 'express').reports("fetch('/api/chat', {})", 'unserved');
  hosted('process.env.DIR', '@nestjs/core').silent("fetch('/api/tickets')");
});

describe('check ends with what weakened it', () => {
  const gaps = (files: Files) => run(['check', workspace({ 'apps/shop/a.js': '', ...files })]).text;

  it('which is nothing for a plain app', () => {
    expect(gaps({})).toMatch(/^0 problems\.[^\n]*$/);
  });

  it('an app in doubt, with the cause and the option', () => {
    expect(
      gaps({ 'apps/shop/next.config.js': 'module.exports = { redirects: () => load() }' }),
    ).toMatch(
      /apps\/shop, only typos .* `load\(\)` is only known at run time .*next\.config\.js:1.*additionalRoutes/,
    );
  });

  it('a catch-all', () => {
    expect(gaps(pages('apps/shop/pages/[...all].js'))).toContain('/[...all] takes any of them');
  });

  it('code that no app owns', () => {
    expect(
      gaps({ 'packages/lone/package.json': '{ "name": "lone" }', 'packages/lone/a.js': '' }),
    ).toMatch(/Not checked.*: 1 file in .*packages\/lone \(1\)/);
  });

  it('the places that take a route and cannot be read, which --unread lists', () => {
    const root = workspace({
      'apps/shop/a.js': '({ pageProps, to }) => <Page {...pageProps}>\n<a href={to} /></Page>',
    });
    expect(run(['check', root]).text).toContain('1 more could not be read');
    expect(JSON.parse(run(['check', '--unread', '--json', root]).text)).toEqual([
      { file: path.join(root, 'apps/shop/a.js'), line: 2, text: '<a href={to} />' },
    ]);
  });
});
