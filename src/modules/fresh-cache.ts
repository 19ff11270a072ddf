import { Disk, currentPeriod } from './disk';

/** A check that takes longer than this is worth putting off while the process is busy. */
const COSTLY_MS = 10;
/** A busy process spends no more than one part in this many on checking an entry. */
const BUSY_SHARE = 200;
const IDLE_MS = 200;

interface Entry<V> {
  readonly value: V;
  readonly disk: Disk;
  readonly weight: number;
  period: number;
  /** For a costly entry: when it was last checked, what that took, and the idle time until then. */
  costly?: { at: number; took: number; idle: number };
}

/** Grows while the process waits, as an editor does between keystrokes and a batch run never does. */
function idleClock(): number {
  const { user, system } = process.cpuUsage();
  return performance.now() - (user + system) / 1000;
}

/** Values computed from the disk, recomputed when what they read has changed. No watcher, no timer. */
export class FreshCache<V> {
  private readonly entries = new Map<string, Entry<V>>();
  private total = 0;

  constructor(
    private readonly capacity: number,
    private readonly weigh: (value: V) => number = () => 1,
  ) {}

  /** `reader`, if given, comes to depend on whatever the value does. */
  get(key: string, compute: (disk: Disk) => V, reader?: Disk): V {
    const period = currentPeriod();
    let entry = this.entries.get(key);
    if (entry?.period !== period) {
      this.remove(key);
      if (!entry || !isFresh(entry)) {
        const disk = new Disk();
        const value = compute(disk);
        entry = { value, disk, weight: this.weigh(value), period };
      }
      entry.period = period;
      this.add(key, entry);
    }
    reader?.include(entry.disk);
    return entry.value;
  }

  get size(): number {
    return this.entries.size;
  }

  private remove(key: string): void {
    this.total -= this.entries.get(key)?.weight ?? 0;
    this.entries.delete(key);
  }

  private add(key: string, entry: Entry<V>): void {
    this.remove(key);
    for (const oldest of this.entries.keys()) {
      if (this.total + entry.weight <= this.capacity) break;
      this.remove(oldest);
    }
    this.entries.set(key, entry);
    this.total += entry.weight;
  }
}

function isFresh(entry: Entry<unknown>): boolean {
  const { costly } = entry;
  const at = performance.now();
  if (costly && at - costly.at < costly.took * BUSY_SHARE) {
    const idle = idleClock();
    const hasWaited = idle - costly.idle >= IDLE_MS;
    // Helper threads make the idle clock run backwards; that must not hide a later wait.
    costly.idle = Math.min(costly.idle, idle);
    if (!hasWaited) return true;
  }
  const changed = entry.disk.hasChanged();
  const took = performance.now() - at;
  entry.costly = took > COSTLY_MS && !changed ? { at, took, idle: idleClock() } : undefined;
  return !changed;
}
