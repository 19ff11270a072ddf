// Finds the spellings of an old route in any text.
import { HOLE } from '../../../holes';
import type { Manifest } from '../../../manifest/manifest';
import { speaksOf } from '../../../names';
import { parseParameter } from '../../../routes/pattern';
import { segmentsOf } from '../../../routes/url';

export interface Hit {
  readonly offset: number;
  /** From the route's start to the end of its URL, with a hole for each `${…}`. */
  readonly url: string;
  /** What it stands behind. A `word` is a space, as in a sentence, and a `value` is a query's. */
  readonly behind: 'quote' | 'word' | 'value' | 'base' | 'backend' | 'host';
  readonly host?: string;
  /** For a value: its key. */
  readonly key?: string;
}

export const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

const SLASH = String.raw`(?:\\?/|%2[Ff])`;
const EXPRESSION = String.raw`\$\{(?:[^{}]|\{[^{}]{0,99}\}){1,200}\}`;
const VALUE = String.raw`(?:${EXPRESSION}|[^/\\\s'"\x60$)])*`;
const REST = new RegExp(String.raw`(?:${EXPRESSION}|[^\s'"\x60<>),;|$]){0,400}`, 'y');
const LONGEST_START = 300;

const HOST = /(?:\/\/|[\s'"`(>](?=[\w-]+(?:\.[\w-]+)+$))((?:[\w.:-]|\$\{[^}]*\})+)$/;
const BASE = new RegExp(String.raw`(?:^|[\s'"\x60(=>])((?:${EXPRESSION})+|\{\{[^{}]*\}\}|\$\w+)$`);
const SUM = /([\w$.]+(?:\(\))?)\s*\+\s*['"`]$/;

/** A path starts a string, a word or a query's value, or follows an origin. That leaves out longer paths and imports. */
function startOf(before: string): Pick<Hit, 'behind' | 'host' | 'key'> | undefined {
  const host = HOST.exec(before)?.[1];
  const base = host?.includes('$') ? host : (BASE.exec(before) ?? SUM.exec(before))?.[1];
  if (base !== undefined) return { behind: speaksOf(base, 'api', 'storage') ? 'backend' : 'base' };
  if (host !== undefined) return { behind: 'host', host };
  const key = /[?&]([\w-]+)=$/.exec(before)?.[1];
  if (key !== undefined) return { behind: 'value', key };
  if (/(?:^|\s)$/.test(before)) return { behind: 'word' };
  return /['"`(=^|>,:[]$/.test(before) ? { behind: 'quote' } : undefined;
}

export class RouteSearch {
  private readonly pattern: RegExp | undefined;
  private readonly prefixes: RegExp;

  constructor(route: string, { config }: Manifest) {
    const segments = segmentsOf(route);
    const spelt = segments.map((segment) => (parseParameter(segment) ? VALUE : escaped(segment)));
    // Without a written segment, every path would look like it.
    if (!segments.every(parseParameter))
      this.pattern = new RegExp(`${SLASH}${spelt.join(SLASH)}(?![\\w-])`, 'g');
    const anyOf = (texts: readonly string[]): string => `(?:${texts.map(escaped).join('|')})?`;
    const locale = String.raw`/\$\{[^}]*(?:[lL]ocale|[lL]ang|lng)[^}]*\}`;
    this.prefixes = new RegExp(
      `${anyOf(config.basePaths)}(?:${locale}|${anyOf(config.locales.map((each) => `/${each}`))})$`,
    );
  }

  in(text: string): Hit[] {
    return [...(this.pattern ? text.matchAll(this.pattern) : [])].flatMap(({ index: offset }) => {
      const before = text.slice(Math.max(0, offset - LONGEST_START), offset);
      const start = startOf(before) ?? startOf(before.replace(this.prefixes, ''));
      if (!start) return [];
      REST.lastIndex = offset;
      const [written = ''] = REST.exec(text) ?? [];
      const goesOn = /^['"]\s*\+/.test(text.slice(REST.lastIndex, REST.lastIndex + 9));
      const url = written
        .replace(new RegExp(EXPRESSION, 'g'), HOLE)
        .replace(new RegExp(SLASH, 'g'), '/')
        .replace(/[.:\\]+$/, '');
      return { ...start, offset, url: goesOn ? url + HOLE : url };
    });
  }
}
