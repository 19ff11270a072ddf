import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { contentAfter } from '../../src/cli/relink/write';
import { run } from '../../src/cli/run';
import { NEXT_PACKAGE, appWith, folderWith, pages, type Files } from '../support/project';

const STAYED = pages('pages/index.js', 'pages/about.js', 'pages/team.js', 'pages/api/posts.js');
const MOVED = pages('pages/articles/index.js', 'pages/articles/[id].js', 'pages/articles/new.js');

function relinked(code: string, files: Files = MOVED, move = ['/posts', '/articles']) {
  const root = appWith({ ...STAYED, ...files, 'ui/a.jsx': code });
  const read = (name: string) => fs.readFileSync(path.join(root, name), 'utf8');
  const { status, text } = run(['relink', ...move, root, '--write', '--json']);
  return { root, read, status, code: read('ui/a.jsx'), ...JSON.parse(text) };
}

/** `§` stands for the folder's name where it must change. */
function expectRewritten(template: string, files?: Files) {
  const { code, status } = relinked(template.replaceAll('§', 'posts'), { ...MOVED, ...files });
  expect(code).toBe(template.replaceAll('§', 'articles'));
  expect(status).toBe(0);
}

describe('a moved folder', () => {
  it.each([
    'router.push("/§/?from=/posts#\\x41")',
    'router.push(`/§/${id}?a=\r\n`); router.push("/§/" + id)',
    "router.push({ pathname: '/§/[id]', query: { id } }, `/§/${id}`)",
    "router.pathname === '/§/[id]' || router.asPath.startsWith('/§')",
    "const BASE = '/§'; router.push(BASE); router.push(`${BASE}/new`)",
    '<a href="/§?a&amp;b" />; location.href = `${location.origin}/§/1`',
    "export const MENU = [{ href: '/§' }, { href: '/§/new' }]",
    "export const ROUTES = { about: '/about', team: '/team', posts: '/§' }",
    "export const ENDPOINTS = { all: '/posts', add: '/posts/new' }; router.push('/§')",
    "fetch('/api/posts'); fetch(`${API}/posts`); router.push('/posts/1/2'); router.push('/§')",
  ])('in %s', (code) => expectRewritten(code));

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
    ["const P = '/posts'; router.push(P); fetch(`/api${P}`)", 'shares a string'],
    ["const kind = 'posts'; router.push(`/${kind}`); track(`${kind}-seen`)", 'has other uses'],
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
    redirect: null,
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

describe('the files', () => {
  const code = "router.push('/posts')\r\n";
  const mended = code.replace('posts', 'articles');

  it('are only shown without --write, and with a NEW that does not exist', () => {
    const root = appWith({ ...MOVED, 'a.js': code });
    expect(run(['relink', '/posts', '/articles', root]).text).toContain(
      "@@ -1 +1 @@\n-router.push('/posts')\n+router.push('/articles')\n",
    );
    expect(run(['relink', '/posts', '/artciles', root, '--write']).status).toBe(2);
    expect(fs.readFileSync(path.join(root, 'a.js'), 'utf8')).toBe(code);
  });

  it('keep their mark, their mode and their links', () => {
    const root = appWith({ ...MOVED, 'a.js': `\uFEFF${code}`, 'b.js': { link: 'a.js' } });
    const [file, link] = [path.join(root, 'a.js'), path.join(root, 'b.js')];
    fs.chmodSync(file, 0o750);
    expect(run(['relink', '/posts', '/articles', root, '--write']).status).toBe(0);
    expect(fs.readFileSync(file, 'utf8')).toBe(`\uFEFF${mended}`);
    expect(fs.statSync(file).mode & 0o777).toBe(0o750);
    expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
    expect(fs.readdirSync(root)).toEqual(['a.js', 'b.js', 'package.json', 'pages']);
  });

  it('are left alone if they are not UTF-8', () => {
    const latin = Buffer.from(`${code}// é`, 'latin1');
    const result = relinked(code, { ...MOVED, 'b.js': latin });
    expect(result).toMatchObject({ code: mended, leftovers: [{ why: 'the file is not UTF-8' }] });
    expect(fs.readFileSync(path.join(result.root, 'b.js'))).toEqual(latin);
  });

  // Permissions do not stop root, so the failures are mocked.
  it.each([
    ['accessSync', 'EACCES'],
    ['writeFileSync', 'ENOSPC'],
    ['renameSync', 'EBUSY'],
  ] as const)('are named, and stay whole, if %s fails with %s', (step, reason) => {
    const root = appWith({ ...MOVED, 'a.js': code, 'b.js': code });
    const [failing, other] = [path.join(root, 'a.js'), path.join(root, 'b.js')];
    const real = fs[step] as (...args: unknown[]) => void;
    const spy = vi.spyOn(fs, step).mockImplementation((...args: unknown[]) => {
      if (String(args[0]).startsWith(failing)) throw Object.assign(new Error(), { code: reason });
      real(...args);
    });
    onTestFinished(() => spy.mockRestore());

    const { status, text } = run(['relink', '/posts', '/articles', root, '--write', '--json']);
    expect({ status, ...JSON.parse(text) }).toMatchObject({
      status: 1,
      changes: [{ file: other }],
      leftovers: [{ file: failing, why: `the file cannot be written (${reason})` }],
    });
    expect([failing, other].map((file) => fs.readFileSync(file, 'utf8'))).toEqual([code, mended]);
    expect(fs.readdirSync(root)).toEqual(['a.js', 'b.js', 'package.json', 'pages']);
  });

  it('are left alone if they changed meanwhile', () => {
    const file = path.join(folderWith({ 'a.js': 'now' }), 'a.js');
    const edits = [{ range: [0, 1] as const, text: 'h' }];
    expect(contentAfter({ file, source: 'now', edits })).toEqual({ content: 'how' });
    expect(contentAfter({ file, source: 'then', edits })).toEqual({
      why: 'the file changed meanwhile',
    });
  });
});
