// Usage: node bench/fresh-apps.mjs 'CLONES/{owner}/{name}/.git'
// Prints all that `check` says of each app in fresh-apps.tsv, to be read. No app is installed or run.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { exportCommit } from './export-commit.mjs';
import { withFolder } from './lint-setup.mjs';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const [clones] = process.argv.slice(2);
if (!clones?.includes('{name}')) {
  console.error("Name the git folders, as in 'clones/{owner}/{name}/.git'.");
  process.exit(2);
}

const list = fs.readFileSync(new URL('fresh-apps.tsv', import.meta.url), 'utf8');
for (const row of list.trim().split('\n').slice(1)) {
  const [repo, commit, root] = row.split('\t');
  console.log(`## ${repo}`);
  withFolder((folder) => {
    exportCommit(clones, repo, commit, folder);
    spawnSync(process.execPath, [CLI, 'check', root], { cwd: folder, stdio: 'inherit' });
  });
}
