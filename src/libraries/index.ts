// Finds what is known of a value from where it comes from, so that its local name never matters.
import { HOLE, mayEqual } from '../holes';
import type { Origin, Value } from '../values';
import * as all from './all';
import type { Library } from './library';

export const LIBRARIES: readonly Library[] = Object.values(all);

const modules = LIBRARIES.flatMap((library) =>
  library.modules.map((name) => ({ name: name.replaceAll('*', HOLE), library })),
);
const byName = new Map(modules.map(({ name, library }) => [name, library]));
const byWildcard = modules.filter(({ name }) => name.includes(HOLE));

export const libraryOf = (specifier: string): Library | undefined =>
  byName.get(specifier.replace(/\.js$/, '')) ??
  byWildcard.find(({ name }) => mayEqual(name, specifier))?.library;

export interface Export {
  readonly library: Library;
  /** As `Library` spells it. */
  readonly name: string;
  readonly origin: Origin;
}

/** The export of a known library that a value is, or is reached from. */
export function exportOf(value: Value): Export | undefined {
  if (value.kind !== 'unknown') return undefined;
  const { origin } = value;
  const library = origin.root === 'package' ? libraryOf(origin.name) : undefined;
  if (!library) return undefined;
  const way = origin.steps.map((step) => (typeof step === 'string' ? `.${step}` : '()')).join('');
  const name = `default${way.replace(/^\.default\b/, '')}`.replace(/^default\./, '');
  return { library, name, origin };
}
