import type * as Jsonc from 'jsonc-parser';
import type { Disk } from './disk';

export type Json = Readonly<Record<string, unknown>>;

export const asObject = (value: unknown): Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Json) : {};

export const asStrings = (value: unknown): string[] =>
  (Array.isArray(value) ? value : [value]).filter(
    (each): each is string => typeof each === 'string',
  );

/** The name and the command of each script of a package.json. */
export const scriptsOf = (json?: Json): [string, string][] =>
  Object.entries(asObject(json?.scripts)).map(([name, command]) => [name, String(command)]);

/** The names of all that a package.json depends on. */
export const dependenciesOf = (json?: Json): string[] =>
  ['dependencies', 'devDependencies', 'peerDependencies'].flatMap((key) =>
    Object.keys(asObject(json?.[key])),
  );

/** As much of a JSON file as can be read, comments and trailing commas allowed. */
export function readJson(path: string, disk: Disk): Json | undefined {
  const text = disk.text(path);
  if (text === undefined) return undefined;
  try {
    return asObject(JSON.parse(text));
  } catch {
    return asObject((require('jsonc-parser') as typeof Jsonc).parse(text));
  }
}
