// next/link, anchors, the components that the user lists, and other elements that are given a route.
import type { TSESTree } from '@typescript-eslint/utils';
import { isListed } from '../libraries';
import { namesNoDestination, speaksOf } from '../names';
import { attributeName, isTagName, memberPath, writtenEntry, type Node } from '../syntax/ast';
import { singlesOf, type Single } from '../values';
import type { Reader } from './reading/reader';
import { mayHoldRoute } from './reading/route-values';
import {
  addressSite,
  type Finder,
  type NavigationSite,
  type NodeFilter,
  type Search,
  type Site,
} from './site';
import { writtenStart } from './reading/written-path';

/** For the tags that the browser follows by itself: the attribute that says where to. */
const FOLLOWED = new Map([
  ['a', 'href'],
  ['area', 'href'],
  ['form', 'action'],
  ['iframe', 'src'],
]);
/** Props that name or dress an element. */
const OWN_PROPS = new Set(['as', 'key', 'id', 'value', 'className', 'style']);

export const isNextLink = (value: Single): boolean => isListed(value, ({ links }) => links);

const linkSite = (node: Node, key: string, takesObject: boolean): NavigationSite => ({
  type: 'navigation',
  kind: 'navigate',
  node,
  href: { node, key },
  as: { node, key: 'as' },
  options: node,
  takesObject,
});

/** In the older form, the link around an anchor takes its click, and gives it its `href`. */
function isLinkChild({ parent: { parent } }: TSESTree.JSXOpeningElement, reader: Reader): boolean {
  if (parent.type !== 'JSXElement') return false;
  const { name } = parent.openingElement;
  const isWrapper = memberPath(name)?.endsWith('Link') === true;
  return isWrapper || singlesOf(reader.local.evaluate(name)).some(isNextLink);
}

/** The props that may hold a route. A spread stands for `href`. */
function routeProps(
  { attributes }: TSESTree.JSXOpeningElement,
  { reader, isThorough }: Search,
  isWorthALook: NodeFilter,
): string[] {
  const keys = attributes.filter(isWorthALook).flatMap((attribute) => {
    if (attribute.type === 'JSXSpreadAttribute')
      return mayHoldRoute(attribute.argument, reader) ? 'href' : [];
    const key = attributeName(attribute) ?? '';
    if (!attribute.value || OWN_PROPS.has(key) || (namesNoDestination(key) && !isThorough))
      return [];
    return key === 'href' || mayHoldRoute(attribute.value, reader) ? key : [];
  });
  return [...new Set(keys)];
}

const onSite = (node: Node, key: string): NavigationSite => ({
  ...addressSite('component', node, { node, key }),
  isOnSite: true,
});

/** The tags that tell search engines and social sites the address of a page. */
function canonicalSite(node: TSESTree.JSXOpeningElement): NavigationSite | undefined {
  const says = (key: string, text: string): boolean =>
    writtenStart(writtenEntry(node, key)?.value ?? node) === text;
  const key = says('rel', 'canonical') ? 'href' : says('property', 'og:url') && 'content';
  return key ? onSite(node, key) : undefined;
}

function tagSite(
  node: TSESTree.JSXOpeningElement,
  search: Search,
  isWorthALook: NodeFilter,
): NavigationSite | undefined {
  const key = FOLLOWED.get(memberPath(node.name) ?? '');
  if (key === undefined) return canonicalSite(node);
  const written = writtenEntry(node, key)?.value;
  const mayLeadIn = written
    ? !/^[a-z]+:/i.test(writtenStart(written))
    : routeProps(node, search, isWorthALook).includes('href');
  return mayLeadIn && !isLinkChild(node, search.reader)
    ? addressSite('address', node, { node, key })
    : undefined;
}

export const links: Finder = {
  words: ({ options: { linkComponents } }) => [
    'href',
    '<form',
    '<iframe',
    'og:url',
    ...linkComponents.map(({ name }) => name),
  ],
  visitors: {
    JSXOpeningElement(node, search, isWorthALook) {
      const { options, reader } = search;
      const listed = options.linkComponents.find(({ name }) => name === memberPath(node.name));
      if (!listed && isTagName(node.name)) return tagSite(node, search, isWorthALook);
      const isLink = singlesOf(reader.local.evaluate(node.name)).every(isNextLink);
      if (isLink || listed) return linkSite(node, listed?.attribute ?? 'href', isLink);
      const keys = routeProps(node, search, isWorthALook);
      // Whatever a component does with a canonical URL, it names a page.
      const canonical = keys.filter((key) => speaksOf(key, 'canonical'));
      const routes = keys.filter((key) => !canonical.includes(key)).map((key) => ({ node, key }));
      const sites: Site[] = canonical.map((key) => onSite(node, key));
      if (routes.length > 0) sites.push({ type: 'handover', node, routes });
      return sites.length > 0 ? sites : undefined;
    },
  },
};
