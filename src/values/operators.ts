import type { TSESTree } from '@typescript-eslint/utils';
import { hasHole, knownParts, mayEqual } from '../holes';
import type { Node } from '../syntax/ast';
import { branchValue, choiceAt, choicesOn } from './branches';
import { evaluate } from './expressions';
import type { Frame } from './frame';
import { concatenate, literalText, type Part } from './text';
import { mapValue, optionsOf, singlesOf, unite } from './union';
import {
  UNDEFINED,
  isNullish,
  primitive,
  stepInto,
  unknown,
  type Single,
  type Value,
} from './value';

/** The answer that all of a value's alternatives give, if they agree. */
function agreed(value: Value, ask: (single: Single) => boolean | undefined): boolean | undefined {
  if (value.kind !== 'union') return ask(value);
  const answers = new Set(singlesOf(value).map(ask));
  return answers.size === 1 ? [...answers][0] : undefined;
}

export function truthiness(value: Value): boolean | undefined {
  return agreed(value, (single) => {
    if (single.kind === 'primitive') return Boolean(single.value);
    if (single.kind === 'unknown') return single.falsy ? false : undefined;
    if (single.kind !== 'text') return true;
    if (knownParts(single.text).join('') !== '') return true;
    return single.text === '' ? false : undefined;
  });
}

export function equality(left: Value, right: Value, loose = false): boolean | undefined {
  return agreed(left, (a) =>
    agreed(right, (b) => {
      if (a.kind === 'unknown' || b.kind === 'unknown') return undefined;
      if (loose && (isNullish(a) || isNullish(b))) return isNullish(a) && isNullish(b);
      if (a.kind === 'primitive' && b.kind === 'primitive') return a.value === b.value;
      if (a.kind !== 'text' || b.kind !== 'text') return loose ? undefined : a === b;
      if (!hasHole(a.text) && !hasHole(b.text)) return a.text === b.text;
      if (hasHole(a.text) && hasHole(b.text)) return undefined;
      return mayEqual(a.text, b.text) || mayEqual(b.text, a.text) ? undefined : false;
    }),
  );
}

export const verdict = (answer: boolean | undefined, node: Node): Value =>
  answer === undefined ? unknown(node) : primitive(answer);

const negate = (answer: boolean | undefined): boolean | undefined =>
  answer === undefined ? undefined : !answer;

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
  if (ordering) {
    const [a, b] = [numberOf(left), numberOf(right)];
    return verdict(a === undefined || b === undefined ? undefined : ordering(a, b), node);
  }
  const equal = equality(left, right, operator.length === 2);
  return verdict(operator.startsWith('!') ? negate(equal) : equal, node);
}

const TYPE_NAMES = {
  text: 'string',
  function: 'function',
  object: 'object',
  list: 'object',
  element: 'object',
};

export function evaluateUnary(node: TSESTree.UnaryExpression, frame: Frame): Value {
  const value = evaluate(node.argument, frame);
  switch (node.operator) {
    case 'void':
      return UNDEFINED;
    case '!':
      return verdict(negate(truthiness(value)), node);
    case '-': {
      const number = numberOf(value);
      return number === undefined ? unknown(node) : primitive(-number);
    }
    case 'typeof':
      return mapValue(value, node, (single) => {
        if (single.kind === 'unknown') return unknown(node);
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
  const stops = (single: Single): boolean | undefined => {
    if (operator === '??') return single.kind === 'unknown' ? undefined : !isNullish(single);
    return operator === '||' ? truthiness(single) : negate(truthiness(single));
  };
  const decided = agreed(left, stops);
  if (decided !== undefined) return decided ? left : right();

  const kept = optionsOf(left)
    .filter(({ value }) => stops(value) !== false)
    .map(({ value, choices }) => ({
      value: operator === '&&' && value.kind === 'unknown' ? { ...value, falsy: true } : value,
      choices,
    }));
  const [holds, fails] =
    operator === '??'
      ? [choiceAt(node, 0, frame), choiceAt(node, 1, frame)]
      : choicesOn(node.left, node, frame);
  const arms = [
    { choice: operator === '&&' ? fails : holds, take: () => unite(kept, node) },
    { choice: operator === '&&' ? holds : fails, take: right },
  ];
  return branchValue(arms, node, frame);
}

export function evaluateConditional(node: TSESTree.ConditionalExpression, frame: Frame): Value {
  const decided = truthiness(evaluate(node.test, frame));
  if (decided !== undefined) return evaluate(decided ? node.consequent : node.alternate, frame);
  const [holds, fails] = choicesOn(node.test, node, frame);
  const arms = [
    { choice: holds, take: () => evaluate(node.consequent, frame) },
    { choice: fails, take: () => evaluate(node.alternate, frame) },
  ];
  return branchValue(arms, node, frame);
}
