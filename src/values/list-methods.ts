import { choicesIn, eitherOf, mayRun } from './branches';
import { callValue, type CallSite } from './calls';
import { MUTATORS, forgetContents } from './changes';
import { joinChoices, lostChoice } from './choices';
import { choicesFor, conditionOn, truthiness } from './conditions';
import { append, itemsOf, newList, toList } from './objects';
import { equals } from './operators';
import { concatenate, literalText } from './text';
import { always, expandOptions, mapValue, optionsOf, singlesOf, unite } from './union';
import {
  FALSE,
  TRUE,
  UNDEFINED,
  computed,
  primitive,
  unknown,
  type List,
  type Option,
  type Single,
  type Value,
} from './value';

type Method = (list: List, call: CallSite) => Value;
type Item = Option<Value>;

/** Calls the method's callback for one item, which an inexact list may not hold. */
function callBack(list: List, call: CallSite, item: Item, index: number, total?: Value): Value {
  const { node, frame } = call;
  const callback = call.args()[0] ?? unknown(node);
  if (callback.kind !== 'function') frame.epoch++;
  const position = list.isExact ? primitive(index) : unknown(node);
  const args = (): Value[] => [...(total ? [total] : []), item.value, position, list];
  // This call is written nowhere, so it stands at the method's name.
  const place = 'callee' in node ? node.callee : node;
  const take = (): Value => callValue(callback, { node: place, frame, args });
  return list.isExact ? take() : (mayRun(take, item.choices, node, frame) ?? UNDEFINED);
}

const results = (list: List, call: CallSite): Item[] =>
  list.items.map((item, index) => ({ ...item, value: callBack(list, call, item, index) }));

const derive = (items: Item[], isExact: boolean, { node, frame }: CallSite): List => ({
  ...newList([], node, frame.isInterpreted),
  items,
  isExact,
});

function flatten(items: readonly Item[], isExact: boolean, call: CallSite): List {
  const list = derive([], isExact, call);
  for (const item of items) {
    const { value } = item;
    const isOne = value.kind !== 'union' && value.kind !== 'unknown';
    list.isExact &&= value.kind === 'list' ? value.isExact : isOne;
    const inner = expandOptions(expandOptions([item], optionsOf), (single) =>
      single.kind === 'list' ? single.items : [always<Value>(single)],
    );
    append(list, inner, call.frame);
  }
  return list;
}

function filter(list: List, call: CallSite): Value {
  const { node, frame } = call;
  const [callback] = call.args();
  const byTruth = callback?.kind === 'unknown' && callback.origin.name === 'Boolean';
  const kept = list.items.flatMap((item, index): Item[] => {
    const answer = byTruth ? item.value : callBack(list, call, item, index);
    const needed = choicesFor(conditionOn(answer, 'truthy', node, frame));
    const choices = needed && joinChoices(item.choices, needed);
    if (!choices) return [];
    const truthy = optionsOf(item.value).filter(({ value }) => truthiness(value) !== false);
    return [{ value: byTruth ? unite(truthy, node) : item.value, choices }];
  });
  return derive(kept, list.isExact && kept.every(({ choices }) => choices.length === 0), call);
}

function reduce(list: List, call: CallSite, order: [number, Item][]): Value {
  let total = call.args()[1] ?? (list.isExact ? order.shift()?.[1].value : undefined);
  if (!total) return unknown(call.node);
  for (const [index, item] of order) {
    const next = callBack(list, call, item, index, total);
    total = list.isExact ? next : eitherOf(total, next, call.node);
  }
  // An unknown item stands for any number of items, and text would grow with each of them.
  const grows = !list.isExact && singlesOf(total).some(({ kind }) => kind === 'text');
  return grows ? unknown(call.node) : total;
}

/** Whether any answer is true. */
function isAny(list: List, answers: readonly Value[], { node, frame }: CallSite): Value {
  const open = answers.filter((answer) => truthiness(answer) !== false);
  if (open.length === 0) return FALSE;
  if (!open.some((answer) => truthiness(answer))) return computed('some', open, node, frame);
  return list.isExact ? TRUE : unknown(node);
}

const includes: Method = (list, call) =>
  mapValue(call.args()[0] ?? UNDEFINED, call.node, (sought) =>
    isAny(
      list,
      itemsOf(list).map((item) => equals(item, sought, call.node, call.frame)),
      call,
    ),
  );

function slice(list: List, call: CallSite): Value {
  const bounds = call
    .args()
    .map((bound) => (bound.kind === 'primitive' ? Number(bound.value) : NaN));
  if (bounds.length === 0 || (list.isExact && !bounds.includes(NaN)))
    return derive(list.items.slice(...bounds), list.isExact, call);
  const lost = lostChoice(call.node);
  const items = list.items.map(({ value, choices }) => ({ value, choices: [...choices, lost] }));
  return derive(items, false, call);
}

function insert(list: List, call: CallSite, inOrder: boolean): Value {
  const { frame, node } = call;
  const added = call.items?.();
  if (!list.isMutable || !added) return unknown(node);
  const choices = frame.run.stack.flatMap((active) => choicesIn(active, node));
  append(
    list,
    expandOptions([{ value: added, choices }], ({ items }) => items),
    frame,
  );
  const isCertain = !frame.run.journal && !frame.mayHaveReturned && !frame.mayHaveJumped;
  list.isExact &&= inOrder && isCertain && added.isExact;
  return unknown(node);
}

const reorder: Method = (list, call) => {
  if (list.isMutable) list.isExact = false;
  return list.isMutable ? list : derive(list.items, false, call);
};

const METHODS = new Map<string, Method>(
  Object.entries<Method>({
    map: (list, call) => derive(results(list, call), list.isExact, call),
    flatMap: (list, call) => flatten(results(list, call), list.isExact, call),
    forEach: (list, call) => (results(list, call), UNDEFINED),
    flat: (list, call) => flatten(list.items, list.isExact, call),
    concat: (list, call) => flatten([list, ...call.args()].map(always), true, call),
    filter,
    reduce: (list, call) => reduce(list, call, [...list.items.entries()]),
    reduceRight: (list, call) => reduce(list, call, [...list.items.entries()].reverse()),
    some: (list, call) =>
      isAny(
        list,
        results(list, call).map(({ value }) => value),
        call,
      ),
    includes,
    has: includes,
    slice,
    join(list, { args, node }) {
      if (!list.isExact) return unknown(node);
      const separator = args()[0] ?? literalText(',', node);
      const values = itemsOf(list).flatMap((item, index) => (index > 0 ? [separator, item] : item));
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

export function callListMethod(target: Single, name: string, call: CallSite): Value | undefined {
  const { node, frame } = call;
  const method = METHODS.get(name);
  if (target.kind === 'unknown') {
    // A second argument marks a library's function of the same name, as in `_.map(list, callback)`.
    const applies = frame.isInterpreted && WORTH_CALLING.has(name) && call.args().length === 1;
    return applies ? method?.(toList(target, node), call) : undefined;
  }
  if (target.kind !== 'list') return undefined;
  if (method) return method(target, call);
  if (MUTATORS.has(name)) forgetContents(target, node, frame.run);
  return unknown(node);
}
