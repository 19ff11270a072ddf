// A hole cannot be tried against a parameter's regular expression, but the text around it can.
import type { Key, Token } from 'path-to-regexp';

/** What cannot be compiled may match. */
function matches(expression: string, text: string): boolean {
  try {
    return new RegExp(`^(?:${expression})`, 'i').test(text);
  } catch {
    return true;
  }
}

/** Whether nothing in a parameter's expression matches a slash. */
export const staysInSegment = ({ pattern }: Key): boolean =>
  !pattern.match(/\[(?:\\.|[^\]\\])*\]|\\.|[./]/g)?.some((atom) => matches(atom, '/'));

/** Whether a parameter's value alone decides if it matches. */
const standsAlone = (key: Key): boolean =>
  staysInSegment(key) && !key.suffix && !/\(\?[=<]|\$|\\[bB]/.test(key.pattern);

const fits = ({ pattern }: Key, value: string): boolean => matches(`(?:${pattern})$`, value);

const startAlike = (a: string, b: string): boolean => a.startsWith(b) || b.startsWith(a);

/** Whether an expression turns down all that starts with a text, as `(?!api).*` and `@.+` do. */
function refuses({ pattern }: Key, start: string): boolean {
  const [lookahead = '', excluded] = /^\(\?!([^()$]+)\)/.exec(pattern) ?? [];
  const rest = pattern.slice(lookahead.length);
  if (rest.includes('|')) return false;
  if (excluded && !/\\[bB]/.test(excluded) && matches(excluded, start)) return true;
  return !startAlike(start, /^[\w@~-]+(?![?*{])/.exec(rest)?.[0].toLowerCase() ?? '');
}

/** Whether a path that a source matches may start with a text, which is in lower case. */
export function mayStartWith([token, ...rest]: readonly Token[], start: string): boolean {
  if (token === undefined || start === '') return start === '' || start === '/';
  const written = (typeof token === 'string' ? token : token.prefix).toLowerCase();
  const after = start.slice(written.length);
  if (typeof token === 'string')
    return written.includes('%') || (startAlike(start, written) && mayStartWith(rest, after));
  if (/[?*]/.test(token.modifier) && mayStartWith(rest, start)) return true;
  if (!startAlike(start, written) || refuses(token, after)) return false;
  const end = after.indexOf('/');
  const repeats = /[*+]/.test(token.modifier);
  // Parameters that share a segment could divide it in too many ways.
  const isWholeSegment =
    rest[0] === undefined ||
    (typeof rest[0] === 'string' ? rest[0] : rest[0].prefix).startsWith('/');
  if (end < 0 || !standsAlone(token) || !isWholeSegment || (repeats && written !== '/'))
    return true;
  const next = repeats ? [{ ...token, modifier: '*' }, ...rest] : rest;
  return fits(token, after.slice(0, end)) && mayStartWith(next, after.slice(end));
}

/** The same for the end, where the source's last segment is a parameter. */
export function mayEndWith(tokens: readonly Token[], end: string): boolean {
  const last = tokens[tokens.length - 1];
  const isPlain =
    typeof last === 'object' && last.prefix === '/' && !last.modifier && standsAlone(last);
  return !isPlain || !end.includes('/') || fits(last, end.slice(end.lastIndexOf('/') + 1));
}
