import { HOLE, hasHole, knownParts } from '../holes';
import { LIMITS } from '../limits';

export interface UrlParts {
  readonly path: string;
  /** The query and the hash, as written. */
  readonly suffix: string;
}

/** A hole with query text right behind it, as in `/list${query}&page=2`, holds the `?`. */
const QUERY_AFTER_HOLE = new RegExp(`(?<=${HOLE})[^/${HOLE}]*[&=][^/]*$`);

export function splitUrl(url: string): UrlParts {
  let end = url.search(/[?#]/);
  if (end < 0) end = url.length;
  if (url.includes(HOLE)) end = QUERY_AFTER_HOLE.exec(url.slice(0, end))?.index ?? end;
  return { path: url.slice(0, end), suffix: url.slice(end) };
}

/** The query without its `?`, and the hash with its `#`. */
export function splitSuffix(suffix: string): { query: string; hash: string } {
  const end = suffix.includes('#') ? suffix.indexOf('#') : suffix.length;
  return { query: suffix.slice(0, end).replace(/^\?/, ''), hash: suffix.slice(end) };
}

/** Whether a URL leaves the app, or may do so for all that is known of its start. */
export function mayBeExternal(url: string): boolean {
  if (url.startsWith('/')) return url[1] === '/' || url[1] === '\\';
  const [start = ''] = url.split(/[/?#]/, 1);
  return start.includes(':') || hasHole(start);
}

export const withoutTrailingSlash = (path: string): string =>
  path.length > 1 && path.endsWith('/') ? path.slice(0, -1) : path;

export function segmentsOf(path: string): string[] {
  // On strings this short, `split` spends most of its time on being called.
  const segments: string[] = [];
  for (let start = 1; start < path.length;) {
    const slash = path.indexOf('/', start);
    const end = slash < 0 ? path.length : slash;
    segments.push(path.slice(start, end));
    start = end + 1;
  }
  return segments;
}

export const pathOf = (segments: readonly string[]): string => `/${segments.join('/')}`;

export const isWithinLimits = (path: string): boolean =>
  path.length <= LIMITS.holes ||
  (path.split('/').length <= LIMITS.urlSegments && knownParts(path).length <= LIMITS.holes);

/** A path as the browser resolves it against `base`: absolute, with no `.` or `..`. */
export function resolvePath(path: string, base: string): string {
  if (path === '') return base;
  const whole = path.startsWith('/') ? path : base.slice(0, base.lastIndexOf('/') + 1) + path;
  if (!whole.includes('/.')) return whole;
  const segments: string[] = [];
  for (const segment of segmentsOf(whole)) {
    if (segment === '..') segments.pop();
    else if (segment !== '.') segments.push(segment);
  }
  return pathOf(segments);
}

/** What follows a prefix of whole segments, or undefined when the path does not have it. */
export function afterPrefix(path: string, prefix: string): string | undefined {
  if (path === prefix) return '/';
  return path.startsWith(prefix) && path[prefix.length] === '/'
    ? path.slice(prefix.length)
    : undefined;
}

export const withPrefix = (prefix: string, path: string): string =>
  prefix && path === '/' ? prefix : prefix + path;

/** Text with a malformed escape stays as it is. */
export function decode(text: string): string {
  if (!text.includes('%')) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A file name as a URL segment, with only what would end or change the segment escaped. */
export const escapeSegment = (name: string): string => name.replace(/[%?#\\]/g, encodeURIComponent);

/** Next.js leaves the trailing slash off what looks like a file. */
export const looksLikeFile = (path: string): boolean => /\.[^/]+\/?$/.test(path);
