import { describe } from 'vitest';
import { casesIn } from '../support/lint';
import { SHOP, appWith, pages } from '../support/project';

const root = appWith({ ...SHOP, 'public/menu.pdf': '' });
const { silent, reports } = casesIn(root);
const link = (jsx: string) => `import Link from 'next/link'; const a = ${jsx}`;
const pairsAllowed = { options: { preferUrlObject: false } };

describe('URLs', () => {
  for (const url of [
    '/contact/',
    '/browse',
    '/api/cart',
    '/menu.pdf',
    '/account/../contact',
    '/404',
    '#a',
    '?a',
    'x',
    '',
    'tel:1',
    'HTTP://a/b',
    '/contact?next=https://a//b',
    '/_next/static/a.js',
  ]) {
    silent(`router.push('${url}')`);
  }
  reports("router.replace('/product/7/reviws/?a=1#b')", 'unserved', {
    edit: ['product/7/reviws', 'products/7/reviews'],
  });
  reports("router.prefetch('/CONTACT')", 'unserved', { edit: ['CONTACT', 'contact'] });
  reports("router.push('/account-profile')", 'unserved', { edit: ['-', '/'] });
  reports("router.push('/prospects')", 'unserved');
  reports("router.push('/help')", 'unserved');
  reports("router.push('/menus.pdf')", 'unserved', { edit: ['menus', 'menu'] });
  reports("router.push('/pages/contact.tsx')", 'unserved', {
    edit: ['/pages/contact.tsx', '/contact'],
  });
  reports("router.push('/far/from/anything')", 'unserved');
  reports("router.push('/products//7')", 'repeatedSlashes', { edit: ['//', '/'] });
  reports("router.push('//cdn.example/x')", 'protocolRelative', { edit: ["'//", "'https://"] });
  reports("router.push('//contact')", 'repeatedSlashes', { edit: ['//', '/'] });
  reports("router.push('/forum/latest')", 'unserved', { says: 'additionalRoutes' });
  reports("router.push('/nowhere//7')", 'repeatedSlashes');
  reports("router.push('/shop/contact')", 'basePath', {
    edit: ['/shop', ''],
    options: { basePath: '/shop' },
  });
  reports("router.push('/shop')", 'basePath', {
    edit: ['/shop', '/'],
    options: { basePath: 'shop/' },
  });
  silent("router.push('/account/profile')", { options: { basePath: '/account' } });
  reports("router.push('/de/contat')", 'unserved', {
    edit: ['contat', 'contact'],
    options: { locales: ['de'] },
  });
  silent('router.push(`/${locale}/contact`)', { options: { locales: ['de'] } });
  silent('router.push(`/${locale}/products/7`)', { options: { locales: ['de'] } });
});

describe('locales', () => {
  const localized = casesIn(root, { options: { locales: ['en', 'de', 'fr'] } });
  localized.reports("router.push('/de/api/cart')", 'takesNoLocale', { edit: ['/de', ''] });
  localized.reports("router.push('/de/menu.pdf')", 'takesNoLocale', { edit: ['/de', ''] });
  localized.silent("router.push('/en/menu.pdf')");
  localized.reports(link('<Link href="/de/contact" locale="fr" />'), 'twoLocales', {
    edit: ['/de', ''],
  });
  localized.silent(link('<Link href="/de/contact" locale="de" />'));
  localized.silent(link('<Link href="https://example.com" locale="es" />'));
});

describe('a link in app/', () => {
  const inApp = casesIn(appWith({ ...SHOP, ...pages('app/cart/page.tsx') }), {
    file: 'app/cart/page.tsx',
  });
  inApp.silent(link('<Link href="/products/[sku]" as="/products/7" />'));
  inApp.silent(link('<Link href="//cdn.example/x" />'));
  inApp.reports(
    link("<Link href={{ pathname: '/products/[sku]', query: { sku } }} />"),
    'patternAsUrl',
  );
  inApp.reports(link('<Link href="/products/[sku]" as="/product/7" />'), 'unserved', {
    edit: ['product/7', 'products/7'],
  });
});

