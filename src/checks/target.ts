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
import type { Query, WrittenTarget } from '../sites/reading/targets';
import type { Fault, Problem } from './fault';

/** One `href` or `as`. */
export type Target = Pick<WrittenTarget, 'url' | 'query' | 'isAsPath' | 'base'>;

export interface Located {
  /** The path as written. */
  readonly written: string;
  readonly suffix: string;
  /** Absolute, and without a trailing slash. */
  readonly path: string;
}

/** Where a target leads from `page`; undefined when that is elsewhere, unknown or only a hash. */
export function locate({ url, query }: Target, page: string | undefined): Located | undefined {
  const trimmed = url.trim();
  const isBlank = trimmed === '' && !query;
  if (isBlank || trimmed.startsWith('#') || mayBeExternal(trimmed)) return undefined;
  const { path: written, suffix } = splitUrl(trimmed);
  const base = written.startsWith('/') ? '/' : page;
  if (base === undefined || !isWithinLimits(written)) return undefined;
  return { written, suffix, path: withoutTrailingSlash(resolvePath(written, base)) };
}

function queryInUrl(url: string): Query {
  const keys = new Map<string, boolean>();
  let mayHaveOthers = false;
  for (const pair of splitSuffix(splitUrl(url).suffix).query.split('&')) {
    const [key = '', value = ''] = pair.split('=');
    // A hole that is not simply a value may hold further pairs.
    mayHaveOthers ||= hasHole(key) || hasHole(value.slice(1));
    if (value !== '') keys.set(decode(key), true);
  }
  return { keys, mayHaveOthers };
}

/** The required parameters of a pattern that a target's query certainly leaves empty. */
export function missingParameters(pattern: string, target: Target): string[] {
  const { keys, mayHaveOthers } = target.query ?? queryInUrl(target.url);
  return parametersOf(pattern).flatMap(({ name, optional }) =>
    optional || (keys.get(name) ?? mayHaveOthers) ? [] : name,
  );
}

/** A correction of the absolute path, in place of the whole string. */
export function withClosest<P extends Problem>(
  fault: Fault<P>,
  meant: string | undefined,
  { written, path, suffix }: Located,
): Fault<P> {
  const slash = written.length > 1 && written.endsWith('/') && meant !== '/' ? '/' : '';
  const folder =
    written.startsWith('/') || !path.endsWith(`/${written}`)
      ? undefined
      : path.slice(0, -written.length);
  const relative = folder && meant?.startsWith(folder) ? meant.slice(folder.length) : meant;
  return { ...fault, closest: relative ? relative + slash + suffix : undefined };
}
