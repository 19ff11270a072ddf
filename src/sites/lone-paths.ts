// Paths that stand alone, under a name or in a comparison that says what they are. Too little for a report.
import { isNamed, namesDestination, namesNoDestination, speaksOf } from '../names';
import {
  attributeName,
  isFunction,
  enclosingFunction,
  withWrappers,
  type Node,
} from '../syntax/ast';
import { nameIn } from './reading/hole-widths';
import { writtenStart } from './reading/written-path';
import type { DataSite, Finder, Search } from './site';

/** The start of a whole URL. The other URLs on its host may show that to be the app's. */
export const ORIGIN = /^https?:\/\/([\w.:-]+)(?=\/.)/;

/** The name of what a value is kept in or compared with. */
function nameBeside(value: Node): string {
  const node = withWrappers(value);
  const { parent } = node;
  if (parent?.type === 'ReturnStatement' || (parent && isFunction(parent))) {
    const owner = enclosingFunction(node);
    return owner?.id?.name ?? (owner ? nameBeside(owner) : '');
  }
  switch (parent?.type) {
    case 'ConditionalExpression':
    case 'LogicalExpression':
      return nameBeside(parent);
    case 'VariableDeclarator':
      return nameIn(parent.id);
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return nameIn(parent.left);
    case 'BinaryExpression':
      return nameIn(parent.left === node ? parent.right : parent.left);
    case 'SwitchCase':
      return nameIn(parent.parent.discriminant);
    default:
      return (parent && attributeName(parent)) ?? '';
  }
}

/** A variable's uses can be followed, so there any name of a link will do. */
function isKept(value: Node): boolean {
  const { parent } = withWrappers(value);
  if (parent?.type === 'ConditionalExpression' || parent?.type === 'LogicalExpression')
    return isKept(parent);
  return (
    parent?.type === 'VariableDeclarator' ||
    (parent?.type === 'AssignmentExpression' && parent.left.type === 'Identifier')
  );
}

function isEvident(node: Node, start: string): boolean {
  if (!start.startsWith('/')) return ORIGIN.test(start);
  const name = /^\/[\w[]/.test(start) ? nameBeside(node) : '';
  if (start.startsWith('/api/')) return isNamed(name, 'link', 'api');
  const isLink = isNamed(name, 'link') && !speaksOf(name, 'api') && !namesNoDestination(name);
  return namesDestination(name) || (isLink && (start.includes('/[') || isKept(node)));
}

function lonePath(node: Node, { isThorough }: Search): DataSite | undefined {
  const { parent } = withWrappers(node);
  const isPart = parent?.type === 'BinaryExpression' && parent.operator === '+';
  return isThorough && !isPart && isEvident(node, writtenStart(node))
    ? { type: 'data', node, group: node, role: 'named', key: '', isMarked: false }
    : undefined;
}

export const lonePaths: Finder = {
  words: ({ isThorough }) => (isThorough ? ['http', 'https'] : []),
  visitors: { Literal: lonePath, TemplateLiteral: lonePath, BinaryExpression: lonePath },
};
