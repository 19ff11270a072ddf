// The conditions under which a piece of code runs.
import type { TSESTree } from '@typescript-eslint/utils';
import { unwrap, type Node } from '../syntax/ast';
import { allOf, anyOf, conditionOn, negate, type Condition, type Question } from './conditions';
import { evaluate } from './expressions';
import type { Frame } from './frame';
import { equals } from './operators';
import type { Value } from './value';

/** `node` is the construct that the condition belongs to. */
export type Guard = { readonly node: Node } & (
  | { readonly kind: Question; readonly test: Node }
  | { readonly kind: 'equal'; readonly left: Node; readonly right: Node }
  | { readonly kind: 'not'; readonly guard: Guard }
  | { readonly kind: 'all' | 'any'; readonly guards: readonly Guard[] }
);

function operandsOf(chain: TSESTree.LogicalExpression): Node[] {
  const operands: Node[] = [];
  let rest: Node = chain;
  for (; rest.type === 'LogicalExpression' && rest.operator === chain.operator; rest = rest.left)
    operands.push(rest.right);
  return [rest, ...operands.reverse()];
}

export function conditionOf(guard: Guard, frame: Frame): Condition {
  const { node } = guard;
  const valueOf = (test: Node): Value => frame.run.bounded(test, () => evaluate(test, frame));
  switch (guard.kind) {
    case 'truthy':
    case 'present': {
      const test = unwrap(guard.test);
      if (guard.kind === 'present' || test.type !== 'LogicalExpression' || test.operator === '??')
        return conditionOn(valueOf(test), guard.kind, node, frame);
      // The value of a long chain has many alternatives, and only its truth is wanted.
      const guards = operandsOf(test).map((each) => ({ ...guard, test: each }));
      return conditionOf({ kind: test.operator === '&&' ? 'all' : 'any', node, guards }, frame);
    }
    case 'equal': {
      const equal = equals(valueOf(guard.left), valueOf(guard.right), node, frame);
      return conditionOn(equal, 'truthy', node, frame);
    }
    case 'not':
      return negate(conditionOf(guard.guard, frame));
    default: {
      const conditions = guard.guards.map((each) => conditionOf(each, frame));
      return (guard.kind === 'all' ? allOf : anyOf)(conditions, node, frame);
    }
  }
}
