// Usage: node bench/moves.mjs 'CLONES/{owner}/{name}/.git' [FILTER]
// Makes each move of moves.tsv in a copy of its app, runs `relink --write`, and prints for judging every changed line,
// every line listed as likely to break, and every other line that a plain text search finds. No app is installed or run.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { CLI, clones } from './clones.mjs';
import { exportCommit } from './export-commit.mjs';
import { withFolder } from './lint-setup.mjs';

const filter = process.argv[3] ?? '';

const IS_ASIDE =
  /(?:^|\/)(?:__\w+__|tests?|e2e|cypress|playwright)\/|\.(?:test|spec|stories|cy)\.|\.mdx?$/;
const IS_IMPORT_OR_COMMENT = /^\s*(?:\/\/|\/?\*|\{\/\*)|(?:from|import\(?) ?['"]/;

function judge({ root, from, to, search }, folder) {
  const git = (...args) =>
    execFileSync('git', args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 });
  const app = path.join(folder, root);
  fs.mkdirSync(path.dirname(path.join(app, to)), { recursive: true });
  fs.renameSync(path.join(app, from), path.join(app, to));
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [CLI, 'relink', '--write', '--json'],
    { cwd: app, encoding: 'utf8', maxBuffer: 2 ** 28 },
  );
  if (status === 2) throw new Error(stderr);
  const { moves, changes, leftovers, lookalikes } = JSON.parse(stdout);
  console.log(
    `\n${from} -> ${to}: status ${status}, found ${moves.map((move) => `${move.from} -> ${move.to}`).join(', ')}`,
  );

  const { stdout: found } = spawnSync('git', ['grep', '--untracked', '-nIP', search, '--', root], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const told = new Set();
  const tell = (kind, file, line, why = '') => {
    const name = path.relative(folder, file);
    const text = fs.readFileSync(file, 'utf8').split('\n')[line - 1] ?? '';
    if (!told.has(`${name}:${line}`) && !IS_ASIDE.test(name))
      console.log([kind, `${name}:${line}`, text.trim().slice(0, 160), why].join('\t'));
    told.add(`${name}:${line}`);
  };
  for (const { file, lines } of changes)
    for (const { line } of lines) tell('rewritten', file, line);
  for (const { file, line, why } of leftovers) tell('listed', file, line, why);
  for (const { file, line, mayBreak } of lookalikes)
    tell(mayBreak ? 'listed' : 'aside', file, line);
  for (const row of found.split('\n')) {
    const [, name, line, text] = /^(.+?):(\d+):(.*)/.exec(row) ?? [];
    if (name && !IS_IMPORT_OR_COMMENT.test(text))
      tell('unlisted', path.join(folder, name), Number(line));
  }
  git('clean', '-qfd');
  git('checkout', '-q', '.');
}

const [columns, ...rows] = fs
  .readFileSync(new URL('moves.tsv', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((row) => row.split('\t'));
const moves = rows
  .filter((row) => row.join(' ').includes(filter))
  .map((row) => Object.fromEntries(columns.map((name, index) => [name, row[index]])));
for (const repo of new Set(moves.map((move) => move.repo))) {
  const own = moves.filter((move) => move.repo === repo);
  withFolder((folder) => {
    exportCommit(clones, repo, own[0].commit, folder);
    const identity = ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com'];
    for (const args of [
      ['init', '-q'],
      ['add', '.'],
      [...identity, 'commit', '-qm', 'Start'],
    ])
      execFileSync('git', args, { cwd: folder, stdio: 'ignore' });
    for (const move of own) judge(move, folder);
  });
}
