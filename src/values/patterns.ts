import type { TSESTree } from '@typescript-eslint/utils';
import type { Node } from '../syntax/ast';
import { branchValue, choiceAt } from './branches';
import { evaluate, evaluateKey } from './expressions';
import type { Frame } from './frame';
import { member, newList, property } from './objects';
import { mapValue } from './union';
import { unknown, type Cell, type Value } from './value';

function withDefault(value: Value, pattern: TSESTree.AssignmentPattern, frame: Frame): Value {
  const fallback = (): Value => evaluate(pattern.right, frame);
  return mapValue(value, pattern, (single) => {
    if (single.kind === 'primitive' && single.value === undefined) return fallback();
    if (single.kind !== 'unknown') return single;
    const arms = [() => single, fallback].map((take, side) => ({
      choice: choiceAt(pattern, side, frame),
      take,
    }));
    return branchValue(arms, pattern, frame);
  });
}

function restOf(value: Value, pattern: TSESTree.ObjectPattern, frame: Frame): Value {
  const taken = pattern.properties.map((each) =>
    each.type === 'Property' ? evaluateKey(each, frame) : undefined,
  );
  return mapValue(value, pattern, (single) => {
    if (single.kind !== 'object') return single.kind === 'unknown' ? single : unknown(pattern);
    const keys = [...single.cells.keys()].filter((key) => !taken.includes(key));
    const cellOf = (key: string): Cell =>
      frame.run.cell(frame, pattern, () => property(single, key));
    const cells = new Map(keys.map((key) => [key, cellOf(key)]));
    return { ...single, cells, live: frame.live, sealed: false };
  });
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
      if (whole.kind !== 'list' || !whole.exact) return unknown(target);
      return newList(whole.items.slice(index), true, target, frame.live);
    }
    default:
      return whole;
  }
}
