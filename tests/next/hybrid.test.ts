import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { openApp } from '../../src/manifest/open-app';
import { lint } from '../support/lint';
import { agreesOnFields, agreesOnNavigations, listsWhatTheBuildLists } from './agreement';
import { serve } from './real-next';

const app = serve('hybrid');
const PRODUCT = 'pages/products/[sku].js';
const onProduct = (args: string): [string, string, string] => [args, '/products/7', PRODUCT];
const onProfile = (args: string): [string, string, string] => [
  args,
  '/account/profile',
  'pages/account/profile.js',
];

listsWhatTheBuildLists(app);

it('lists the rewrites and redirects that next build lists', () => {
  const { redirects, rewrites } = app.written('routes-manifest.json');
  const theirs = [...redirects, ...Object.values(rewrites).flat()].filter(
    ({ internal, has }) => !internal && has?.[0].key?.toLowerCase() !== 'next-url',
  );
  expect(openApp(app.root, {}).config.routes.map(({ pattern }) => pattern)).toEqual(
    theirs.map(({ source }) => source),
  );
});

agreesOnNavigations(app, [
  ...`/contact /contact/ /Contact /contat /account /products/7 /products/7/reviews /products/7/x /help /help/a/b /browse /index /index/deep
    /api/cart /api/none /price%20list.txt /pricing /(marketing)/pricing /teams/a /teams /_private /_open /status /robots.txt /sitemap.xml
    /me /ME /p/12 /p/x /support/a /support /products/[sku] /products/[sku]?sku=1 /browse/[[...filters]] /account/../contact`
    .split(/\s+/)
    .map((url) => `'${url}'`),
  "{ pathname: '/products/[sku]', query: { sku: 0 } }",
  "{ pathname: '/products/[sku]', query: { sku: '' } }",
  "{ pathname: '/products/[sku]', query: { sku: undefined } }",
  "{ pathname: '/help/[...topic]', query: { topic: [] } }",
  "{ pathname: '/teams/[team]', query: { team: 'a' } }",
  "{ pathname: '/contact?a=1' }",
  "'//example.invalid/x'",
  "'/static/terms.txt'",
  "'/static/none.txt'",
  "'/v2/contact'",
  "'/v2/contat'",
  "'/slashed/'",
  "'/café'",
  "{ href: '/contact', pathname: '/contat' }",
  "{ pathname: '/products/[sku]', query: { sku: 1 }, search: '?a=1' }",
  "{ pathname: '/products/[sku]', search: '?sku=1' }",
  "{ pathname: '/products/[sku]', query: new URLSearchParams({ sku: 1 }) }",
  ['{ pathname: router.asPath, query: { b: 1 } }', '/contact?a=1', 'pages/contact.js'],
  onProduct("''"),
  onProduct('{ query: undefined }'),
  onProduct("{ query: {}, hash: 'a' }"),
  "'/products/[sku]', '/products/7'",
  "'/products/[sku]', '/contact'",
  "'/products/[sku]', '/p/12'",
  "'/products/[sku]?sku=1', '/contact'",
  onProduct("'?tab=a'"),
  onProduct("{ query: { tab: 'a' } }"),
  onProduct("{ query: { ...router.query, tab: 'a' } }"),
  onProduct("{ pathname: router.pathname, query: { tab: 'a' } }"),
  onProduct("{ hash: 'a' }"),
  onProduct("'new'"),
  onProfile("'security'"),
  onProfile("'contact'"),
]);

agreesOnFields(app, ['/products/new', '/products/7/?a=1', '/me', '/p/12', '/browse']);

it('reports an asPath that is not encoded as the router has it', async () => {
  const url = '/products/é?q=a b';
  const { asPath } = await app.navigate(`router.push('${url}')`);
  expect([url, asPath].map((each) => lint(app.root, `router.asPath === '${each}'`).length)).toEqual(
    [1, 0],
  );
});

it.each([
  ['<Link href="/products/[sku]" as="/products/7" />', 0],
  ["<Link href={{ pathname: '/products/[sku]', query: { sku: 7 } }} />", 1],
])('agrees on %s in app/', async (jsx, index) => {
  const href = await app.hrefOf('/pricing', index);
  const reports = lint(app.root, `import Link from 'next/link'; ${jsx}`, {
    file: 'app/(marketing)/pricing/page.js',
  });
  expect(fs.readFileSync(path.join(app.root, 'app/(marketing)/pricing/page.js'), 'utf8')).toContain(
    jsx,
  );
  expect(reports).toHaveLength(href.includes('[') ? 1 : 0);
});

it('reports a pattern with other parameter names, which only arrives by a reload', async () => {
  const code = "router.push({ pathname: '/products/[id]', query: { id: 1 } })";
  expect(await app.navigate(code)).toMatchObject({ reloaded: true });
  expect(lint(app.root, code)).toHaveLength(1);
});

it('offers a URL object that ends where the pair did', async () => {
  const code = "router.push('/help/[...topic]', '/help/a/b%20c#d')";
  const { range, text } = lint(app.root, code)[0].suggestions![0].fix;
  expect(await app.navigate(code.slice(0, range[0]) + text + code.slice(range[1]))).toEqual(
    await app.navigate(code),
  );
});

describe('the strict rules', () => {
  const strictReports = (code: string) =>
    lint(app.root, code, { preset: 'flat/strict', file: PRODUCT }).length;
  const set = (key: string) => `router.push({ query: { ...router.query, ${key}: 1 } })`;

  it.each([`${set('a')}; await ${set('b')}`, `await ${set('a')}; await ${set('b')}`])(
    '%s',
    async (body) => {
      const code = `(async () => { ${body} })()`;
      const { asPath } = await app.navigate(code, '/products/7');
      expect(strictReports(code)).toBe(asPath!.includes('a=1') && asPath!.includes('b=1') ? 0 : 1);
    },
  );

  it.each(['/live', '/products/8', '/products/7?a=1'])('shallow to %s', async (url) => {
    const code = `router.push('${url}', undefined, { shallow: true })`;
    const fetchesData = await app.onPage('/products/7', async (page) => {
      const urls: string[] = [];
      page.on('request', (request) => urls.push(request.url()));
      await page.evaluate(`window.next.${code}`);
      return urls.some((each) => each.includes('/_next/data/'));
    });
    expect(strictReports(code)).toBe(Number(fetchesData));
  });

  it.each(['sku', 'id'])('params.%s', async (key) => {
    const params = await app.onPage('/products/7?id=1', (page) =>
      page.evaluate('window.__NEXT_DATA__.props.pageProps.params'),
    );
    expect(strictReports(`export const getServerSideProps = ({ params }) => params.${key}`)).toBe(
      key in (params as object) ? 0 : 1,
    );
  });
});
