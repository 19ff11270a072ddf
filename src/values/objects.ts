import { LIMITS } from '../limits';
import type { Node } from '../syntax/ast';
import { eitherOf, write } from './branches';
import { forgetContents } from './changes';
import { choiceAt } from './choices';
import type { Frame } from './frame';
import { knownText } from './text';
import { always, expandOptions, mapValue, optionsOf, singlesOf, unite } from './union';
import {
  ABSENT,
  UNDEFINED,
  isUnset,
  primitive,
  read,
  stepInto,
  unknown,
  type List,
  type ObjectValue,
  type Option,
  type Single,
  type Value,
} from './value';

export const newObject = (node: Node, isMutable: boolean): ObjectValue => ({
  kind: 'object',
  cells: new Map(),
  isMutable,
  node,
});

export const newList = (items: readonly Value[], node: Node, isMutable: boolean): List => ({
  kind: 'list',
  items: items.map(always),
  isExact: true,
  isMutable,
  node,
});

/** Every item that a list may hold, without its conditions. */
export const itemsOf = ({ items }: List): Value[] => items.map(({ value }) => value);

export const keyOf = (value: Value): string | undefined =>
  value.kind === 'primitive' && typeof value.value === 'number'
    ? String(value.value)
    : knownText(value);

export function property(object: ObjectValue, key: string): Value {
  const cell = object.cells.get(key);
  return cell ? read(cell) : (object.otherKeys?.(key) ?? ABSENT);
}

export function member(value: Value, key: string, node: Node): Value {
  return mapValue(value, node, (single) => {
    switch (single.kind) {
      case 'object':
        return property(single, key);
      case 'unknown':
        return single.isFalsy ? UNDEFINED : stepInto(single, key, node);
      case 'primitive':
        return UNDEFINED;
      case 'list':
        if (!single.isExact) return unknown(node);
        if (key === 'length') return primitive(single.items.length);
        return /^\d+$/.test(key) ? (single.items[Number(key)]?.value ?? UNDEFINED) : unknown(node);
      default:
        return unknown(node);
    }
  });
}

export function setProperty(
  target: Value,
  key: string,
  value: Value,
  node: Node,
  frame: Frame,
): void {
  const singles = singlesOf(target);
  const uncertain = singles.length > 1 || frame.mayHaveReturned || frame.mayHaveJumped;
  for (const single of singles) {
    if (single.kind !== 'object') {
      forgetContents(single, node, frame.run);
      continue;
    }
    if (!single.isMutable) {
      // It was made outside the code being interpreted, which may run any number of times.
      single.cells.set(key, { value: unknown(node) });
      continue;
    }
    const cell = single.cells.get(key) ?? {
      value: property(single, key),
      isOptional: true,
      madeIn: single.madeIn,
    };
    single.cells.set(key, cell);
    write(cell, uncertain ? eitherOf(read(cell), value, node) : value, frame.run);
  }
}

/** What `source` says about `key` when it is spread. */
function spreadValue(source: Single, key: string, node: Node): Value {
  if (source.kind === 'object') return source.cells.has(key) ? property(source, key) : ABSENT;
  return source.kind === 'list' ? unknown(node) : ABSENT;
}

/** `{ ...target, ...source }`, in place. */
export function spreadInto(target: ObjectValue, source: Value, node: Node, frame: Frame): void {
  const { run } = frame;
  const options = optionsOf(source);
  const keys = new Set(
    options.flatMap(({ value }) => ('cells' in value ? [...value.cells.keys()] : [])),
  );
  run.spend((keys.size + target.cells.size) >> 3);
  const isOptional = (key: string): boolean =>
    source.kind === 'object' && source.cells.get(key)?.isOptional === true;
  const replace = (key: string, next: (before: () => Value) => Value): void => {
    const { otherKeys } = target;
    const old = target.cells.get(key);
    const before = (): Value => (old ? read(old) : (otherKeys?.(key) ?? ABSENT));
    if (!frame.isInterpreted) {
      target.cells.set(key, {
        ...run.cell(frame, node, () => next(before)),
        isOptional: options.length > 1 || isOptional(key),
      });
      return;
    }
    const cell = old ?? { value: before(), isOptional: true, madeIn: target.madeIn };
    write(cell, next(before), run);
    target.cells.set(key, cell);
  };

  for (const key of keys) {
    replace(key, (before) =>
      unite(
        options.map(({ value, choices }) => ({
          value: mapValue(spreadValue(value, key, node), node, (v) =>
            v === ABSENT ? before() : v,
          ),
          choices,
        })),
        node,
      ),
    );
  }

  const hidden = singlesOf(source).find((value) =>
    value.kind === 'object' ? value.otherKeys : value.kind === 'unknown' && !isUnset(value),
  );
  if (!hidden) return;
  const otherKeys = (key: string): Value => member(hidden, key, node);
  for (const key of [...target.cells.keys()].filter((own) => !keys.has(own))) {
    replace(key, (before) =>
      unite(
        [before(), otherKeys(key)].map((value, side) => ({
          value,
          choices: [choiceAt(node, side, frame)],
        })),
        node,
      ),
    );
  }
  target.otherKeys = otherKeys;
}

/** A value as something to iterate over: every item that it may hold, each with its conditions. */
export function toList(value: Value, node: Node): List {
  if (value.kind === 'list') return value;
  const items = expandOptions(optionsOf(value), (single): Option<Value>[] => {
    if (single.kind === 'list') return single.items;
    if (isUnset(single)) return [];
    const step = `[item ${node.range[0]}]`;
    return [always(single.kind === 'unknown' ? stepInto(single, step, node) : unknown(node))];
  });
  const list = { ...newList([], node, false), isExact: false };
  list.items = items.length > LIMITS.listLength ? [tooManyItems(node)] : items;
  return list;
}

const tooManyItems = (node: Node): Option<Value> =>
  always(unknown(node, `it has more than ${LIMITS.listLength} items`));

export function append(list: List, items: readonly Option<Value>[], frame: Frame): void {
  frame.run.spend(items.length >> 3);
  if (list.items.length + items.length <= LIMITS.listLength) {
    for (const item of [...items]) list.items.push(item);
    return;
  }
  list.items = [tooManyItems(list.node)];
  list.isExact = false;
}
