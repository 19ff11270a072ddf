// Suggestions that change the query of a navigation.
import { hasHole } from '../holes';
import { parametersOf } from '../routes/pattern';
import { splitSuffix, splitUrl } from '../routes/url';
import type { NavigationSite } from '../sites/site';
import type { WrittenTarget } from '../sites/reading/targets';
import {
  isWithin,
  memberPath,
  plainString,
  sourceOf,
  unwrap,
  writtenProperty,
  type Node,
} from '../syntax/ast';
import { renameKey } from './keys';
import { insertAt, keyCode, quoteNear, quoted, replaceNode, type Edit } from './code-text';

/** A query string as an object's entries. Undefined when a key repeats or is one of `taken`. */
export function searchEntries(
  query: string,
  quote: string,
  taken: readonly string[],
): string[] | undefined {
  const pairs = [...new URLSearchParams(query)];
  const keys = [...taken, ...pairs.map(([key]) => key)];
  if (new Set(keys).size < keys.length) return undefined;
  return pairs.map(([key, value]) => `${keyCode(key, quote)}: ${quoted(value, quote)}`);
}

/** The query's object literal, when it is written at the site. */
function writtenQuery({ object }: WrittenTarget, site: Node): Node | undefined {
  const query =
    object && isWithin(object.node, site) ? writtenProperty(object.node, 'query') : undefined;
  return query && unwrap(query.value);
}

/** The parameters that a corrected pattern calls by another name: old name to new. */
export function renamedParameters(written: string, corrected: string): Map<string, string> {
  const before = parametersOf(splitUrl(written).path).map(({ name }) => name);
  const after = parametersOf(splitUrl(corrected).path).map(({ name }) => name);
  const pairs = before.map((name, index): [string, string] => [name, after[index] ?? name]);
  return new Map(
    before.length === after.length ? pairs.filter(([name, next]) => name !== next) : [],
  );
}

export function renameInQueryString(url: string, names: ReadonlyMap<string, string>): string {
  const { path, suffix } = splitUrl(url);
  return path + suffix.replace(/(?<=[?&])[^=&#]+(?==)/g, (key) => names.get(key) ?? key);
}

/** Renames the keys that filled the old parameters, and tells which new ones that fills. */
export function renameInQueryObject(
  href: WrittenTarget,
  site: Node,
  names: ReadonlyMap<string, string>,
): Map<string, Edit> {
  const query = writtenQuery(href, site);
  const edits = new Map<string, Edit>();
  for (const [name, next] of names) {
    const property =
      query && !writtenProperty(query, next) ? writtenProperty(query, name) : undefined;
    if (property) edits.set(next, renameKey(property, next));
  }
  return edits;
}

/** The code that names the router at a site, if it can be written a second time. */
function routerCode({ router }: NavigationSite, href: WrittenTarget): string | undefined {
  const pathname = href.object && writtenProperty(href.object.node, 'pathname')?.value;
  const field = pathname && unwrap(pathname);
  const object = router?.object ?? (field?.type === 'MemberExpression' ? field.object : undefined);
  const isOptional = object?.parent?.type === 'MemberExpression' && object.parent.optional;
  const isPlain = object?.type === 'Identifier' || object?.type === 'MemberExpression';
  return object && isPlain && memberPath(object)
    ? sourceOf(object) + (isOptional ? '?' : '')
    : undefined;
}

/**
 * Puts `...router.query` first in the query, so that the written keys win. That is no help when one
 * of the `missing` parameters is written, with an empty value.
 */
export function spreadCurrentQuery(
  href: WrittenTarget,
  site: NavigationSite,
  missing: readonly string[],
): Edit | undefined {
  const isAtSite = !href.object || isWithin(href.object.node, site.node);
  const router = isAtSite ? routerCode(site, href) : undefined;
  if (!router) return undefined;
  const spread = `...${router}.query`;
  const query = writtenQuery(href, site.node);
  if (
    query?.type === 'ObjectExpression' &&
    href.object &&
    !writtenProperty(href.object.node, 'search')
  ) {
    if (missing.some((name) => writtenProperty(query, name))) return undefined;
    const [first] = query.properties;
    return first
      ? insertAt(first.range[0], `${spread}, `)
      : insertAt(query.range[0] + 1, ` ${spread} `);
  }
  const { node } = site.href;
  if (
    !site.router ||
    plainString(node) === undefined ||
    !href.url.startsWith('?') ||
    hasHole(href.url)
  )
    return undefined;
  const { query: text, hash } = splitSuffix(href.url);
  const entries = hash ? undefined : searchEntries(text, quoteNear(node), missing);
  return entries && replaceNode(node, `{ query: { ${[spread, ...entries].join(', ')} } }`);
}
