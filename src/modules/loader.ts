import { isLibrary } from '../libraries';
import { LIMITS } from '../limits';
import type { SourceFile } from '../syntax/ast';
import type { SyntaxFault } from '../syntax/parse';
import type { Imported } from '../values';
import type { Disk } from './disk';
import { fresh } from './fresh';
import { isRelative, resolveImport } from './resolve';
import { treeOf } from './trees';

/** An entry costs about as much as this many characters, however short its file. */
const ENTRY_WEIGHT = 500;

const weigh = (text: string | SyntaxFault): number =>
  ENTRY_WEIGHT + (typeof text === 'string' ? text.length : 0);

export function readModule(path: string, reader?: Disk): string | SyntaxFault {
  const compute = (disk: Disk): string | SyntaxFault =>
    disk.isTooLarge(path)
      ? { why: `is larger than ${LIMITS.fileBytes} bytes` }
      : (disk.text(path) ?? { why: 'cannot be read' });
  return fresh('textCharacters', path, compute, reader, weigh);
}

export function parseModule(path: string, reader?: Disk): SourceFile | SyntaxFault {
  const text = readModule(path, reader);
  return typeof text === 'string' ? treeOf(path, text) : text;
}

const PACKAGE: Imported = { kind: 'package' };

export const isWellKnown = (specifier: string): boolean =>
  isLibrary(specifier) || /^(?:next\/|node:)/.test(specifier);

/** Whether an import may lead to code of the project, as opposed to a package, a style or a picture. */
export const mayBeOwnCode = (specifier: string): boolean =>
  !isWellKnown(specifier) && !/\.(?:s?css|less|svg|png|jpe?g|gif|webp)$/.test(specifier);

/** For an evaluator that must not touch the disk. */
export const loadNothing = (specifier: string): Imported =>
  mayBeOwnCode(specifier) ? { kind: 'unread' } : PACKAGE;

/** `open` is a file whose text is at hand, and may differ from that on the disk. */
export function loadImport(
  specifier: string,
  importer: string,
  reader?: Disk,
  open?: SourceFile,
): Imported {
  if (isWellKnown(specifier)) return PACKAGE;
  const path = resolveImport(specifier, importer, reader);
  if (!path) {
    const isOwn = isRelative(specifier) || /^(?:[@~$]\/|[~#])/.test(specifier);
    return isOwn ? { kind: 'missing', why: 'was not found' } : PACKAGE;
  }
  const file = path === open?.path ? open : parseModule(path, reader);
  return 'why' in file ? { kind: 'missing', why: file.why } : { kind: 'file', file };
}