describe('URL objects', () => {
  reports(
    "router.push({ pathname: '/products/[sku]', query: { sku }, search: '?a=1' })",
    'missingParams',
  );
  silent("router.push({ pathname: '/products/[sku]', query: { sku }, search })");
  reports(
    "router.push({ pathname: '/products/[sku]', query: new URLSearchParams(q) })",
    'missingParams',
  );
  reports("router.push({ href: '/', pathname: '/contat' })", 'unserved', {
    edit: ['contat', 'contact'],
  });
  reports('router.push({ pathname: router.asPath, query })', 'asPathAsPathname', {
    underlines: 'router.asPath',
  });
  silent("router.push({ pathname: router.asPath.split('?')[0], query })");
});

describe('patterns', () => {
  for (const query of [
    '{ sku }',
    "'sku=1'",
    '{ ...rest }',
    'query',
    '{ [key]: 1 }',
    '{ sku: 0 }',
    'ok ? { sku } : {}',
  ]) {
    silent(`router.push({ pathname: '/products/[sku]', query: ${query} })`);
  }
  for (const query of ['{}', "{ sku: '' }", '{ sku: undefined }', "'id=1'", '{ ...{ id } }']) {
    reports(`router.push({ pathname: '/products/[sku]', query: ${query} })`, 'missingParams', {
      says: "'sku'",
    });
  }
  silent("router.push('/products/[sku]?sku=1')");
  silent('router.push(`/products/[sku]?${query}`)');
  silent("router.push('/browse/[[...filters]]')");
  silent("router.prefetch('/products/[sku]')");
  silent("router.push(ok ? { pathname: '/products/[sku]', query: { sku } } : '/contact')");
  reports('router.push(`/products/[sku]?tab=${tab}`)', 'missingParams');
  reports("router.push('/orders/[orderId]/items/[itemId]')", 'missingParams', {
    says: "'orderId', 'itemId'",
  });
  reports("router.push('/product/[sku]')", 'noSuchPattern', {
    says: "Did you mean '/products/[sku]'?",
  });
  reports("router.push({ pathname: '/products/[id]', query: { id } })", 'noSuchPattern', {
    edit: ["[id]', query: { id", "[sku]', query: { sku: id"],
  });
  reports("router.push('/products/[id]?id=1')", 'noSuchPattern', {
    edit: ['[id]?id', '[sku]?sku'],
  });
  reports("router.push({ pathname: '/contact?a=1' })", 'suffixInPathname', {
    underlines: "'/contact?a=1'",
  });
  silent("router.push({ hostname: 'a.example', pathname: '/nowhere' })");
});

describe('as', () => {
  silent("router.push('/contact?sku=7', '/products/7')");
  silent("router.push({ pathname: '/products/[sku]', query: { sku } }, '/contact')");
  silent("router.push('/products/[sku]', '/de/products/7')", { options: { locales: ['de'] } });
  silent("router.push(a ? '/products/[sku]' : '/help/[...topic]', b ? '/products/1' : '/help/x')");
  reports("router.push('/products/[sku]', '/contact')", 'asMismatch', { underlines: "'/contact'" });
  reports("router.push('/products/[sku]', `/product/${sku}`)", 'asMismatch', {
    ...pairsAllowed,
    edit: ['`/product/', '`/products/'],
  });
  reports("router.push('/product/[sku]', '/product/7')", 'noSuchPattern', {
    ...pairsAllowed,
    edit: ["t/[sku]', '/product/", "ts/[sku]', '/products/"],
  });
  reports("router.push('/products/[sku]', '/products/[sku]')", 'missingParams');
  reports("router.push('/contact', '/products/[sku]')", 'asIsPattern');
  reports("router.push(href, '/contat')", 'unserved', { edit: ['contat', 'contact'] });
});

