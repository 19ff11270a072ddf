import { describe, expect, it } from 'vitest';
import { run } from '../../src/cli/run';
import { faultsIn, siteWith } from '../support/markdown';
import { folderWith, pages, type Files } from '../support/project';

const withContent = (content: unknown) => ({
  'package.json': JSON.stringify({ dependencies: { next: '*' }, 'next-pages-router': { content } }),
});
const POSTS = {
  ...pages('pages/blog/[slug].js'),
  'posts/first.md': '',
  'posts/second/index.mdx': '',
};
const unserved = (urls: string, files: Files) =>
  faultsIn({
    ...files,
    'ui/a.js': urls
      .split(' ')
      .map((url) => `router.push(\`${url}\`)`)
      .join('\n'),
  }).map((each) => each.replaceAll('`', ''));

describe('the content option', () => {
  const files = { ...POSTS, ...withContent({ posts: '/blog' }) };

  it('says which URLs a dynamic route has', () => {
    const urls = '/blog/first /blog/second /blog/${slug} /blog/frist';
    expect(unserved(urls, files)).toEqual(['/blog/frist -> /blog/first']);
    expect(unserved(urls, POSTS)).toEqual([]);
  });

  it('counts a slug, and the usual short forms of a name', () => {
    const more = { 'posts/a.md': '---\nslug: "hello"\n---', 'posts/2020/2020-01-02-Old.de.md': '' };
    expect(unserved('/blog/hello /blog/old /blog/unwritten', { ...files, ...more })).toEqual([
      '/blog/unwritten',
    ]);
  });

  it('leaves an unlisted URL to the next route', () => {
    expect(unserved('/blog/unwritten', { ...files, ...pages('pages/[...all].js') })).toEqual([]);
  });

  it('says nothing while the folder is missing', () => {
    expect(unserved('/blog/unwritten', { ...POSTS, ...withContent({ built: '/blog' }) })).toEqual(
      [],
    );
  });

  it('has the links of its files checked', () => {
    const text = '[a](/blog/first) [b](./first.md) [c](second) [d](/blog/secnod) [e](/abuot)';
    expect(faultsIn({ ...files, 'posts/third.md': text })).toEqual([
      '/blog/secnod -> /blog/second',
      '/abuot -> /about',
    ]);
  });

  it('may name a folder outside the app', () => {
    const root = folderWith({
      ...pages('site/pages/about.js'),
      'site/package.json': withContent({ '../posts': '/blog' })['package.json'],
      'posts/a.md': '[a](/abuot)',
    });
    expect(run(['check', `${root}/site`]).text).toContain("Did you mean '/about'?");
  });

  it('must hold routes', () => {
    expect(run(['check', siteWith(withContent({ posts: 'blog' }))])).toEqual({
      status: 2,
      text: expect.stringContaining(
        "content must be an object in which each value is a string that starts with '/'",
      ),
    });
  });

  it('is suggested where it seems to be missing', () => {
    expect(run(['check', siteWith(POSTS)]).text).toContain('{"content":{"posts":"/blog"}}');
    for (const other of [
      files,
      { 'notes/a.md': '', 'notes/b.md': '', ...pages('pages/blog/[slug].js') },
    ])
      expect(run(['check', siteWith(other)]).text).not.toContain('content');
  });
});

it.each([
  [
    "{ paths: [{ params: { doc: 'terms' } }, '/legal/privacy'], fallback: false }",
    ['/legal/trems -> /legal/terms'],
  ],
  [
    "{ paths: ['terms', 'privacy'].map((doc) => ({ params: { doc } })), fallback: false }",
    ['/legal/trems -> /legal/terms'],
  ],
  ["{ paths: ['/legal/terms'], fallback: 'blocking' }", []],
  ["{ paths: ['/legal/terms', ...load()], fallback: false }", []],
  ['{ paths: [{ params: { doc: process.env.DOC } }], fallback: false }', []],
  ["isPreview ? { paths: [], fallback: true } : { paths: ['/legal/terms'], fallback: false }", []],
])('with getStaticPaths giving %s', (result, expected) => {
  const files = { 'pages/legal/[doc].js': `export const getStaticPaths = async () => (${result})` };
  expect(unserved('/legal/terms /legal/privacy /legal/${doc} /legal/trems', files)).toEqual(
    expected,
  );
});
