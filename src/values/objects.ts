import { LIMITS } from '../limits';
import type { Node } from '../syntax/ast';
import { choiceAt, eitherOf, write } from './branches';
import type { Frame } from './frame';
import { knownText } from './text';
import { mapValue, optionsOf, singlesOf, unite } from './union';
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
  type Single,
  type Value,
} from './value';

export const newObject = (node: Node, live: boolean): ObjectValue => ({
  kind: 'object',
  cells: new Map(),
  live,
  node,
});

export const newList = (items: Value[], exact: boolean, node: Node, live: boolean): List => ({
  kind: 'list',
  items,
  exact,
  live,
  node,
});

export const keyOf = (value: Value): string | undefined =>
  value.kind === 'primitive' && typeof value.value === 'number'
    ? String(value.value)
    : knownText(value);

export function property(object: ObjectValue, key: string): Value {
  const cell = object.cells.get(key);
  return cell ? read(cell) : (object.others?.(key) ?? ABSENT);
}

export function member(value: Value, key: string, node: Node): Value {
  return mapValue(value, node, (single) => {
    switch (single.kind) {
      case 'object':
        return property(single, key);
      case 'unknown':
        return single.falsy ? UNDEFINED : stepInto(single, key, node);
      case 'primitive':
        return UNDEFINED;
      case 'list':
        if (!single.exact) return unknown(node);
        if (key === 'length') return primitive(single.items.length);
        return /^\d+$/.test(key) ? (single.items[Number(key)] ?? UNDEFINED) : unknown(node);
      default:
        return unknown(node);
    }
  });
}

/** Forgets what is known about an object or a list that unknown code may have added to. */
export function open(value: Value, node: Node): void {
  for (const single of singlesOf(value)) {
    if ((single.kind !== 'object' && single.kind !== 'list') || !single.live || single.sealed) {
      continue;
    }
    if (single.kind === 'object') {
      single.others ??= () => unknown(node);
    } else {
      single.items.push(unknown(node));
      single.exact = false;
    }
  }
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
    if (single.kind !== 'object') open(single, node);
    if (single.kind !== 'object' || !single.live) continue;
    const cell = single.cells.get(key) ?? { value: property(single, key) };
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
  const replace = (key: string, next: (before: () => Value) => Value): void => {
    const { others } = target;
    const old = target.cells.get(key);
    const before = (): Value => (old ? read(old) : (others?.(key) ?? ABSENT));
    if (!frame.live) {
      target.cells.set(
        key,
        run.cell(frame, node, () => next(before)),
      );
      return;
    }
    const cell = old ?? { value: before() };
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
    value.kind === 'object' ? value.others : value.kind === 'unknown' && !isUnset(value),
  );
  if (!hidden) return;
  const others = (key: string): Value => member(hidden, key, node);
  for (const key of [...target.cells.keys()].filter((own) => !keys.has(own))) {
    replace(key, (before) =>
      unite(
        [before(), others(key)].map((value, side) => ({
          value,
          choices: [choiceAt(node, side, frame)],
        })),
        node,
      ),
    );
  }
  target.others = others;
}

/** A value as something to iterate over: every item that it may hold. */
export function toList(value: Value, node: Node): List {
  if (value.kind === 'list') return value;
  const singles = singlesOf(value);
  const items = singles.flatMap((single) => {
    if (single.kind === 'list') return single.items;
    if (isUnset(single)) return [];
    return [single.kind === 'unknown' ? stepInto(single, '*', node) : unknown(node)];
  });
  const filtered = singles.some((single) => single.kind === 'list' && single.filtered);
  return { ...newList([...new Set(items)], false, node, false), filtered };
}

export function append(list: List, items: readonly Value[], frame: Frame): void {
  frame.run.spend(items.length >> 3);
  if (list.items.length + items.length <= LIMITS.listLength) {
    for (const item of items) list.items.push(item);
    return;
  }
  list.items.length = 0;
  list.items.push(unknown(list.node, `it has more than ${LIMITS.listLength} items`));
  list.exact = false;
}

/** Any one item of a list, as a loop over it sees it. */
export function anyItem(value: Value, loop: Node): Value {
  const { items, filtered } = toList(value, loop);
  const key = `item@${loop.range[0]}-${loop.range[1]}`;
  const options = items.flatMap((item, side) =>
    optionsOf(item).map((option) => ({
      value: option.value,
      choices: [
        { key, side, node: loop, kind: 'item' as const, doubtful: filtered },
        ...option.choices,
      ],
    })),
  );
  const fits = options.length > 0 && options.length <= LIMITS.alternatives;
  return fits ? { kind: 'union', options } : unknown(loop);
}
