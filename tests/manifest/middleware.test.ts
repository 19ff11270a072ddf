import { describe, expect, it } from 'vitest';
import { lint } from '../support/lint';
import { SHOP, appWith, pages, type Files } from '../support/project';

const REDIRECT = "return NextResponse.redirect(new URL('/signin', req.url))";
const REWRITE = "return NextResponse.rewrite(new URL('/contact', req.url))";
const middleware = (body: string, matcher?: string, before = '') =>
  `${before}\nexport function middleware(req) { const { pathname } = req.nextUrl; ${body} }\n${matcher ? `export const config = { matcher: ${matcher} }` : ''}`;

describe('middleware', () => {
  it.each<[string, string, string[], string[], Files?]>([
    ['an equality', middleware(`if (pathname === '/old') ${REDIRECT}`), ['/old'], ['/old/a']],
    [
      'a switch',
      middleware(`switch (pathname) { case '/old': ${REDIRECT} }`),
      ['/old'],
      ['/other'],
    ],
    ['a prefix', middleware(`if (pathname.startsWith('/v1/')) ${REDIRECT}`), ['/v1/a/b'], ['/v10']],
    [
      'a regular expression',
      middleware(`if (/^\\/(u|t)\\/\\d+/.test(pathname)) ${REWRITE}`),
      ['/u/1', '/t/1'],
      ['/x/1'],
    ],
    [
      'a table',
      middleware(`if (TO[pathname]) ${REDIRECT}`, undefined, "const TO = { '/old': '/a-target' }"),
      ['/old'],
      ['/a-target'],
    ],
    [
      'a Map',
      middleware(
        `if (TO.has(pathname)) ${REDIRECT}`,
        undefined,
        "const TO = new Map([['/old', '/a-target']])",
      ),
      ['/old'],
      ['/a-target'],
    ],
    [
      'a list of rules',
      middleware(
        `if (L.find((r) => r.from === pathname)) ${REDIRECT}`,
        undefined,
        "import { L } from './rules'",
      ),
      ['/old'],
      ['/other'],
      { 'rules.ts': "export const L = [{ from: '/old' }]" },
    ],
    [
      'a helper file',
      "export { default } from './lib/mw'",
      ['/old'],
      ['/other'],
      { 'lib/mw.ts': middleware(`if (pathname === '/old') ${REDIRECT}`) },
    ],
    [
      'a narrow matcher that rewrites',
      middleware(`if (x) ${REWRITE}`, "[{ source: '/team/:path*' }]"),
      ['/team/a'],
      ['/other'],
    ],
    [
      'a narrow matcher that always redirects',
      middleware(REDIRECT, "'/team/:path*'"),
      ['/team/a'],
      ['/other'],
    ],
    [
      'a rewrite below a prefix',
      middleware('return NextResponse.rewrite(new URL(`/sites/${host}${pathname}`, req.url))'),
      ['/menu'],
      ['/other'],
      pages('pages/sites/[site]/menu.tsx'),
    ],
    [
      'a rewrite onto a parameter',
      middleware('url.pathname = `/sites${pathname}`; return NextResponse.rewrite(url)'),
      ['/any'],
      ['/contat'],
      pages('pages/sites/[slug].tsx'),
    ],
    [
      'a login guard by matcher',
      middleware(`if (!token) ${REDIRECT}`, "'/account/:path*'"),
      [],
      ['/account/other'],
    ],
    [
      'a login guard by prefix',
      middleware(`if (pathname.startsWith('/account') && !token) ${REDIRECT}`),
      [],
      ['/account/other'],
    ],
    [
      'a matcher for everything',
      middleware(REWRITE, "['/((?!api).*)', '/team/:path*']"),
      [],
      ['/other', '/team/a'],
    ],
    [
      'a path that is let through',
      middleware(`if (pathname === '/skip') return; ${REDIRECT}`),
      [],
      ['/skip'],
    ],
    [
      'headers only',
      middleware("if (pathname === '/old') res.headers.set('a', 'b')", "'/old'"),
      [],
      ['/old'],
    ],
    [
      'a path outside the matcher',
      middleware(`if (pathname === '/old') ${REDIRECT}`, "'/account/:path*'"),
      [],
      ['/old'],
    ],
    [
      'a guard that rewrites to one page',
      middleware(`if (!token) ${REWRITE}`, "'/account/:path*'"),
      [],
      ['/account/other'],
    ],
    [
      'the same by prefix',
      middleware(`if (pathname.startsWith('/account') && !token) ${REWRITE}`),
      [],
      ['/account/other'],
    ],
    [
      'a rewrite of all below existing pages',
      middleware(
        'if (x) return NextResponse.rewrite(new URL(pick(pathname), req.url))',
        "'/account/:path*'",
      ),
      ['/account/other'],
      ['/other'],
    ],
    [
      'an answer of its own',
      middleware(
        "if (pathname === '/up') return Response.json({}); if (pathname === '/no') return new Response('', { status: 403 })",
      ),
      ['/up'],
      ['/no'],
    ],
    [
      'a matcher that spells the locale',
      middleware(
        `if (pathname === '/old') ${REWRITE}`,
        "[{ source: '/:lang/old', locale: false }]",
      ),
      ['/old'],
      ['/other'],
    ],
    [
      'a regular expression over existing pages',
      middleware(`if (/^\\/products\\/\\d+/.test(pathname)) ${REDIRECT}`),
      [],
      ['/products/1/other'],
    ],
    [
      'a library that adds the locale',
      "export { default } from 'next-intl/middleware'",
      ['/menu'],
      [],
      pages('pages/[locale]/menu.tsx'),
    ],
    [
      'that library in a comment',
      middleware('', undefined, "// import 'next-intl/middleware'"),
      [],
      ['/menu'],
      pages('pages/[locale]/menu.tsx'),
    ],
    [
      'NextResponse under another name',
      middleware(
        "if (pathname === '/up') return R.json({ text: 'status: 404' }); if (pathname === '/no') return new R('', { status: DENIED })",
        undefined,
        "import { NextResponse as R } from 'next/server'; const DENIED = 403",
      ),
      ['/up'],
      ['/no'],
    ],
    [
      'a path that is let through under another name',
      middleware(
        `if (pathname === '/skip') { /* open */ return R.next() } if (pathname === '/old') ${REDIRECT}`,
        undefined,
        "import { NextResponse as R } from 'next/server'",
      ),
      ['/old'],
      ['/skip'],
    ],
    [
      'a helper that only speaks of the pathname',
      middleware(REDIRECT, undefined, "import './is'"),
      [],
      ['/old'],
      { 'is.ts': "export const is = (a) => a === '/old' // pathname" },
    ],
    ['a syntax error', "if (pathname === '/old'", ['/old'], ['/other']],
  ])('with %s', (_, source, served, unserved, more) => {
    const root = appWith({ ...SHOP, 'middleware.ts': source, ...more });
    const reported = [...served, ...unserved].filter(
      (url) => lint(root, `router.push('${url}')`).length > 0,
    );
    expect(reported).toEqual(unserved);
  });
});

