// next/link, the components that the user lists, and other elements that are given a route.
import type { TSESTree } from '@typescript-eslint/utils';
import {
  attributeName,
  isTagName,
  memberPath,
  unwrap,
  writtenEntry,
  type Node,
} from '../syntax/ast';
import { singlesOf, stepsOf, type Single } from '../values';
import type { Finder, NavigationSite, Operand } from './site';
import { startsLikePath } from './written-path';

/** Other names that wrappers give their target. They are looked at only when a path is written in them. */
const OTHER_TARGETS = /^(?:to|url|link|path)$|(?:Href|Url|Link)$/;

/** next/link, and the links of libraries that hand their `href` to it. */
const LINK_EXPORT =
  /^(?:next\/(?:link|dist\/client\/link)(?:\.js)? default|next-translate-routes(?:\/link default|(?:\/link)? Link))$/;

export function isNextLink(value: Single): boolean {
  if (value.kind !== 'unknown') return false;
  const { origin } = value;
  return (
    origin.root === 'package' && LINK_EXPORT.test(`${origin.name} ${stepsOf(origin) || 'default'}`)
  );
}

const linkSite = (node: Node, key: string, takesObject: boolean): NavigationSite => ({
  type: 'navigation',
  kind: 'navigate',
  node,
  href: { node, key },
  as: { node, key: 'as' },
  options: node,
  takesObject,
});

/** A spread of a variable may hold an item of a menu. What a call returns is seldom that. */
const spreadsVariable = (attribute: Node): boolean =>
  attribute.type === 'JSXSpreadAttribute' && memberPath(attribute.argument) !== undefined;

function routesOf(node: TSESTree.JSXOpeningElement): Operand[] {
  const routes: Operand[] = [];
  if (writtenEntry(node, 'href')?.value ?? node.attributes.some(spreadsVariable))
    routes.push({ node, key: 'href' });
  for (const attribute of node.attributes) {
    const key = attributeName(attribute) ?? '';
    const value = attribute.type === 'JSXAttribute' ? attribute.value : null;
    if (value && startsLikePath(unwrap(value)) && OTHER_TARGETS.test(key))
      routes.push({ node, key });
  }
  return routes;
}

export const links: Finder = {
  hints: ({ options }) => [
    '(?:[hH]ref|to|[uU]rl|[lL]ink|path)\\s*=(?=\\s*[{"\'])',
    '\\{\\s*\\.\\.\\.(?=[\\w.]+\\s*\\})',
    ...options.linkComponents.map(({ name }) => `<${name.replace(/\W/g, '.')}`),
  ],
  JSXOpeningElement(node, { options, reader }) {
    const listed = options.linkComponents.find(({ name }) => name === memberPath(node.name));
    if (!listed && isTagName(node.name)) return undefined;
    const routes = routesOf(node);
    if (!listed && routes.length === 0) return undefined;
    const isLink = singlesOf(reader.local.evaluate(node.name)).every(isNextLink);
    if (isLink || listed) return linkSite(node, listed?.attribute ?? 'href', isLink);
    return { type: 'handover', node, routes };
  },
};
