// Whether an import may have to do with routes, to judge by text. Most are enums, schemas and numbers.
import { hasRouteCalls, libraryOf } from '../libraries';
import { LIMITS } from '../limits';
import { appendTo } from '../maps';
import type { Import } from '../syntax/scope';
import { Skim } from '../syntax/skim';
import type { Disk } from './disk';
import { fresh } from './fresh';
import { mayBeOwnCode } from './loader';
import { resolveImport } from './resolve';

/** A string that starts with a slash, or the rest of a template. `/>` ends an element. */
export const PATH_START = /['"`}]\/(?!>)/;

/** Without a path, code may still hold a relative link or send a request. */
const HINT = new RegExp(`${PATH_START.source}|\\b(?:href|fetch)\\b`);

/** Whether a package has components or functions that are given routes. */
export function takesRoutes(specifier: string): boolean {
  const library = libraryOf(specifier);
  return library?.links !== undefined || hasRouteCalls(library);
}

function skimAt(path: string, reader: Disk): Skim {
  const compute = (disk: Disk): { skim: Skim; size: number } => {
    const text = disk.text(path) ?? '';
    // A generated file is asked for hundreds of names, so it must fit, whatever its size.
    return { skim: new Skim(text, HINT), size: 500 + Math.min(text.length, LIMITS.largeSource) };
  };
  return fresh('skimCharacters', path, compute, reader, ({ size }) => size).skim;
}

/** For each name, the files that may have it: a barrel, and those behind its `export *`. */
function holdersBehind(barrel: string, reader: Disk): ReadonlyMap<string, string[]> {
  const compute = (disk: Disk): Map<string, string[]> => {
    const holders = new Map<string, string[]>();
    const files = new Set([barrel]);
    for (const file of files) {
      const skim = skimAt(file, disk);
      for (const name of skim.names()) appendTo(holders, name, file);
      for (const from of skim.stars) files.add(resolveImport(from, file, disk) ?? file);
    }
    return holders;
  };
  return fresh('barrelNames', barrel, compute, reader, ({ size }) => 1 + size);
}

const fileOf = (from: string, importer: string, reader?: Disk): string | undefined =>
  mayBeOwnCode(from) ? resolveImport(from, importer, reader) : undefined;

const keyOf = (path: string, name: string, mayBeCalled: boolean): string =>
  `${path}\n${name}${mayBeCalled ? '()' : ''}`;

class Search {
  private readonly seen = new Set<string>();

  constructor(private readonly disk: Disk) {}

  exportLeads(path: string, name: string, mayBeCalled: boolean): boolean {
    const { seen, disk } = this;
    const key = keyOf(path, name, mayBeCalled);
    if (seen.has(key)) return false;
    if (seen.add(key).size > LIMITS.skimmedNames) return true;
    const isBarrel = skimAt(path, disk).stars.length > 0;
    const holders = (isBarrel && holdersBehind(path, disk).get(name)) || [path];
    return holders.some((holder) => {
      const skim = skimAt(holder, disk);
      if (!mayBeCalled && skim.isFunction(name)) return false;
      const sources = skim.sourcesOf(name);
      const mayCall = mayBeCalled || !skim.onlyImports(name);
      return sources === 'open' || sources.some((each) => this.importLeads(each, holder, mayCall));
    });
  }

  private importLeads({ from, name }: Import, importer: string, mayBeCalled: boolean): boolean {
    if (takesRoutes(from)) return true;
    const path = fileOf(from, importer, this.disk);
    return path !== undefined && this.exportLeads(path, name, mayBeCalled);
  }
}

/**
 * False when neither the code of an import, nor any code that it mentions, holds a route or takes one.
 * A function that is only handed on is no route, whatever its code.
 */
export function mayLeadToRoute(
  { from, name }: Import,
  importer: string,
  mayBeCalled: boolean,
): boolean {
  const path = fileOf(from, importer);
  return (
    path !== undefined &&
    fresh('leads', keyOf(path, name, mayBeCalled), (disk) =>
      new Search(disk).exportLeads(path, name, mayBeCalled),
    )
  );
}
