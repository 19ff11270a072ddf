// Most of a file has nothing to do with routes. Its text says which nodes are worth a look.
import { LIMITS } from '../limits';
import { appendTo, remembered } from '../maps';
import { calleeName, isWrapper, plainString, type Node } from '../syntax/ast';
import { findBinding, patternNames, referencesTo } from '../syntax/scope';
import { walk, walkAround } from '../syntax/walk';
import { addresses } from './addresses';
import { destinations } from './destinations';
import { requests } from './requests';
import { routeData } from './route-data';
import { comparisons } from './comparisons';
import { links } from './links';
import { redirects } from './redirects';
import { routerCalls } from './router-calls';
import type { Finder, Search, Site, Unparsed, Visitor } from './site';

const FINDERS: readonly Finder[] = [
  routerCalls,
  links,
  redirects,
  comparisons,
  addresses,
  destinations,
  requests,
  routeData,
];

/** For each type of node, the finders' visitors in their order. */
const VISITORS = new Map<string, Visitor[]>();
for (const { visitors } of FINDERS)
  for (const [type, visitor] of Object.entries(visitors))
    appendTo(VISITORS, type, visitor as Visitor);

function sitesAt(node: Node, search: Search, sites: Site[]): void {
  for (const visit of VISITORS.get(node.type) ?? []) {
    const found = visit(node, search);
    if (!found) continue;
    sites.push(...('type' in found ? [found] : found));
    // The first finder that knows a call has it.
    if (node.type === 'CallExpression') return;
  }
}

/** The names that come to hold what `node` reads, or the start of it. */
function aliasesOf(node: Node): Node[] {
  const { parent } = node;
  if (parent?.type === 'Property')
    return parent.parent.type === 'ObjectPattern' ? patternNames(parent.value) : [];
  if (parent?.type === 'VariableDeclarator')
    return parent.init === node ? patternNames(parent.id) : [];
  const passesOn =
    parent?.type === 'MemberExpression' ||
    parent?.type === 'LogicalExpression' ||
    (parent?.type === 'CallExpression' && parent.callee === node && calleeName(parent) === 'split');
  return parent && (passesOn || isWrapper(parent)) ? aliasesOf(parent) : [];
}

const membersFor = (search: Unparsed): string[] =>
  FINDERS.flatMap((finder) => finder.members?.(search) ?? []);

/** Files differ in few ways, and compiling a pattern costs more than searching one file with it. */
const patterns = new Map<string, RegExp>();

function hintPattern(search: Unparsed, members: readonly string[]): RegExp {
  const hints = FINDERS.flatMap((finder) => finder.hints?.(search) ?? []);
  const key = `${hints.join()} ${members.join()}`;
  if (patterns.size >= LIMITS.cachedPatterns) patterns.clear();
  const pattern = remembered(patterns, key, () => {
    const words = members.map((member) => member.replace(/\W/g, '.')).join('|');
    return new RegExp([...hints, `(?:${words})\\b`].join('|'), 'g');
  });
  pattern.lastIndex = 0;
  return pattern;
}

/** False when the text alone shows that a file has no site. */
export const mayHoldSite = (search: Unparsed): boolean =>
  hintPattern(search, membersFor(search)).test(search.file.text);

function hintPositions(search: Search, members: readonly string[]): number[] {
  const pattern = hintPattern(search, members);
  const positions: number[] = [];
  while (pattern.test(search.file.text)) positions.push(pattern.lastIndex - 1);
  return positions;
}

/** In the order of the text. A node that two finders came to is one site. */
const inOrder = (sites: readonly Site[]): Site[] =>
  [...new Map(sites.map((site) => [site.node, site])).values()].sort(
    (a, b) => a.node.range[0] - b.node.range[0],
  );

/** The sites of a file. */
export function findSites(search: Search): Site[] {
  const members = membersFor(search);
  const positions = hintPositions(search, members);
  if (positions.length === 0) return [];
  const nodes = new Set<Node>();
  const aliases = new Set<Node>();
  walkAround(search.file.program, positions, (node) => {
    if (VISITORS.has(node.type)) nodes.add(node);
    if (members.includes(node.type === 'Identifier' ? node.name : (plainString(node) ?? '')))
      for (const alias of aliasesOf(node)) aliases.add(alias);
  });
  for (const alias of aliases) {
    const binding = alias.type === 'Identifier' ? findBinding(alias.name, alias) : undefined;
    for (const use of binding ? referencesTo(binding) : []) {
      for (const further of aliasesOf(use)) aliases.add(further);
      for (let node: Node | undefined = use; node && !nodes.has(node); node = node.parent)
        nodes.add(node);
    }
  }
  const sites: Site[] = [];
  for (const node of nodes) sitesAt(node, search, sites);
  return inOrder(sites);
}

/** The sites of a function that is given a route. There, any element or call may hand it on. */
export function findSitesIn(owner: Node, search: Search): Site[] {
  const sites: Site[] = [];
  walk(owner, (node) => {
    const count = sites.length;
    sitesAt(node, search, sites);
    const mayHandOn =
      node.type === 'JSXOpeningElement' ||
      (node.type === 'CallExpression' && node.arguments.length > 0);
    if (mayHandOn && sites.length === count) sites.push({ type: 'handover', node, routes: [] });
  });
  return inOrder(sites);
}
