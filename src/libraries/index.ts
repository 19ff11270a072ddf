// Finds what is known of a value from where it comes from, so that its local name never matters.
import type { Origin, Value } from '../values';
import * as all from './all';
import type { Library } from './library';

export const LIBRARIES: readonly Library[] = Object.values(all);

const modules = LIBRARIES.flatMap((library) => library.modules.map((name) => ({ name, library })));
const byName = new Map(modules.map(({ name, library }) => [name, library]));
/** The longest, which says most, comes first. */
const byWildcard = modules
  .filter(({ name }) => name.includes('*'))
  .sort((a, b) => b.name.length - a.name.length)
  .map(({ name, library }) => ({
    pattern: new RegExp(
      `^${name.replaceAll('.', '\\.').replaceAll('*', '.*')}$`.replace(/^\^\.\*|\.\*\$$/g, ''),
    ),
    library,
  }));

/** Whether a specifier is certainly a package's, and no alias of the project. */
export const isLibrary = (specifier: string): boolean => byName.has(specifier);

export const libraryOf = (specifier: string): Library | undefined =>
  byName.get(specifier.endsWith('.js') ? specifier.slice(0, -3) : specifier) ??
  byWildcard.find(({ pattern }) => pattern.test(specifier))?.library;

/** Whether a library has functions that are given routes. */
export const hasRouteCalls = (library: Library | undefined): boolean =>
  Boolean(library?.calls ?? library?.client ?? library?.keyedCache);

export interface Export {
  readonly library: Library;
  /** As `Library` spells it. */
  readonly name: string;
  readonly origin: Origin;
}

const GLOBAL_OBJECTS = /^(?:(?:window|document|globalThis|self|top)\.)+/;

/** The export of a known library that a value is, or is reached from. */
export function exportOf(value: Value): Export | undefined {
  if (value.kind !== 'unknown') return undefined;
  const { origin } = value;
  const isGlobal = origin.root === 'global';
  const library = isGlobal ? all.browser : origin.root === 'package' && libraryOf(origin.name);
  if (!library) return undefined;
  const way = origin.steps.map((step) => (typeof step === 'string' ? `.${step}` : '()')).join('');
  const name = isGlobal
    ? (origin.name + way).replace(GLOBAL_OBJECTS, '')
    : `default${way.replace(/^\.default\b/, '')}`.replace(/^default\./, '');
  return { library, name, origin };
}

/** What one of its library's tables says of a value. */
export function lookUp<T>(
  value: Value,
  tableOf: (library: Library) => Readonly<Record<string, T>> | undefined,
): T | undefined {
  const found = exportOf(value);
  const table = found && tableOf(found.library);
  return table && Object.keys(table).includes(found.name) ? table[found.name] : undefined;
}

/** Whether a value is in one of its library's lists. */
export function isListed(
  value: Value,
  listOf: (library: Library) => readonly string[] | undefined,
): boolean {
  const found = exportOf(value);
  return found !== undefined && listOf(found.library)?.includes(found.name) === true;
}
