import path from 'node:path';
import type { Disk } from '../modules/disk';
import { asObject, readJson } from '../modules/json';
import { foldersUpFrom } from '../modules/workspace';

/** The least and the greatest that an app's version of Next.js may be, each as major + minor / 100. */
export type VersionRange = readonly [least: number, greatest: number];

function rangeOf(text: unknown): VersionRange | undefined {
  const [, operator, major, minor] =
    /^(\^|~|>=?|=?) *v?(\d+)(?:\.(\d+))?[^|]*$/.exec(String(text)) ?? [];
  if (major === undefined) return undefined;
  const least = Number(major) + Number(minor ?? 0) / 100;
  if (operator?.startsWith('>')) return [least, Infinity];
  return [least, operator === '^' || minor === undefined ? Number(major) + 0.99 : least];
}

/** That of the installed package, else what package.json allows. */
export function nextVersion(root: string, disk: Disk): VersionRange {
  let declared: unknown;
  for (const folder of foldersUpFrom(root)) {
    const installed = readJson(path.join(folder, 'node_modules', 'next', 'package.json'), disk);
    const range = installed && rangeOf(installed.version);
    if (range) return range;
    const json = readJson(path.join(folder, 'package.json'), disk);
    declared ??= asObject(json?.dependencies).next ?? asObject(json?.devDependencies).next;
  }
  return rangeOf(declared) ?? [0, Infinity];
}
