import { provenOptions, type Choice, type Option, type Single, type Text } from '../values';

export interface Judged<T, F> {
  /** The alternatives that are faulty and can be shown to occur. */
  readonly proven: readonly { readonly value: T; readonly fault: F }[];
  /** The texts of those that are right. */
  readonly sound: readonly Text[];
}

/** Checks each alternative of a value once, and keeps the faults that are proven. */
export function judge<T, F>(
  options: readonly Option<T>[],
  assumed: readonly Choice[],
  check: (value: T) => F | undefined,
  textsOf: (value: T) => readonly Text[],
): Judged<T, F> {
  const faults = new Map(options.map(({ value }) => [value, check(value)]));
  const isFaulty = (value: T): boolean => faults.get(value) !== undefined;
  const sound = options.flatMap(({ value }) => (isFaulty(value) ? [] : textsOf(value)));
  const candidates = options.some(({ value }) => isFaulty(value))
    ? provenOptions({ options, assumed, isFaulty, textsOf })
    : [];
  const proven = candidates.flatMap(({ value }) => {
    const fault = faults.get(value);
    return fault === undefined ? [] : { value, fault };
  });
  return { proven, sound };
}

export const textsIn = (single: Single): Text[] => (single.kind === 'text' ? [single] : []);
