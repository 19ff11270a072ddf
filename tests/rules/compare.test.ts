import { describe, expect, it } from 'vitest';
import { casesIn, lint } from '../support/lint';
import { SHOP, appWith, pages } from '../support/project';

const root = appWith({ ...SHOP, ...pages('app/blog/page.tsx'), 'public/menu.pdf': '' });
const { silent, reports } = casesIn(root);

describe('pathname and route', () => {
  for (const pattern of [
    '/',
    '/products/[sku]',
    '/browse/[[...filters]]',
    '/404',
    '/500',
    '/_error',
    '',
  ]) {
    silent(`router.pathname === '${pattern}'`);
  }
  reports("router.route !== '/products/7'", 'urlForPattern', {
    edit: ['/7', '/[sku]'],
    underlines: "'/products/7'",
  });
  reports("router.route == '/help/a/b'", 'urlForPattern', { edit: ['/a/b', '/[...topic]'] });
  reports("router.route === '/products/:sku'", 'urlForPattern', { edit: [':sku', '[sku]'] });
  reports("router.route === '/products/[id]'", 'noSuchPage', { edit: ['[id]', '[sku]'] });
  reports("router.route === '/prodcuts/7/reviews'", 'noSuchPage', {
    edit: ['/prodcuts/7', '/products/[sku]'],
  });
  reports('"/contatc" != Router?.["pathname"]', 'noSuchPage', { edit: ['contatc', 'contact'] });
  reports("router.route === '/profile'", 'noSuchPage', { edit: ['/profile', '/account/profile'] });
  reports("router.route === '/products/index'", 'urlForPattern', { edit: ['/index', '/[sku]'] });
  reports("router.route === '/_app'", 'noSuchPage');
  reports("router.route === '/contact?a=1'", 'extraPart', { edit: ['?a=1', ''], says: 'a query' });
  reports("router.route === '/contact#form'", 'extraPart', { edit: ['#form', ''], says: 'a hash' });
  reports("router.route === '/contact/'", 'extraPart', { edit: ['/contact/', '/contact'] });
  reports("router.route === '/de/contact'", 'extraPart', {
    edit: ['/de', ''],
    options: { locales: ['de'] },
    says: 'locale',
  });
  reports("router.route === '/shop/contact'", 'extraPart', {
    edit: ['/shop', ''],
    options: { basePath: '/shop' },
    says: 'basePath',
  });
  reports("router.route === '/blog'", 'notAPage', { says: 'App Router' });
  reports("router.route === '/api/cart'", 'notAPage', { says: 'API' });
  reports("router.route === '/menu.pdf'", 'notAPage', { says: 'public/' });
  silent('router.route === `/account/${tab}`');
  silent('router.route === `${base}/nowhere`');
  reports('router.route === `/acount/${tab}`', 'noSuchPage', { edit: ['acount', 'account'] });
});

describe('asPath', () => {
  for (const url of ['/', '/products/7?a[]=1#[b]', '/browse', '/help/a/b', '/?a=1', '/#top'])
    silent(`router.asPath === '${url}'`);
  reports("router.asPath === '/products/[sku]'", 'patternForUrl');
  reports("router.asPath === '/product/7?a=1#b'", 'unserved', { edit: ['product', 'products'] });
  reports("router.asPath === 'contact'", 'unserved', { edit: ["'contact", "'/contact"] });
  reports("router.asPath === '/contact/?a=1'", 'extraPart', { edit: ['/?', '?'] });
  reports("router.asPath === '/DE/contact'", 'extraPart', {
    edit: ['/DE', ''],
    options: { locales: ['de'] },
  });
  reports("router.asPath.split('?')[0] === '/contact?a=1'", 'extraPart', { edit: ['?a=1', ''] });
  reports("router.asPath.split(/[?#]/)[0] === '/contat'", 'unserved', {
    edit: ['contat', 'contact'],
  });
  reports("const [path] = router.asPath.split('#')[0].split('?'); path === '/contat'", 'unserved', {
    edit: ['contat', 'contact'],
  });
  reports("router.asPath === '/products/é?q=a b'", 'notEncoded', {
    edit: ['é?q=a b', '%C3%A9?q=a%20b'],
  });
  silent("router.asPath.split('/')[0] === 'x'");
  silent("router.asPath.split('?')[1] === 'a=1'");
  silent("router.asPath === '/retired'", { file: 'pages/404.tsx' });

  describe('with trailingSlash', () => {
    const slashed = casesIn(
      appWith({ ...SHOP, 'next.config.js': 'module.exports = { trailingSlash: true }' }),
    );
    slashed.silent("router.asPath === '/products/7/?a=1'");
    slashed.silent("router.asPath === '/products/v1.2'");
    slashed.silent('router.asPath === `/products/${sku}`');
    slashed.reports("router.asPath === '/contact?a=1'", 'missingSlash', { edit: ['?', '/?'] });
    slashed.reports("router.asPath === '/contat'", 'unserved', { edit: ['contat', 'contact/'] });
  });
});

