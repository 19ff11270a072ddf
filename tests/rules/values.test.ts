import { describe, expect, it } from 'vitest';
import { casesIn, lint } from '../support/lint';
import { SHOP, appWith } from '../support/project';

const root = appWith({
  ...SHOP,
  'jsconfig.json': '{ "extends": ["not-installed/tsconfig", "./config/base"] }',
  'config/base.json':
    '{ /* aliases */ "compilerOptions": { "baseUrl": "..", "paths": { "~/*": ["nowhere/*", "lib/*"], "~/deep/*": ["longest/*"], "paths": ["lib/paths.ts"] }, } }',
  'lib/paths.ts': `export const PATHS = { gone: '/gone', contact: '/contact', product: (sku: string) => \`/product/\${sku}\` };
    export const enum Page { Gone = '/gone' }
    export const changed = { a: '/gone' }; changed.a = pick();
    export let later = '/gone'; export function set(to: string) { later = to }
    export const LIST = ['/contact', '/gone', '/lost'];
    export default function () { return '/gone' }`,
  'lib/index.ts':
    "export * from './unrelated'; export * from './cycle'; export * from './paths'; export * as all from './paths'; export { default as build } from './paths'",
  'lib/deep/to.ts': "export const TO = '/contact'",
  'longest/to.ts': "export const TO = '/gone'",
  'lib/twin.js': "exports.TO = '/gone'",
  'lib/twin.ts': "export const TO = '/'",
  'lib/twin/index.ts':
    "export const TO = '/gone'; export @sealed class A { @observable accessor b = 1 }",
  'lib/unrelated.ts': 'export const other = 1',
  'lib/cycle.ts': "export * from './index'; import { b } from './cycle-b'; export const a = b",
  'lib/cycle-b.ts': "import { a } from './cycle'; export const b = a",
  'lib/common.js':
    "const gone = '/gone'; exports.gone = gone; exports.deep = { a: gone }; exports.deep.a = pick()",
  'lib/data.json': '{ "gone": "/gone" }',
  'packages/links/package.json':
    '{ "name": "@shop/links", "exports": { "./*": { "import": "./src/*.ts" } } }',
  'packages/links/src/main.ts': "export const GONE = '/gone'",
  'node_modules/@shop/links': { link: '../../packages/links' },
  'node_modules/installed/index.js': "exports.GONE = '/gone'",
});
const { silent, reports } = casesIn(root);
const typo: [string, string] = ['contat', 'contact'];

describe('holes', () => {
  for (const url of [
    '/account/${tab}',
    '/acc${rest}',
    '/contact${query}',
    '/contact/${maybe}',
    '/${a}/reviews',
    '/orders/${path}/7',
    '/contact${query}&page=2',
    '/products/${a}${b}',
    '/account/s${x}y',
  ]) {
    silent(`router.push(\`${url}\`)`);
  }
  reports('router.push(`/orders/${order}/7`)', 'unserved');
  silent("router.push(`/orders/${parts.join('/')}/7`)");
  silent("const way = parts.join('/'); router.push(`/orders/${way}/7`)");
  for (const name of ['order.id', 'orderSlug', 'ORDER_KEY', 'String(user?.username)'])
    reports(`router.push(\`/orders/\${${name}}?a\`)`, 'unserved');
  for (const name of ['rest', 'where', 'pathName', 'grid'])
    silent(`router.push(\`/orders/\${${name}}\`)`);
  reports('router.push(`/contact/${id}`)', 'unserved');
  silent('router.push(`/help/${id}/more`)');
  reports('router.push(`/contact/${a}/x`)', 'unserved');
  reports('router.push(`/orders/${encodeURIComponent(id)}/7`)', 'unserved');
  reports('router.push(`/product/${p.sku}/reviws#${h}`)', 'unserved', {
    edit: ['t/${p.sku}/reviws', 'ts/${p.sku}/reviews'],
    says: '${p.sku}',
  });
  reports('router.push(`/contat${query}`)', 'unserved', { edit: typo });
  reports("router.push('/products/' + sku + '/reviws')", 'unserved', {
    edit: ['reviws', 'reviews'],
    underlines: "'/reviws'",
  });
  reports("router.push(['', 'acount', tab].join('/'))", 'unserved', {
    edit: ['acount', 'account'],
  });
});

