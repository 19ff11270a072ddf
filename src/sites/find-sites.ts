// Shows nodes to the finders, of which each knows one kind of place.
import { appendTo } from '../maps';
import type { Node } from '../syntax/ast';
import { addresses } from './addresses';
import { assets } from './assets';
import { basedUrls } from './based-urls';
import { calls } from './calls';
import { comparisons } from './comparisons';
import { destinations } from './destinations';
import { libraryOptions } from './library-options';
import { links } from './links';
import { lonePaths } from './lone-paths';
import { matchers } from './matchers';
import { redirects } from './redirects';
import { routeData } from './route-data';
import { routerCalls } from './router-calls';
import type { Finder, NodeFilter, Search, Site, Visitor } from './site';
import { nodesWorthALook, positionsIn, type FileText } from './reading/text-filter';

const FINDERS: readonly Finder[] = [
  routerCalls,
  links,
  redirects,
  comparisons,
  addresses,
  basedUrls,
  destinations,
  matchers,
  libraryOptions,
  calls,
  routeData,
  lonePaths,
  assets,
];

/** For each type of node, the finders' visitors in their order. */
const VISITORS = new Map<string, Visitor[]>();
for (const { visitors } of FINDERS)
  for (const [type, visitor] of Object.entries(visitors))
    appendTo(VISITORS, type, visitor as Visitor);

function sitesAt(node: Node, search: Search, sites: Site[], isWorthALook: NodeFilter): void {
  for (const visit of VISITORS.get(node.type) ?? []) {
    const found = visit(node, search, isWorthALook);
    if (!found) continue;
    sites.push(...('type' in found ? [found] : found));
    // The first finder that knows a call has it.
    if (node.type === 'CallExpression') return;
  }
}

type Scope = Pick<Search, 'options' | 'isThorough'>;

const wordsFor = (scope: Scope, text: string): string[] =>
  FINDERS.flatMap((finder) => finder.words?.(scope, text) ?? []);

/** False when the text alone shows that a file has no site. */
export const mayHoldSite = (file: FileText, scope: Scope): boolean =>
  positionsIn(file, wordsFor(scope, file.text)).next().done !== true;

/** In the order of the text. */
const inOrder = (sites: Site[]): Site[] => sites.sort((a, b) => a.node.range[0] - b.node.range[0]);

/** The sites of a file. */
export function findSites(search: Search): Site[] {
  const sites: Site[] = [];
  const { file } = search;
  const nodes = nodesWorthALook(file, wordsFor(search, file.text));
  const isWorthALook: NodeFilter = (node) => nodes.has(node);
  for (const node of nodes) sitesAt(node, search, sites, isWorthALook);
  return inOrder(sites);
}

const NOTHING: NodeFilter = () => false;

/** The sites among the nodes of a wrapper that a route gets to. There, any element or call may hand it on. */
export function findSitesAmong(nodes: Iterable<Node>, search: Search): Site[] {
  const sites: Site[] = [];
  for (const node of nodes) {
    const count = sites.length;
    sitesAt(node, search, sites, NOTHING);
    const mayHandOn =
      node.type === 'JSXOpeningElement' ||
      (node.type === 'CallExpression' && node.arguments.length > 0);
    if (mayHandOn && sites.slice(count).every(({ type }) => type === 'asset'))
      sites.push({ type: 'handover', node, routes: [] });
  }
  return inOrder(sites);
}