describe('a dead spelling beside its live twin', () => {
  silent("router.asPath !== '/contact/' && router.asPath !== '/contact'");
  silent("['/contact', '/contact/'].includes(router.pathname)");
  silent("switch (router.asPath) { case '/contact/': case '/contact': }");
  silent("router.pathname === '/contact' || router.pathname.startsWith('/contact/')");
  silent("router.asPath === '/contact' || router.asPath === '/de/contact'", {
    options: { locales: ['de'] },
  });
  reports("router.asPath === '/signin' || router.asPath === '/contact/'", 'extraPart', {
    edit: ['/contact/', '/contact'],
  });
  reports("router.asPath === '/contact' || router.asPath === '/contat'", 'unserved');
});

describe('lists', () => {
  reports("['/signin', '/contat', ...more].includes(router.route)", 'noSuchPage', {
    edit: ['contat', 'contact'],
    underlines: "'/contat'",
  });
  reports("const open = new Set(['/contat']); open.has(router.route)", 'noSuchPage', {
    edit: ['contat', 'contact'],
    underlines: "'/contat'",
  });
  reports("const R = { a: '/contat' }; Object.values(R).indexOf(router.route) < 0", 'noSuchPage', {
    edit: ['contat', 'contact'],
  });
  reports(
    "['/signin', '/contat'].some((p) => p === router.route || router.route.startsWith(`${p}/`))",
    'noSuchPage',
    { edit: ['contat', 'contact'] },
  );
  reports("for (const p of ['/signin', '/contat']) if (router.route === p) break", 'noSuchPage', {
    edit: ['contat', 'contact'],
  });
  reports("switch (router.route) { case '/contact': case '/contat': }", 'noSuchPage');
  silent(
    "const menu = [{ href: '/contact' }, { href: '/blog' }]; menu.map((item) => item.href === router.pathname)",
  );
  silent("const open = ['/nowhere']; if (x) open.pop(); open.includes(router.route)");
  silent("'/a /b'.includes(router.route)");

  it('reports each wrong item once, however often the list is used', () => {
    const code =
      "const L = ['/one', '/two']; L.includes(router.route); L.includes(router.pathname)";
    expect(lint(root, code).map(({ column }) => column)).toEqual([12, 20]);
  });
});

describe('tests for the active link', () => {
  silent(
    "const tabs = [{ to: '#a' }, { to: '/blog' }]; tabs.map((tab) => router.pathname === tab.to)",
  );
  silent("[['/blog', 'Blog'], ['/gone', 'Gone']].map(([to]) => router.pathname === to)");
  reports(
    "[{ id: 'a' }, { id: 'b' }].map(({ id }) => router.pathname === `/acount/${id}`)",
    'noSuchPage',
    {
      edit: ['acount', 'account'],
    },
  );
  silent("const to = props.to ?? '#'; router.asPath === to");
  reports("const to = props.to ?? '/contat'; router.asPath === to", 'unserved', {
    edit: ['contat', 'contact'],
  });
  silent("['/account'].some((p) => router.pathname === p || router.pathname.startsWith(`${p}/`))");
  reports("['/account'].some((p) => router.pathname === p)", 'noSuchPage');
  silent("router.asPath === '/products/[sku]'", { file: 'pages/products/[sku].tsx' });
  reports("router.asPath === '/products/[sku]'", 'patternForUrl', { file: 'pages/contact.tsx' });
  reports("['1', '2'].map((sku) => router.pathname === `/products/${sku}`)", 'urlForPattern', {
    underlines: '`/products/${sku}`',
  });
});

describe('parts of the field', () => {
  for (const test of [
    "startsWith('/acc')",
    "startsWith('/products/[')",
    "endsWith('views')",
    "includes('items/')",
    "includes('[')",
    "startsWith('/x', 3)",
    'startsWith(prefix)',
    'includes(`/${tab}`)',
  ]) {
    silent(`router.pathname.${test}`);
  }
  for (const test of [
    "startsWith('/products/7/re')",
    "startsWith('/con')",
    "endsWith('x')",
    "includes('[sku]')",
    "startsWith('/contact?')",
  ]) {
    silent(`router.asPath.${test}`);
  }
  reports("router.pathname.startsWith('/acount/')", 'neverFound', { edit: ['acount', 'account'] });
  reports("router.pathname.startsWith('account')", 'neverFound', {
    edit: ["'account", "'/account"],
  });
  reports("router.pathname.startsWith('/products/7')", 'neverFound', { edit: ['/7', '/[sku]'] });
  reports("router.pathname.endsWith('/reveiws')", 'neverFound', { edit: ['reveiws', 'reviews'] });
  reports("router.pathname.indexOf('securty') > 0", 'neverFound', {
    edit: ['securty', 'security'],
  });
  reports("router.pathname.includes('/admin')", 'neverFound');
  reports("router.asPath.startsWith('/ordres/7')", 'neverFound', { edit: ['ordres', 'orders'] });
  reports("router.asPath.startsWith('/shop/account')", 'extraPart', {
    edit: ['/shop', ''],
    options: { basePath: '/shop' },
  });
});
