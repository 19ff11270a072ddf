// All reading of the disk goes through here, so that each result knows what it depends on. One rule
// keeps results fresh: what the disk said is trusted for one period, and is then asked again.
import fs from 'node:fs';
import { LIMITS } from '../limits';
import { PERIOD_MS, cacheOf, currentPeriod } from './caches';

export type Kind = 'file' | 'folder' | 'none';

interface Status {
  readonly kind: Kind;
  readonly size: number;
  /** Differs once the content has changed. NaN, which equals nothing, while that cannot be told. */
  readonly version: number;
}

const NOTHING: Status = { kind: 'none', size: 0, version: 0 };

function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function statusOf(path: string): Status {
  const statuses = cacheOf<Status>('statuses');
  let status = statuses.get(path);
  if (status) return status;
  const stats = ifReadable(() => fs.statSync(path, { throwIfNoEntry: false }));
  status = NOTHING;
  if (stats?.isFile() || stats?.isDirectory()) {
    // Timestamps are coarse: what has just changed may change again without their showing it.
    const isSettled = Math.abs(Date.now() - stats.ctimeMs) > PERIOD_MS;
    const version = isSettled
      ? stats.mtimeMs + stats.ctimeMs + stats.size + (stats.ino % 2 ** 30)
      : NaN;
    status = { kind: stats.isFile() ? 'file' : 'folder', size: stats.size, version };
  }
  statuses.set(path, status);
  return status;
}

const realPathOf = (path: string): string => ifReadable(() => fs.realpathSync.native(path)) ?? path;

/** Reads the disk and remembers what it saw. What cannot be read counts as not there. */
export class Disk {
  /** For each path, the version of its content or, if only that mattered, its kind. */
  private readonly seen = new Map<string, number | Kind>();
  private realPaths?: Map<string, string>;
  private refused?: Set<string>;
  private included?: Set<Disk>;
  /** Many results rest on one, which is asked once a period. */
  private verdict?: { readonly period: number; hasChanged: boolean };

  constructor() {
    currentPeriod();
  }

  kind(path: string): Kind {
    const { kind } = statusOf(path);
    this.remember(path, kind);
    return kind;
  }

  /** The first sighting stays: a later one would hide a change from what was built on the first. */
  private remember(path: string, seen: number | Kind): void {
    const earlier = this.seen.get(path);
    const tellsMore =
      typeof earlier === 'string' && typeof seen === 'number' && earlier === statusOf(path).kind;
    if (earlier === undefined || tellsMore) this.seen.set(path, seen);
  }

  private track(path: string): Status {
    const status = statusOf(path);
    this.remember(path, status.version);
    return status;
  }

  isTooLarge(path: string): boolean {
    return this.track(path).size > LIMITS.fileBytes;
  }

  text(path: string, mostBytes: number = LIMITS.fileBytes): string | undefined {
    const { kind, size } = this.track(path);
    if (kind !== 'file' || size > mostBytes) return undefined;
    const bytes = ifReadable(() => fs.readFileSync(path));
    const isUtf16 = bytes?.[0] === 0xff && bytes[1] === 0xfe;
    return bytes?.toString(isUtf16 ? 'utf16le' : 'utf8').replace(/^\uFEFF/, '');
  }

  entries(folder: string): fs.Dirent[] {
    if (this.track(folder).kind !== 'folder') return [];
    const entries = ifReadable(() => fs.readdirSync(folder, { withFileTypes: true }));
    if (!entries) (this.refused ??= new Set()).add(folder);
    return entries ?? [];
  }

  /** The folders that are there, but could not be listed. */
  get unreadableFolders(): string[] {
    return [...(this.refused ?? [])];
  }

  realPath(path: string): string {
    const real = this.realPaths?.get(path) ?? realPathOf(path);
    (this.realPaths ??= new Map<string, string>()).set(path, real);
    return real;
  }

  /** Depends from now on on all that `other` has read. */
  include(other: Disk): void {
    (this.included ??= new Set()).add(other);
  }

  hasChanged(): boolean {
    const period = currentPeriod();
    if (this.verdict?.period !== period) {
      // Results may rest on each other in a circle, so there is an answer before the work starts.
      this.verdict = { period, hasChanged: false };
      this.verdict.hasChanged = this.differs();
    }
    return this.verdict.hasChanged;
  }

  private differs(): boolean {
    for (const [path, seen] of this.seen)
      if (statusOf(path)[typeof seen === 'number' ? 'version' : 'kind'] !== seen) return true;
    for (const [path, real] of this.realPaths ?? []) if (realPathOf(path) !== real) return true;
    for (const other of this.included ?? []) if (other.hasChanged()) return true;
    return false;
  }
}
