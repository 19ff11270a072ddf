// Paths in menus, route tables and enums, whose use may never be seen.
import { isWrapper, memberPath, withWrappers, writtenKey, type Node } from '../syntax/ast';
import type { DataSite, Finder, Search } from './site';
import { writtenStart } from './written-path';

const LINK_KEY =
  /^(?:href|url|to|link|path|pathname|route|slug)$|[a-z](?:Href|Url|URL|Link|Path|Route)$/;
/** Keys of paths that are no destinations. */
const OTHER_KEY =
  /icon|im(?:g|age)|src|logo|avatar|video|source|destination|matcher|prefix|base|root|dir|folder|scope|cookie|pattern/i;
/** Keys by which an item says that it leads elsewhere, or nowhere yet. */
const MARKS =
  /external|disabled|soon|hidden|^target$|new(?:Tab|Window)|blank|outbound|^(?:isA|a)bsolute/i;
/** Keys of a request to another server, or of another router's table. */
const FOREIGN_KEYS =
  /^(?:method|headers|body|params|baseURL|element|component|handler|operationId)$/;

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

function hasKey(object: Node, pattern: RegExp): boolean {
  const entries = object.type === 'ObjectExpression' ? object.properties : [];
  return entries.some(
    (each) =>
      each.type === 'Property' &&
      pattern.test(writtenKey(each) ?? '') &&
      mayBeTruthy(each.value) &&
      !writtenStart(each.value).startsWith('/'),
  );
}

function dataSite(node: Node, { file }: Search): DataSite | undefined {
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
    if (/^(?:Property|TSEnumMember|ArrayExpression)$/.test(parent.type)) holder ??= parent;
    isMarked ||=
      hasKey(parent, MARKS) && (parent === holder?.parent || hasKey(parent, /disabled|hidden/i));
  }
  if (!holder?.parent || holder.parent.type === 'ObjectPattern') return undefined;

  const key =
    holder.type === 'Property'
      ? (writtenKey(holder) ?? '')
      : holder.type === 'TSEnumMember'
        ? (memberPath(holder.id) ?? '')
        : '';
  const isLink = holder.type === 'Property' && LINK_KEY.test(key);
  const isForeign = isLink && hasKey(holder.parent, FOREIGN_KEYS) && !/href/i.test(key);
  if (OTHER_KEY.test(key) || isForeign) return undefined;
  // A `url` or a `path` is as often another server's, above all in a call or beside a client.
  const mayBeRemote =
    /(?:url|path|slug)$/i.test(key) &&
    (/path|slug/i.test(key) ||
      /^(?:Call|New)Expression$/.test(group.parent?.type ?? '') ||
      /axios|base_?(?:url|query)|Endpoints/i.test(file.text));
  const role =
    holder.type === 'ArrayExpression' ? 'item' : !isLink ? 'entry' : mayBeRemote ? 'url' : 'link';
  return { type: 'data', node, group, role, key: isLink ? key : '', isMarked };
}

/** A dotted name, as of a type in generated code, is no path. */
const PATH_START = /['"`]\/(?=[\w[$])(?!\w+\.\w+\.\w+\.)/;

export const routeData: Finder = {
  hints: () => [PATH_START.source],
  visitors: {
    Literal: dataSite,
    TemplateLiteral: dataSite,
    BinaryExpression: dataSite,
  },
};
