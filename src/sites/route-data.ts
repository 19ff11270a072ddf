// Paths in menus, route tables and enums, whose use may never be seen.
import { basename } from 'node:path';
import { knownStart } from '../holes';
import { libraryOf } from '../libraries';
import { remembered } from '../maps';
import { isNamed, namesNoDestination, speaksOf } from '../names';
import {
  attributeName,
  plainString,
  enclosingFunction,
  isWrapper,
  memberPath,
  unwrap,
  withWrappers,
  writtenKey,
  type Node,
} from '../syntax/ast';
import { specifiersOf } from '../syntax/imports';
import type { DataSite, Finder, Search } from './site';
import { knownText, truthiness } from '../values';
import { startsLikePath, writtenStart } from './reading/written-path';

/** Keys of a request to another server, or of another router's table. */
const FOREIGN_KEYS = new Set(
  'method headers body params baseURL element component handler operationId'.split(' '),
);

function isPartOf(node: Node, parent: Node): boolean {
  switch (parent.type) {
    case 'ArrayExpression':
    case 'ObjectExpression':
    case 'SpreadElement':
    case 'TSEnumMember':
    case 'TSEnumBody':
    case 'TSEnumDeclaration':
      return true;
    case 'Property':
      return parent.value === node;
    case 'ConditionalExpression':
      return parent.test !== node;
    case 'LogicalExpression':
      return parent.right === node;
    case 'ArrowFunctionExpression':
      return parent.body === node && parent.parent.type === 'Property';
    default:
      return isWrapper(parent);
  }
}

function hasEntry(object: Node, accepts: (key: string, value: Node) => boolean): boolean {
  const entries = object.type === 'ObjectExpression' ? object.properties : [];
  return entries.some(
    (each) =>
      each.type === 'Property' &&
      !startsLikePath(each.value) &&
      accepts(writtenKey(each) ?? '', unwrap(each.value)),
  );
}

/** Whether an item says that it is not shown, whatever happens at run time. */
const isOff = (item: Node, { reader }: Search): boolean =>
  hasEntry(
    item,
    (key, value) =>
      isNamed(key, 'off', 'on') && truthiness(reader.local.evaluate(value)) === isNamed(key, 'off'),
  );

/** Whether an item leads to another site, or only opens a submenu. */
const leadsElsewhere = (item: Node, { reader }: Search): boolean =>
  hasEntry(item, (key, value) => {
    if (key === 'target') return knownText(reader.local.evaluate(value)) !== '_self';
    if (speaksOf(key, 'elsewhere')) return truthiness(reader.local.evaluate(value)) !== false;
    return (
      value.type === 'ArrayExpression' && value.elements.length > 0 && isNamed(key, 'children')
    );
  });

interface Marks {
  readonly isOff: boolean;
  readonly leadsElsewhere: boolean;
  readonly isForeign: boolean;
}

/** A table of thousands of routes asks for the same marks for each. */
const knownMarks = new WeakMap<Node, Marks>();

const marksOf = (item: Node, search: Search): Marks =>
  remembered(knownMarks, item, () => ({
    isOff: isOff(item, search),
    leadsElsewhere: leadsElsewhere(item, search),
    isForeign: hasEntry(item, (key) => FOREIGN_KEYS.has(key)),
  }));

/** In `[['/plans', '/pricing']]` and `{ oldUrl, newUrl }`, the first is unserved on purpose. */
function isOldHalf(node: Node, holder: Node): boolean {
  if (holder.type !== 'ArrayExpression') return speaksOf(nameOf(holder), 'former');
  const [first, second, third] = holder.elements;
  return (
    first === node &&
    Boolean(second && startsLikePath(second)) &&
    !third &&
    holder.parent.type === 'ArrayExpression'
  );
}

/** The name under which a value is kept. */
function nameOf(holder: Node | undefined): string {
  if (holder?.type === 'Property') return writtenKey(holder) ?? '';
  return holder && 'id' in holder && holder.id ? (memberPath(holder.id) ?? '') : '';
}

/** A `url` is as often another server's: above all in a call or beside a client. */
const isAmongRequests = (group: Node, { file }: Search): boolean =>
  (group.parent !== undefined && 'callee' in group.parent) ||
  specifiersOf(file).some((specifier) => libraryOf(specifier)?.client);

