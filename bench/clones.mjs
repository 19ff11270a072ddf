// What the benchmarks on public repositories share: the built command, and where the clones are.
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));

export const clones = process.argv[2];
if (!clones?.includes('{name}')) {
  console.error("Name the git folders, as in 'clones/{owner}/{name}/.git'.");
  process.exit(2);
}
