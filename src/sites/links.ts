// next/link, anchors, the components that the user lists, and other elements that are given a route.
import type { TSESTree } from '@typescript-eslint/utils';
import {
  attributeName,
  isTagName,
  memberPath,
  sourceOf,
  unwrap,
  writtenEntry,
  writtenProperty,
  type Node,
} from '../syntax/ast';
import { findBinding } from '../syntax/scope';
import { singlesOf, stepsOf, type Single } from '../values';
import type { Finder, NavigationSite, Operand } from './site';
import { startsLikePath, writtenStart } from './written-path';

/** Props that are often given a list of links. */
const LIST_PROP = /(?:links|items|tabs|routes|menus?|crumbs|nav\w*)$/i;
/** Props whose path is a file's, or the start of others. */
const OTHER_PROP =
  /src|im(?:g|age)|icon|logo|poster|base|prefix|placeholder|^(?:as|key|id|value)$/i;

/** next/link, and the links of libraries that hand their `href` to it. */
const LINK_EXPORT =
  /^(?:next\/(?:link|dist\/client\/link)(?:\.js)? default|next-translate-routes(?:\/link default|(?:\/link)? Link)|@mantine\/next NextLink|@chakra-ui\/next-js Link)$/;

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

function mayHoldRoute(key: string, value: Node): boolean {
  if (value.type === 'ArrayExpression') return /['"`]\//.test(sourceOf(value));
  if (LIST_PROP.test(key) && value.type === 'Identifier')
    return findBinding(value.name, value)?.kind !== 'parameter';
  const written = writtenProperty(value, 'pathname')?.value ?? value;
  return startsLikePath(written) && !OTHER_PROP.test(key);
}

/** An anchor or a form, which the browser follows by itself. */
function tagSite(node: TSESTree.JSXOpeningElement): NavigationSite | undefined {
  const tag = memberPath(node.name);
  const key = tag === 'form' ? 'action' : 'href';
  const isFollowed =
    (tag === 'a' || tag === 'area' || tag === 'form') &&
    (writtenEntry(node, key) ?? node.attributes.some(spreadsVariable));
  const written = writtenEntry(node, key)?.value;
  const isExternal = written && /^[a-z]+:/i.test(writtenStart(unwrap(written)));
  if (!isFollowed || isExternal || isLinkChild(node)) return undefined;
  return { type: 'navigation', kind: 'address', node, href: { node, key }, isAbsoluteOnly: true };
}

/** In the older form, the link around an anchor takes its click, and gives it its `href`. */
function isLinkChild({ parent: { parent } }: TSESTree.JSXOpeningElement): boolean {
  return parent.type === 'JSXElement' && /Link$/.test(memberPath(parent.openingElement.name) ?? '');
}

function routesOf(node: TSESTree.JSXOpeningElement): Operand[] {
  const routes: Operand[] = [];
  if (writtenEntry(node, 'href')?.value ?? node.attributes.some(spreadsVariable))
    routes.push({ node, key: 'href' });
  for (const attribute of node.attributes) {
    const key = attributeName(attribute) ?? '';
    const value = attribute.type === 'JSXAttribute' && key !== 'href' ? attribute.value : null;
    if (value && mayHoldRoute(key, unwrap(value))) routes.push({ node, key });
  }
  return routes;
}

/** An attribute that may hold a route, as opposed to a variable of that name. */
const ATTRIBUTE =
  /(?:[hH]ref|to|[uU]rl|[lL]inks?|path|[iI]tems|[tT]abs|[rR]outes|[mM]enus?|rumbs|action)\s*=(?=\s*[{"'])(?<!\b(?:const|let|var) \w+\s*=)/;
/** A spread among attributes, as opposed to an object's. */
const SPREAD = /\{(?<![=(:?[] ?\{)\s*\.\.\.(?=[\w.]+\s*\})/;

/** A component's own props hold a route only in a file that speaks of links. Its callers are read on their own. */
const NOT_OWN_PROPS = /(?!(?:props|rest)\b)/;

export const links: Finder = {
  hints: ({ file, options }) =>
    /\.[cm]?ts$/.test(file.path)
      ? []
      : [
          ATTRIBUTE.source,
          SPREAD.source + (/href|Link/.test(file.text) ? '' : NOT_OWN_PROPS.source),
          ...options.linkComponents.map(({ name }) => `<${name.replace(/\W/g, '.')}`),
        ],
  visitors: {
    JSXOpeningElement(node, { options, reader }) {
      const listed = options.linkComponents.find(({ name }) => name === memberPath(node.name));
      if (!listed && isTagName(node.name)) return tagSite(node);
      const routes = routesOf(node);
      if (!listed && routes.length === 0) return undefined;
      const isLink = singlesOf(reader.local.evaluate(node.name)).every(isNextLink);
      if (isLink || listed) return linkSite(node, listed?.attribute ?? 'href', isLink);
      return { type: 'handover', node, routes };
    },
  },
};
