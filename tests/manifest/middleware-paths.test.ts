import { describe, it } from 'vitest';
import { agrees, type Row } from '../support/served';

describe('a package in middleware', () => {
  it.each<Row>([
    ...[
      ['new Client()', 'auth.middleware(req)', '/auth/login /auth/logout', '/auth/logn'],
      ['new Client(OPTIONS)', 'auth.middleware(req)', '/enter /auth/logout', '/auth/login /home'],
      ['new Client()', 'auth.getSession(req)', '', '/auth/login'],
    ].map(([client = '', use = '', served = '', unserved = '']): Row => [
      `${client}, ${use}`,
      {
        'lib/client.ts': `import { Auth0Client as Client } from '@auth0/nextjs-auth0/server'; const OPTIONS = { signInReturnToPath: '/home', routes: { login: '/enter' } }; export const auth = ${client}`,
        'lib/index.ts': "export { auth } from './client'",
        'middleware.ts': `import { auth } from './lib'; export const middleware = (req) => ${use}`,
      },
      served,
      unserved,
    ]),
    [
      'that is told its paths',
      {
        'options.ts': "export const options = { loginPath: '/api/in', logoutPath: '/api/out' }",
        'middleware.ts': `import { authMiddleware, redirectToLogin } from 'next-firebase-auth-edge'; import { options } from './options';
export const middleware = (req) => authMiddleware(req, { ...options, handleInvalidToken: () => redirectToLogin(req, { path: '/enter' }) })`,
      },
      '/api/in /api/out',
      '/enter',
    ],
  ])('%s', agrees);
});

const GUARD = "return NextResponse.redirect(new URL('/enter', req.url))";
const PROXY = 'return NextResponse.rewrite(new URL(pathname, process.env.BACKEND))';
const middleware = (body: string, before = '') => ({
  'middleware.ts': `${before}\nexport async function middleware(req) { const { pathname } = req.nextUrl; ${body} }`,
});

describe('middleware', () => {
  it.each<Row>([
    [
      'with a proxy behind an early return',
      middleware(`if (!pathname.startsWith('/account/')) return; ${PROXY}`),
      '/account/other',
      '/other',
    ],
    [
      'with the test in a constant',
      middleware(`const isOurs = pathname.startsWith('/account/'); if (!isOurs) return; ${PROXY}`),
      '/account/other',
      '/other',
    ],
    [
      'with a guard behind an early return',
      middleware(`if (!pathname.startsWith('/account/')) return; if (!token) ${GUARD}`),
      '',
      '/account/other',
    ],
    [
      'that answers with fetch',
      middleware("if (pathname.startsWith('/account/')) return await fetch(CRM + pathname, req)"),
      '/account/other',
      '/other',
    ],
    [
      'that only asks with fetch',
      middleware(
        `if (pathname.startsWith('/account/') && !(await ask('/me'))) ${GUARD}`,
        "const ask = (path) => fetch(API + path); export const config = { matcher: '/account/:rest*' }",
      ),
      '',
      '/account/other',
    ],
    [
      'that tests a segment',
      middleware(
        "const [, first, code] = pathname.split('/'); if (first === 'go' && code !== 'x') return NextResponse.redirect(`https://a.test/${code}`)",
      ),
      '/go/a',
      '/gone/a /x/a',
    ],
    [
      'that guards a segment',
      middleware(
        `const [first] = pathname.split('/').filter(Boolean); if (first === 'account' && !token) ${GUARD}`,
      ),
      '',
      '/account/other',
    ],
  ])('%s', agrees);
});

describe('a target of middleware', () => {
  it.each<Row>([
    [
      'that it keeps from looping',
      middleware(`if (!token && pathname !== '/enter') ${GUARD}; return NextResponse.next()`),
      '',
      '/enter',
    ],
    [
      'that it also answers',
      middleware(
        `if (pathname !== '/enter') ${GUARD}; return form()`,
        "const form = () => new Response('')",
      ),
      '/enter',
      '/other',
    ],
    [
      'that it redirects further',
      middleware(
        `if (pathname === '/enter') return NextResponse.redirect(SSO); if (!token) ${GUARD}`,
      ),
      '/enter',
      '/other',
    ],
    [
      'that it compares',
      middleware(
        "let to = pick(req); if (to === '/enter') to += '?again'; if (to) return NextResponse.redirect(new URL(to, req.url))",
      ),
      '',
      '/enter',
    ],
    [
      "that starts as the request's path",
      middleware(
        "let to = pathname; if (to === '/old') to = '/'; if (to !== pathname) return NextResponse.redirect(new URL(to, req.url))",
      ),
      '/old',
      '/other',
    ],
  ])('%s', agrees);
});

