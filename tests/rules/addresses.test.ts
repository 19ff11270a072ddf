import { describe } from 'vitest';
import { casesIn, type Setup } from '../support/lint';
import { SHOP, appWith, pages } from '../support/project';

const FILES = {
  ...SHOP,
  'public/catalogue.pdf': '',
  'lib/anchors.tsx': `import styled from 'styled-components';
    export const Plain = ({ to }) => <a href={to} />;
    export const Inert = ({ to }) => <span data-to={to} />;
    export const Underlined = styled.a\`color: red\`;
    export function leave(url) { window.location.href = url }`,
};
const { silent, reports } = casesIn(appWith(FILES));
/** Its suggestion is linted too, which shows that the right address is silent in the same place. */
const found = (code: string, setup?: Setup) =>
  reports(code, 'unserved', { ...setup, edit: ['contat', 'contact'] });

describe('anchors', () => {
  found('<a href="/contat" />');
  found('<area href="/contat" />');
  found('<form action="/contat" />');
  found("const props = { href: '/contat' }; <a {...props} />");
  found("import { Plain } from '../lib/anchors'; <Plain to='/contat' />");
  found("import { Underlined } from '../lib/anchors'; <Underlined href='/contat' />");
  silent("import { Inert } from '../lib/anchors'; <Inert to='/contat' />");
  silent('<link href="/contat" />');
  silent('<a href="https://shop.test/contat" />');
  silent('<a href="//shop.test/contat" />');

  reports('<a href="/products/[sku]" />', 'patternAsUrl');
  silent('<a href={`/products/${sku}`} />');
  reports('<a href="www.shop.test/sale" />', 'missingScheme', { edit: ['www', 'https://www'] });
});

describe('an address that may be for another zone', () => {
  silent('<a href="/magazine/spring" />');
  reports('<a href="/account/wallet" />', 'unserved');
  silent('<a href="/account/statement.pdf" />');
  reports('<a href="/catalouge.pdf" />', 'unserved', { edit: ['catalouge', 'catalogue'] });
});

describe('a step of signing in or out', () => {
  const withBackend = casesIn(appWith(pages('pages/account/profile.js', 'pages/signin.js')));
  withBackend.silent('<a href="/account/logout" />');
  withBackend.silent("location.assign('/account/sso/start')");
  withBackend.reports('<a href="/account/wallet" />', 'unserved');
  withBackend.reports('<a href="/sign-in" />', 'unserved', { edit: ['sign-in', 'signin'] });
  reports('<a href="/account/logout" />', 'unserved');
});

describe("a library's component", () => {
  found("import { Button } from '@mui/material'; <Button href='/contat' />");
  silent("import { Button } from '@mui/material'; <Button href='/magazine' />");
  silent("import { Link } from 'next-intl'; <Link href='/contat' />");
  silent("import { make } from 'some-ui'; const Button = make(); <Button href='/contat' />");
  silent("<Button href='/contat' />");
});

describe('location and window.open', () => {
  found("location = '/contat'");
  found("document.location.href = '/contat'");
  found("window.location.pathname = '/contat'");
  found("window.location.replace('/contat')");
  found("location.assign('/contat')");
  found("window.open('/contat', 'help')");
  found("import { leave } from '../lib/anchors'; leave('/contat')");
  silent("(location) => location.assign('/contat')");
  silent("location.href += '/contat'");
  silent("dialog.open('/contat')");
});

describe('redirects on the server', () => {
  const inApi = { file: 'pages/api/cart.ts' };
  const handler = (body: string) => `export default function handler(req, res) { ${body} }`;
  found(handler("res.redirect('/contat')"), inApi);
  found(handler("res.status(302).redirect('/contat')"), inApi);
  found(handler("res.redirect(308, '/contat')"), inApi);
  silent(handler("proxy.redirect('/contat')"), inApi);
  found(handler("res.setHeader('Location', '/contat')"), inApi);
  silent(handler("res.setHeader('X-Location', '/contat')"), inApi);
  found(handler("res.writeHead(302, { Location: '/contat' })"), inApi);
  found(handler("return new Response(null, { headers: { location: '/contat' } })"), inApi);
  silent(handler("res.json({ location: '/contat' })"), inApi);

  found("import { redirect } from 'next/navigation'; redirect('/contat')");
  found("import { permanentRedirect } from 'next/navigation'; permanentRedirect('/contat')");
  silent("import { redirect } from 'react-router'; redirect('/contat')");
});

