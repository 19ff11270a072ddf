import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { withFolder } from './lint-setup.mjs';

const DIST = new URL('../dist/', import.meta.url).pathname;

/** The part of a script's CPU samples that have the plugin on their stack. One run gives both sides, so noise cancels. */
export const profiledShare = (...args) =>
  withFolder((folder) => {
    execFileSync(process.execPath, [
      '--no-warnings',
      '--cpu-prof',
      `--cpu-prof-dir=${folder}`,
      '--cpu-prof-name=run.json',
      ...args,
    ]);
    const { nodes, samples } = JSON.parse(fs.readFileSync(path.join(folder, 'run.json'), 'utf8'));
    const callers = new Map(nodes.flatMap((node) => (node.children ?? []).map((id) => [id, node])));
    const isOurs = (node) =>
      node !== undefined && (node.callFrame.url.includes(DIST) || isOurs(callers.get(node.id)));
    const ours = new Set(nodes.filter(isOurs).map(({ id }) => id));
    assert(ours.size > 0, 'the plugin did not run');
    return samples.filter((id) => ours.has(id)).length / samples.length;
  });
