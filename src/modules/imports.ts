// Looks into other files. Their text may spare a parse, but only their tree gives an answer.
import type { SourceFile } from '../syntax/ast';
import { specifiersOf } from '../syntax/imports';
import { Disk } from './disk';
import { isWellKnown, parseModule, readModule } from './loader';
import { resolveImport } from './resolve';

const QUOTED = /(?<=['"`])[^'"`\n]+(?=['"`])/g;

/** A file's tree, unless its text lacks a hint without which it needs no look. */
export function parseIfHinted(path: string, hint: RegExp, disk: Disk): SourceFile | undefined {
  const text = readModule(path, disk);
  const file = typeof text === 'string' && hint.test(text) && parseModule(path, disk);
  return file && !('why' in file) ? file : undefined;
}

/** The project's files that a file imports. While it does not parse, any of its strings may name one. */
export function importsOf(
  path: string,
  disk = new Disk(),
  isWanted: (specifier: string) => boolean = () => true,
): string[] {
  const text = readModule(path, disk);
  const quoted = typeof text === 'string' ? (text.match(QUOTED) ?? []) : [];
  if (!quoted.some(isWanted)) return [];
  const file = parseModule(path, disk);
  return ('why' in file ? quoted : specifiersOf(file))
    .filter((specifier) => isWanted(specifier) && !isWellKnown(specifier))
    .flatMap((specifier) => resolveImport(specifier, path, disk) ?? []);
}
