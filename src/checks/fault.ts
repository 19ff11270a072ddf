import type { AssetProblem } from './asset';
import type { ComparisonProblem } from './comparison';
import type { NavigationProblem } from './navigation';
import type { ParamsProblem } from './params';

/** Every verdict. Each is the id of a message too. */
export type Problem =
  | NavigationProblem
  | ComparisonProblem
  | ParamsProblem
  | AssetProblem
  | 'unknownLocale'
  | 'optionsAsAs'
  | 'preferUrlObject'
  | 'overwritten'
  | 'ineffective';

export interface Fault<P extends Problem = Problem> {
  readonly problem: P;
  /** Values for the message, beside the route itself. */
  readonly data?: Readonly<Record<string, string>>;
  /** What was probably meant, in place of the whole string and with the same holes. */
  readonly closest?: string;
  /** The paths that may have been meant, the best first. `closest` holds that one. */
  readonly meant?: readonly string[];
  /** `closest` is the same route in another spelling. */
  readonly isRespelling?: boolean;
  /** Nothing of the app is like it, so something unseen may serve it. */
  readonly isForeign?: boolean;
}

export interface CheckOptions {
  readonly warnOnUnknownPaths: boolean;
}

const TYPOS = new Set<Problem>([
  'unserved',
  'probablyUnserved',
  'probableSlip',
  'missingScheme',
  'unservedKey',
  'noSuchPage',
  'noSuchPattern',
  'neverFound',
  'repeatedSlashes',
  'noSuchFile',
  'fileCase',
  'publicPrefix',
]);

/** A fault of the string itself. The others depend on where it is used. */
export const isTypo = ({ problem }: Fault): boolean => TYPOS.has(problem);

/** Nothing is known to serve the path, whatever else is right. */
export const isUnserved = (fault: Fault | undefined): boolean =>
  fault?.problem === 'unserved' ||
  fault?.problem === 'probablyUnserved' ||
  fault?.problem === 'probableSlip';

/** What else may have been meant, written as `closest` is. */
export function otherCorrections({
  closest = '',
  meant: [best = '', ...others] = [],
}: Fault): string[] {
  return closest.includes(best) ? others.map((other) => closest.replace(best, () => other)) : [];
}
