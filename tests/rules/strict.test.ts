import { describe } from 'vitest';
import { casesIn } from '../support/lint';
import { SHOP, appWith } from '../support/project';

const root = appWith({
  ...SHOP,
  'pages/account/Filters.tsx': '',
  'pages/account/index.tsx': "import Filters from './Filters'",
  'pages/offers/[offer].tsx': "export { getServerSideProps } from '../contact'",
});
const preset = 'flat/strict';

describe('no-overwritten-navigation', () => {
  const { silent, reports } = casesIn(root, { preset });
  const body = (code: string) =>
    `async function f() { ${code.replaceAll('A', "router.push('/contact')").replaceAll('B', "router.replace('/signin')")} }`;
  for (const code of [
    'A; B',
    'A; log(); await B',
    'void A; return B',
    'if (x) { A } B',
    'if (x) A; else return; B',
    'x && A; B',
    'A.catch(log); B',
    'A; B; A',
    'await Promise.all([A, B])',
    'A; try { B } catch {}',
    'switch (x) { case 1: A; break; case 2: return } B',
    'switch (x) { case 1: A; case 2: B }',
    'A; for (const x of y) { if (!x) continue; log(x) } B',
    'A; const g = async () => { await x }; B',
  ]) {
    reports(body(code), 'overwritten', { underlines: "router.replace('/signin')" });
  }
  for (const code of [
    'await A; B',
    'A; await x; B',
    'const p = A; if (y) await p; B',
    'if (x) A; else B',
    'x ? A : B',
    'if (x) { A; return } B',
    'if (x) return A; B',
    'A; if (x) return; B',
    'A; if (x) B',
    'A; x && B',
    'A.then(() => B)',
    'A; setTimeout(() => B)',
    'switch (x) { case 1: A; break; default: B }',
    'try { A } catch { B }',
    'for (const x of y) { A; break }',
    "A; router.prefetch('/')",
    'A; for (const x of y) B',
    'for (const x of y) { A; if (x) continue; B }',
    "router.replace('#row'); A",
    'router.replace({ query }, undefined, { shallow: true }); A',
    'for await (const x of y) A; B',
  ]) {
    silent(body(code));
  }
  reports(body('router.replace({ query: a }); router.push({ query: b })'), 'overwritten');
  silent(
    `import { useBatchRouter } from 'next-batch-router'; const router = useBatchRouter(); ${body('A; B')}`,
  );
});

describe('no-ineffective-shallow', () => {
  const file = 'pages/products/[sku].tsx';
  const { silent, reports } = casesIn(root, { preset, file });
  const shallow = (target: string) => `router.push(${target}, undefined, { shallow: true })`;
  reports(shallow("'/contact'"), 'ineffective', {
    edit: [', undefined, { shallow: true }', ''],
    underlines: 'shallow: true',
  });
  reports(shallow("{ pathname: '/products/[sku]/reviews', query }"), 'ineffective', {
    edit: [', undefined, { shallow: true }', ''],
  });
  reports("router.push('/', '/', { shallow: true })", 'ineffective', {
    edit: [', { shallow: true }', ''],
  });
  reports('router.push(`/account/${tab}`, undefined, { shallow: true, scroll })', 'ineffective', {
    edit: ['shallow: true, ', ''],
  });
  reports("router.push('/', undefined, { scroll, shallow: true })", 'ineffective', {
    edit: [', shallow: true', ''],
  });
  reports("router.push('/', undefined, { /* why */ shallow: true })", 'ineffective');
  reports("import Link from 'next/link'; const a = <Link shallow href='/' />", 'ineffective', {
    edit: [' shallow', ''],
  });
  for (const target of [
    "'/products/8'",
    '`/products/${sku}?a`',
    '`/${x}`',
    "'?sku=1'",
    "'#a'",
    'to',
    '{ pathname: router.pathname, query }',
    "a ? '/contact' : '/products/1'",
  ]) {
    silent(shallow(target));
  }
  silent("router.push('/', undefined, { shallow: maybe })");
  silent("router.push('/', undefined, { shallow: false })");
  silent(`await router.push('/contact'); ${shallow("'/contact?a'")}`);
  silent(`router.push('/contact').then(() => ${shallow("'/contact?a'")})`);
  silent(shallow("'/account?a'"), { file: 'pages/account/Filters.tsx' });
  reports(shallow("'/account?a'"), 'ineffective', {
    file: 'pages/account/profile.tsx',
    edit: [', undefined, { shallow: true }', ''],
  });
  silent("router.push('/products/[sku]?sku=1', '/contact', { shallow: true })");
  silent(shallow("'/contact'"), { file: 'components/Tabs.tsx' });
  silent(shallow("'/contact'"), { file: 'pages/_app.tsx' });

  const guarded = casesIn(
    appWith({ ...SHOP, 'middleware.ts': "export const config = { matcher: '/account/:path*' }" }),
    { preset, file },
  );
  guarded.silent(shallow("'/account/profile'"));
  guarded.reports(shallow("'/signin'"), 'ineffective', {
    edit: [', undefined, { shallow: true }', ''],
  });
  const rewritten =
    "module.exports = { rewrites: () => ({ beforeFiles: [{ source: '/contact', destination: '/products/1' }] }) }";
  casesIn(appWith({ ...SHOP, 'next.config.js': rewritten }), { preset, file }).silent(
    shallow("'/contact'"),
  );
});

