import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { run } from '../../../src/cli/run';
import { NEXT_PACKAGE, folderWith, pages } from '../../support/project';
import { MOVED, expectRewritten, relinked } from '../../support/relink';

describe('a moved folder', () => {
  it.each([
    'router.push("/§/?next=/§#\\x41")',
    'router.push(`/§/${id}?a=\r\n`); router.push("/§/" + id)',
    "router.push({ pathname: '/§/[id]', query: { id } }, `/§/${id}`)",
    "router.pathname === '/§/[id]' || router.asPath.startsWith('/§')",
    "const BASE = '/§'; router.push(BASE); router.push(`${BASE}/new`)",
    '<a href="/§?a&amp;b" />; location.href = `${location.origin}/§/1`',
    "export const MENU = [{ href: '/§' }, { href: '/§/new' }]",
    "export const ROUTES = { about: '/about', team: '/team', posts: '/§' }",
    "export const T = { all: { method, path: '/posts' } }; router.push('/§')",
    "fetch('/api/posts'); fetch(`${API}/posts`); router.push('/posts/1/2'); router.push('/§')",
    'router.push(`/§${rest}`)',
    "router.pathname.includes('§/new')",
    "export const config = [{ source: '/§/:path*', headers: [] }]",
    "export default (req, res) => res.revalidate('/§/1')",
    "import NextAuth from 'next-auth'; NextAuth({ pages: { signIn: '/§/new' } })",
    'export const mail = `<a href="${process.env.SITE_URL}/§/1">, <a href="${process.env.SITE_URL}/§">`',
    'const Tabs = ({ basePath }) => <a href={`${basePath}/new`} />; <Tabs basePath="/§" />',
    'import { Card } from \'kit\'; <Card backLink="/§" />',
    "let url; if (a) url = '/§'; else url = `/§/${id}`; router.push(url)",
    "signIn({ errorCallbackURL: '/§' })",
    "import ky from 'ky'; ky.post(token, { json: { back: `${process.env.SITE_URL}/§` } })",
    "if (link.href === '/§') mark()",
    "send('https://app.test/§/1', 'https://app.test/about', 'https://app.test/team')",
    'send(`${process.env.BASE_URL}/§/1`, `${process.env.BASE_URL}/about`)',
  ])('in %s', (code) => expectRewritten(code));

  it('in next.config and in middleware', () => {
    const files = (name: string) => ({
      'next.config.js': `module.exports = { redirects: () => [{ source: '/blog/:path*', destination: '/${name}/:path*' }] }`,
      'middleware.js': `const GUARDED = ['/${name}/new'];
        export function middleware(request) {
          const { pathname } = request.nextUrl;
          if (pathname.startsWith('/${name}/') || GUARDED.includes(pathname)) return deny();
        }
        export const config = { matcher: ['/${name}/:path*', '/about'] }`,
    });
    const { read, status } = relinked('', { ...MOVED, ...files('posts') });
    expect({
      'next.config.js': read('next.config.js'),
      'middleware.js': read('middleware.js'),
    }).toEqual(files('articles'));
    expect(status).toBe(0);
  });

  it.each([
    ['posts', 'articles'],
    ['pages/posts', 'pages/articles'],
    ['pages/posts/index.js', 'pages/articles/index.js'],
  ])('may be given as %s and %s', (...move) => {
    expect(relinked("router.push('/posts/1')", MOVED, move).code).toBe(
      "router.push('/articles/1')",
    );
  });

  it('keeps a basePath and a locale', () => {
    expectRewritten('<a href="/app/de/§/1" />', {
      'next.config.js': "module.exports = { basePath: '/app', i18n: { locales: ['en', 'de'] } }",
    });
  });

  it('leaves what is still served, but not what a parameter now swallows', () => {
    expectRewritten(
      "['/posts/a.png', '/posts/feed', '/posts/old', '/§', '/§/1'].map((to) => router.push(to))",
      {
        ...pages('pages/[slug].js', 'pages/posts/old.js'),
        'public/posts/a.png': '',
        'next.config.js': `module.exports = {
        rewrites: () => [{ source: '/posts/feed', destination: '/api/posts' }],
        redirects: () => [{ source: '/posts/:id', destination: '/articles/:id' }] }`,
      },
    );
  });

  it.each([
    ["const P = '/posts'; router.push(P); fetch(`/api${P}`)", 'may be no route'],
    ["const kind = 'posts'; router.push(`/${kind}`); track(`${kind}-seen`)", 'may be no route'],
    ["import { P } from '../built/p'; router.push(P)", 'installed or ignored'],
    ["router.pathname.includes('/posts')", 'a page that stayed'],
  ])('is not followed in %s', (code, why) => {
    const result = relinked(code, {
      ...MOVED,
      ...pages('pages/posts-archive.js'),
      '.gitignore': 'built',
      'built/p.js': "export const P = '/posts'",
    });
    expect(result).toMatchObject({ code, status: 1, changes: [] });
    expect(result.leftovers).toMatchObject([{ line: 1, why: expect.stringContaining(why) }]);
  });

  it('lists what only looks like it, and the redirect', () => {
    const code = "import a from '../posts/a';\nvisit(1, 2, '/posts/1');\nrouter.push('/posts')";
    const { lookalikes, redirect } = relinked(code, { ...MOVED, 'a.md': '[x](/posts) /posts-x' });
    expect(lookalikes).toMatchObject([{ text: '[x](/posts) /posts-x' }, { line: 2 }]);
    expect(redirect).toEqual({ source: '/posts/:rest*', destination: '/articles/:rest*' });
  });
});

