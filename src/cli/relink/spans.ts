import { remembered } from '../../maps';
import type { Disk } from '../../modules/disk';
import type { Span } from '../../span';

/** Parts of files. A file is the same under each of its links. */
export class Spans {
  private readonly byFile = new Map<string, { ranges: [number, number][]; isMerged: boolean }>();

  constructor(private readonly disk: Disk) {}

  add({ file, range }: Span): void {
    const own = remembered(this.byFile, this.disk.realPath(file), () => ({
      ranges: [],
      isMerged: false,
    }));
    own.ranges.push([...range]);
    own.isMerged = false;
  }

  /** Whether a span lies within one of them. */
  hold({ file, range: [start, end] }: Span): boolean {
    const own = this.byFile.get(this.disk.realPath(file));
    if (!own) return false;
    if (!own.isMerged) {
      let reach = 0;
      // Each comes to end where the furthest of those before it does, so that one look-up answers.
      own.ranges = own.ranges
        .sort((a, b) => a[0] - b[0])
        .map(([from, to]) => [from, (reach = Math.max(reach, to))]);
      own.isMerged = true;
    }
    let [low, high] = [0, own.ranges.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((own.ranges[middle]?.[0] ?? Infinity) <= start) low = middle + 1;
      else high = middle;
    }
    return end <= (own.ranges[low - 1]?.[1] ?? -1);
  }
}