/** Whether a table, what it lies in or its file is named after a backend. */
const isNamedForApi = (group: Node, { file }: Search): boolean =>
  [...enclosingNames(group), nameOf(group), basename(file.path)].some((name) =>
    speaksOf(name, 'api'),
  );

function enclosingNames(node: Node): string[] {
  return node.parent ? [nameOf(node.parent), ...enclosingNames(node.parent)] : [];
}

/** The declaration of a function that returns a value, and is named like a link. */
function builderOf(value: Node): Node | undefined {
  const owner = enclosingFunction(value);
  if (!owner || (value.parent?.type !== 'ReturnStatement' && owner.body !== value))
    return undefined;
  const holder = owner.type === 'FunctionDeclaration' ? owner : owner.parent;
  return isNamed(nameOf(holder), 'link') ? holder : undefined;
}

const namesLink = (holder: Node): boolean =>
  holder.type !== 'TSEnumMember' && (isNamed(nameOf(holder), 'link') || nameOf(holder) === 'slug');

function roleOf(holder: Node, group: Node, search: Search): DataSite['role'] {
  const key = nameOf(holder);
  const isCertainLink = isNamed(key, 'link') && !isNamed(key, 'url', 'path');
  if (!isCertainLink && isNamedForApi(group, search)) return 'endpoint';
  if (holder.type === 'ArrayExpression') return 'item';
  if (!namesLink(holder)) return 'entry';
  const mayBeRemote =
    isNamed(key, 'path') || (isNamed(key, 'url') && isAmongRequests(group, search));
  return mayBeRemote ? 'url' : 'link';
}

/** The text that an expression starts with, also behind a constant of its file. */
function startOf(node: Node, { reader }: Search): string {
  const mayBeHeld = node.parent && (isPartOf(node, node.parent) || builderOf(node));
  if (!mayBeHeld) return '';
  const isBuilt =
    node.type === 'TemplateLiteral' || (node.type === 'BinaryExpression' && node.operator === '+');
  const value = writtenStart(node) === '' && isBuilt ? reader.local.evaluate(node) : undefined;
  return value?.kind === 'text' ? knownStart(value.text) : writtenStart(node);
}

/** `<Wizard stepPath="/people/[id]/edit">`. Brackets are Next.js's own, whatever the component does with them. */
function patternProp(node: Node): DataSite | undefined {
  const key = attributeName(withWrappers(node).parent ?? node) ?? '';
  const isPattern = isNamed(key, 'link') && /^\/(?:.*\/)?\[.+\]/.test(plainString(node) ?? '');
  return isPattern && !namesNoDestination(key)
    ? { type: 'data', node, group: node, role: 'entry', key: '', isMarked: false }
    : undefined;
}

function dataSite(node: Node, search: Search): DataSite | undefined {
  const { parent: user } = withWrappers(node);
  if (user?.type === 'BinaryExpression') return undefined;
  if (user?.type === 'JSXAttribute') return patternProp(node);
  if (!/^\/(?:[\w[-]|$)/.test(startOf(node, search))) return undefined;
  let holder: Node | undefined;
  let group: Node = node;
  let isMarked = false;
  for (; group.parent && isPartOf(group, group.parent); group = group.parent) {
    const parent: Node = group.parent;
    if (['Property', 'TSEnumMember', 'ArrayExpression'].includes(parent.type)) holder ??= parent;
    const marks = parent.type === 'ObjectExpression' ? marksOf(parent, search) : undefined;
    isMarked ||=
      marks !== undefined && (marks.isOff || (parent === holder?.parent && marks.leadsElsewhere));
  }
  holder ??= builderOf(group);
  if (!holder?.parent || holder.parent.type === 'ObjectPattern') return undefined;

  const key = nameOf(holder);
  const role = roleOf(holder, group, search);
  const isLink = namesLink(holder);
  const isForeign = isLink && !isNamed(key, 'href') && marksOf(holder.parent, search).isForeign;
  if (namesNoDestination(key) || isForeign) return undefined;
  return {
    type: 'data',
    node,
    group,
    role,
    key: isLink ? key : '',
    isMarked: isMarked || isOldHalf(node, holder),
  };
}

export const routeData: Finder = {
  visitors: { Literal: dataSite, TemplateLiteral: dataSite, BinaryExpression: dataSite },
};
