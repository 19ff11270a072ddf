import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { lint } from '../support/lint';
import { agreesOnFields, agreesOnNavigations, listsWhatTheBuildLists } from './agreement';
import { serve } from './real-next';

const app = serve('prefixed', '/shop');

listsWhatTheBuildLists(app, ['en', 'de']);

agreesOnNavigations(app, [
  ...'/contact /shop /shop/contact /de /de/contact /DE/contact /fr/contact /de/contat /de/kontakt /team/a /teams/a /api/ping /de/api/ping /en/api/ping /terms.txt /de/terms.txt /en/terms.txt /bare /de/alt'
    .split(' ')
    .map((url) => `'${url}'`),
  "'/contact', undefined, { locale: 'de' }",
  "'/contact', undefined, { locale: 'fr' }",
  "{ pathname: '/de/products/[sku]', query: { sku: 1 } }",
  "{ pathname: '/shop/products/[sku]', query: { sku: 1 } }",
  "'/products/[sku]', '/de/products/1'",
  "'/products/[sku]', '/shop/products/1'",
]);

agreesOnFields(app, ['/de/products/1?a=1', '/contact/']);

it.each(['plain', 'doubled', 'spelt', 'bare'])('the redirect of go/%s', async (name) => {
  const file = `pages/go/${name}.js`;
  const reports = lint(app.root, fs.readFileSync(path.join(app.root, file), 'utf8'), { file });
  expect(reports).toHaveLength((await app.statusOf(`/go/${name}`)) === 404 ? 1 : 0);
});

it.each([0, 1])('the link %i of pages/links.js', async (index) => {
  const text = fs.readFileSync(path.join(app.root, 'pages/links.js'), 'utf8');
  const line = text.split('\n').findIndex((each) => each.includes('<Link')) + 1 + index;
  const status = await app.statusOf((await app.hrefOf('/links', index)).replace('/shop', ''));
  expect(lint(app.root, text, { file: 'pages/links.js' }).some((each) => each.line === line)).toBe(
    status === 404,
  );
});

it('says nothing of shallow where middleware applies, as the router then skips the middleware', async () => {
  const plain = await app.navigate("router.push('/products/moved')", '/products/1');
  const shallow = await app.navigate(
    "router.push('/products/moved', undefined, { shallow: true })",
    '/products/1',
  );
  expect([plain.pathname, shallow.pathname]).toEqual(['/contact', '/products/[sku]']);
  const code = "router.push('/contact', undefined, { shallow: true })";
  expect(lint(app.root, code, { preset: 'flat/strict', file: 'pages/products/[sku].js' })).toEqual(
    [],
  );
});