describe('branches', () => {
  reports("router.push(a ? '/signin' : b ? to : '/contat')", 'unserved', {
    edit: typo,
    underlines: "'/contat'",
  });
  reports("router.push(ready && '/contat')", 'unserved', { edit: typo });
  reports("router.push(`/account/${a ? 'profile' : 'securty'}`)", 'unserved', {
    edit: ['securty', 'security'],
  });
  reports("router.push(`/contat${a ? '?x=1' : ''}`)", 'unserved', { edit: typo });
  reports("router.push(`/zzz/${a ? 'x' : 'y'}`)", 'unserved');
  reports("function go(to = '/contat') { router.push(to) }", 'unserved', { edit: typo });
  silent(
    "const base = a ? '/account' : '/products'; router.push(`${base}/${a ? 'profile' : '7'}`)",
  );
  silent(
    "const base = kind === 'me' ? '/account' : '/products/7'; router.push(base + (isMe ? '/profile' : '/reviews'))",
  );
  silent("const base = a ? '/account' : '/contact'; router.push(b ? `${base}/profile` : '/')");
  silent("router.push(`/products/${p?.sku ?? ''}/reviews`)");
  // Were contradictory choices joined, the table would seem to hold '/account/7' too.
  silent(
    "const to = `${a ? '/account' : '/products'}/${a ? 'profile' : '7'}`; [to].includes(router.asPath)",
  );
  reports("router.push(`${a ? '/account' : '/products'}/${a ? 'profil' : '7'}`)", 'unserved', {
    edit: ['profil', 'profile'],
  });
  silent("router.push('/products-7-reviews'.replaceAll('-', '/'))");
  reports("router.push('/products-7-reviews-x'.replaceAll('-', '/'))", 'unserved', {
    says: "'/products/7/reviews/x'",
  });
  silent(
    "const sku = (p) => { if (!p) return ''; return p.sku }; router.push(`/products/${sku(p)}/reviews`)",
  );
  silent(
    "function base(k) { switch (k) { case 1: return '/contact'; default: return '/products/7' } } router.push(`${base(kind)}/reviews`)",
  );
  silent("const to = inApp ? '/contact' : '/docs'; if (inApp) router.push(to)");
  silent(
    "const to = inApp ? '/contact' : '/docs'; function f() { if (to === '/docs') return; router.push(to) }",
  );
});

describe('a slash in place of a part that is missing', () => {
  silent("router.push('/' + (path.split('/').pop() ?? '/'))");
  reports("router.push('/' + (page ?? 'wishlist'))", 'unserved');
});

describe('names', () => {
  reports("const to = '/contat';\nrouter.push(to); router.replace(to)", 'unserved', {
    edit: typo,
    underlines: 'to',
    says: 'line 1',
  });
  reports("let to = '/contat'; router.push(to)", 'unserved', { edit: typo });
  reports("const [, to] = ['/', '/contat']; router.push(to!)", 'unserved', { edit: typo });
  reports(
    "const A = { x: '/contat' }, B = { ...A, y: 1 } satisfies T; track(B.x); router.push(B['x'])",
    'unserved',
    { edit: typo },
  );
  reports("const R = { a: '/contat' } as const; register(R); router.push(R.a)", 'unserved', {
    edit: typo,
  });
  reports(
    "const P = '/products'; router.push(`${P}/7`); router.push(`${P}/profile/x`)",
    'unserved',
  );
  reports("const url = '/products/7'; router.push(url); router.pathname === url", 'urlForPattern');
  for (const change of [
    "R.a = '/'",
    'R[key] = 1',
    'fill(R)',
    'Object.assign(R, more)',
    "const S = R; S.a = '/'",
    'delete R.a',
    '({ x: R.a } = y)',
  ]) {
    silent(`const R = { a: '/nowhere' }; ${change}; router.push(R.a)`);
  }
  silent("var to = '/nowhere'; if (a) { var to = '/' } router.push(to)");
  silent("const to = '/nowhere'; try {} catch (to) { router.push(to) }");
  silent('const R = { get a() { return pick() } }; router.push(R.a); router.push(R[key])');
});

