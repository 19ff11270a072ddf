import { describe, expect, it } from 'vitest';
import { casesIn, lint } from '../support/lint';
import { SHOP, appWith } from '../support/project';

const root = appWith(SHOP);
const { silent, reports } = casesIn(root, { file: 'lib/navigation.tsx' });
const found = (code: string) =>
  reports(code, 'unserved', { says: 'looks like a link', edit: ['contat', 'contact'] });
const menu = (item: string) =>
  `export const FOOTER = [{ href: '/products' }, { href: '/signin' }, { ${item} }]`;

describe('menus, tables and enums', () => {
  found(menu("href: '/contat'"));
  found(menu("title: 'More', children: [{ href: '/contat' }]"));
  found(menu("href: open ? '/contat' : '/signin'"));
  found("export const PATHS = { shop: '/products', reach: '/contat' } as const");
  found("export enum Path { Shop = '/products', SignIn = '/signin', Reach = '/contat' }");
  reports(menu("href: '/wishlist'"), 'unserved', { underlines: "'/wishlist'" });
  reports(
    "export const to = { shop: '/products', signIn: '/signin', reviews: (sku) => `/products/${sku}/reveiws` }",
    'unserved',
    { edit: ['reveiws', 'reviews'] },
  );
  reports(menu("href: '/products/[sku]/reveiws'"), 'noSuchPattern', {
    edit: ['reveiws', 'reviews'],
  });
});

describe('what shows that a string is a route', () => {
  found("export const banner = { href: '/contat' }");
  silent("export const banner = { href: '/wishlist' }");
  silent("export const banner = { note: '/contat' }");
  silent("export const FOOTER = [{ href: '/products' }, { href: '/wishlist' }]");
  silent(
    "export const PATHS = { a: '/products', b: '/signin', c: '/wishlist', d: '/jobs', e: '/press', f: '/stores' }",
  );
  silent("export const OPEN = ['/products', '/signin', '/wishlist']");
  reports("export const OPEN = ['/products', '/signin', '/account/wallet']", 'unserved');
});

describe("a url, which may be another server's", () => {
  const siblings = "{ url: '/products' }, { url: '/signin' }";

  describe('in the argument of a call', () => {
    silent("queue.add({ url: '/contat' })");
    found("queue.add({ href: '/contat' })");
    found(`queue.add([${siblings}, { url: '/contat' }])`);
  });

  describe('beside an HTTP client', () => {
    const client = "import axios from 'axios'; export const load = (url) => axios.get(url);";
    silent(`${client} export const card = { url: '/contat' }`);
    found(`${client} export const card = { href: '/contat' }`);
    found(`${client} export const cards = [${siblings}, { url: '/contat' }]`);
  });

  found("export const card = { url: '/contat' }");
});

describe('an item that leads elsewhere, or nowhere yet', () => {
  for (const mark of [
    'isExternal: true',
    'exclude: true',
    'disabled: true',
    'comingSoon: true',
    "target: '_blank'",
  ])
    silent(menu(`href: '/wishlist', ${mark}`));
  for (const mark of ['isExternal: false', 'exclude: false', 'disabled: false'])
    reports(menu(`href: '/wishlist', ${mark}`), 'unserved');
  silent(menu("disabled: true, children: [{ href: '/wishlist' }]"));
  reports(menu("open: true, children: [{ href: '/wishlist' }]"), 'unserved');
});

describe('the paths of a script', () => {
  const script = (call: string) => `${menu("href: '/wishlist'")}; fs.${call}(target)`;
  silent(script('mkdirSync'));
  reports(script('writeFileSync'), 'unserved');
});

describe('a string that is no whole route', () => {
  silent(menu("href: '/account'"));
  silent(menu("href: '/wishlist/*'"));
  silent(menu("href: '/wishlist.pdf'"));
  reports(menu("href: '/account/wallet'"), 'unserved');

  const table = (key: string) =>
    `const PATHS = { a: '/products', b: '/signin', ${key}: '/wishlist' };`;
  silent(`export ${table('iconPath')}`);
  reports(`export ${table('saved')}`, 'unserved');
  silent(`${table('saved')} use(\`\${host}\${PATHS.saved}\`)`);
  reports(`${table('saved')} use(\`\${PATHS.saved}?tab=1\`)`, 'unserved');

  silent("export const call = { url: '/contat', method: 'POST' }");
  found("export const card = { url: '/contat', title: 'Write to us' }");
});

describe('tabs that are the ends of pages in one folder', () => {
  const tabs = (last: string) =>
    `export const TABS = [{ href: '/contact' }, { href: '/signin' }, { href: '${last}' }]`;
  const nested = casesIn(
    appWith({ ...SHOP, 'pages/account/contact.tsx': '', 'pages/account/signin.tsx': '' }),
  );
  nested.silent(tabs('/security'));
  nested.reports(tabs('/wishlist'), 'unserved');
});

