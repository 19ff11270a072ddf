import path from 'node:path';
import type { Disk } from '../modules/disk';
import { asObject, readJson } from '../modules/json';
import { foldersUpFrom } from '../modules/workspace';

type Version = readonly [major: number, minor: number];

/** The least and the greatest that an app's version of Next.js may be. */
export type VersionRange = readonly [least: Version, greatest: Version];

const LATEST: Version = [Infinity, Infinity];

export const isAtLeast = (version: Version, [major, minor]: Version): boolean =>
  version[0] === major ? version[1] >= minor : version[0] > major;

function rangeOf(text: unknown): VersionRange | undefined {
  const [, operator, major, minor] =
    /^(\^|~|>=?|=?) *v?(\d+)(?:\.(\d+))?[^|]*$/.exec(String(text)) ?? [];
  if (major === undefined) return undefined;
  const least: Version = [Number(major), Number(minor ?? 0)];
  if (operator?.startsWith('>')) return [least, LATEST];
  return [least, operator === '^' || minor === undefined ? [least[0], Infinity] : least];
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
  return rangeOf(declared) ?? [[0, 0], LATEST];
}
