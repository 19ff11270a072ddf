import { describe } from 'vitest';
import { app, found, reports, silent } from '../support/store';

describe('a path where a whole URL is needed', () => {
  const answer = (code: string) =>
    `import { NextResponse } from 'next/server'; export const middleware = (req) => ${code}`;
  const setup = { file: 'middleware.ts' };
  for (const call of ['NextResponse.redirect', 'NextResponse.rewrite', 'Response.redirect']) {
    reports(answer(`${call}('/contact')`), 'missingOrigin', setup);
    silent(answer(`${call}(new URL('/contact', req.url))`), setup);
  }
  silent(answer("NextResponse.redirect('/contact')"), { file: 'pages/_middleware.ts' });

  const page = { file: 'pages/pricing.tsx' };
  reports(
    "export async function getStaticProps() { await fetch('/api/orders') }",
    'missingOrigin',
    page,
  );
  silent("export default function Page() { fetch('/api/orders') }", page);
  silent("Page.getInitialProps = async () => { if (isBrowser) await fetch('/api/orders') }", page);
});

describe('res.revalidate', () => {
  const revalidate = (path: string) => `export default (req, res) => res.revalidate('${path}')`;
  const setup = { file: 'pages/api/refresh.ts' };
  found(revalidate('/contat'), setup);
  reports(revalidate('contact'), 'missingRoot', { ...setup, edit: ['contact', '/contact'] });
  reports(revalidate('/account/orders/[orderId]'), 'patternAsUrl', setup);
  silent(revalidate('/account/orders/7'), setup);
});

describe("a middleware's matcher", () => {
  const file = 'middleware.ts';
  const code = (matcher: string) =>
    `export { default } from 'next-auth/middleware'; export const config = { matcher: ['${matcher}'] }`;
  const guarded = (matcher: string) => app({ [file]: code(matcher) });
  for (const matcher of [
    '/account/:path*',
    '/guides/:path*',
    '/settings.js',
    '/((?!api).*)',
    '/account/orders/:id',
  ])
    guarded(matcher).silent(code(matcher), { file });
  guarded('/accoun/:path*').reports(code('/accoun/:path*'), 'matcherFitsNothing', {
    file,
    edit: ['accoun', 'account'],
    says: 'unguarded',
  });
  guarded('/warehouse').reports(code('/warehouse'), 'matcherFitsNothing', { file });
  guarded('/account/orders/[id]').reports(code('/account/orders/[id]'), 'matcherHasBrackets', {
    file,
    edit: ['[id]', ':id'],
  });
  silent(code('/warehouse'), { file: 'lib/rules.ts' });
});

describe('a redirect in next.config', () => {
  const file = 'next.config.js';
  const code = (source: string, destination: string) =>
    `module.exports = { redirects: async () => [{ source: '${source}', destination: '${destination}', permanent: true }] }`;
  const accepts = (config: string) => app({ [file]: config }).silent(config, { file });
  const refuses = (config: string, id: string) =>
    app({ [file]: config }).reports(config, id, { file });
  refuses(code('/pricing', '/pricing/'), 'redirectLoop');
  refuses(code('/account/:path*', '/account/profile'), 'redirectLoop');
  accepts(code('/me/:path*', '/account/profile'));
  refuses(code('/c/:kind/:id', '/account/:kind/:id'), 'unserved');
  accepts(code('/c/:kind(orders)/:id', '/account/:kind/:id'));
  accepts(code('/me/:page', '/account/:page'));
});

describe('other requests', () => {
  const edit: [string, string] = ['ordres', 'orders'];
  reports("new EventSource('/api/ordres')", 'unserved', { edit });
  reports(
    "import { HttpLink } from '@apollo/client'; new HttpLink({ uri: '/api/ordres' })",
    'unserved',
    { edit },
  );
  silent("import { HttpLink } from 'other-client'; new HttpLink({ uri: '/graph/ordres' })");
  reports("import { mutate } from 'swr'; mutate('/api/orders/open')", 'unservedKey');
  silent("import { mutate } from 'swr'; mutate('/api/magazines')");
  found('<iframe src="/contat" />');
  found("import('next/router').then(({ default: loaded }) => loaded.push('/contat'))");
});
