// From the values given to the router to every (href, as) pair that they can make.
import { HOLE } from '../../holes';
import { exportOf } from '../../libraries';
import { LIMITS } from '../../limits';
import type { Node } from '../../syntax/ast';
import {
  always,
  asText,
  expandOptions,
  isNullish,
  isUnset,
  joinTexts,
  knownText,
  literalText,
  member,
  optionsOf,
  property,
  singlesOf,
  truthiness,
  type ObjectValue,
  type Option,
  type Single,
  type Text,
  type Value,
} from '../../values';
import { asRoute } from './hole-widths';
import { isOwnOrigin, lastKey } from './own-url';
import type { Routers } from './routers';

/** What a URL object's query gives: for each known key, whether it may have a value. */
export interface Query {
  readonly keys: ReadonlyMap<string, boolean>;
  readonly mayHaveOthers: boolean;
}

export interface WrittenTarget {
  /** The string, or an object's `pathname`. */
  readonly url: string;
  /** Where the URL comes from. Absent for an object without a `pathname`. */
  readonly text?: Text;
  readonly object?: ObjectValue;
  /** Present for an object. */
  readonly query?: Query;
  /** The object's `pathname` is the router's whole `asPath`. */
  readonly isAsPath?: boolean;
  /** What the URL was built on. `url` and `text` are the rest. */
  readonly base?: 'origin' | 'basePath';
}

export interface Pair {
  readonly href?: WrittenTarget;
  readonly as?: WrittenTarget | 'unknown';
}

/** What tells `router.pathname` from other unknown values, and what it holds. */
export interface CurrentPage {
  readonly routers: Routers;
  readonly pattern: () => string | undefined;
  readonly isOnSite?: boolean;
}

const mayBeFilled = (value: Value): boolean =>
  singlesOf(value).some((single) => {
    if (single.kind === 'list') return single.items.length > 0;
    return single.kind === 'primitive' ? !isNullish(single) : knownText(single) !== '';
  });

const isSearchParams = (value: Single): boolean => exportOf(value)?.name === 'URLSearchParams()';

/** Only a pattern asks what the query holds, and working that out may read other files. */
function queryOf(object: ObjectValue, isNeeded: boolean): Query {
  const keys = new Map<string, boolean>();
  const add = (key: string, isFilled: boolean): unknown =>
    keys.set(key, isFilled || keys.get(key) === true);
  let mayHaveOthers = !isNeeded;
  // A `search` replaces the query. A URLSearchParams has no keys of its own, so it gives none.
  const search = isNeeded ? singlesOf(property(object, 'search')) : [];
  const isReplaced = search.every((single) => truthiness(single) === true);
  const query = isReplaced
    ? []
    : singlesOf(property(object, 'query')).filter((single) => !isSearchParams(single));
  for (const single of [...search, ...query]) {
    const text = knownText(single);
    if (single.kind === 'object') {
      for (const key of single.cells.keys()) add(key, mayBeFilled(property(single, key)));
      mayHaveOthers ||= single.otherKeys !== undefined;
    } else if (text === undefined) mayHaveOthers ||= !isUnset(single);
    else for (const [key, value] of new URLSearchParams(text)) add(key, value !== '');
  }
  return { keys, mayHaveOthers };
}

const isSet = (object: ObjectValue, key: string): boolean =>
  object.cells.has(key) && !singlesOf(property(object, key)).every(isUnset);

const isRouterField = (value: Value | undefined, keys: string[], routers: Routers): boolean =>
  value?.kind === 'unknown' &&
  keys.includes(lastKey(value.origin)) &&
  routers.kindOf(value, 1) !== undefined;

/** The rest of a text that starts with the app's origin, its basePath or both. */
export function baseOf({ text, pieces }: Text, routers: Routers): WrittenTarget | undefined {
  const origins = Number(isOwnOrigin(pieces[0]?.hole));
  const hasBasePath = isRouterField(pieces[origins]?.hole, ['basePath'], routers);
  const count = origins + Number(hasBasePath);
  if (count === 0) return undefined;
  const rest: Text = { kind: 'text', text: text.slice(count), pieces: pieces.slice(count) };
  return { url: asRoute(rest), text: rest, base: hasBasePath ? 'basePath' : 'origin' };
}

