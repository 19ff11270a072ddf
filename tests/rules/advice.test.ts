// A correction must do no harm, and a message must say what really happens.
import { describe } from 'vitest';
import { casesIn } from '../support/lint';
import { SHOP, appWith, pages } from '../support/project';

const { silent, reports } = casesIn(appWith({ ...SHOP, ...pages('pages/404.tsx') }));
const based = (files = {}) =>
  casesIn(
    appWith({ ...SHOP, 'next.config.js': "module.exports = { basePath: '/store' }", ...files }),
  );

describe('a correction stays on its side of /api', () => {
  reports("fetch('/api/contact')", 'unserved');
  reports("router.push('/cart')", 'unserved');
  reports("router.push('/app/cart')", 'unserved');
  reports("router.push('/profile')", 'unserved', { edit: ['/profile', '/account/profile'] });
});

describe('a status page is not offered for another', () => {
  reports("router.push('/403')", 'unserved');
  silent("location.href = '/403'");
});

describe('a pattern of parameters alone is not offered for a name', () => {
  const teams = casesIn(appWith(pages('pages/[team]/[[...tab]].tsx')));
  teams.reports("router.pathname === '/invite'", 'urlForPattern');
  teams.reports("router.pathname === '/42'", 'urlForPattern', {
    edit: ['/42', '/[team]/[[...tab]]'],
  });
});

describe('a parameter under another name', () => {
  reports("router.push({ pathname: '/products/[id]', query: { id: 1 } })", 'noSuchPattern', {
    says: 'loads the whole page',
    edit: ["[id]', query: { id", "[sku]', query: { sku"],
  });
  reports("router.push({ pathname: '/gone/[id]', query })", 'noSuchPattern', {
    says: 'cannot go there',
  });
});

describe('redirect() under a basePath', () => {
  const app = based({ 'app/leave/route.ts': '' });
  const to = (url: string) => `import { redirect } from 'next/navigation'; redirect('${url}')`;
  app.reports(to('/signin'), 'basePathMissing', {
    file: 'app/leave/route.ts',
    edit: ['/signin', '/store/signin'],
  });
  app.reports(to('/store/signin'), 'basePath', {
    file: 'app/leave/page.tsx',
    edit: ['/store', ''],
  });
  for (const url of ['/signin', '/store/signin']) app.silent(to(url), { file: 'lib/leave.ts' });
});

describe('a callback under a basePath', () => {
  const code = "import { signOut } from 'next-auth/react'; signOut({ callbackUrl: '/signin' })";
  based().reports(code, 'basePathMissing', { edit: ['/signin', '/store/signin'] });
  based({
    'lib/auth.ts': 'export const options = { callbacks: { redirect: ({ url }) => at(url) } }',
  }).silent(code);
});

describe('more that lacks the basePath', () => {
  const app = based({ 'public/terms.pdf': '' });
  app.reports('<a href="/terms.pdf" />', 'basePathMissing', { edit: ['/terms', '/store/terms'] });
  app.reports("fetch('/api/carts')", 'unserved', { edit: ['/api/carts', '/store/api/cart'] });
  app.silent("fetch('/api/forum')");
});

describe("names that are not a page's parameters", () => {
  const inPage = { file: 'pages/products/[sku].tsx', preset: 'flat/strict' } as const;
  const reading = (object: string) =>
    `export const getStaticProps = (context) => { const { total } = ${object} }`;
  const edit: [string, string] = ['{ total', '{ sku: total'];
  silent(reading('{ ...load(context) }'), inPage);
  reports(reading('context.params'), 'unknownParam', { ...inPage, edit });
  casesIn(
    appWith({
      ...SHOP,
      'pages/sale.tsx': `import * as product from './products/[sku]';
        export const getStaticProps = () => product.getStaticProps({ params: { total: 1 } })`,
    }),
  ).silent(reading('context.params'), inPage);
});
