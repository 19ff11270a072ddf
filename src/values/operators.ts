import type { TSESTree } from '@typescript-eslint/utils';
import { hasHole, mayEqual } from '../holes';
import { LIMITS } from '../limits';
import type { Node } from '../syntax/ast';
import { armsOn, branch, choose } from './branches';
import { choicesFor, conditionOn, negate, truthiness, type Condition } from './conditions';
import { evaluate } from './expressions';
import type { Frame } from './frame';
import { concatenate, literalText, type Part } from './text';
import { expandOptions, mapValue, optionsOf, singlesOf, unite } from './union';
import {
  UNDEFINED,
  computed,
  isNullish,
  primitive,
  stepInto,
  unknown,
  type Single,
  type Value,
} from './value';

/** Applies an operator to each pair of alternatives. `decide` gives undefined where it cannot. */
function applyToPairs(
  operator: string,
  [left, right]: readonly [Value, Value],
  decide: (a: Single, b: Single) => boolean | undefined,
  node: Node,
  frame: Frame,
): Value {
  if (optionsOf(left).length * optionsOf(right).length > LIMITS.alternatives) return unknown(node);
  return mapValue(left, node, (a) =>
    mapValue(right, node, (b) => {
      const decided = decide(a, b);
      if (decided !== undefined) return primitive(decided);
      const swaps = operator.startsWith('=') && a.kind !== 'unknown';
      return computed(operator, swaps ? [b, a] : [a, b], node, frame);
    }),
  );
}

function areEqual(a: Single, b: Single, isLoose: boolean): boolean | undefined {
  if (a.kind === 'unknown' || b.kind === 'unknown') return undefined;
  if (isLoose && (isNullish(a) || isNullish(b))) return isNullish(a) && isNullish(b);
  if (a.kind === 'primitive' && b.kind === 'primitive') return a.value === b.value;
  if (a.kind !== 'text' || b.kind !== 'text') return isLoose ? undefined : a === b;
  if (!hasHole(a.text) && !hasHole(b.text)) return a.text === b.text;
  if (hasHole(a.text) && hasHole(b.text)) return undefined;
  return mayEqual(a.text, b.text) || mayEqual(b.text, a.text) ? undefined : false;
}

export const equals = (
  left: Value,
  right: Value,
  node: Node,
  frame: Frame,
  operator = '===',
): Value =>
  applyToPairs(operator, [left, right], (a, b) => areEqual(a, b, operator === '=='), node, frame);

/** `!value` or `Boolean(value)`. */
export const toBoolean = (
  operator: '!' | 'Boolean',
  value: Value,
  node: Node,
  frame: Frame,
): Value =>
  mapValue(value, node, (single) => {
    const decided = truthiness(single);
    if (decided === undefined) return computed(operator, [single], node, frame);
    return primitive(operator === '!' ? !decided : decided);
  });

const numberOf = (value: Value): number | undefined =>
  value.kind === 'primitive' && typeof value.value === 'number' ? value.value : undefined;

export function add(parts: readonly Part[], node: Node): Value {
  const first = parts.findIndex(({ value }) =>
    singlesOf(value).some(({ kind }) => kind === 'text'),
  );
  if (first === 0 || first === 1) return concatenate(parts, node);
  // Whatever stands before the first string may be arithmetic.
  const numbers = (first < 0 ? parts : parts.slice(0, first)).map(({ value }) => numberOf(value));
  const total = numbers.reduce<number>((sum, number) => sum + (number ?? NaN), 0);
  const start = parts[0]?.value;
  const notNumber = start?.kind === 'unknown' ? stepInto(start, '+', node) : unknown(node);
  const head = Number.isNaN(total) ? notNumber : primitive(total);
  return first < 0 ? head : concatenate([{ value: head, node }, ...parts.slice(first)], node);
}

const ORDERINGS: Partial<Record<string, (a: number, b: number) => boolean>> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

export function evaluateBinary(node: TSESTree.BinaryExpression, frame: Frame): Value {
  const { operator } = node;
  if (operator === '+') {
    // A long sum leans left; flattening it keeps the stack shallow.
    const terms: Node[] = [];
    let rest: Node = node;
    for (; rest.type === 'BinaryExpression' && rest.operator === '+'; rest = rest.left) {
      terms.push(rest.right);
    }
    terms.push(rest);
    const parts = terms.reverse().map((term) => ({ value: evaluate(term, frame), node: term }));
    return add(parts, node);
  }
  const ordering = ORDERINGS[operator];
  if (!ordering && !/^[=!]==?$/.test(operator)) return unknown(node);
  const left = evaluate(node.left, frame);
  const right = evaluate(node.right, frame);
  if (!ordering) {
    const equal = equals(left, right, node, frame, operator.replace('!', '='));
    return operator.startsWith('!') ? toBoolean('!', equal, node, frame) : equal;
  }
  const decide = (a: Single, b: Single): boolean | undefined => {
    const [x, y] = [numberOf(a), numberOf(b)];
    return x === undefined || y === undefined ? undefined : ordering(x, y);
  };
  return applyToPairs(operator, [left, right], decide, node, frame);
}

const TYPE_NAMES = { text: 'string', function: 'function', object: 'object', list: 'object' };

export function evaluateUnary(node: TSESTree.UnaryExpression, frame: Frame): Value {
  const value = evaluate(node.argument, frame);
  switch (node.operator) {
    case 'void':
      return UNDEFINED;
    case '!':
      return toBoolean('!', value, node, frame);
    case '-': {
      const number = numberOf(value);
      return number === undefined ? unknown(node) : primitive(-number);
    }
    case 'typeof':
      return mapValue(value, node, (single) => {
        if (single.kind === 'unknown') return stepInto(single, 'typeof', node);
        const name = single.kind === 'primitive' ? typeof single.value : TYPE_NAMES[single.kind];
        return literalText(name, node);
      });
    default:
      return unknown(node);
  }
}

/** `left || right`, `left && right` or `left ?? right`, given the left side's value. */
export function shortCircuit(
  node: TSESTree.LogicalExpression | TSESTree.AssignmentExpression,
  left: Value,
  right: () => Value,
  frame: Frame,
): Value {
  const operator = node.operator.slice(0, 2);
  const question = operator === '??' ? 'present' : 'truthy';
  const stops = (value: Value): Condition => {
    const condition = conditionOn(value, question, node, frame);
    return operator === '&&' ? negate(condition) : condition;
  };
  const condition = stops(left);
  if (typeof condition === 'boolean') return condition ? left : right();

  const learnt = operator === '&&' ? { isFalsy: true } : ({ isAtLeast: question } as const);
  const kept = expandOptions(optionsOf(left), (single) => {
    const own = single === left ? condition : stops(single);
    const choices = choicesFor(own);
    const isNarrowed = own !== true && single.kind === 'unknown';
    return choices ? [{ value: isNarrowed ? { ...single, ...learnt } : single, choices }] : [];
  });
  const [, goneOn] = branch(
    armsOn(condition, () => left, right),
    node,
    frame,
  );
  return unite([...kept, ...(goneOn ? [goneOn] : [])], node);
}

export const evaluateConditional = (node: TSESTree.ConditionalExpression, frame: Frame): Value =>
  choose(
    conditionOn(evaluate(node.test, frame), 'truthy', node, frame),
    () => evaluate(node.consequent, frame),
    () => evaluate(node.alternate, frame),
    node,
    frame,
  );
