export interface Fault<Problem extends string> {
  readonly problem: Problem;
  /** Values for the message, beside the route itself. */
  readonly data?: Readonly<Record<string, string>>;
  /** What was probably meant, in place of the whole string and with the same holes. */
  readonly closest?: string;
  /** `closest` is the same route in another spelling. */
  readonly isRespelling?: boolean;
  /** Nothing of the app is like it, so something unseen may serve it. */
  readonly isForeign?: boolean;
}

export interface CheckOptions {
  readonly warnOnUnknownPaths: boolean;
}

const TYPOS = new Set([
  'unserved',
  'probablyUnserved',
  'probableSlip',
  'missingScheme',
  'noSuchPage',
  'noSuchPattern',
  'neverFound',
  'repeatedSlashes',
]);

/** A fault of the string itself. The others depend on where it is used. */
export const isTypo = ({ problem }: Fault<string>): boolean => TYPOS.has(problem);