describe('NextResponse', () => {
  const inMiddleware = { file: 'middleware.ts' };
  const middleware = (body: string) =>
    `import { NextResponse } from 'next/server'; export function middleware(request) { ${body} }`;
  found(middleware("return NextResponse.redirect(new URL('/contat', request.url))"), inMiddleware);
  found(
    middleware(
      "const to = new URL('/contat', request.nextUrl.origin); return NextResponse.rewrite(to)",
    ),
    inMiddleware,
  );
  found(
    middleware(
      "const to = request.nextUrl.clone(); to.pathname = '/contat'; return NextResponse.redirect(to)",
    ),
    inMiddleware,
  );
  silent(
    middleware("return NextResponse.redirect(new URL('/contat', process.env.CMS))"),
    inMiddleware,
  );
  silent(
    middleware("return NextResponse.rewrite(new URL('/account/not-found', request.url))"),
    inMiddleware,
  );
  reports(
    middleware("return NextResponse.rewrite(new URL('/account/wallet', request.url))"),
    'unserved',
    inMiddleware,
  );
});

describe("next-auth's callbackUrl", () => {
  const signIn = (from: string, url: string) =>
    `import { signIn } from '${from}'; signIn('email', { callbackUrl: '${url}' })`;
  found(signIn('next-auth/react', '/contat'));
  reports(signIn('next-auth/react', '/magazine'), 'unserved');
  silent(signIn('other-auth', '/contat'));
});

describe("a URL that is built on the app's origin", () => {
  found('share(`${location.origin}/contat`)');
  found("share(window.location.origin + '/contat')");
  found('const { origin } = window.location; share(`${origin}/contat`)');
  silent('share(`${partner.origin}/contat`)');
  silent('const start = `${location.origin}/account`; share(`${start}/${rest}`)');
  found('const start = `${location.origin}/contat`; share(`${start}?${rest}`)');
  silent('connect(`${location.origin}/account`)');
  reports('connect(`${location.origin}/account/wallet`)', 'unserved');
});

describe('destinations in next.config', () => {
  const inConfig = { file: 'next.config.js' };
  const config = (key: string, ...entries: object[]) =>
    `module.exports = { async ${key}() { return ${JSON.stringify(entries)} } }`;
  const to = (destination: string, more = {}) => ({ source: '/old/:sku', destination, ...more });

  found(config('redirects', to('/contat', { permanent: false })), inConfig);
  found(config('rewrites', to('/contat')), inConfig);
  reports(config('rewrites', to('/magazine')), 'unserved', inConfig);
  reports(config('rewrites', to('/products/:sku/reveiws')), 'unserved', {
    ...inConfig,
    edit: ['reveiws', 'reviews'],
  });
  silent(config('rewrites', to('https://cms.test/magazine')), inConfig);
  silent(config('redirects', to('/magazine', { basePath: false })), inConfig);
  silent(config('rewrites', to('/magazine')), { file: 'lib/proxy.js' });

  describe('that is a slip from a source', () => {
    const toSales = (source: string) => config('redirects', { source, destination: '/sales' });
    const own = toSales('/sale');
    casesIn(appWith({ ...FILES, 'next.config.js': own })).reports(own, 'unserved', inConfig);

    const other = config('redirects', { source: '/sale', destination: '/' });
    casesIn(appWith({ ...FILES, 'next.config.js': other })).reports(toSales('/old'), 'unserved', {
      ...inConfig,
      edit: ['/sales', '/sale'],
    });
  });

  describe('in a chain that is not saved yet', () => {
    const onward = (source: string) => ({ source, destination: '/contact' });
    silent(config('redirects', to('/magazine'), onward('/magazine')), inConfig);
    reports(config('redirects', to('/magazine'), onward('/journal')), 'unserved', inConfig);
  });

  describe('in a file that the config imports', () => {
    const moves = "module.exports = [{ source: '/old', destination: '/contat', permanent: true }]";
    const app = casesIn(
      appWith({
        ...SHOP,
        'moves.js': moves,
        'next.config.js':
          "const moves = require('./moves'); module.exports = { redirects: async () => moves }",
      }),
    );
    app.reports(moves, 'unserved', { file: 'moves.js', edit: ['contat', 'contact'] });
    app.silent(moves, { file: 'unused.js' });
  });
});

