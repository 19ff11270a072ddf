// The built-in and React functions that routes and configs are made with.
import { hasHole } from '../holes';
import type { Node } from '../syntax/ast';
import { callValue, type Call } from './calls';
import type { Frame } from './frame';
import { keyOf, member, newList, newObject, property, spreadInto, toList } from './objects';
import { truthiness, verdict } from './operators';
import { asText, literalText, segmentText } from './text';
import { mapValue, singlesOf } from './union';
import {
  ABSENT,
  UNDEFINED,
  stepsOf,
  unknown,
  type Single,
  type Unknown,
  type Value,
} from './value';

function listEntries(
  value: Value,
  node: Node,
  frame: Frame,
  pick: (key: Value, held: () => Value) => Value,
): Value {
  return mapValue(value, node, (object) => {
    if (object.kind !== 'object') return unknown(node);
    frame.run.spend(object.cells.size >> 3);
    const items = [...object.cells]
      .filter(([, cell]) => cell.value !== ABSENT)
      .map(([key]) => pick(literalText(key, object.node), () => property(object, key)));
    if (object.others) items.push(pick(unknown(node), () => unknown(node)));
    return newList(items, !object.others, node, frame.live);
  });
}

export const keysOf = (value: Value, node: Node, frame: Frame): Value =>
  listEntries(value, node, frame, (key) => key);

type Builtin = (first: Value, call: Call) => Value;

const same: Builtin = (first) => first;

const copyList: Builtin = (first, { args, node, frame }) => {
  if (args().length > 1) return unknown(node);
  const list = toList(first, node);
  return { ...list, items: [...list.items], live: frame.live, sealed: false };
};

/** `Object.assign`. Outside interpreted code the target is left alone, and a copy is returned. */
const assign: Builtin = (first, { args, node, frame }) =>
  mapValue(first, node, (target) => {
    if (target.kind !== 'object') return target.kind === 'list' ? unknown(node) : target;
    const inPlace = frame.live && target.live;
    const result = inPlace ? target : newObject(node, frame.live);
    for (const source of args().slice(inPlace ? 1 : 0)) spreadInto(result, source, node, frame);
    return result;
  });

function encode(value: Single, node: Node): Value {
  const { text } = asText(value, node);
  const isEncodable = !hasHole(text) && !/[\uD800-\uDFFF]/.test(text);
  if (!isEncodable) return segmentText(value, node);
  return encodeURIComponent(text) === text
    ? asText(value, node)
    : literalText(encodeURIComponent(text), node);
}

const BUILTINS = new Map<string, Builtin>(
  Object.entries<Builtin>({
    'Object.freeze'(first) {
      for (const single of singlesOf(first)) if ('live' in single) single.sealed = true;
      return first;
    },
    'Object.assign': assign,
    'Object.keys': (first, { node, frame }) => keysOf(first, node, frame),
    'Object.values': (first, { node, frame }) =>
      listEntries(first, node, frame, (_, held) => held()),
    'Object.entries': (first, { node, frame }) =>
      listEntries(first, node, frame, (key, held) => newList([key, held()], true, node, false)),
    'Object.fromEntries'(first, { node, frame }) {
      const object = newObject(node, frame.live);
      for (const entry of toList(first, node).items) {
        const key = keyOf(member(entry, '0', node));
        if (key === undefined) object.others = () => unknown(node);
        else object.cells.set(key, { value: member(entry, '1', node) });
      }
      return object;
    },
    'Array.from': copyList,
    Set: copyList,
    'Array.isArray': (first, { node }) =>
      verdict(
        first.kind === 'unknown' || first.kind === 'union' ? undefined : first.kind === 'list',
        node,
      ),
    'Promise.resolve': same,
    'Promise.all': same,
    Boolean: (first, { node }) => verdict(truthiness(first), node),
    String: (first, { node }) =>
      mapValue(first, node, (single) =>
        single.kind === 'unknown' ? single : asText(single, node),
      ),
    encodeURIComponent: (first, { node }) =>
      mapValue(first, node, (single) => encode(single, node)),
    'react.useMemo': (first, { node, frame }) => callValue(first, { node, frame, args: () => [] }),
    'react.useCallback': same,
    'react.createElement'(type, { args, node, frame }) {
      const [, given = UNDEFINED, ...children] = args();
      const props = newObject(node, frame.live);
      spreadInto(props, given, node, frame);
      if (children.length > 0)
        props.cells.set('children', { value: newList(children, true, node, false) });
      return { kind: 'element', type, props };
    },
  }),
);

export function callGlobal({ origin }: Unknown, call: Call): Value | undefined {
  if (origin?.root !== 'global' && origin?.name !== 'react') return undefined;
  const steps = stepsOf(origin).replace(/^default\./, '');
  const builtin = BUILTINS.get(steps ? `${origin.name}.${steps}` : origin.name);
  return builtin?.(call.args()[0] ?? UNDEFINED, call);
}
