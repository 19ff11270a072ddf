import { SEGMENT_HOLE } from '../holes';
import { decode, pathOf, segmentsOf } from './url';

export interface Parameter {
  readonly name: string;
  /** `[...name]` or `[[...name]]`. */
  readonly catchAll: boolean;
  /** `[[...name]]`. */
  readonly optional: boolean;
}

export type Params = Record<string, string | string[]>;

export function parseParameter(segment: string): Parameter | undefined {
  if (!segment.startsWith('[') || !segment.endsWith(']') || segment.length < 3) return undefined;
  const optional = segment.startsWith('[[') && segment.endsWith(']]');
  const inner = optional ? segment.slice(2, -2) : segment.slice(1, -1);
  const catchAll = inner.startsWith('...');
  return { name: catchAll ? inner.slice(3) : inner, catchAll, optional };
}

export const parametersOf = (pattern: string): Parameter[] =>
  pattern.includes('[')
    ? segmentsOf(pattern).flatMap((segment) => parseParameter(segment) ?? [])
    : [];

export const isPattern = (path: string): boolean => parametersOf(path).length > 0;

/** Replaces each parameter by the segments that `fill` gives for it. */
export const fillPattern = (pattern: string, fill: (parameter: Parameter) => string[]): string =>
  pathOf(
    segmentsOf(pattern).flatMap((segment) => {
      const parameter = parseParameter(segment);
      return parameter ? fill(parameter) : [segment];
    }),
  );

/** A URL of a pattern's shape, with a hole for each required parameter. */
export const shapeOf = (pattern: string): string =>
  fillPattern(pattern, ({ optional }) => (optional ? [] : [SEGMENT_HOLE]));

/** The parameters that a path, which is known to match, gives a pattern. */
export function paramsOf(pattern: string, path: string): Params {
  const values = segmentsOf(path).map(decode);
  const entries = segmentsOf(pattern).flatMap((segment, index): [string, string | string[]][] => {
    const parameter = parseParameter(segment);
    const value = values[index];
    if (!parameter || value === undefined) return [];
    return [[parameter.name, parameter.catchAll ? values.slice(index) : value]];
  });
  return Object.fromEntries(entries);
}
