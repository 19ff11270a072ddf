import { describe } from 'vitest';
import { pages } from '../support/project';
import { app, found, reports, silent } from '../support/store';

describe('an id in a path', () => {
  reports('router.push(`/guides/${guide.id}`)', 'unserved');
  silent('router.push(`/account/${guide.slug}`)');
  silent('router.push(`/account/orders/${order.id}`)');
  reports('router.push(`/account/${user.id}`)', 'unserved');
  silent('router.push(`/account/${tab.id}`)');
  silent('sections.map((each) => router.push(`/account/${each.id}`))');
  silent("[{ id: 'profile' }].map((each) => router.push(`/account/${each.id}`))");
});

describe('a last hole', () => {
  silent('router.push(`/pricing/${plan}`)');
  reports('if (plan) router.push(`/pricing/${plan}`)', 'unserved');
});

describe('a lone entry in data', () => {
  found("export const help = { href: '/contat' }");
  reports("export const help = { href: '/guides/archive' }", 'unserved');
  silent("export const help = { href: '/magazine' }");
  reports('export const plan = { href: `/pricing/${id}/terms` }', 'unserved');
  silent("export const plan = { href: `/pricing${id ? `/${id}/terms` : ''}` }");
  const upload = (key: string) =>
    `import { upload } from 'blobs'; upload({ ${key}: '/api/orders/files' })`;
  reports(upload('handlerUrl'), 'unserved');
  silent(upload('url'));
  silent("export const help = { name: '/guides/archive' }");
  reports("export const menu = [{ href: '/profile' }]", 'unserved', {
    edit: ['/profile', '/account/profile'],
  });
  silent("export const menu = [{ href: '/profile' }]; menu.forEach(addFolder)");
  reports('export const guideUrl = (slug) => `/guides/${slug}/edit`', 'unserved');
  silent('export const guideKey = (slug) => `/guides/${slug}/edit`');
});

describe('a pattern in data', () => {
  reports("export const views = { bill: '/bills/[billId]' }", 'noSuchPattern');
  silent("export const views = { order: '/orders/[orderId]' }");
  app({
    'next.config.js':
      "module.exports = { rewrites: () => [{ source: '/ingest/:path*', destination: 'https://stats.test/:path*' }] }",
  }).reports("export const views = { bills: '/[team]/bills' }", 'noSuchPattern');
  const teams = app(pages('pages/teams/[team]/[view].tsx'));
  teams.silent("export const views = { bills: '/teams/[team]/bills' }");
  teams.reports("export const views = { bills: '/teams/[team]/bills/open' }", 'noSuchPattern');
});

describe('a table that is built on a constant', () => {
  const table = (last: string) =>
    `const AREA = '/account'; export const ROUTES = { home: '/contact', plans: '/pricing', me: \`\${AREA}/${last}\` }`;
  reports(table('profil'), 'unserved', { edit: ['profil', 'profile'] });
});

describe('other holders of the current path', () => {
  found(
    "import { usePathname } from 'next/navigation'; const path = usePathname(); path === '/contat'",
  );
  silent(
    "import { usePathname } from 'other-router'; const path = usePathname(); path === '/contat'",
  );
  found("location.pathname === '/contat'");
  silent("location.pathname === '/magazine'");
  reports("location.pathname === '/account/orders/[orderId]'", 'patternForUrl');
  reports("const isOpen = (path = router.pathname) => path === '/contat'", 'noSuchPage', {
    edit: ['contat', 'contact'],
  });
  reports("shown === '/account/orders/[id]'", 'noSuchPage', { edit: ['[id]', '[orderId]'] });
  silent("shown === '/contat'");
  reports("router.asPath.includes('/account/wallet')", 'neverFound');
  silent("router.asPath.includes('/account/orders')");
});

describe('a relative link in a component', () => {
  const shown = app({
    'pages/_app.tsx': "import { Header } from '../ui'; export default () => <Header />",
    'ui/index.ts': "export * from './Header'; export * from './Tabs'; export * from './Spare'",
    'pages/account/profile.tsx': "import { Tabs } from '../../ui'; export default () => <Tabs />",
  });
  const link = (name: string, href: string) =>
    `import Link from 'next/link'; export const ${name} = () => <Link href="${href}" />`;
  shown.reports(link('Header', 'contact'), 'unserved', {
    file: 'ui/Header.tsx',
    edit: ['contact', '/contact'],
  });
  shown.silent(link('Header', 'profile'), { file: 'ui/Header.tsx' });
  shown.reports(link('Tabs', 'bills/7'), 'unserved', { file: 'ui/Tabs.tsx' });
  shown.silent(link('Tabs', 'orders/7'), { file: 'ui/Tabs.tsx' });
  shown.silent(link('Unused', 'contact'), { file: 'ui/Header.tsx' });
  shown.reports(`${link('Item', 'contact')}; export const Header = () => <Item />`, 'unserved', {
    file: 'ui/Header.tsx',
    edit: ['contact', '/contact'],
  });
  shown.silent(link('Spare', 'contact'), { file: 'ui/Spare.tsx' });
});

describe('a relative path in a nested page', () => {
  const file = 'pages/account/profile.tsx';
  reports("fetch('api/orders')", 'unserved', { file, edit: ['api', '/api'] });
  silent("fetch('api/orders')", { file: 'pages/pricing.tsx' });
  reports(
    "export const getServerSideProps = () => ({ redirect: { destination: 'contact', permanent: false } })",
    'unserved',
    { file, edit: ['contact', '/contact'] },
  );
});

describe("a key of the router's query", () => {
  const setup = { file: 'pages/account/orders/[orderId].tsx', preset: 'flat/strict' } as const;
  const page = (code: string) =>
    `import { useRouter } from 'next/router'; export default () => { const { query } = useRouter(); return ${code} }`;
  reports(page('query.orderid'), 'unknownQueryKey', {
    ...setup,
    edit: ['orderid', 'orderId'],
  });
  silent(page('query.tab'), setup);
  silent(page('[query.orderIds, query.orderId]'), setup);
});

describe('the corrections of a page that has moved', () => {
  const moved = app(pages('pages/team/bills.tsx', 'pages/admin/money/bills.tsx'));
  moved.reports("router.push('/bills')", 'unserved', {
    edit: ['/bills', '/team/bills'],
    others: [['/bills', '/admin/money/bills']],
  });
  moved.reports("router.push('/account/wallet')", 'unserved', { edit: ['/wallet', ''] });
  moved.reports("router.push('/guides/archive')", 'unserved');
});
