// All that is kept of the disk between lints, and how much of it. docs/limits.md lists the same.
import type * as Lru from 'lru-cache';
import { LIMITS } from '../limits';

/** Just under the second that the docs promise. */
export const PERIOD_MS = 900;

/** In entries, or in characters where it says so. Past that, the least recently used go. */
const CAPACITIES = {
  // Dropped when a period ends.
  statuses: LIMITS.cachedLookups,
  fingerprints: 1,
  // Checked against the disk once a period, by `fresh`.
  aliases: LIMITS.cachedLookups,
  imports: LIMITS.cachedImports,
  resolvingFolders: LIMITS.cachedLookups,
  owners: LIMITS.cachedLookups,
  packageOptions: LIMITS.cachedLookups,
  workspaceRoots: LIMITS.cachedLookups,
  workspacePackages: LIMITS.cachedApps,
  rootDirs: LIMITS.cachedApps,
  dependents: LIMITS.cachedLookups,
  siblings: LIMITS.cachedApps,
  importLists: LIMITS.cachedApps,
  searches: LIMITS.cachedApps,
  leads: LIMITS.cachedLookups,
  barrelNames: LIMITS.cachedLookups * 5,
  skimCharacters: LIMITS.cachedSkims,
  manifests: LIMITS.cachedApps,
  textCharacters: LIMITS.cachedText,
  barrelCharacters: LIMITS.cachedText * 2,
  // Checked against the text that they were parsed from.
  treeCharacters: LIMITS.cachedSource,
  largeTreeCharacters: LIMITS.cachedLargeSource,
};

export type CacheName = keyof typeof CAPACITIES;

const caches: Partial<Record<CacheName, unknown>> = {};
let period = 0;
let periodStart = -Infinity;
let isHeld = false;

/** Each name has one user, which says what it holds. An entry's size is 1 unless it is set with one. */
export function cacheOf<V extends object | string>(name: CacheName): Lru.LRUCache<string, V> {
  const byName = caches as Partial<Record<CacheName, Lru.LRUCache<string, V>>>;
  return (byName[name] ??= new (require('lru-cache') as typeof Lru).LRUCache<string, V>({
    maxSize: CAPACITIES[name],
    sizeCalculation: () => 1,
  }));
}

/** A number that goes up when what was read before may be out of date. */
export function currentPeriod(): number {
  const now = performance.now();
  if (!isHeld && now - periodStart >= PERIOD_MS) {
    periodStart = now;
    period++;
    caches.statuses = caches.fingerprints = undefined;
  }
  return period;
}

/** For work that gives one answer at its end, and so need not look for changes meanwhile. */
export function inOnePeriod<T>(work: () => T): T {
  currentPeriod();
  isHeld = true;
  try {
    return work();
  } finally {
    isHeld = false;
  }
}
