import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { run } from '../../src/cli/run';
import { appWith, pages, type Files } from './project';

const STAYED = pages('pages/index.js', 'pages/about.js', 'pages/team.js', 'pages/api/posts.js');
export const MOVED = pages(
  'pages/articles/index.js',
  'pages/articles/[id].js',
  'pages/articles/new.js',
);

export function relinked(code: string, files: Files = MOVED, move = ['/posts', '/articles']) {
  const root = appWith({ ...STAYED, ...files, 'ui/a.jsx': code });
  const read = (name: string) => fs.readFileSync(path.join(root, name), 'utf8');
  const { status, text } = run(['relink', ...move, root, '--write', '--json']);
  return { root, read, status, code: read('ui/a.jsx'), ...JSON.parse(text) };
}

/** `§` stands for the folder's name where it must change. */
export function expectRewritten(template: string, files?: Files) {
  const { code, status } = relinked(template.replaceAll('§', 'posts'), { ...MOVED, ...files });
  expect(code).toBe(template.replaceAll('§', 'articles'));
  expect(status).toBe(0);
}

/** The lines of what relink lists as likely to break, as `file:line`. */
export const breaking = ({ root, leftovers, lookalikes }: ReturnType<typeof relinked>): string[] =>
  [...leftovers, ...lookalikes.filter(({ mayBreak }: { mayBreak: boolean }) => mayBreak)]
    .map(({ file, line }) => `${path.relative(root, file)}:${line}`)
    .sort();
