import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const isRead = (name) =>
  /\.(?:[cm]?[jt]sx?|json|toml|mdx?|mdoc)$|_redirects$|\.gitignore$|pnpm-workspace\.yaml$/.test(
    name,
  );

/** Writes out a commit, and returns its code by file. Files that are not read are left empty. */
export function exportCommit(clones, repo, commit, folder) {
  const [owner, name] = repo.split('/');
  const gitDir = clones.replace('{owner}', owner).replace('{name}', name);
  const git = (args, input) =>
    execFileSync('git', [`--git-dir=${gitDir}`, ...args], { input, maxBuffer: 2 ** 31 });
  const names = String(git(['ls-tree', '-rz', '--name-only', commit]))
    .split('\0')
    .filter((each) => each !== '' && !/(?:^|\/)(?:node_modules|\.yarn|\.\.)\/|\n/.test(each));
  let batch = git(
    ['cat-file', '--batch'],
    names
      .filter(isRead)
      .map((each) => `${commit}:${each}\n`)
      .join(''),
  );
  const nextBlob = () => {
    const start = batch.indexOf('\n') + 1;
    const [, size] = / blob (\d+)\n$/.exec(batch.subarray(0, start)) ?? [];
    const content = batch.subarray(start, start + Number(size ?? 0));
    batch = batch.subarray(size ? start + content.length + 1 : start);
    return String(content);
  };
  const files = new Map(
    names.map((each) => [path.join(folder, each), isRead(each) ? nextBlob() : '']),
  );
  for (const [file, content] of files) {
    if (content === '' && !/\/(?:public|pages|app)\//.test(file)) continue;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  }
  return files;
}