describe('no-invalid-route-params', () => {
  const { silent, reports } = casesIn(root, { preset, file: 'pages/products/[sku].tsx' });
  reports('export const getStaticProps = ({ params }) => load(params!.id)', 'unknownParam', {
    edit: ['.id', '.sku'],
    underlines: 'id',
  });
  reports(
    "export async function getServerSideProps(ctx) { return ctx.params?.['id'] }",
    'unknownParam',
    { edit: ["'id'", "'sku'"] },
  );
  reports(
    'export const getStaticProps = (({ params: { id } }) => [id, id]) satisfies T',
    'unknownParam',
    { edit: ['{ id }', '{ sku: id }'] },
  );
  reports(
    'function f(c) { const { params } = c; const { id: x = 1 } = params ?? {} } export { f as getStaticProps }',
    'unknownParam',
    { edit: ['id:', 'sku:'] },
  );
  reports(
    "import { withAuth } from 'auth'; export const getServerSideProps = withAuth((c) => c.params.id)",
    'unknownParam',
    { edit: ['.id', '.sku'] },
  );
  reports(
    'export const getStaticProps = ({ params }) => [params.orderId, params.item]',
    'unknownParam',
    { file: 'pages/orders/[orderId]/items/[itemId].tsx', edit: ['.item', '.itemId'] },
  );
  reports('export const getStaticProps = ({ params }) => params.id', 'unknownParam', {
    file: 'pages/signin.tsx',
  });
  silent(
    'export const getServerSideProps = ({ params, query }) => [params.sku, params[key], query.id, params.hasOwnProperty(1)]',
  );
  silent(
    'export const getStaticProps = ({ params }) => { params.id = 1; return list.map((params) => params.x + 1) && params.id }',
  );
  silent(
    'const withId = (f) => (c) => f({ params: { id: 1 } }); export const getStaticProps = withId(({ params }) => params.id)',
  );
  silent('export const helper = ({ params }) => params.id; router.query.id');
  silent('export const getStaticProps = ({ params }) => params.id', { file: 'lib/data.ts' });
  silent('export const getServerSideProps = ({ params }) => params?.offer', {
    file: 'pages/contact.tsx',
  });

  reports(
    'export const getStaticProps = ({ params }) => load(params.sku, params.id)',
    'unknownParam',
  );
  reports('export const getStaticProps = ({ params }) => load(params.locale)', 'unknownParam');
  silent('export const getServerSideProps = ({ params, query }) => (params ?? query).id');
  silent("export const getStaticProps = ({ params = { id: '1' } }) => params.id");
  silent(
    'export const getStaticProps = (c) => { Object.assign(c.params, more); return c.params.id }',
  );
  const wrapped = (context: string) =>
    `const wrap = (f) => (c) => f(${context}); export const getStaticProps = wrap(({ params }) => params.id)`;
  silent(wrapped('extend(c)'));
  reports(wrapped('{ ...c, user }'), 'unknownParam', { edit: ['.id', '.sku'] });

  const paths = (list: string, before = '') =>
    `export async function getStaticPaths() { ${before} return { paths: ${list}, fallback: false } }`;
  reports(paths("[{ params: { id: '1' } }]"), 'missingParam', { edit: ['id:', 'sku:'] });
  reports(
    paths('all.map(({ id }) => ({ params: { id } }))', 'const all = await load();'),
    'missingParam',
    { edit: ['params: { id', 'params: { sku: id'] },
  );
  reports(
    paths('list', 'const list = []; for (const a of await load()) list.push({ params: {} });'),
    'missingParam',
    { says: "'sku'" },
  );
  reports(paths('[{ params: {} }]'), 'missingParam', { file: 'pages/browse/[[...filters]].tsx' });
  reports(paths("['/products/1', '/product/2']"), 'foreignPath', {
    edit: ['product/2', 'products/2'],
  });
  reports(paths('all.map((p) => `/${p.a}/x/y`)'), 'foreignPath');
  reports(paths("[{ params: { locale: 'en' } }]"), 'missingParam');
  reports(paths('[{ params: { sku: 7 } }]'), 'wrongParamType', { says: 'a string' });
  reports(paths("[{ params: { topic: 'a' } }]"), 'wrongParamType', {
    file: 'pages/help/[...topic].tsx',
    says: 'an array',
  });
  silent(paths('[{ params: { filters: false } }]'), { file: 'pages/browse/[[...filters]].tsx' });
  reports(paths("[{ sku: 'a' }]"), 'strayKeys', { says: "'sku'" });
  silent(paths("['/contact', '/products/1'].filter(isProduct)"));
  silent(paths("['/contact', '/products/1'].filter((p) => p !== '/contact')"));
  reports(paths("['/contact', '/products/1'].filter((p) => p !== '/products/1')"), 'foreignPath', {
    edit: ['/contact', '/products/contact'],
  });
  silent(paths('list', "const list = ['a']; list[0] = pick();"));
  reports(paths("['a']"), 'foreignPath', { edit: ["'a'", "'/products/a'"] });
  silent(
    paths(
      "['/de/products/1/', { params: { sku, extra }, locale }, { params: { ...p } }, { params }, ...more]",
    ),
    { options: { locales: ['de'] } },
  );
});