/** The rest of a text whose first piece is an origin, or may be. */
function withoutOrigin(whole: Text): Text {
  const [first, ...pieces] = whole.pieces;
  const isOrigin =
    first && pieces.length > 0 && (first.hole ?? /^https?:\/\/[^/]+$/.test(first.text));
  return isOrigin && pieces[0]?.text.startsWith('/')
    ? { kind: 'text', text: whole.text.slice(first.text.length), pieces }
    : whole;
}

/** `/${router.locale}/a` leads where `/a` does. */
function withoutLocale(whole: Text, routers: Routers): Text {
  const [slash, locale, ...pieces] = whole.pieces;
  const isLocalized =
    slash?.text === '/' &&
    /^\/./.test(whole.text.slice(2)) &&
    isRouterField(locale?.hole, ['locale'], routers);
  return isLocalized ? { kind: 'text', text: whole.text.slice(2), pieces } : whole;
}

/** In a page's own file, `router.pathname` and `router.route` are that page's pattern. */
function withOwnPattern(value: Single, page: CurrentPage): Single {
  const patternFor = (hole: Value | undefined): string | undefined =>
    isRouterField(hole, ['pathname', 'route'], page.routers) ? page.pattern() : undefined;
  if (value.kind === 'unknown') {
    const own = patternFor(value);
    return own ? literalText(own, value.node) : value;
  }
  if (value.kind !== 'text') return value;
  const [first, ...rest] = value.pieces;
  const start = patternFor(first?.hole);
  // Behind the root page's `/`, a further slash would be the page's doing and not the string's.
  if (!first || !start || (start === '/' && rest[0]?.text.startsWith('/'))) return value;
  const tail: Text = { kind: 'text', text: value.text.slice(1), pieces: rest };
  return joinTexts([asText(literalText(start, first.node), first.node), tail], first.node);
}

/** An object that formats to `#…` is resolved against the address, and keeps its parameters. */
function isOnlyHash(object: ObjectValue): boolean {
  const isEmpty = (single: Single): boolean =>
    isUnset(single) || (single.kind === 'object' && single.cells.size === 0 && !single.otherKeys);
  const hasQuery = isSet(object, 'search') || !singlesOf(property(object, 'query')).every(isEmpty);
  return !hasQuery && (isSet(object, 'hash') || isSet(object, 'href'));
}

type Targets = Option<WrittenTarget | undefined>[];

function targetsOfObject(object: ObjectValue, node: Node, page: CurrentPage): Targets {
  if (['host', 'hostname', 'protocol'].some((key) => isSet(object, key)))
    return [always(undefined)];
  return optionsOf(member(object, 'pathname', node)).map(({ value, choices }) => {
    const text = withOwnPattern(value, page);
    if (text.kind === 'text') {
      const query = queryOf(object, text.text.includes('[') || !text.text.startsWith('/'));
      return { value: { url: asRoute(text), text, object, query }, choices };
    }
    if (text.kind === 'unknown' && isRouterField(text, ['asPath'], page.routers))
      return {
        value: { url: HOLE, text: asText(text, text.node), object, isAsPath: true },
        choices,
      };
    return {
      value:
        isUnset(text) && !isOnlyHash(object)
          ? { url: '', object, query: queryOf(object, true) }
          : undefined,
      choices,
    };
  });
}

const targetsOf = (value: Value, page: CurrentPage): Targets =>
  expandOptions(optionsOf(value), (option): Targets => {
    const single = withOwnPattern(option, page);
    if (single.kind === 'object') return targetsOfObject(single, single.node, page);
    if (single.kind !== 'text') return [always(undefined)];
    const text = withoutLocale(page.isOnSite ? withoutOrigin(single) : single, page.routers);
    return [always(baseOf(text, page.routers) ?? { url: asRoute(text), text })];
  });

export function pairsOf(href: Value, as: Value | undefined, page: CurrentPage): Option<Pair>[] {
  const hrefs = targetsOf(href, page);
  if (!as || singlesOf(as).every((single) => isUnset(single) || knownText(single) === ''))
    return hrefs.map(({ value, choices }) => ({ value: { href: value }, choices }));
  const shown = targetsOf(as, page);
  const fitting = hrefs.length * shown.length <= LIMITS.alternatives ? shown : [always(undefined)];
  return expandOptions(hrefs, (target) =>
    fitting.map(({ value, choices }) => ({
      value: { href: target, as: value?.url ? value : 'unknown' },
      choices,
    })),
  );
}
