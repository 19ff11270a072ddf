import path from 'node:path';
import { MemoryRouter } from 'next-router-mock';
import { createDynamicRouteParser } from 'next-router-mock/dynamic-routes';
import { expect, it } from 'vitest';
import { loadManifest } from '../src/api';
import { SHOP, appWith, folderWith, pages } from './support/project';

const root = appWith({
  ...SHOP,
  ...pages('pages/products/new.tsx'),
  'next.config.js': "module.exports = { i18n: { locales: ['en', 'de-CH'], defaultLocale: 'en' } }",
});
const manifest = loadManifest(root);

it('matches a URL', () => {
  expect(manifest.match('/de-ch/orders/1/items/a%2Fb?x#y')).toEqual({
    kind: 'page',
    pattern: '/orders/[orderId]/items/[itemId]',
    params: { orderId: '1', itemId: 'a/b' },
    file: path.join(root, 'pages/orders/[orderId]/items/[itemId].tsx'),
    locale: 'de-CH',
  });
  expect(manifest.match('/browse')?.params).toEqual({});
  expect([manifest.match('/nowhere'), manifest.match('https://example.com/contact')]).toEqual([
    undefined,
    undefined,
  ]);
});

it('builds a URL', () => {
  expect(
    manifest.build(
      '/help/[...topic]',
      { topic: ['a b', 1], q: ['x', 'y'], none: undefined },
      { locale: 'de-CH' },
    ),
  ).toBe('/de-CH/help/a%20b/1?q=x&q=y');
  expect(manifest.build('/browse/[[...filters]]', {}, { locale: 'en' })).toBe('/browse');
  expect(manifest.build('/', {}, { locale: 'de-CH' })).toBe('/de-CH');
});

it('says what is wrong', () => {
  expect(() => manifest.build('/product/[sku]')).toThrow('is not the pattern of a route');
  expect(() => manifest.build('/products/[sku]', { sku: '' })).toThrow(
    "one non-empty value for 'sku'",
  );
  expect(() => manifest.build('/help/[...topic]', { topic: [] })).toThrow("'topic'");
  expect(() => manifest.build('/', {}, { locale: 'fr' })).toThrow('not one of the locales');
  expect(() => loadManifest(folderWith({}))).toThrow('No pages folder');
});

it("feeds next-router-mock's dynamic route parser", async () => {
  const router = new MemoryRouter();
  router.useParser(createDynamicRouteParser(manifest.pages));
  await router.push(manifest.build('/products/[sku]', { sku: 7 }));
  expect(router).toMatchObject({ pathname: '/products/[sku]', query: { sku: '7' } });
  await router.push('/products/new');
  expect(router.pathname).toBe('/products/new');
});
