import { LIMITS } from '../limits';
import type { SourceFile } from '../syntax/ast';
import type { Imported } from '../values';
import { Disk } from './disk';
import { FreshCache } from './fresh-cache';
import { parseFile, type SyntaxFault } from '../syntax/parse';
import { isRelative, resolveImport } from './resolve';

/** A file that has been read, and is parsed when first needed. */
export class Module {
  private parsed?: SourceFile | SyntaxFault;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  parse(): SourceFile | SyntaxFault {
    return (this.parsed ??= parseFile(this.path, this.text));
  }
}

/** An entry costs about as much as this many characters, however short its file. */
const ENTRY_WEIGHT = 100;

const modules = new FreshCache<Module | SyntaxFault>(
  LIMITS.cachedSource,
  (module) => ENTRY_WEIGHT + (module instanceof Module ? module.text.length : 0),
);

export function readModule(path: string, reader?: Disk): Module | SyntaxFault {
  const compute = (disk: Disk): Module | SyntaxFault => {
    if (disk.isTooLarge(path)) return { why: `is larger than ${LIMITS.fileBytes} bytes` };
    const text = disk.text(path);
    return text === undefined ? { why: 'cannot be read' } : new Module(path, text);
  };
  return modules.get(path, compute, reader);
}

export function parseModule(path: string, reader?: Disk): SourceFile | SyntaxFault {
  const module = readModule(path, reader);
  return module instanceof Module ? module.parse() : module;
}

const PACKAGE: Imported = { kind: 'package' };

const isWellKnown = (specifier: string): boolean =>
  /^(?:next(?:\/|$)|react$|node:)/.test(specifier);

/** For an evaluator that must not touch the disk. */
export const loadNothing = (specifier: string): Imported =>
  isWellKnown(specifier) ? PACKAGE : { kind: 'unread' };

/** `open` is a file whose text is at hand, and may differ from that on the disk. */
export function loadImport(
  specifier: string,
  importer: string,
  reader?: Disk,
  open?: SourceFile,
): Imported {
  if (isWellKnown(specifier)) return PACKAGE;
  const path = resolveImport(specifier, importer, reader ?? new Disk());
  if (!path) {
    const isOwn = isRelative(specifier) || /^(?:[@~$]\/|[~#])/.test(specifier);
    return isOwn ? { kind: 'missing', why: 'was not found' } : PACKAGE;
  }
  if (path === open?.path) return { kind: 'file', text: open.text, parse: () => open };
  const module = readModule(path, reader);
  if (!(module instanceof Module)) return { kind: 'missing', why: module.why };
  return {
    kind: 'file',
    text: module.text,
    parse() {
      const file = module.parse();
      return 'why' in file ? file.why : file;
    },
  };
}
