import type { TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode, Node } from '../syntax/ast';
import { choose } from './branches';
import { conditionOn } from './conditions';
import { evaluate, evaluateKey } from './expressions';
import type { Frame } from './frame';
import { itemsOf, member, newList, newObject, property, spreadInto } from './objects';
import { mapValue } from './union';
import { ABSENT, UNDEFINED, unknown, type Value } from './value';

function withDefault(value: Value, pattern: TSESTree.AssignmentPattern, frame: Frame): Value {
  const fallback = (): Value => evaluate(pattern.right, frame);
  return mapValue(value, pattern, (single) => {
    if (single.kind === 'primitive' && single.value === undefined) return fallback();
    if (single.kind !== 'unknown') return single;
    const isGiven = conditionOn(single, 'present', pattern, frame);
    return choose(isGiven, () => single, fallback, pattern, frame);
  });
}

function restOf(value: Value, pattern: TSESTree.ObjectPattern, frame: Frame): Value {
  const taken = pattern.properties.flatMap((each) =>
    each.type === 'Property' ? (evaluateKey(each, frame) ?? []) : [],
  );
  return mapValue(value, pattern, (single) => {
    if (single.kind !== 'object') return single.kind === 'unknown' ? single : unknown(pattern);
    const rest = newObject(single.node, frame.isInterpreted);
    rest.isFrozen = single.isFrozen;
    spreadInto(rest, single, pattern, frame);
    // Whatever else the object may hold, its rest lacks these.
    for (const key of taken) {
      if (single.otherKeys || property(single, key) !== ABSENT)
        rest.cells.set(key, { value: ABSENT });
    }
    return rest;
  });
}

export function argumentFor(
  parameter: Node,
  owner: FunctionNode,
  args: readonly Value[],
  frame: Frame,
): Value {
  const index = owner.params.findIndex((each) => each === parameter);
  if (parameter.type !== 'RestElement') return args[index] ?? UNDEFINED;
  return newList(args.slice(index), parameter, frame.isInterpreted);
}

/** The part of `value` that `target` receives when the pattern `root` destructures it. */
export function project(target: Node, root: Node, value: Value, frame: Frame): Value {
  const { parent } = target;
  if (target === root || !parent) return value;
  const whole = project(parent.type === 'Property' ? parent.parent : parent, root, value, frame);
  switch (parent.type) {
    case 'AssignmentPattern':
      return withDefault(whole, parent, frame);
    case 'Property': {
      const key = evaluateKey(parent, frame);
      return key === undefined ? unknown(parent) : member(whole, key, parent);
    }
    case 'ObjectPattern':
      return restOf(whole, parent, frame);
    case 'ArrayPattern': {
      const index = parent.elements.findIndex((element) => element === target);
      if (target.type !== 'RestElement') return member(whole, String(index), target);
      if (whole.kind !== 'list' || !whole.isExact) return unknown(target);
      return newList(itemsOf(whole).slice(index), target, frame.isInterpreted);
    }
    default:
      return whole;
  }
}
