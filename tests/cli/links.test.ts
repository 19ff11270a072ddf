import { expect, it } from 'vitest';
import { run } from '../../src/cli/run';
import { appWith, folderWith, pages } from '../support/project';

const root = appWith({
  ...pages('pages/404.js', 'pages/cart.js', 'pages/shop/[sku].js', 'pages/shop/new.js'),
  ...pages('pages/api/stock.js', 'pages/api/hook.js'),
  'pages/index.js': "export default () => router.push('?tab=1')",
  'next.config.js': "module.exports = { basePath: '/store' }",
  'ui/Nav.jsx': [
    'router.push(`/shop/${sku}`);',
    '<a href="/store/shop/7" />;',
    "router.pathname === '/shop/[sku]' || router.pathname === '/cart';",
    "export const MENU = [{ href: '/shop/8' }];",
    "fetch('/store/api/stock'); router.push(next);",
  ].join('\n'),
});
const json = (...args: string[]) => JSON.parse(run(['links', ...args, root, '--json']).text);

it.each(['/shop/[sku]', '/shop/42'])('lists the places for %s', (route) => {
  const kinds = ['navigation', 'link', 'comparison', 'data'];
  expect(json(route).routes).toEqual([
    {
      pattern: '/shop/[sku]',
      file: 'pages/shop/[sku].js',
      links: kinds.map((kind, index) => ({ file: 'ui/Nav.jsx', line: index + 1, kind })),
    },
  ]);
});

it('counts the places for each route', () => {
  expect(run(['links', root]).text).toMatch(/^\/api\/stock +1\n[^]*^\/shop\/\[sku\] +4$/m);
});

it('lists what nothing leads to, where a comparison and a page itself do not count', () => {
  const { routes, unread } = json('--unlinked');
  expect(routes.map(({ pattern }: { pattern: string }) => pattern)).toEqual([
    '/',
    '/api/hook',
    '/cart',
    '/shop/new',
  ]);
  expect(unread).toBe(1);
});

it('refuses a route that the app does not have', () => {
  expect(run(['links', '/crat', root])).toEqual({
    status: 2,
    text: 'next-pages-router: The app has no route /crat. Did you mean /cart?',
  });
});

it("sees a package's requests, and URLs on a base only where that is the app's", () => {
  const workspace = folderWith({
    'package.json': '{ "workspaces": ["*"] }',
    'site/package.json': '{ "dependencies": { "next": "*", "kit": "*" } }',
    ...pages('site/pages/api/tags.js', 'site/pages/api/pdf.js', 'site/pages/login.js'),
    'site/job.js': 'fetch(`${process.env.SITE_URL}/api/pdf`)',
    'site/social.js':
      "open('https://other.test/login'); open('https://other.test/a'); open('https://other.test/b')",
    'kit/package.json': '{ "name": "kit" }',
    'kit/index.js': "fetch('/api/tags')",
  });
  const { routes } = JSON.parse(run(['links', '--unlinked', `${workspace}/site`, '--json']).text);
  expect(routes).toMatchObject([{ pattern: '/login' }]);
});