describe('the file that counts', () => {
  const code = middleware(`if (pathname === '/a/old') ${REWRITE}`);
  it.each<[string, string, boolean, Files?]>([
    ['pages/a/_middleware.js', '12.1.6', true],
    ['pages/b/_middleware.js', '12.1.6', false],
    ['pages/_middleware.js', '^12.0.0', true],
    [
      'pages/_middleware.js',
      '^12.0.0',
      false,
      { 'node_modules/next/package.json': '{ "version": "12.3.4" }' },
    ],
    ['middleware.js', '12.1.6', false],
    ['middleware.js', '12.2.0', true],
    ['proxy.js', '15.100.0', false],
    ['middleware.js', '15', true, { 'proxy.js': 'export const matcher = 1' }],
    ['middleware.js', 'latest', true, { 'proxy.js': '// matcher' }],
    ['proxy.js', '^15.1.0', false],
    ['proxy.js', '^16.0.0', true],
    ['proxy.js', 'latest', true],
    ['src/middleware.js', '16', false],
  ])('%s on Next.js %s: %s', (name, next, counts, more) => {
    const root = appWith({
      ...SHOP,
      [name]: code,
      'package.json': JSON.stringify({ dependencies: { next } }),
      ...more,
    });
    expect(lint(root, "router.push('/a/old')")).toHaveLength(counts ? 0 : 1);
  });
});

describe("a tenant's pages", () => {
  const tenant = pages('pages/sites/[site]/posts/[id].js');
  it.each<Files>([
    {
      'middleware.js': middleware(
        'return NextResponse.rewrite(new URL(`/sites/${host}${pathname}`, req.url))',
      ),
    },
    {
      'pages/_middleware.js': middleware(
        'return NextResponse.rewrite(`/sites/${host}${pathname}`)',
      ),
    },
    {
      'next.config.js': `module.exports = { rewrites: () => [
        { source: '/:path*', has: [{ type: 'host', value: '(?<site>.*)' }], destination: '/sites/:site/:path*' }] }`,
    },
  ])('are reached without their prefix, %#', (files) => {
    const code = `router.push('/posts/1');
      router.push({ pathname: '/posts/[id]', query: { id } });
      router.push('/sites/[site]/posts/[id]', '/posts/1');
      router.push({ query: { tab } });
      router.push('/notes/1');`;
    const linesIn = (root: string) =>
      lint(root, code, { file: Object.keys(tenant)[0] }).map(({ line }) => line);
    expect(linesIn(appWith({ ...tenant, ...files }))).toEqual([5]);
    expect(linesIn(appWith(tenant))).toEqual([1, 2, 3, 4, 5]);
  });
});
