// Looks into other files. Their text may spare a parse, but only their tree gives an answer.
import type { SourceFile } from '../syntax/ast';
import { specifiersOf } from '../syntax/imports';
import type { Disk } from './disk';
import { isWellKnown, parseModule, readModule } from './loader';
import { resolveImport } from './resolve';

const QUOTED = /(?<=['"`])[^'"`\n]+(?=['"`])/g;

/** A file's tree, unless its text lacks a hint without which it needs no look. */
export function parseIfHinted(path: string, hint: RegExp, disk: Disk): SourceFile | undefined {
  const text = readModule(path, disk);
  const file = typeof text === 'string' && hint.test(text) && parseModule(path, disk);
  return file && !('why' in file) ? file : undefined;
}

type SpecifierFilter = (specifier: string) => boolean;

/** What a file imports, as it is written. While it does not parse, any of its strings may be an import. */
export function specifiersAt(path: string, disk: Disk, isWanted: SpecifierFilter): string[] {
  const text = readModule(path, disk);
  const quoted = typeof text === 'string' ? (text.match(QUOTED) ?? []) : [];
  if (!quoted.some(isWanted)) return [];
  const file = parseModule(path, disk);
  return ('why' in file ? quoted : specifiersOf(file)).filter(
    (specifier) => isWanted(specifier) && !isWellKnown(specifier),
  );
}

/** The project's files that a file imports. */
export const importsOf = (
  path: string,
  disk: Disk,
  isWanted: SpecifierFilter = () => true,
): string[] =>
  specifiersAt(path, disk, isWanted).flatMap(
    (specifier) => resolveImport(specifier, path, disk) ?? [],
  );
