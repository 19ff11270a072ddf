// Usage: node bench/fixed-faults.mjs 'CLONES/{owner}/{name}/.git'
// Checks the commit before each fix in fixed-faults.tsv, and counts the faults reported. No app is installed or run.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { CLI, clones } from './clones.mjs';
import { exportCommit } from './export-commit.mjs';
import { withFolder } from './lint-setup.mjs';

/** A fault counts where it is written, or where a report names that place as the value's origin. */
function isReported({ file, line }, files, folder) {
  const faulty = path.join(folder, file);
  const stem = path.basename(file.replace(/(?:\/index)?\.\w+$/, ''));
  const importers = [...files]
    .filter(([, text]) => text.includes(`/${stem}'`) || text.includes(`/${stem}"`))
    .map(([each]) => each);
  const { stdout } = spawnSync(process.execPath, [CLI, 'check', '--json', faulty, ...importers], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 2 ** 31,
  });
  return JSON.parse(stdout || '[]').some(({ filePath, messages }) =>
    messages.some(({ messageId, message, line: first, endLine }) => {
      const isInPlace =
        filePath === faulty &&
        ((first <= line && line <= endLine) || message.includes(`(from line ${line})`));
      return messageId !== 'preferUrlObject' && (isInPlace || message.includes(`${file}:${line})`));
    }),
  );
}

const commits = new Map();
for (const row of fs
  .readFileSync(new URL('fixed-faults.tsv', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .slice(1)) {
  const [set, repo, parent, , , file, line, text, kind] = row.split('\t');
  const key = `${repo} ${parent}`;
  commits.set(key, [...(commits.get(key) ?? []), { set, file, line: Number(line), text, kind }]);
}
const verdicts = [...commits].flatMap(([key, faults]) =>
  withFolder((folder) => {
    const files = exportCommit(clones, ...key.split(' '), folder);
    return faults.map((fault) => {
      const isFound = isReported(fault, files, folder);
      if (!isFound) console.log(`missed\t${key}\t${fault.file}:${fault.line}\t${fault.text}`);
      return {
        groups: [fault.set, ...(fault.kind ? [`${fault.set}, ${fault.kind}`] : [])],
        isFound,
      };
    });
  }),
);
for (const name of new Set(verdicts.flatMap(({ groups }) => groups).sort())) {
  const all = verdicts.filter(({ groups }) => groups.includes(name));
  console.log(`${name}: ${all.filter(({ isFound }) => isFound).length} of ${all.length} reported`);
}
