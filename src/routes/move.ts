// A page, or a folder of pages, that has another path now.
import { hasHole } from '../holes';
import { isPattern, parametersOf, parseParameter } from './pattern';
import { decode, pathOf, segmentsOf } from './url';

export interface Move {
  readonly from: string;
  readonly to: string;
}

export const reversed = ({ from, to }: Move): Move => ({ from: to, to: from });

/** For each parameter of `to`, the one of `from` that fills it: its namesake, or else the next that has none. */
function parameterSources({ from, to }: Move): Map<string, string | undefined> {
  const [before = [], after = []] = [from, to].map((path) =>
    parametersOf(path).map(({ name }) => name),
  );
  const renamed = before.filter((name) => !after.includes(name));
  return new Map(after.map((name) => [name, before.includes(name) ? name : renamed.shift()]));
}

/** The parameters that a move gives another name: old name to new. */
export const renamedIn = (move: Move): Map<string, string> =>
  new Map(
    [...parameterSources(move)].flatMap(([name, source = name]) =>
      source === name ? [] : [[source, name] as const],
    ),
  );

/** The segments that a path gives each parameter of a pattern, and those left over. */
export function splitAt(
  path: string,
  pattern: string,
): { values: Map<string, string[]>; rest: string[] } | undefined {
  const rest = segmentsOf(path);
  const values = new Map<string, string[]>();
  for (const segment of segmentsOf(pattern)) {
    const parameter = parseParameter(segment);
    const taken = rest.splice(0, parameter?.catchAll ? rest.length : 1);
    const [first] = taken;
    if (first === undefined && !parameter?.optional) return undefined;
    if (parameter) values.set(parameter.name, taken);
    else if (first === undefined || hasHole(first) || decode(first) !== segment) return undefined;
  }
  return { values, rest };
}

/** Where a URL's path or a pattern is after a move. Undefined if it did not move, or gives a new parameter no value. */
export function pathAfter(path: string, move: Move): string | undefined {
  const split = splitAt(path, move.from);
  if (!split) return undefined;
  const sources = parameterSources(move);
  const segments: string[] = [];
  for (const segment of segmentsOf(move.to)) {
    const parameter = parseParameter(segment);
    const value = parameter ? split.values.get(sources.get(parameter.name) ?? '') : [segment];
    if (!value && !parameter?.optional) return undefined;
    segments.push(...(value && isPattern(pathOf(value)) ? [segment] : (value ?? [])));
  }
  return pathOf([...segments, ...split.rest]);
}

export interface Redirect {
  readonly source: string;
  readonly destination: string;
}

/** The redirect that keeps old addresses working, as next.config spells it. */
export function redirectFor(move: Move, isFolder: boolean): Redirect | undefined {
  const sources = parameterSources(move);
  const spell = (pattern: string, nameFor: (name: string) => string | undefined): string => {
    const segments = segmentsOf(pattern).map((segment) => {
      const parameter = parseParameter(segment);
      if (!parameter) return segment.replace(/[:*+?(){}]/g, '\\$&');
      const modifier = parameter.optional ? '*' : parameter.catchAll ? '+' : '';
      return `:${(nameFor(parameter.name) ?? '').replace(/\W/g, '_')}${modifier}`;
    });
    return pathOf(isFolder ? [...segments, ':rest*'] : segments);
  };
  const source = spell(move.from, (name) => name);
  const destination = spell(move.to, (name) => sources.get(name));
  // A new path that the source matches would be redirected again, for ever.
  const overlap = splitAt(move.to, move.from);
  const loops = overlap !== undefined && (isFolder || overlap.rest.length === 0);
  return loops || [...sources.values()].includes(undefined) ? undefined : { source, destination };
}