describe('a redirect that adds a locale', () => {
  it.each<Row>([
    [
      'with i18n',
      {
        ...middleware(
          'const chosen = getLocale(req); return NextResponse.redirect(new URL(`/${chosen}${pathname}`, req.url))',
        ),
        'pages/api/auth/[...all].ts': '',
        'pages/blog/[slug].tsx': '',
        'next.config.js':
          "module.exports = { i18n: { locales: ['default', 'en'], defaultLocale: 'default' } }",
      },
      '/contact /en/contact',
      '/auth/other /magazine',
    ],
    [
      'with a folder for locales',
      {
        ...middleware(
          "const isMissing = ['en', 'de'].every((each) => !pathname.startsWith(`/${each}/`)); if (isMissing) return NextResponse.redirect(new URL(`/${lang}${pathname}`, req.url))",
        ),
        'pages/[lang]/menu/today.tsx': '',
        'pages/api/auth/[...all].ts': '',
      },
      '/menu/today /de/menu/today',
      '/auth/other /de/menu/other',
    ],
    [
      'in next.config',
      {
        'pages/en/menu.tsx': '',
        'next.config.js':
          "module.exports = { redirects: () => [{ source: '/:rest((?!en/).*)', destination: '/en/:rest' }] }",
      },
      '/menu',
      '/magazine',
    ],
  ])('%s', agrees);
});

describe('a locale in front', () => {
  it.each<Row>([
    [
      'reaches the pages below its parameter',
      {
        ...middleware('return NextResponse.redirect(new URL(`/${locale}${pathname}`, req.url))'),
        'pages/[locale]/index.tsx': '',
        'pages/[locale]/magazine.tsx': '',
      },
      '/magazine /de',
      '/magazine/a',
    ],
    [
      "is followed by a tenant's folder",
      {
        ...middleware(
          'if (isBare(req)) return NextResponse.redirect(new URL(`/${locale}${pathname}`, req.url)); return NextResponse.rewrite(new URL(`/sites/${tenant}${pathname}`, req.url))',
        ),
        'pages/sites/[tenant]/[locale]/magazine/latest.tsx': '',
      },
      '/magazine/latest',
      '/magazine/oldest',
    ],
  ])('%s', agrees);
});

describe('behind a second early return', () => {
  it.each<Row>([
    [
      'a proxy serves its prefix',
      middleware(`if (!pathname.startsWith('/account/')) return; if (isOwn(req)) return; ${PROXY}`),
      '/account/other',
      '/other',
    ],
    [
      'a rewrite within the app does not',
      middleware(
        "if (!pathname.startsWith('/account/')) return; if (!wantsText(req)) return; return NextResponse.rewrite(new URL(`/text/${id}`, req.url))",
      ),
      '',
      '/account/other',
    ],
  ])('%s', agrees);
});

describe('a redirect that leaves its own target out', () => {
  const helper = 'function proxy(req) { return NextResponse.rewrite(UPSTREAM) }';
  const onward = "return NextResponse.redirect(new URL('/hello', req.url))";
  it.each<Row>([
    [
      'does not serve it',
      middleware(
        `${helper} if (isNew(req) && pathname !== '/hello') ${onward}; if (pathname === '/shop') return proxy(req)`,
      ),
      '/shop',
      '/hello',
    ],
    [
      'differs from one that answers it first',
      middleware(`${helper} if (pathname === '/hello') return proxy(req); ${onward}`),
      '/hello',
      '/shop',
    ],
  ])('%s', agrees);
});

it('joins the keys of a nested table of paths', () => {
  const middleware = `const MOVED = { '/account': { '/old': '/contact' } };
    export function middleware({ nextUrl: { pathname }, url }) {
      for (const [start, rest] of Object.entries(MOVED))
        if (rest[pathname.slice(start.length)]) return Response.redirect(new URL(rest[pathname.slice(start.length)], url));
    }`;
  agrees('', { 'middleware.js': middleware }, '/account/old', '/account/older');
});