describe('lists that are rendered', () => {
  const menu = "import Link from 'next/link'; const menu = [{ to: '/signin' }, { to: '/contat' }];";
  reports(`${menu} menu.map(({ to }) => <Link href={to} />)`, 'unserved', {
    edit: typo,
    underlines: "'/contat'",
  });
  // No use is proven, so the typo is left to the rule that needs none.
  const asData = { edit: typo, says: 'looks like a link' };
  reports(
    `${menu} menu.map((item) => (isLocal(item) ? <Link href={item.to} /> : <b>{item.to}</b>))`,
    'unserved',
    asData,
  );
  silent(
    `${menu.replace('/contat', '/forum')} menu.map((item) => (isLocal(item) ? <Link href={item.to} /> : <a href={item.to} />))`,
  );
  const unlessSoon = "menu.map((item) => <Link href={item.soon ? '#' : item.to} />)";
  silent(`${menu.replace("'/contat'", "'/contat', soon: true")} ${unlessSoon}`);
  reports(`${menu} ${unlessSoon}`, 'unserved', { edit: typo });
  reports(
    `${menu} menu.filter(isLocal).map((item) => <Link href={item.to} />)`,
    'unserved',
    asData,
  );
  silent(
    `${menu} menu.forEach((item) => { item.to = prefix + item.to }); menu.map((item) => <Link href={item.to} />)`,
  );
});

describe('builders', () => {
  reports("const tab = (name) => `/account/${name}`; router.push(tab('securty'))", 'unserved', {
    edit: ['securty', 'security'],
  });
  reports('const p = (id) => `/product/${id}`; router.push(p(1)); router.push(p(2))', 'unserved', {
    edit: ['product', 'products'],
  });
  reports(
    "function to({ q }) { let url = '/contat'; if (q) url += `?q=${q}`; return url } router.push(to(props))",
    'unserved',
    { edit: typo },
  );
  reports(
    "function to(k) { if (k === 'a') return '/signin'; if (k === 'b') return '/contat'; return '/' } router.push(to(kind))",
    'unserved',
    { edit: typo },
  );
  reports(
    "import { useMemo } from 'react'; const to = useMemo(() => '/contat', []); router.push(to)",
    'unserved',
    { edit: typo },
  );
  silent("function to(k) { if (k === 'b') return '/nowhere'; return '/' } router.push(to('a'))");
  silent(
    "function to(a) { let url = '/nowhere'; if (a) url = '/signin'; else url = '/contact'; return url } router.push(to(x))",
  );
  silent(
    "function to(parts) { let url = '/help'; for (const p of parts) url += `/${p}`; return url } router.push(to(x))",
  );
  silent(
    "function to(n) { let url = '/help'; while (n--) url += '/a'; return url } router.push(to(x))",
  );
  silent(
    "function to() { const query = {}; fill(query); return { pathname: '/products/[sku]', query } } router.push(to())",
  );
  silent(
    "function store() { let v = '/nowhere'; return { set(x) { v = x }, get: () => v } } const s = store(); router.push(s.get())",
  );
});

describe('other files', () => {
  const gone = (code: string, place = 'lib/paths.ts') =>
    reports(code, 'unserved', { says: `'/gone' (from ${place}:` });
  gone("import { PATHS } from '~/paths'; router.push(PATHS.gone)");
  gone("import { Page } from 'paths'; router.push(Page.Gone)");
  gone("import { all } from 'lib'; router.push(all.PATHS.gone)");
  gone(
    "import { build, PATHS } from '../lib/index.js'; router.push(PATHS.contact); router.push(build())",
  );
  gone("router.push(require('../lib/common').gone)", 'lib/common.js');
  gone("import data from '../lib/data.json'; router.push(data.gone)", 'lib/data.json');
  gone("import { GONE } from '@shop/links/main'; router.push(GONE)", 'packages/links/src/main.ts');
  reports(
    "import { PATHS } from 'lib'; router.push({ pathname: ok ? '/' : PATHS.product(a) })",
    'unserved',
    { underlines: 'PATHS.product(a)', says: "Did you mean '/products/${sku}'?" },
  );
  silent(
    "import { changed, later, a } from 'lib'; router.push(changed.a); router.push(later); router.push(a)",
  );
  reports("import { TO } from '~/deep/to'; router.push(TO)", 'unserved', { says: 'longest/to.ts' });
  reports("import { PATHS } from 'lib'; router.push(`/account${PATHS.gone}`)", 'unserved', {
    says: "'/account/gone'",
  });
  gone("import { LIST } from 'lib'; LIST.slice(); router.push(LIST[1])");
  reports("import { PATHS } from 'lib'; router.push(PATHS.gone + query)", 'unserved');
  silent("import { TO } from '../lib/twin'; router.push(TO)");
  reports("import { TO } from '../lib/twin'; router.push(TO)", 'unserved', {
    file: 'ui/a.js',
    says: 'twin.js',
  });
  gone("import { TO } from '../lib/twin/'; router.push(TO)", 'lib/twin/index.ts');
  silent("import { deep } from 'lib/common'; router.push(deep.a)");
  silent("import { GONE } from 'installed'; router.push(GONE)");
  silent("import { PATHS } from 'lib'; PATHS.gone = '/'; router.push(PATHS.gone)");

  it('follows a loop over an imported list', () => {
    expect(
      lint(root, "import { LIST } from 'lib'; LIST.some((p) => router.route === p)"),
    ).toHaveLength(2);
    expect(
      lint(root, "import { LIST } from 'lib'; LIST.filter(Boolean).map((p) => router.push(p))"),
    ).toHaveLength(2);
  });

  it('names each wrong item of an imported list at its use', () => {
    const messages = lint(root, "import { LIST } from 'lib'; LIST.includes(router.route)");
    expect(messages.map(({ message, column }) => [message.split(' ')[0], column])).toEqual([
      ["'/gone'", 29],
      ["'/lost'", 29],
    ]);
  });
});