describe('a string that several rules see', () => {
  const items = "const items = [{ href: '/products' }, { href: '/signin' }, { href: '/contat' }];";
  it.each([
    ['no-invalid-route-data', `export ${items}`],
    ['no-invalid-link', `${items} items.map(({ href }) => <a href={href} />)`],
    ['no-invalid-router-navigation', `${items} items.map(({ href }) => router.push(href))`],
    [
      'no-invalid-router-navigation',
      `${items} items.map(({ href }) => <a href={href} onClick={() => router.push(href)} />)`,
    ],
    [
      'no-invalid-router-navigation',
      "import Link from 'next/link'; <Link href='/contat'><a href='/contat' /></Link>",
    ],
    ['no-invalid-route-compare', "['/products', '/signin', '/contat'].includes(router.pathname)"],
    [
      'no-invalid-api-call',
      "import axios from 'axios'; const request = { url: '/api/carts' }; axios(request.url)",
    ],
    ['no-invalid-api-call', "const url = '/api/carts'; fetch(url); window.open(url)"],
  ])('is reported once, by %s: %s', (id, code) => {
    expect(lint(root, code).map(({ ruleId }) => ruleId)).toEqual([`next-pages-router/${id}`]);
  });
});

describe('the words of a key', () => {
  const table = (key: string) =>
    `export const PATHS = { a: '/products', b: '/signin', ${key}: '/contat' }`;
  for (const key of ['logout', 'resources', 'directory', 'knowledgeBase']) found(table(key));
  for (const key of ['logo', 'source', 'outDir', 'basePath']) silent(table(key));
  found(menu("href: '/contat', hiddenOnMobile: true"));
  silent(menu("href: '/contat', isHidden: true"));
});

describe("a table of a backend's endpoints", () => {
  const entries = "{ a: '/products', b: '/signin', c: '/wishlist' }";
  reports(`export const PATHS = ${entries}`, 'unserved');
  silent(`export const API_PATHS = ${entries}`);
  silent(`export const PATHS = ${entries}`, { file: 'lib/endpoints.ts' });
  silent(`const PATHS = ${entries}; backend.get(PATHS.a)`);
  silent(`const PATHS = ${entries}; load(\`\${API_URL}\${PATHS.a}\`)`);
  reports("export const ENDPOINTS = { a: '/api/cart', b: '/api/carts' }", 'unserved', {
    edit: ['carts', 'cart'],
  });

  describe('that another file requests', () => {
    const usedAs = (use: string) =>
      casesIn(
        appWith({
          ...SHOP,
          'lib/use.ts': `import { PATHS as P } from '../components/Widget'; ${use}`,
        }),
      );
    usedAs('backend.post(P.b)').silent(`export const PATHS = ${entries}`);
    usedAs('path.startsWith(P.c)').silent(`export const PATHS = ${entries}`);
    usedAs('show(P.b)').reports(`export const PATHS = ${entries}`, 'unserved');
  });
});

describe('an entry that is not meant to be served', () => {
  silent(menu("href: '/wishlist', children: [{ href: '/contact' }]"));
  reports(menu("href: '/wishlist', children: []"), 'unserved');
  silent(menu("href: '/wishlist', enabled: false"));
  for (const mark of ['enabled: true', 'disabled: !user', "target: '_self'"])
    found(menu(`href: '/contat', ${mark}`));
  silent("export const MOVED = [{ oldUrl: '/contat', newUrl: '/contact' }]");
  found("export const MOVED = [{ oldUrl: '/write', newUrl: '/contat' }]");
  silent("export const MOVED = new Map([['/shop', '/products'], ['/contat', '/contact']])");
  silent("['/products', '/signin', '/contac'].some((start) => path.startsWith(start))");
});

describe('entries that are built', () => {
  found("const ROOT = '/'; export const PATHS = { a: '/products', b: `${ROOT}contat` }");
  found(
    "export const PATHS = { a: '/products', b: '/contat' }; export const ALL = Object.values(PATHS).flatMap((path) => [path, `/de${path}`])",
  );
  reports("export const CRUMBS = [{ href: '/account' }, { href: '/account/profle' }]", 'unserved', {
    edit: ['profle', 'profile'],
  });
  const localized = casesIn(
    appWith({
      ...SHOP,
      'next.config.js': "module.exports = { i18n: { locales: ['en', 'fr'], defaultLocale: 'en' } }",
    }),
  );
  localized.reports(
    "export const MENU = [{ href: '/fr/products' }, { href: '/fr/signin' }, { href: '/fr/wishlist' }]",
    'unserved',
  );
  localized.reports('location.href = `/${router.locale}/contat`', 'unserved', {
    edit: ['contat', 'contact'],
  });
});

describe('a pattern in a prop that names a link', () => {
  reports('<Wizard stepPath="/products/[sku]/reveiws" />', 'noSuchPattern', {
    edit: ['reveiws', 'reviews'],
  });
  silent('<Wizard stepPath="/products/[sku]/reviews" />');
  silent('<Sample code="/products/[sku]/reveiws" />');
});