describe('with a basePath', () => {
  const app = casesIn(
    appWith({ ...FILES, 'next.config.js': "module.exports = { basePath: '/store' }" }),
  );

  describe('an address that must spell it out', () => {
    for (const code of [
      '<a href="/contact" />',
      "location.href = '/contact'",
      "(req, res) => res.redirect('/contact')",
      'share(`${location.origin}/contact`)',
      "import { signOut } from 'next-auth/react'; signOut({ callbackUrl: '/contact' })",
    ])
      app.reports(code, 'basePathMissing', { edit: ['/contact', '/store/contact'] });
    app.reports('<a href="/store/magazine" />', 'unserved');
    app.silent('<a href="/magazine" />');
    app.silent('<a href="/" />');
  });

  describe('an address that gets it added', () => {
    const edit: [string, string] = ['/store/contact', '/contact'];
    app.reports(
      "import { redirect } from 'next/navigation'; redirect('/store/contact')",
      'basePath',
      { edit },
    );
    app.reports(
      "module.exports = { basePath: '/store', rewrites: async () => [{ source: '/a', destination: '/store/contact' }] }",
      'basePath',
      { file: 'next.config.js', edit },
    );
    for (const start of ['${router.basePath}', '${location.origin}${router.basePath}'])
      app.reports(`share(\`${start}/contat\`)`, 'unserved', { edit: ['contat', 'contact'] });
  });

  describe("a library's component, which may do either", () => {
    for (const href of ['/contat', '/store/contat'])
      app.reports(`import { Button } from 'antd'; <Button href="${href}" />`, 'unserved', {
        edit: ['contat', 'contact'],
      });
  });
});

describe('what stands for the request, the answer and the address bar', () => {
  const inMiddleware = { file: 'middleware.ts' };
  const redirect = (url: string) => `Response.redirect(new URL('/contat', ${url}))`;
  found(
    `import type { NextRequest } from 'next/server'; (it: NextRequest) => ${redirect('it.url')}`,
  );
  found(`export const middleware = ({ url }) => ${redirect('url')}`, inMiddleware);
  silent(`export const leave = ({ url }) => ${redirect('url')}`, inMiddleware);
  found(
    "import type { NextApiResponse } from 'next'; (_, out: NextApiResponse) => out.redirect('/contat')",
  );
  found("(req, res) => res.redirect('/contat', 302)");
  found("const { location: bar } = window; bar.href = '/contat'");
  found("location.href = new URL('/contat', location.origin).toString()");
  silent("location.href = new URL('/contat', partner.origin).toString()");
});

describe('a path that forces a 404', () => {
  silent('<a href="/account/404" />');
  reports('<a href="/account/1404" />', 'unserved');
});

describe('an address that is not followed here', () => {
  silent('<form action="/contat" onSubmit={(event) => { event.preventDefault(); save() }} />');
  found('<form action="/contat" onSubmit={() => track()} />');
  silent('href.startsWith(`${location.origin}/contac`)');
  const copy = (more: string) =>
    `(req) => { const to = req.nextUrl.clone(); ${more}; to.pathname = '/contat' }`;
  silent(copy("to.host = 'cms.test'"));
  found(copy("to.search = ''"));
});

describe("next-auth's pages and redirectTo", () => {
  found("import NextAuth from 'next-auth'; NextAuth({ pages: { signIn: '/contat' } })");
  silent("import NextAuth from 'next-auth'; NextAuth({ texts: { signIn: '/magazine' } })");
  reports(
    "import Google from 'next-auth/providers/google'; export const options = { pages: { error: '/magazine' } }",
    'unserved',
  );
  silent("export const options = { pages: { error: '/magazine' } }");
  found("import { signIn } from 'next-auth/react'; signIn('email', { redirectTo: '/contat' })");
});

describe('a wrapper that asks a hook which link to render', () => {
  const asking = (answer: string) =>
    casesIn(
      appWith({
        ...SHOP,
        'ui/use-own.ts': `import { useMemo } from 'react'; export const useOwn = (href) => useMemo(() => ${answer}, [href])`,
        'ui/Smart.tsx': `import Link from 'next/link'; import { useOwn } from './use-own';
          export const Smart = ({ href }) => (useOwn(href) ? <Link href={href} /> : <a href={href} />)`,
      }),
    );
  const to = (href: string) => `import { Smart } from '../ui/Smart'; <Smart href="${href}" />`;
  asking("href.startsWith('/')").reports(to('/magazine'), 'unserved');
  asking('isSameSite(href)').silent(to('/magazine'));
  asking('isSameSite(href)').reports(to('/contat'), 'unserved', { edit: ['contat', 'contact'] });
});
