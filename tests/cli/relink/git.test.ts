import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { run } from '../../../src/cli/run';
import { appWith, writeFiles, type Files } from '../../support/project';

const page = (name: string) =>
  `import View from '../ui/${name}';\nexport default () => <View />;\n`;
const LINKS = "router.push('/posts/1'); router.push('/faq'); router.pathname.startsWith('/posts')";

function repository(files: Files = {}) {
  const root = appWith({
    'pages/posts/index.js': 'export default function List() {}',
    'pages/posts/[id].js': 'export default function Post() {}',
    'pages/faq.js': page('faq'),
    'ui/faq.js': '',
    'ui/a.js': LINKS,
    ...files,
  });
  const identity = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgSign=false',
  ];
  const git = (...args: string[]) =>
    execFileSync('git', [...identity, ...args], { cwd: root, stdio: 'pipe' });
  const commit = () => (git('add', '.'), git('commit', '-m', 'A change'));
  git('init');
  commit();
  const move = (from: string, to: string) => {
    fs.mkdirSync(path.dirname(path.join(root, to)), { recursive: true });
    fs.renameSync(path.join(root, from), path.join(root, to));
  };
  const relink = (...flags: string[]) => {
    const { status, text } = run(['relink', root, '--write', '--json', ...flags]);
    return {
      status,
      code: fs.readFileSync(path.join(root, 'ui/a.js'), 'utf8'),
      ...JSON.parse(text),
    };
  };
  return { root, git, commit, move, relink };
}

const MENDED = {
  status: 0,
  code: LINKS.replaceAll('posts', 'articles'),
  moves: [{ from: '/posts', to: '/articles' }],
};

describe('relink without routes', () => {
  it.each([[[]], [['add', '.']]])(
    'takes a moved folder from the work tree, after git %j',
    (command) => {
      const { git, move, relink } = repository();
      move('pages/posts', 'pages/articles');
      if (command.length > 0) git(...command);
      expect(relink()).toMatchObject(MENDED);
    },
  );

  it('takes a committed move only with --since', () => {
    const { root, commit, move, relink } = repository();
    move('pages/posts', 'pages/articles');
    commit();
    expect(run(['relink', root])).toEqual({ status: 0, text: expect.stringContaining('--since') });
    expect(relink('--since', 'HEAD~1')).toMatchObject(MENDED);
  });

  it('takes several moves, also of a page whose imports were mended, and prints them', () => {
    const { root, move, relink } = repository();
    move('pages/posts', 'pages/articles');
    move('pages/faq.js', 'pages/help/questions.js');
    writeFiles(root, { 'pages/help/questions.js': page('faq').replace('../', '../../') });
    expect(run(['relink', root]).text).toMatch(/\/faq +has moved to \/help\/questions/);
    expect(relink()).toMatchObject({
      status: 0,
      code: MENDED.code.replace('/faq', '/help/questions'),
    });
  });

  it('moves no more than the page, where its neighbour stayed', () => {
    const { move, relink } = repository();
    move('pages/posts/[id].js', 'pages/articles/[id].js');
    expect(relink()).toMatchObject({
      status: 1,
      moves: [{ from: '/posts/[id]', to: '/articles/[id]' }],
    });
  });

  it('follows a page into app/, and leaves its links', () => {
    const { move, relink } = repository({ 'pages/about.js': 'export default function About() {}' });
    move('pages/about.js', 'app/(site)/about/page.js');
    expect(relink()).toMatchObject({
      status: 0,
      changes: [],
      moves: [],
      refiled: [{ route: '/about' }],
    });
  });

  it('does not guess between two copies, and lists the links of what is gone', () => {
    const { root, move, relink } = repository();
    move('pages/faq.js', 'pages/a.js');
    writeFiles(root, { 'pages/b.js': page('faq') });
    expect(relink()).toMatchObject({ status: 1, code: LINKS, gone: ['/faq'] });
  });

  it("runs no program that the repository's config names", () => {
    const { root, git, move, relink } = repository({ '.gitattributes': '* filter=own diff=own\n' });
    const trace = path.join(root, 'ran');
    const keys =
      'core.fsmonitor core.pager diff.external diff.own.textconv filter.own.clean filter.own.process';
    for (const key of keys.split(' ')) git('config', key, `echo > '${trace}'; false`);
    move('pages/posts', 'pages/articles');
    run(['check', root]);
    expect(relink()).toMatchObject(MENDED);
    expect(fs.existsSync(trace)).toBe(false);
    expect(() => git('status')).toThrow();
    expect(fs.existsSync(trace)).toBe(true);
  });

  it('explains itself outside a repository, and for an unknown commit', () => {
    expect(run(['relink', appWith({ 'pages/a.js': '' })])).toEqual({
      status: 2,
      text: expect.stringMatching(/no repository.*relink OLD NEW/),
    });
    expect(run(['relink', repository().root, '--since=--output=x'])).toEqual({
      status: 2,
      text: expect.stringContaining('knows no'),
    });
  });
});

describe('check', () => {
  it.each([false, true])('says where a page has moved, committed: %s', (isCommitted) => {
    const { root, commit, move } = repository();
    move('pages/posts', 'pages/articles');
    if (isCommitted) commit();
    expect(run(['check', root]).text).toMatch(
      /\/posts has moved to \/articles\..*relink \/posts \/articles/,
    );
  });

  it('says no such thing of a typo', () => {
    const { root, move } = repository({ 'ui/a.js': "router.push('/fag')" });
    move('pages/posts', 'pages/articles');
    expect(run(['check', root])).toEqual({
      status: 1,
      text: expect.not.stringContaining('relink'),
    });
  });
});
