import { describe, expect, it } from 'vitest';
import { pages } from '../../support/project';
import { MOVED, relinked } from '../../support/relink';

describe('a constant that another file uses', () => {
  const ways = [
    ["export const P = '/posts'", "import { P as X } from './paths'"],
    ["export const P = '/posts'", "import * as all from './paths'; const X = all.P"],
    ["export const P = '/posts'", "import { Q as X } from './barrel'"],
    ["export const P = '/posts'", "import { P as X } from './star'"],
    ["const P = '/posts'; export { P }; export default P", "import X from './paths'"],
    ["module.exports = { P: '/posts' }", "const { P: X } = require('./paths')"],
  ];
  const after = (paths: string, other: string) =>
    relinked("import { P } from '../lib/paths'; router.push(P)", {
      ...MOVED,
      'lib/paths.js': paths,
      'lib/barrel.js': "export { P as Q } from './paths'",
      'lib/star.js': "export * from './paths'",
      'lib/other.js': other,
    });

  it.each(ways)('stays for a folder on the disk: %s, %s', (paths, taking) => {
    const result = after(paths, `${taking};\nlist('content' + X)`);
    expect(result.read('lib/paths.js')).toBe(paths);
    expect(result).toMatchObject({
      status: 1,
      leftovers: [{ why: expect.stringContaining('other.js:2') }],
    });
  });

  it.each(ways)('changes for a link: %s, %s', (paths, taking) => {
    const result = after(
      paths,
      `${taking}; router.push(X + '/new'); export const menu = [{ href: X }]`,
    );
    expect([result.read('lib/paths.js'), result.status]).toEqual([
      paths.replace('posts', 'articles'),
      0,
    ]);
  });

  it.each([
    "import axios from 'axios'; axios.create({ baseURL: process.env.B }).get(P)",
    'fetch(`${process.env.B}${P}`)',
    'send({ url: `${origin}${P}` })',
    'titles[P].trim()',
    'track(P)',
  ])('stays for %s', (use) => {
    const paths = "export const P = '/posts'";
    expect(after(paths, `import { P } from './paths'; ${use}`).read('lib/paths.js')).toBe(paths);
  });
});

it.each([
  'fetch(`${process.env.BASE_URL}/posts`); fetch(`${process.env.BASE_URL}/about`)',
  'show(`${process.env.BASE_URL}/posts`)',
  'show(`${process.env.CDN_URL}/posts`, `${process.env.CDN_URL}/about`)',
  'show(`${process.env.SITE_URL}/posts`, `${process.env.SITE_URL}/jobs`, `${process.env.SITE_URL}/press`)',
  "show('https://other.test/posts')",
  "const url = '/posts'; load(url)",
])("leaves what may be another server's in %s", (code) => {
  expect(relinked(code)).toMatchObject({ code, changes: [] });
});

it.each([
  ["router.pathname.startsWith('/start')", '/start', '/', 'every page'],
  ["router.pathname.startsWith('/crew')", '/crew', '/team', 'also match /teams'],
  ["router.pathname.startsWith('/admin')", '/admin/team', '/team', 'does not match /team'],
])('keeps the pages that %s picks, after %s became %s', (code, from, to, why) => {
  const result = relinked(code, pages('pages/teams.js', 'pages/admin/index.js'), [from, to]);
  expect(result).toMatchObject({
    code,
    status: 1,
    leftovers: [{ why: expect.stringContaining(why) }],
  });
});

it.each([
  [
    'next.config.js',
    "module.exports = { redirects: () => [{ source: '/articles', destination: '/posts' }] }",
  ],
  [
    'middleware.js',
    "export const middleware = (req) => req.nextUrl.pathname === '/posts' && Response.redirect(new URL('/articles', req.url))",
  ],
])('makes no redirect to itself in %s', (name, code) => {
  const { read, status } = relinked('', { ...MOVED, [name]: code });
  expect([read(name), status]).toEqual([code, 1]);
});

describe('the redirect that is proposed', () => {
  const sources = (code: string, files = {}, move?: string[]) =>
    relinked(code, { ...MOVED, ...files }, move).redirects.map(
      ({ source }: { source: string }) => source,
    );
  const link = "router.push('/posts')";

  it('takes a whole folder', () => expect(sources(link)).toEqual(['/posts/:rest*']));

  it.each(['pages/posts/old.js', 'public/posts/a.png'])('spares %s', (stayed) => {
    expect(sources(link, pages(stayed)).sort()).toEqual(['/posts', '/posts/new']);
  });

  it('is none for a route that nothing names, that is still there, or that has one', () => {
    const config =
      "module.exports = { redirects: () => [{ source: '/posts/:rest*', destination: '/articles/:rest*' }] }";
    expect(sources('')).toEqual([]);
    expect(sources("visit('/about')", {}, ['/about', '/team'])).toEqual([]);
    expect(sources(link, { 'next.config.js': config })).toEqual([]);
  });
});
