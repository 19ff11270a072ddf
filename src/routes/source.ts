import type * as PathToRegexp from 'path-to-regexp';
import { hasHole, knownEnd, knownParts, knownStart } from '../holes';
import { mayEndWith, mayStartWith, staysInSegment } from './expressions';
import { mayMatch } from './hole-match';
import { trieOf, type Trie } from './trie';
import { decode, withoutTrailingSlash } from './url';

const library = (): typeof PathToRegexp => require('path-to-regexp') as typeof PathToRegexp;

const SYNTAX = /[:({*+?\\]/;
const PROBE = '/zq9-probe';

/** Next.js bundles an older path-to-regexp, which takes a repeat without a prefix, and parameters side by side. */
const inCurrentSyntax = (text: string): string =>
  text
    .replace(/(?<![/.])(:\w+)([*+])/g, '$1(.$2)')
    .replace(/(?<=:\w+)(:\w+)(?![\w(])/g, '$1([^/]+?)');

/** The source of a rewrite, redirect or middleware matcher, in path-to-regexp's syntax. */
export class Source {
  /** No parameters: it matches one path. */
  readonly isLiteral: boolean;
  /** What every path that it matches starts with, in lower case. */
  readonly start: string;
  private compiled?: { tokens: PathToRegexp.Token[]; match: PathToRegexp.MatchFunction } | null;
  private outline?: Trie<string>;

  constructor(readonly text: string) {
    const end = text.search(SYNTAX);
    this.isLiteral = end < 0;
    const start = withoutTrailingSlash(end < 0 ? text : text.slice(0, end).replace(/[/.]$/, ''));
    this.start = decode(start).toLowerCase();
  }

  private compile(): typeof this.compiled {
    if (this.compiled !== undefined) return this.compiled;
    const { parse, match } = library();
    for (const text of [this.text, inCurrentSyntax(this.text)]) {
      try {
        return (this.compiled = { tokens: parse(text), match: match(text, { delimiter: '/' }) });
      } catch {
        continue;
      }
    }
    return (this.compiled = null);
  }

  get isValid(): boolean {
    return this.isLiteral || this.compile() !== null;
  }

  /** Whether it takes paths whatever they are called. */
  get isCatchAll(): boolean {
    return [PROBE, PROBE + PROBE, `${PROBE}/`].some((path) => this.params(path) !== undefined);
  }

  /** The same, at any depth. */
  get takesEverything(): boolean {
    return this.takesAllBelow('') && this.takesAllBelow(PROBE);
  }

  takesAllBelow(prefix: string): boolean {
    return this.params(prefix + PROBE) !== undefined;
  }

  /** The parameters that a path gives, or undefined when it does not match. */
  params(path: string): object | undefined {
    const plain = decode(path);
    if (!plain.toLowerCase().startsWith(this.start)) return undefined;
    if (this.isLiteral)
      return withoutTrailingSlash(plain).length === this.start.length ? {} : undefined;
    const match = this.compile()?.match;
    return (match && (match(path) || match(plain) || undefined))?.params;
  }

  mayMatch(path: string): boolean {
    if (!hasHole(path)) return this.params(path) !== undefined;
    const lower = decode(path).toLowerCase();
    const start = knownStart(lower);
    if (!start.startsWith(this.start) && !this.start.startsWith(withoutTrailingSlash(start)))
      return false;
    if (this.isLiteral) return mayMatch((this.outline ??= trieOf(this.start)), lower);
    const tokens = this.compile()?.tokens;
    if (!tokens) return false;
    // Behind a leading wildcard a hole could spell anything, so one of the source's words must be written.
    const [first] = tokens;
    const words = tokens.flatMap((token) =>
      typeof token === 'string' ? (token.toLowerCase().match(/[\w-]+/g) ?? []) : [],
    );
    const startsWild =
      typeof first === 'object' && (/[*+]/.test(first.modifier) || first.pattern === '.*');
    if (startsWild && words.length > 0 && !words.some((word) => lower.includes(word))) return false;
    const last = tokens[tokens.length - 1];
    const ours = typeof last === 'string' ? withoutTrailingSlash(last).toLowerCase() : '';
    const theirs = knownEnd(withoutTrailingSlash(lower));
    const endsAlike = ours === '/' || ours.endsWith(theirs) || theirs.endsWith(ours);
    // An expression may be written for the encoded form.
    const fits =
      /[^!-$&-~]/.test(knownParts(path).join('')) ||
      (mayStartWith(tokens, start) && mayEndWith(tokens, theirs));
    return endsAlike && fits && mayMatch((this.outline ??= trieOf(outlineOf(tokens))), lower);
  }
}

/** A page pattern that matches at least what the tokens do: holes cannot be tried against a regex. */
function outlineOf(tokens: readonly PathToRegexp.Token[]): string {
  let outline = '';
  for (const token of tokens) {
    if (typeof token === 'string') {
      outline += decode(token).toLowerCase();
      continue;
    }
    outline += token.prefix;
    if (token.modifier || token.suffix || !staysInSegment(token)) {
      outline = `${outline.slice(0, outline.lastIndexOf('/'))}/[[...rest]]`;
      break;
    }
    outline += '\0';
  }
  return outline.replace(/[^/]*\0[^/]*/g, '[value]');
}

/** A destination's path with a source's parameters put in. */
export function fillDestination(destination: string, params: object): string {
  const values = new Map<string, string | string[]>(Object.entries(params));
  return destination.replace(/(\/?):(\w+)[*+?]?/g, (whole, slash: string, name: string) => {
    const value = values.get(name);
    if (value === undefined) return /[*?]$/.test(whole) ? '' : whole;
    return slash + [value].flat().join('/');
  });
}
