import { describe, expect, it } from 'vitest';
import { run } from '../../../src/cli/run';
import { pages } from '../../support/project';
import { MOVED, breaking, relinked } from '../../support/relink';

describe('what will probably break', () => {
  it.each([
    ['ui/b.js', "visit('/posts/1')"],
    ['ui/b.js', "visit('posts/new')", ['/posts/new', '/articles/new']],
    ['ui/b.js', 'pathname.match(/(posts|about)/)'],
    ['ui/b.js', 'export const active = /^\\/posts\\/new$/'],
    ['ui/b.js', "new RegExp('^/(de|en)/posts')"],
    ['ui/b.js', "visit('/about?from=%2Fposts')"],
    ['ui/b.js', "visit('http://localhost:3000/posts')"],
    ['ui/b.js', "import { TABS } from '../pages/posts'"],
    ['ui/b.js', "export const T = { all: '/posts', add: '/posts/new' }"],
    ['middleware.js', "export const config = { matcher: '/(posts|about)/:path*' }"],
    ['middleware.js', "export const config = { matcher: '/((?!posts).*)' }"],
    ['pages/articles/new.js', "import a from './form'"],
    ['netlify.toml', 'to = "/posts"'],
    ['public/_redirects', '/blog /posts 301'],
    ['public/manifest.json', '{ "start_url": "/posts" }'],
  ])('is listed, with status 1, in %s: %s', (name, code, move) => {
    const result = relinked('', { ...MOVED, [name]: code }, move);
    expect([breaking(result), result.status]).toEqual([[`${name}:1`], 1]);
  });

  it.each([
    ['./about', ['pages/help/faq.js:1']],
    ['/about', []],
  ])('with %s in a page that went into a folder', (href, expected) => {
    const files = { 'pages/help/faq.js': `export default () => router.push('${href}')` };
    expect(breaking(relinked('', files, ['/faq', '/help/faq']))).toEqual(expected);
  });
});

it.each([
  ['ui/b.test.js', "visit('/posts/1')"],
  ['ui/b.js', "// visit('/posts/1')"],
  ['ui/b.js', "warn('Have a look at /posts')"],
  ['ui/b.js', "apiCall('/posts/1')"],
  ['ui/b.js', "visit('/posts/1/never/a/page')"],
  ['ui/b.js', "visit('https://other.test/posts')"],
  ['netlify.toml', '# to = "/posts"'],
  ['README.md', '[a](/posts)'],
])('lists apart, with status 0, %s: %s', (name, code) => {
  expect(relinked('', { ...MOVED, [name]: code })).toMatchObject({
    status: 0,
    lookalikes: [{ mayBreak: false }],
  });
});

it.each([
  ['ui/b.js', "visit('/posts/old', '/api/posts', '/posts-x'); import('../lib/posts')"],
  ['ui/b.js', 'title.match(/posts/)'],
  ['.env', 'SECRET_URL=/posts'],
  [
    'next.config.js',
    "module.exports = { redirects: () => [{ source: '/posts/:id', destination: '/articles/:id' }] }",
  ],
])('says nothing of %s: %s', (name, code) => {
  const files = { ...MOVED, ...pages('pages/posts/old.js'), [name]: code };
  expect(relinked('', files)).toMatchObject({ status: 0, lookalikes: [], leftovers: [] });
});

it('prints the two groups in their order', () => {
  const { root } = relinked("// See /posts\nvisit('/posts')");
  expect(run(['relink', '/posts', '/articles', root]).text).toMatch(
    /probably break.*\n.*a\.jsx:2 +visit.*\n\nTests, comments.*\n.*a\.jsx:1 /,
  );
});
