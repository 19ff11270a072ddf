// The built-in functions that routes and configs are made with.
import { hasHole } from '../holes';
import type { Node } from '../syntax/ast';
import { eitherOf } from './branches';
import type { CallSite } from './calls';
import type { Frame } from './frame';
import { keyOf, member, newList, newObject, property, spreadInto, toList } from './objects';
import { toBoolean } from './operators';
import { asText, literalText, segmentText } from './text';
import { always, mapValue, optionsOf, singlesOf } from './union';
import {
  ABSENT,
  UNDEFINED,
  computed,
  isContainer,
  primitive,
  read,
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
    const list = newList([], node, frame.isInterpreted);
    for (const [key, cell] of object.cells) {
      // A key that only some branches add is an item only on those.
      const ways = cell.isOptional ? optionsOf(read(cell)) : [];
      const isAlwaysThere = cell.value !== ABSENT && !ways.some(({ value }) => value === ABSENT);
      const name = literalText(key, object.node);
      if (isAlwaysThere) list.items.push(always(pick(name, () => property(object, key))));
      for (const { value: held, choices } of isAlwaysThere ? [] : ways) {
        if (held !== ABSENT) list.items.push({ value: pick(name, () => held), choices });
        list.isExact &&= choices.length === 0;
      }
    }
    if (object.otherKeys) list.items.push(always(pick(unknown(node), () => unknown(node))));
    return { ...list, isExact: list.isExact && !object.otherKeys };
  });
}

export const keysOf = (value: Value, node: Node, frame: Frame): Value =>
  listEntries(value, node, frame, (key) => key);

type Builtin = (first: Value, call: CallSite) => Value;

const same: Builtin = (first) => first;

const copyList: Builtin = (first, { args, node, frame }) => {
  if (args().length > 1) return unknown(node);
  const list = toList(first, node);
  return { ...list, items: [...list.items], isMutable: frame.isInterpreted, isFrozen: false };
};

/** `Object.assign`. Outside interpreted code the target is left alone, and a copy is returned. */
const assign: Builtin = (first, { args, node, frame }) =>
  mapValue(first, node, (target) => {
    if (target.kind !== 'object') return target.kind === 'list' ? unknown(node) : target;
    const inPlace = frame.isInterpreted && target.isMutable;
    const result = inPlace ? target : newObject(node, frame.isInterpreted);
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
      for (const single of singlesOf(first)) if (isContainer(single)) single.isFrozen = true;
      return first;
    },
    'Object.assign': assign,
    'Object.keys': (first, { node, frame }) => keysOf(first, node, frame),
    'Object.values': (first, { node, frame }) =>
      listEntries(first, node, frame, (_, held) => held()),
    'Object.entries': (first, { node, frame }) =>
      listEntries(first, node, frame, (key, held) => newList([key, held()], node, false)),
    'Object.fromEntries'(first, { node, frame }) {
      const object = newObject(node, frame.isInterpreted);
      for (const { value: entry, choices } of toList(first, node).items) {
        const key = keyOf(member(entry, '0', node));
        const held = member(entry, '1', node);
        const value = choices.length > 0 ? eitherOf(ABSENT, held, node) : held;
        if (key === undefined) object.otherKeys = () => unknown(node);
        else object.cells.set(key, { value, isOptional: true });
      }
      return object;
    },
    'Array.from': copyList,
    Set: copyList,
    'Array.isArray': (first, { node, frame }) =>
      mapValue(first, node, (single) =>
        single.kind === 'unknown'
          ? computed('isArray', [single], node, frame)
          : primitive(single.kind === 'list'),
      ),
    'Promise.resolve': same,
    'Promise.all': same,
    Boolean: (first, { node, frame }) => toBoolean('Boolean', first, node, frame),
    String: (first, { node }) =>
      mapValue(first, node, (single) =>
        single.kind === 'unknown' ? single : asText(single, node),
      ),
    encodeURIComponent: (first, { node }) =>
      mapValue(first, node, (single) => encode(single, node)),
  }),
);

export function callGlobal({ origin }: Unknown, call: CallSite): Value | undefined {
  if (origin.root !== 'global') return undefined;
  const steps = stepsOf(origin);
  const builtin = BUILTINS.get(steps ? `${origin.name}.${steps}` : origin.name);
  return builtin?.(call.args()[0] ?? UNDEFINED, call);
}
