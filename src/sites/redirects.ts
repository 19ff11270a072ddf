import type { TSESTree } from '@typescript-eslint/utils';
import { isWithin, unwrap, writtenKey, writtenProperty, type Node } from '../syntax/ast';
import {
  ABSENT,
  isUnset,
  member,
  property,
  singlesOf,
  type ObjectValue,
  type Value,
} from '../values';
import { isInDataFunction } from './data-functions';
import type { Reader } from './reader';
import type { Site } from './site';
import { startsLikePath } from './written-path';

/** Next.js demands `permanent` or `statusCode`, which tells its redirects from other objects of that name. */
function siteOf(redirect: ObjectValue, node: Node, href: Site['href']): Site | undefined {
  const { cells } = redirect;
  const isNexts = cells.has('permanent') || cells.has('statusCode') || isInDataFunction(node);
  if (!isNexts || !cells.has('destination') || cells.has('source')) return undefined;
  const basePath = cells.has('basePath') ? property(redirect, 'basePath') : ABSENT;
  if (basePath.kind !== 'primitive') return undefined;
  const kind = basePath.value === false ? 'address' : 'navigate';
  return {
    kind,
    node,
    href,
    isAbsoluteOnly: true,
  };
}

const objectsIn = (value: Value): ObjectValue[] =>
  singlesOf(value).filter((single) => single.kind === 'object');

/** `redirect: { destination }`, as a data function or its helper returns it. */
export function redirectSites(node: TSESTree.Property, reader: Reader): Site[] {
  if (writtenKey(node) !== 'redirect' || node.parent.type !== 'ObjectExpression') return [];
  const written = unwrap(node.value);
  const reach = written.type === 'ObjectExpression' || isInDataFunction(node) ? 'imports' : 'local';
  return objectsIn(reader.value(written, reach)).flatMap((redirect) => {
    const destination = isWithin(redirect.node, node)
      ? writtenProperty(redirect.node, 'destination')
      : undefined;
    const href = destination
      ? { value: reader.route(destination.value), node: destination.value }
      : { value: property(redirect, 'destination'), node: written };
    return siteOf(redirect, node, href) ?? [];
  });
}

/** `return redirectTo('/login')` in a data function, where the helper builds the object. */
export function redirectHelperSites(call: TSESTree.CallExpression, reader: Reader): Site[] {
  const { parent } = call;
  if (parent.type !== 'ReturnStatement' && parent.type !== 'ArrowFunctionExpression') return [];
  const path = call.arguments.find(startsLikePath);
  if (!path || !isInDataFunction(call)) return [];
  return objectsIn(member(reader.value(call), 'redirect', call)).flatMap((redirect) => {
    const site = siteOf(redirect, call, { value: property(redirect, 'destination'), node: path });
    const usesPath = (single: Value): boolean =>
      isUnset(single) ||
      (single.kind === 'text' && single.pieces.some((piece) => isWithin(piece.node, path)));
    return site && singlesOf(site.href.value).every(usesPath) ? site : [];
  });
}