describe('options', () => {
  reports("router.push('/contact', { shallow: true })", 'optionsAsAs', {
    edit: ['{', 'undefined, {'],
  });
  reports("const o = { locale: 'de' }; router.replace(to, (o))", 'optionsAsAs', {
    edit: ['(o)', 'undefined, (o)'],
  });
  silent("function go(router) { router.push('/contact', { scroll: false }) }");
  const localized = { options: { locales: ['en-GB', 'de'] } };
  silent("router.push('/', undefined, { locale: false })", localized);
  silent("router.push('/', undefined, { locale: 'xx' })");
  reports("router.push(to, undefined, { locale: 'fr' })", 'unknownLocale', localized);
  reports(link('<Link href="/" locale="en" />'), 'unknownLocale', {
    ...localized,
    edit: ['"en"', '"en-GB"'],
  });
});

describe('preferUrlObject', () => {
  const pair = (code: string, before: string, after: string) =>
    reports(code, 'preferUrlObject', { edit: [before, after] });
  pair(
    'router.push("/products/[sku]", "/products/a%20b#top")',
    '"/products/[sku]", "/products/a%20b#top"',
    '{ pathname: "/products/[sku]", query: { sku: "a b" }, hash: "top" }',
  );
  pair(
    "router.push('/products/[sku]', `/products/${sku}`, options)",
    "'/products/[sku]', `/products/${sku}`",
    "{ pathname: '/products/[sku]', query: { sku } }, undefined",
  );
  pair(
    "router.push('/products/[sku]', '/products/' + encodeURIComponent(p.id))",
    "'/products/[sku]', '/products/' + encodeURIComponent(p.id)",
    "{ pathname: '/products/[sku]', query: { sku: p.id } }",
  );
  pair(
    "router.push('/browse/[[...filters]]', '/browse')",
    "'/browse/[[...filters]]', '/browse'",
    "{ pathname: '/browse/[[...filters]]' }",
  );
  pair(
    link('<Link href="/products/[sku]" as={`/products/${sku}`} id="a" />'),
    '"/products/[sku]" as={`/products/${sku}`}',
    "{{ pathname: '/products/[sku]', query: { sku } }}",
  );
  pair(
    "router.push('/products/[sku]?a=1', '/products/7?a=1')",
    "'/products/[sku]?a=1', '/products/7?a=1'",
    "{ pathname: '/products/[sku]', query: { sku: '7', a: '1' } }",
  );
  silent("router.push('/products/[sku]', `/products/${encodeId(id)}`)");
  silent("router.push('/products/[sku]', '/products/[sku]'.replace('[sku]', sku))");
  silent("const ON = true; router.push('/products/[sku]', ON ? '/products/1' : '/products/2')");
  silent("router.push('/products/[sku]', '/products/7?sku=8')");
  silent("router.push('/products/[sku]?from=list', '/products/7')");
  silent("router.push('/help/[...topic]', `/help/${path}`)");
  silent("router.push('/products/[sku]', `/products/${a}-${b}`)");
  silent("router.push('/products/[sku]', /* why */ '/products/7')");
  silent("router.prefetch('/products/[sku]', '/products/7')");
  silent("router.push('/products/[sku]', '/products/7')", pairsAllowed);
});

describe('next/link', () => {
  silent(link('<Link href="/products/[sku]" {...props} />'));
  silent(link('<Link href />'));
  silent('import Link from \'some-ui\'; const a = <Link href="/nowhere" />');
  reports(link('<Link href="/contat?a=1&b=2" {...props} />'), 'unserved', {
    edit: ['contat', 'contact'],
  });
  reports(link("<Link href={{ pathname: '/products/[sku]' }} />"), 'missingParams');
  reports("const Go = require('next/link').default; const a = <Go href='/contat' />", 'unserved', {
    edit: ['contat', 'contact'],
  });
});

