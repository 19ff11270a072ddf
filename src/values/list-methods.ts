import { eitherOf, perhaps } from './branches';
import { callValue, type Call } from './calls';
import { append, newList, open, toList } from './objects';
import { equality, truthiness, verdict } from './operators';
import { concatenate, literalText } from './text';
import { optionsOf, unite } from './union';
import { MUTATORS } from './usage';
import { UNDEFINED, primitive, unknown, type List, type Single, type Value } from './value';

type Method = (list: List, call: Call) => Value;

/** Calls the method's callback for one item, which an inexact list may not hold. */
function callBack(list: List, call: Call, index: number, before: readonly Value[] = []): Value {
  const { node, frame } = call;
  const item = list.items[index] ?? UNDEFINED;
  const position = list.exact ? primitive(index) : unknown(node);
  const args = (): Value[] => [...before, item, position, list];
  const take = (): Value => callValue(call.args()[0] ?? unknown(node), { node, frame, args });
  return list.exact ? take() : (perhaps(take, node, frame) ?? UNDEFINED);
}

const results = (list: List, call: Call): Value[] =>
  list.items.slice().map((_, index) => callBack(list, call, index));

const derive = (from: List, items: Value[], call: Call, exact = from.exact): List => ({
  ...newList(items, exact, call.node, call.frame.live),
  filtered: from.filtered,
});

function flatten(from: List, items: readonly Value[], call: Call): List {
  const list = derive(from, [], call);
  for (const item of items) {
    if (item.kind === 'union' || item.kind === 'unknown') list.exact = false;
    for (const { value } of optionsOf(item)) {
      if (value.kind === 'list') list.exact &&= value.exact;
      append(list, value.kind === 'list' ? value.items : [value], call.frame);
    }
  }
  return list;
}

function filter(list: List, call: Call): Value {
  const [callback] = call.args();
  const byTruth = callback?.kind === 'unknown' && callback.origin?.name === 'Boolean';
  const answers = (byTruth ? list.items : results(list, call)).map(truthiness);
  const kept = list.items.filter((_, index) => answers[index] !== false);
  const decided = !answers.includes(undefined);
  if (!byTruth)
    return {
      ...derive(list, kept, call, list.exact && decided),
      filtered: list.filtered === true || !decided,
    };
  const truthy = kept.map((item) =>
    unite(
      optionsOf(item).filter(({ value }) => truthiness(value) !== false),
      call.node,
    ),
  );
  return derive(list, truthy, call, list.exact && decided);
}

function reduce(list: List, call: Call, order: number[]): Value {
  let total = call.args()[1] ?? (list.exact ? list.items[order.shift() ?? 0] : undefined);
  if (!total) return unknown(call.node);
  for (const index of order) {
    const next = callBack(list, call, index, [total]);
    total = list.exact ? next : eitherOf(total, next, call.node);
  }
  // An unknown item stands for any number of items, and text would grow with each of them.
  const grows = !list.exact && optionsOf(total).some(({ value }) => value.kind === 'text');
  return grows ? unknown(call.node) : total;
}

/** Whether any answer is true. */
function anyOf(list: List, answers: readonly (boolean | undefined)[]): boolean | undefined {
  if (answers.every((answer) => answer === false)) return false;
  return list.exact && answers.includes(true) ? true : undefined;
}

const includes: Method = (list, { args, node }) =>
  verdict(
    anyOf(
      list,
      list.items.map((item) => equality(item, args()[0] ?? UNDEFINED)),
    ),
    node,
  );

function insert(list: List, call: Call, inOrder: boolean): Value {
  const { frame, node } = call;
  const added = call.items?.();
  if (!list.live || !added) return unknown(node);
  append(list, [...added.items], frame);
  const certain = !frame.run.journal && !frame.mayHaveReturned && !frame.mayHaveJumped;
  list.exact &&= inOrder && certain && added.exact;
  return unknown(node);
}

const reorder: Method = (list) => {
  if (list.live) list.exact = false;
  return list;
};

const METHODS = new Map<string, Method>(
  Object.entries<Method>({
    map: (list, call) => derive(list, results(list, call), call),
    flatMap: (list, call) => flatten(list, results(list, call), call),
    forEach: (list, call) => (results(list, call), UNDEFINED),
    flat: (list, call) => flatten(list, list.items, call),
    concat: (list, call) => flatten(list, [list, ...call.args()], call),
    filter,
    reduce: (list, call) => reduce(list, call, [...list.items.keys()]),
    reduceRight: (list, call) => reduce(list, call, [...list.items.keys()].reverse()),
    some: (list, call) => verdict(anyOf(list, results(list, call).map(truthiness)), call.node),
    includes,
    has: includes,
    slice: (list, call) =>
      call.args().length === 0
        ? derive(list, [...list.items], call)
        : { ...derive(list, [...list.items], call, false), filtered: true },
    join(list, { args, node }) {
      if (!list.exact) return unknown(node);
      const separator = args()[0] ?? literalText(',', node);
      const values = list.items.flatMap((item, index) => (index > 0 ? [separator, item] : [item]));
      return concatenate(
        values.map((value) => ({ value, node })),
        node,
      );
    },
    push: (list, call) => insert(list, call, true),
    add: (list, call) => insert(list, call, false),
    unshift: (list, call) => insert(list, call, false),
    sort: reorder,
    reverse: reorder,
  }),
);

/** On an unknown list these still tell something: the shape of the items, or what they change. */
const WORTH_CALLING = new Set(['map', 'flatMap', 'forEach', 'concat']);

export function callListMethod(target: Single, name: string, call: Call): Value | undefined {
  const method = METHODS.get(name);
  if (target.kind === 'unknown') {
    // A second argument marks a library's function of the same name, as in `_.map(list, callback)`.
    const applies = call.frame.live && WORTH_CALLING.has(name) && call.args().length === 1;
    return applies ? method?.(toList(target, call.node), call) : undefined;
  }
  if (target.kind !== 'list') return undefined;
  if (method) return method(target, call);
  if (MUTATORS.has(name)) open(target, call.node);
  return unknown(call.node);
}
