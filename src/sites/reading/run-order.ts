// In which order two calls of one function run.
import {
  enclosingFunction,
  fileOf,
  isFunction,
  isWithin,
  methodCall,
  type Node,
} from '../../syntax/ast';
import { alwaysJumps, isJump, leftBy } from '../../syntax/jumps';
import { walk } from '../../syntax/walk';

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

/** Whether `node` lies in another arm of an `if` or a `switch` than `first`, and cannot follow it. */
function isInOtherArm(node: Node, first: Node): boolean {
  for (let current = node; current.parent; current = current.parent) {
    const { parent } = current;
    if (
      parent.type === 'IfStatement' &&
      parent.alternate === current &&
      isWithin(first, parent.consequent)
    )
      return true;
    if (parent.type !== 'SwitchStatement' || !isWithin(first, parent)) continue;
    const between = parent.cases.filter(
      ({ range }) => range[1] > first.range[0] && range[1] <= current.range[0],
    );
    if (between.some(({ consequent }) => consequent.some(alwaysJumps))) return true;
  }
  return false;
}

/** Whether one call is certainly followed by another in the same synchronous run. */
export function certainlyFollows(first: Node, second: Node): boolean {
  if (first.range[1] > second.range[0] || enclosingFunction(first) !== enclosingFunction(second))
    return false;
  let common = second;
  while (!isWithin(first, common)) {
    const { parent } = common;
    // An earlier case runs on into a later one, unless it jumps.
    const fallsThrough =
      parent?.type === 'SwitchStatement' && parent.cases.some((each) => isWithin(first, each));
    if (!parent || !(fallsThrough || alwaysRuns(common, parent))) return false;
    common = parent;
  }
  const [from, to] = [first.range[1], second.range[1]];
  let isInterrupted = false;
  walk(common, (node) => {
    const [start, end] = node.range;
    if (end < from || start >= to || (node !== common && isFunction(node))) return false;
    const interrupts = isPause(node) || (isJump(node) && isWithin(second, leftBy(node)));
    // One that wraps the second call takes effect only after it.
    isInterrupted ||= end < to && interrupts && !isInOtherArm(node, first);
    return !isInterrupted;
  });
  return !isInterrupted;
}

/** Whether `later` may run once the navigation `earlier` has ended, by `await` or in its `then`. */
export function mayWaitFor(earlier: Node, later: Node): boolean {
  for (let node = earlier; node.parent && !isFunction(node); node = node.parent) {
    if (methodCall(node) && node !== earlier && isWithin(later, node)) return true;
    if (node.type === 'AwaitExpression' && node.range[1] <= later.range[0])
      return (
        isWithin(later, enclosingFunction(node) ?? fileOf(node).program) &&
        !isInOtherArm(later, earlier)
      );
  }
  return false;
}
