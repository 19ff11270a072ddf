import { bounded, type Bounded } from './bounded';
import { Disk, currentPeriod } from './disk';

interface Entry<V> {
  readonly value: V;
  readonly disk: Disk;
  readonly weight: number;
  /** When it was last known to be right. */
  period: number;
}

/** Values computed from the disk, recomputed when what they read has changed. No watcher, no timer. */
export class FreshCache<V> {
  private entries?: Bounded<Entry<V>>;

  constructor(
    private readonly capacity: number,
    private readonly weigh: (value: V) => number = () => 1,
  ) {}

  /** `reader`, if given, comes to depend on whatever the value does. */
  get(key: string, compute: (disk: Disk) => V, reader?: Disk): V {
    const entries = (this.entries ??= bounded(this.capacity));
    const period = currentPeriod();
    let entry = entries.get(key);
    if (!entry || (entry.period !== period && entry.disk.hasChanged())) {
      const disk = new Disk();
      const value = compute(disk);
      entry = { value, disk, weight: this.weigh(value), period };
      entries.set(key, entry);
    }
    entry.period = period;
    reader?.include(entry.disk);
    return entry.value;
  }
}
