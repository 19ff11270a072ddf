// Whether one call is certainly followed by another in the same synchronous run.
import { enclosingFunction, isFunction, isWithin, walk, type Node } from '../syntax/ast';

/** Whether evaluating `parent` always evaluates `child`. */
function alwaysRuns(child: Node, parent: Node): boolean {
  switch (parent.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
    case 'WhileStatement':
      return parent.test === child;
    case 'LogicalExpression':
    case 'AssignmentPattern':
      return parent.left === child;
    case 'SwitchStatement':
      return parent.discriminant === child;
    case 'ForStatement':
      return parent.init === child;
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.right === child;
    case 'TryStatement':
      return parent.handler !== child;
    case 'AssignmentExpression':
      return !/^(?:&&|\|\||\?\?)/.test(parent.operator);
    case 'CallExpression':
      return parent.callee === child || !parent.optional;
    default:
      return parent.type !== 'PropertyDefinition';
  }
}

const isPause = (node: Node): boolean =>
  node.type === 'AwaitExpression' ||
  node.type === 'YieldExpression' ||
  (node.type === 'ForOfStatement' && node.await);
const isJump = ({ type }: Node): boolean => /^(?:Return|Throw|Break|Continue)Statement$/.test(type);

export function certainlyFollows(first: Node, second: Node): boolean {
  if (first.range[1] > second.range[0] || enclosingFunction(first) !== enclosingFunction(second))
    return false;
  let common = second;
  while (!isWithin(first, common)) {
    const { parent } = common;
    if (!parent || !alwaysRuns(common, parent)) return false;
    common = parent;
  }
  const [from, to] = [first.range[1], second.range[1]];
  let isInterrupted = false;
  walk(common, (node) => {
    const [start, end] = node.range;
    if (end < from || start >= to || (node !== common && isFunction(node))) return false;
    // One that wraps the second call takes effect only after it.
    isInterrupted ||= end < to && (isPause(node) || isJump(node)) && !isInOtherArm(node, first);
    return !isInterrupted;
  });
  return !isInterrupted;
}

/** Whether `node` lies in the `else` of an `if` whose other branch holds `first`. */
function isInOtherArm(node: Node, first: Node): boolean {
  for (let current = node; current.parent; current = current.parent) {
    const { parent } = current;
    if (
      parent.type === 'IfStatement' &&
      parent.alternate === current &&
      isWithin(first, parent.consequent)
    )
      return true;
  }
  return false;
}
