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
    ['a syntax error', "if (pathname === '/old'", ['/old'], ['/other']],
  ])('with %s', (_, source, served, unserved, more) => {
    const root = appWith({ ...SHOP, 'middleware.ts': source, ...more });
    const reported = [...served, ...unserved].filter(
      (url) => lint(root, `router.push('${url}')`).length > 0,
    );
    expect(reported).toEqual(unserved);
  });
});