describe("in a page's own file", () => {
  const inProduct = casesIn(root, { file: 'pages/products/[sku].tsx' });
  const inProfile = casesIn(root, { file: 'pages/account/profile.tsx' });
  inProduct.reports('router.push({ query: { tab } })', 'droppedParams', {
    edit: ['{ tab', '{ ...router.query, tab'],
  });
  inProduct.reports("router.push('?tab=a b')", 'droppedParams', {
    edit: ["'?tab=a b'", "{ query: { ...router.query, tab: 'a b' } }"],
  });
  inProduct.reports('router.push({ pathname: router.pathname, query: {} })', 'missingParams', {
    edit: ['{}', '{ ...router.query }'],
  });
  inProduct.reports('router.push(`${router.pathname}?tab=${tab}`)', 'missingParams');
  inProduct.reports("router.push({ query: { sku: '' } })", 'droppedParams');
  inProduct.reports(link('<Link href="?tab=a" />'), 'droppedParams');
  inProduct.silent("router.push({ hash: 'a' })");
  inProduct.silent("router.push({ query: {}, hash: 'a' })");
  inProduct.reports("router.push('')", 'droppedParams');
  inProduct.silent("router.push(to ?? '')");
  inProduct.silent('router.push({ query: { tab } }, router.asPath)');
  inProduct.silent("router.push({ pathname: router.pathname + '/reviews', query: router.query })");
  inProduct.silent('export function Tabs() { router.push({ query: { tab } }) }');
  inProduct.silent("import { useRouter } from 'next/navigation'; useRouter().push('?tab=a')");
  inProfile.silent("router.push('./security'); router.push('?tab=a'); router.push('..')");
  inProfile.reports("router.push('securty')", 'unserved', { edit: ['securty', 'security'] });
  inProfile.reports("router.push('contact')", 'unserved', { edit: ["'contact", "'/contact"] });
});

describe('redirects', () => {
  const gssp = (result: string) =>
    `export async function getServerSideProps() { return ${result} }`;
  const based = { options: { basePath: '/shop' } };
  const fix: [string, string] = ['signn', 'signin'];
  reports(gssp("{ redirect: { destination: '/signn' } }"), 'unserved', { edit: fix });
  reports(
    "const redirect = { destination: '/signn', permanent: false }; const f = () => ({ redirect })",
    'unserved',
    { edit: fix },
  );
  reports(
    `const to = (destination) => ({ redirect: { destination, permanent: false } }); ${gssp("to('/signn')")}`,
    'unserved',
    { edit: fix },
  );
  reports(gssp("{ redirect: { destination: '/shop/signn', basePath: false } }"), 'unserved', {
    ...based,
    edit: fix,
  });
  reports(gssp("{ redirect: { destination: '/signin', basePath: false } }"), 'basePathMissing', {
    ...based,
    edit: ['/signin', '/shop/signin'],
  });
  silent(gssp("{ redirect: { destination: '/other-site', basePath: false } }"), based);
  silent(gssp("{ redirect: { destination: '/', basePath: false } }"), based);
  silent("const mail = { redirect: { destination: '/dev/null' } }");
  silent(gssp("load('/nowhere')"));
});

describe('file names that need escaping', () => {
  const odd = casesIn(
    appWith(
      pages(
        "pages/kid's-room.js",
        'pages/say-"hi".js',
        'pages/cost-${x}.js',
        'pages/back`tick.js',
        'pages/what-now?.js',
      ),
    ),
  );
  odd.reports("router.push('/kids-room')", 'unserved', { edit: ['kids', "kid\\'s"] });
  odd.reports('router.push(`/cost-{x}`)', 'unserved', { edit: ['{x}', '\\${x}'] });
  odd.reports('router.push(`/backtick`)', 'unserved', { edit: ['backtick', 'back\\`tick'] });
  odd.reports("router.push('/what-now')", 'unserved', { edit: ['now', 'now%3F'] });
  odd.reports(link('<Link href="/say-hi" />'), 'unserved', { edit: ['hi', '&#34;hi&#34;'] });
});
