// What lies behind a file's `export *`. It is listed once, and searched once for each name.
import { LIMITS } from '../limits';
import type { SourceFile } from '../syntax/ast';
import { exportsOf } from '../syntax/exports';
import type { StarSource } from '../values';
import type { Disk } from './disk';
import { fresh } from './fresh';
import { parseIfHinted } from './imports';
import { isWellKnown, readModule } from './loader';
import { resolveImport } from './resolve';

interface Member extends StarSource {
  readonly path?: string;
  /** Absent for a package, and for a file that cannot be read. Either may hold any name. */
  readonly text?: string;
}

interface Barrel {
  /** Nearest first. Undefined when they lie too deep. */
  readonly members: readonly Member[] | undefined;
  readonly searched: Map<string, readonly Member[]>;
}

const starsOf = (file: SourceFile): string[] =>
  exportsOf(file).stars.map(({ source }) => source.value);

function listMembers(start: SourceFile, disk: Disk): Member[] | undefined {
  const members: Member[] = [];
  const seen = new Set([start.path]);
  let level = [start];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth === LIMITS.importDepth) return undefined;
    level = level.flatMap((file) =>
      starsOf(file).flatMap((specifier) => {
        const path = isWellKnown(specifier) ? undefined : resolveImport(specifier, file.path, disk);
        if (path !== undefined && seen.has(path)) return [];
        const read = path === undefined ? undefined : readModule(path, disk);
        const text = typeof read === 'string' ? read : undefined;
        members.push({ specifier, importer: file.path, path, text });
        if (path === undefined || text === undefined) return [];
        seen.add(path);
        return parseIfHinted(path, /export\s*\*/, disk) ?? [];
      }),
    );
  }
  return members;
}

const weigh = ({ members = [] }: Barrel): number =>
  Math.min(
    members.reduce((sum, { text = '' }) => sum + text.length, 500),
    LIMITS.cachedText,
  );

/** The files behind a barrel that may export a name. Only they need to be parsed. */
export function starSources(
  file: SourceFile,
  name: string,
  reader?: Disk,
  open?: SourceFile,
): readonly StarSource[] | undefined {
  const key = [file.path, ...starsOf(file)].join('\n');
  const compute = (disk: Disk): Barrel => ({
    members: listMembers(file, disk),
    searched: new Map(),
  });
  const { members, searched } = fresh('barrelCharacters', key, compute, reader, weigh);
  if (!members) return undefined;
  if (searched.size >= LIMITS.cachedLookups) searched.clear();
  const found = searched.get(name) ?? members.filter(({ text }) => text?.includes(name) ?? true);
  searched.set(name, found);
  // The text of the open file may be newer than what was searched.
  const mayBeOpen = open && exportsOf(open).named.has(name);
  return mayBeOpen ? [...members.filter(({ path }) => path === open.path), ...found] : found;
}
