// Paths in menus, route tables and enums, whose use may never be seen.
import { libraryOf } from '../libraries';
import { isNamed, namesNoDestination, speaksOf } from '../names';
import { isWrapper, memberPath, withWrappers, writtenKey, type Node } from '../syntax/ast';
import { specifiersOf } from '../syntax/imports';
import type { DataSite, Finder, Search } from './site';
import { writtenStart } from './reading/written-path';

/** Keys of a request to another server, or of another router's table. */
const FOREIGN_KEYS = new Set(
  'method headers body params baseURL element component handler operationId'.split(' '),
);

const turnsOff = (key: string): boolean => isNamed(key, 'off');
const leadsElsewhere = (key: string): boolean => key === 'target' || speaksOf(key, 'elsewhere');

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

const mayBeTruthy = (node: Node): boolean => node.type !== 'Literal' || Boolean(node.value);

function hasKey(object: Node, accepts: (key: string) => boolean): boolean {
  const entries = object.type === 'ObjectExpression' ? object.properties : [];
  return entries.some(
    (each) =>
      each.type === 'Property' &&
      accepts(writtenKey(each) ?? '') &&
      mayBeTruthy(each.value) &&
      !writtenStart(each.value).startsWith('/'),
  );
}

/** The name under which a value is kept. */
function nameOf(holder: Node | undefined): string {
  if (holder?.type === 'Property') return writtenKey(holder) ?? '';
  return holder && 'id' in holder && holder.id ? (memberPath(holder.id) ?? '') : '';
}

/** A `url` is as often another server's: above all in a call, in a table of endpoints or beside a client. */
const isAmongRequests = (group: Node, { file }: Search): boolean =>
  (group.parent !== undefined && 'callee' in group.parent) ||
  enclosingNames(group).some((name) => speaksOf(name, 'api')) ||
  specifiersOf(file).some((specifier) => libraryOf(specifier)?.client);

function enclosingNames(node: Node): string[] {
  return node.parent ? [nameOf(node.parent), ...enclosingNames(node.parent)] : [];
}

function roleOf(holder: Node, group: Node, search: Search): DataSite['role'] {
  if (holder.type === 'ArrayExpression') return 'item';
  const key = nameOf(holder);
  if (holder.type !== 'Property' || !(isNamed(key, 'link') || key === 'slug')) return 'entry';
  const mayBeRemote =
    isNamed(key, 'path') || (isNamed(key, 'url') && isAmongRequests(group, search));
  return mayBeRemote ? 'url' : 'link';
}

function dataSite(node: Node, search: Search): DataSite | undefined {
  if (
    !/^\/(?:[\w[-]|$)/.test(writtenStart(node)) ||
    withWrappers(node).parent?.type === 'BinaryExpression'
  )
    return undefined;
  let holder: Node | undefined;
  let group = node;
  let isMarked = false;
  for (; group.parent && isPartOf(group, group.parent); group = group.parent) {
    const { parent } = group;
    if (['Property', 'TSEnumMember', 'ArrayExpression'].includes(parent.type)) holder ??= parent;
    isMarked ||=
      hasKey(parent, turnsOff) || (parent === holder?.parent && hasKey(parent, leadsElsewhere));
  }
  if (!holder?.parent || holder.parent.type === 'ObjectPattern') return undefined;

  const key = nameOf(holder);
  const role = roleOf(holder, group, search);
  const isLink = role === 'link' || role === 'url';
  const isForeign =
    isLink && !isNamed(key, 'href') && hasKey(holder.parent, (each) => FOREIGN_KEYS.has(each));
  if (namesNoDestination(key) || isForeign) return undefined;
  return { type: 'data', node, group, role, key: isLink ? key : '', isMarked };
}

export const routeData: Finder = {
  visitors: { Literal: dataSite, TemplateLiteral: dataSite, BinaryExpression: dataSite },
};