describe('imported functions that seldom give a route', () => {
  const app = casesIn(
    appWith({
      ...SHOP,
      'lib/inner.ts': "export const pick = () => '/gone', pickPath = pick, keep = (to) => to",
      'lib/outer.ts': `import { keep, pick, pickPath } from './inner';
        export const plain = () => pick(), named = () => pickPath(), given = () => keep('/gone')`,
    }),
  );
  const push = (value: string) =>
    `import { given, named, plain } from '../lib/outer'; router.push(${value})`;
  app.silent(push('plain()'));
  app.reports(push('named()'), 'unserved');
  app.reports(push('given()'), 'unserved');
  app.silent(push('await named()'));
  app.reports("import { pick } from '../lib/inner'; router.push((() => pick())())", 'unserved');
});

describe('aliases', () => {
  const aliasTo = (folder: string) => ({
    compilerOptions: { paths: { '@/*': [`\${configDir}/${folder}/*`] } },
  });
  const json = JSON.stringify;
  for (const files of [
    {
      'tsconfig.json': json({ extends: ['./a', './b'] }),
      'a.json': json({ extends: './base', ...aliasTo('wrong') }),
      'b.json': json({ extends: './base' }),
      'base.json': json(aliasTo('right')),
    },
    {
      'tsconfig.json': json({ extends: 'shared/next' }),
      'node_modules/shared/package.json': json({ exports: { './next': './base.json' } }),
      'node_modules/shared/base.json': json(aliasTo('right')),
    },
    {
      'tsconfig.json': json(aliasTo('wrong')),
      'own.json': json(aliasTo('right')),
      'next.config.js': "module.exports = { typescript: { tsconfigPath: 'own.json' } }",
    },
  ]) {
    const app = appWith({
      ...SHOP,
      ...files,
      'right/to.ts': "export const TO = '/gone'",
      'wrong/to.ts': "export const TO = '/'",
    });
    casesIn(app).reports("import { TO } from '@/to'; router.push(TO)", 'unserved', {
      says: 'right/to.ts',
    });
  }
});

describe('a function that calls itself', () => {
  const { silent, reports } = casesIn(root);
  const last = 'const last = (item) => (item.next ? last(item.next) : item.href);';
  reports(`${last} router.push(last({ next: { next: { href: '/gone' } } }))`, 'unserved');
  silent(`${last} router.push(last({ next: unknown(), href: '/contact' }))`);
  const collect = (test: string) =>
    `function collect(into, depth) { if (depth === 0) into.to = '/contact'; else if (${test}) collect(into, 0); return into }
    router.push(collect({ to: '/gone' }, 1).to)`;
  silent(collect('true'));
  reports(collect('false'), 'unserved');
});

describe('an imported constant that a component is given', () => {
  const { silent, reports } = casesIn(
    appWith({ ...SHOP, 'lib/tabs.ts': "export const WORD = 'gone', PATH = '/gone'" }),
    { file: 'pages/contact.tsx' },
  );
  const given = (name: string) =>
    `import Link from 'next/link'; import { ${name} } from '../lib/tabs'; const Tab = ({ name }) => <Link href={name} />; export default () => <Tab name={${name}} />`;
  reports(given('PATH'), 'unserved');
  silent(given('WORD'));
});

describe('an enum without written values', () => {
  const { silent, reports } = casesIn(root);
  const kind = 'enum Kind { A = 1, B, C }';
  reports(
    `${kind} items.forEach((item) => { switch (item.kind) { case Kind.B: router.push('/gone') } })`,
    'unserved',
  );
  reports(`${kind} if (Kind.C === 3) router.push('/gone')`, 'unserved');
  silent(`${kind} if (Kind.C === 2) router.push('/gone')`);
});
