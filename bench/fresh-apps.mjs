// Usage: node bench/fresh-apps.mjs 'CLONES/{owner}/{name}/.git'
// Prints all that `check` says of each app in fresh-apps.tsv, to be read. No app is installed or run.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { CLI, clones } from './clones.mjs';
import { exportCommit } from './export-commit.mjs';
import { withFolder } from './lint-setup.mjs';

const list = fs.readFileSync(new URL('fresh-apps.tsv', import.meta.url), 'utf8');
for (const row of list.trim().split('\n').slice(1)) {
  const [repo, commit, root] = row.split('\t');
  console.log(`## ${repo}`);
  withFolder((folder) => {
    exportCommit(clones, repo, commit, folder);
    spawnSync(process.execPath, [CLI, 'check', root], { cwd: folder, stdio: 'inherit' });
  });
}