it('rewrites a test for the part of a route that changed', () => {
  const code = (name: string) =>
    `router.pathname.endsWith('/${name}'); router.pathname.includes('${name}')`;
  const result = relinked(code('edit'), pages('pages/p/[id]/flow.js'), [
    '/p/[id]/edit',
    '/p/[id]/flow',
  ]);
  expect(result).toMatchObject({ code: code('flow'), status: 0 });
});

it('names a link to a moved page that a redirect has too', () => {
  const config =
    "module.exports = { redirects: () => (closed ? [{ source: '/posts/new', destination: '/' }] : []) }";
  expect(
    relinked("router.push('/posts/new')", { ...MOVED, 'next.config.js': config }),
  ).toMatchObject({ status: 1, changes: [] });
});

it('renames a parameter in patterns and URL objects, and back', () => {
  const code = (name: string, entry: string) =>
    `router.push({ pathname: '/p/[${name}]', query: { ${entry}, tab } }); router.push('/p/[${name}]?${name}=1'); router.push('/p/1')`;
  const there = relinked(code('id', 'id'), pages('pages/p/[slug].js'), ['/p/[id]', '/p/[slug]']);
  expect(there).toMatchObject({ code: code('slug', 'slug: id'), redirect: null });
  const back = relinked(there.code, pages('pages/p/[id].js'), ['/p/[slug]', '/p/[id]']);
  expect(back.code).toBe(code('id', 'id'));
});

describe('a constant that two moved routes share', () => {
  // The route that can be mended comes first, so it has passed once before the other is dropped.
  const code = [
    "import { END } from '../built/end'; const START = '/posts';",
    'router.push(`${START}/${id}/edit`);',
    'router.push(`${START}/${id}${END}`);',
  ].join('\n');
  const files = {
    ...pages('pages/articles/[id]/change.js'),
    'built/end.js': "export const END = '/edit'",
  };
  const move = ['/posts/[id]/edit', '/articles/[id]/change'];

  it('changes if both can be rewritten', () => {
    const result = relinked(code, files, move);
    expect(result).toMatchObject({
      code: code.replace('/posts', '/articles').replace('/edit', '/change'),
      status: 0,
    });
    expect(result.read('built/end.js')).toBe("export const END = '/change'");
  });

  it('stays if one cannot, which would be left half moved', () => {
    const result = relinked(code, { ...files, '.gitignore': 'built' }, move);
    expect(result).toMatchObject({ code, status: 1, changes: [] });
    expect(result.leftovers).toHaveLength(2);
    expect(result.leftovers).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ line: 2, why: expect.stringContaining('shares a string') }),
        expect.objectContaining({ line: 3, why: expect.stringContaining('installed or ignored') }),
      ]),
    );
  });
});

it('moves a folder below itself once, and offers no redirect that would loop', () => {
  const files = pages('pages/p/all/index.js', 'pages/p/all/[id].js');
  const code = "const P = '/p'; router.push(P); router.push(`${P}/1`); router.push('/p/all')";
  expect(relinked(code, files, ['/p', '/p/all'])).toMatchObject({
    code: code.replace("'/p'", "'/p/all'"),
    redirects: [{ source: '/p', destination: '/p/all' }],
  });
});

it('drops the written value of a parameter that is gone, and names a computed one', () => {
  const code = "router.push('/u/ann/posts');\nrouter.push(`/u/${user}/posts`);";
  expect(relinked(code, pages('pages/posts.js'), ['/u/[user]/posts', '/posts'])).toMatchObject({
    code: code.replace('/u/ann', ''),
    status: 1,
    leftovers: [{ line: 2, why: 'it fills a parameter that is gone' }],
  });
});

