import { hasHole } from '../holes';
import { parametersOf } from '../routes/pattern';
import {
  decode,
  isWithinLimits,
  mayBeExternal,
  resolvePath,
  splitSuffix,
  splitUrl,
  withoutTrailingSlash,
} from '../routes/url';

/** One `href` or `as`. */
export interface Target {
  /** The string, or an object's `pathname`. */
  readonly url: string;
  /** For an object: whether its `query` may give a parameter a value. */
  readonly mayFill?: (name: string) => boolean;
}

export interface Located {
  /** The path as written. */
  readonly written: string;
  readonly suffix: string;
  /** Absolute, and without a trailing slash. */
  readonly path: string;
}

/** Where a target leads from `page`; undefined when that is elsewhere, unknown or only a hash. */
export function locate({ url, mayFill }: Target, page: string | undefined): Located | undefined {
  const trimmed = url.trim();
  const isBlank = trimmed === '' && !mayFill;
  if (isBlank || trimmed.startsWith('#') || mayBeExternal(trimmed)) return undefined;
  const { path: written, suffix } = splitUrl(trimmed);
  const base = written.startsWith('/') ? '/' : page;
  if (base === undefined || !isWithinLimits(written)) return undefined;
  return { written, suffix, path: withoutTrailingSlash(resolvePath(written, base)) };
}

function queryMayFill(suffix: string, name: string): boolean {
  return splitSuffix(suffix)
    .query.split('&')
    .some((pair) => {
      const [key = '', value = ''] = pair.split('=');
      // A hole that is not simply a value may hold further pairs.
      return hasHole(key) || hasHole(value.slice(1)) || (decode(key) === name && value !== '');
    });
}

/** The required parameters of a pattern that a target's query certainly leaves empty. */
export function missingParameters(pattern: string, target: Target): string[] {
  const { mayFill = (name: string): boolean => queryMayFill(splitUrl(target.url).suffix, name) } =
    target;
  return parametersOf(pattern).flatMap(({ name, optional }) =>
    optional || mayFill(name) ? [] : name,
  );
}
