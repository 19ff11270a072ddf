import { cacheOf, currentPeriod, type CacheName } from './caches';
import { Disk } from './disk';

interface Computed<V> {
  readonly value: V;
  readonly disk: Disk;
  /** When it was last known to be right. */
  period: number;
}

/** A name that was cut out of a file keeps all of that file's text in memory. Its copy does not. */
const detached = (key: string): string => JSON.parse(JSON.stringify(key)) as string;

/**
 * A value computed from the disk, and computed again when what it read has changed. No watcher, no
 * timer. `reader`, if given, comes to depend on whatever the value does.
 */
export function fresh<V>(
  name: CacheName,
  key: string,
  compute: (disk: Disk) => V,
  reader?: Disk,
  weigh?: (value: V) => number,
): V {
  const period = currentPeriod();
  const cache = cacheOf<Computed<V>>(name);
  let known = cache.get(key);
  if (!known || (known.period !== period && known.disk.hasChanged())) {
    const disk = new Disk();
    known = { value: compute(disk), disk, period };
    cache.set(detached(key), known, { size: weigh?.(known.value) });
  }
  known.period = period;
  reader?.include(known.disk);
  return known.value;
}
