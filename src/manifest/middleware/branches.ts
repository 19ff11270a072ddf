// The code that runs when a test holds, and when it does not.
import { LIMITS } from '../../limits';
import { followAliases } from '../../syntax/aliases';
import { isFunction, methodCall, type Node } from '../../syntax/ast';
import { alwaysJumps } from '../../syntax/jumps';
import { findBinding, isReassigned, referencesTo } from '../../syntax/scope';

export interface Branches {
  readonly holds: readonly Node[];
  readonly fails: readonly Node[];
  /** When it holds, the request is only let through. */
  readonly passesOn: boolean;
}

/** Whether a branch returns nothing, or `NextResponse.next()`. */
export function passesOn(branch: Node): boolean {
  const first = branch.type === 'BlockStatement' ? branch.body[0] : branch;
  if (first?.type !== 'ReturnStatement') return false;
  const result = first.argument && followAliases(first.argument);
  if (result?.type === 'Literal') return !result.value;
  return !result || methodCall(result)?.method === 'next';
}

/** The statements of its function that may run after one. */
function following(statement: Node): Node[] {
  const { parent } = statement;
  if (!parent || isFunction(parent)) return [];
  const rest =
    parent.type === 'BlockStatement'
      ? parent.body.filter(({ range }) => range[0] > statement.range[0])
      : [];
  return rest.some(alwaysJumps) ? rest : [...rest, ...following(parent)];
}

/** `!found`, `index === -1` and `index < 0` say that a search failed. `index === 0` does not. */
function negates(node: Node): boolean {
  if (node.type !== 'BinaryExpression') return node.type === 'UnaryExpression';
  const value = node.right.type === 'Literal' ? node.right.value : undefined;
  const isHit = value === true || (value === 0 && /^[=!]=/.test(node.operator));
  return /^(?:==|<)/.test(node.operator) !== isHit;
}

function branchesAt(test: Node, isNegated: boolean, depth: number): Branches | undefined {
  let node = test;
  let isNegative = isNegated;
  while (node.parent && !/Statement$|^VariableDeclarator$/.test(node.parent.type)) {
    node = node.parent;
    if (negates(node)) isNegative = !isNegative;
  }
  const { parent } = node;
  if (parent?.type === 'IfStatement') {
    const { consequent, alternate } = parent;
    const other = alternate ? [alternate] : following(parent);
    return isNegative
      ? { holds: other, fails: [consequent], passesOn: false }
      : { holds: [consequent], fails: other, passesOn: passesOn(consequent) };
  }
  const binding =
    parent?.type === 'VariableDeclarator' &&
    parent.id.type === 'Identifier' &&
    findBinding(parent.id.name, parent);
  if (!binding || isReassigned(binding) || depth === LIMITS.memberDepth) return undefined;
  const uses = referencesTo(binding).map((use) => branchesAt(use, isNegative, depth + 1));
  if (uses.length === 0 || !uses.every((use) => use !== undefined)) return undefined;
  return {
    holds: uses.flatMap(({ holds }) => holds),
    fails: uses.flatMap(({ fails }) => fails),
    passesOn: uses.every((use) => use.passesOn),
  };
}

/** Undefined unless the test is plainly the condition of an `if`, there or through a constant. */
export const branchesOf = (test: Node): Branches | undefined =>
  branchesAt(test, test.type === 'BinaryExpression' && test.operator.startsWith('!'), 0);