it('names a route that gives a new parameter no value', () => {
  const code = "router.push('/posts')";
  const result = relinked(code, pages('pages/u/[user]/posts.js'), ['/posts', '/u/[user]/posts']);
  expect(result).toMatchObject({ code, lookalikes: [{ line: 1 }], redirect: null });
});

it.each([
  ["router.push('/')", '/articles'],
  ["import { P } from 'paths'; router.push(P)", '/posts'],
])("with %s in another app, a shared package's constant becomes %s", (other, expected) => {
  const root = folderWith({
    'package.json': '{ "workspaces": ["*"] }',
    'paths/package.json': '{ "name": "paths", "main": "index.js" }',
    'paths/index.js': "export const P = '/posts'",
    'a/package.json': NEXT_PACKAGE,
    'a/pages/articles.js': "import { P } from 'paths'; router.push(P)",
    'b/package.json': NEXT_PACKAGE,
    'b/pages/posts.js': other,
  });
  run(['relink', '/posts', '/articles', path.join(root, 'a'), '--write']);
  expect(fs.readFileSync(path.join(root, 'paths/index.js'), 'utf8')).toContain(expected);
});

it("rewrites an API route's callers: SWR's keys, and requests on the app's origin", () => {
  const code = (name: string) =>
    `import { mutate } from 'swr'; mutate('/api/${name}'); fetch(\`\${process.env.NEXTAUTH_URL}/api/${name}?a\`)`;
  const result = relinked(code('tags'), pages('pages/api/labels.js'), ['/api/tags', '/api/labels']);
  expect(result).toMatchObject({ code: code('labels'), status: 0 });
});

it.each([
  ['no other app has the old route', pages('b/pages/index.js'), '/api/labels', 0],
  ['another app still has it', pages('b/pages/api/tags.js'), '/api/tags', 1],
])('in a package that the app uses, where %s', (_, other, expected, status) => {
  const app = '{ "dependencies": { "next": "*", "kit": "*" } }';
  const root = folderWith({
    'package.json': '{ "workspaces": ["*"] }',
    'kit/package.json': '{ "name": "kit" }',
    'kit/index.js': "fetch('/api/tags')",
    'a/package.json': app,
    'b/package.json': app,
    ...pages('a/pages/api/labels.js'),
    ...other,
  });
  expect(run(['relink', '/api/tags', '/api/labels', path.join(root, 'a'), '--write']).status).toBe(
    status,
  );
  expect(fs.readFileSync(path.join(root, 'kit/index.js'), 'utf8')).toBe(`fetch('${expected}')`);
});

describe('a renamed parameter', () => {
  const move = ['/shop/[id]', '/shop/[sku]'];
  it.each([
    ['const a = router.query.id', 'const a = router.query.sku'],
    [
      'const { id } = router.query as { id: string }',
      'const { sku: id } = router.query as { sku: string }',
    ],
    [
      "export const getStaticProps = ({ params }) => load(params['id'], other.id)",
      "export const getStaticProps = ({ params }) => load(params['sku'], other.id)",
    ],
    [
      'export const getStaticPaths = () => ({ paths: all.map((id) => ({ params: { id } })) })',
      'export const getStaticPaths = () => ({ paths: all.map((id) => ({ params: { sku: id } })) })',
    ],
  ])('is followed in %s', (before, after) => {
    const { read, status } = relinked('', { 'pages/shop/[sku].tsx': before }, move);
    expect([read('pages/shop/[sku].tsx'), status]).toEqual([after, 0]);
  });

  it.each([
    'const { id } = schema({ id: text() }).parse(router.query)',
    'router.push({ query: { id: 1 } })',
    'use(router.query.sku, router.query.id)',
  ])('is listed in %s', (code) => {
    const { read, status } = relinked('', { 'pages/shop/[sku].tsx': code }, move);
    expect([read('pages/shop/[sku].tsx'), status]).toEqual([code, 1]);
  });

  it.each([
    ['only that page', {}, 'router.query.sku', 0],
    ['another page too', { 'pages/cart.js': "import '../ui/a'" }, 'router.query.id', 1],
  ])('in a component of %s', (_, others, code, status) => {
    const files = { 'pages/shop/[sku].js': "import '../../ui/a'", ...others };
    expect(relinked('router.query.id', files, move)).toMatchObject({ code, status });
  });
});
