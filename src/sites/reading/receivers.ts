// Who gets what an element or a call is given: next/link, the browser, or code that can be read.
import { exportOf, hasRouteCalls, lookUp } from '../../libraries';
import type { KeyedCache } from '../../libraries/library';
import { mayBeOwnCode } from '../../modules/loader';
import { calleeName, type Node } from '../../syntax/ast';
import { importOf } from '../../syntax/scope';
import {
  always,
  expandOptions,
  isUnset,
  itemsOf,
  member,
  newObject,
  optionsOf,
  singlesOf,
  unknown,
  type Evaluator,
  type Option,
  type Single,
  type Value,
} from '../../values';
import { leadingArguments, routeKeyIn } from '../calls';
import type { ClientSettings } from './client-settings';
import { clientOf, requestOf } from './clients';
import { entering, render, type Receiver } from './rendering';
import type { HandoverSite } from '../site';

/** Where a call is made. */
interface Caller {
  readonly node: Node;
  readonly evaluator: Evaluator;
  readonly settings: ClientSettings;
}

/** A key may be given as a function that returns it. */
export const keyIn = (value: Value, evaluator: Evaluator): Value =>
  value.kind === 'function'
    ? evaluator.call(
        value,
        value.node.params.map((each) => evaluator.evaluate(each)),
        value.node,
      )
    : value;

function fetchersOf(cache: KeyedCache, given: readonly Value[], caller: Caller): Single[] {
  const own = given
    .flatMap(singlesOf)
    .map((each) => (each.kind === 'object' ? member(each, cache.fetcher, caller.node) : each))
    .find((each) => !isUnset(each));
  const fetchers = own ? [own] : caller.settings.fetchersFor(cache);
  return fetchers.flatMap(singlesOf).filter((each) => !isUnset(each));
}

function throughFetcher(
  cache: KeyedCache,
  args: readonly Value[],
  caller: Caller,
): Option<Receiver>[] {
  const [given = unknown(caller.node), ...rest] = args;
  // Of several providers, there is no telling which one a component is below.
  const [fetcher, other] = fetchersOf(cache, rest, caller);
  if (other) return [];
  return expandOptions(optionsOf(keyIn(given, caller.evaluator)), (key): Option<Receiver>[] => {
    // Version 1 spreads a list, and later ones hand it over whole.
    const takesList =
      fetcher?.kind === 'function' && fetcher.node.params[0]?.type === 'ArrayPattern';
    const handed = key.kind === 'list' && !takesList ? itemsOf(key) : [key];
    const isRead = fetcher && (fetcher.kind === 'function' || exportOf(fetcher)?.library.client);
    if (isRead) return receiversOfCall(fetcher, handed, caller);
    return handed[0] ? [always({ type: 'url', kind: 'request', url: handed[0] })] : [];
  });
}

function receiversOfCall(
  callee: Single,
  args: readonly Value[],
  caller: Caller,
): Option<Receiver>[] {
  const { node, evaluator, settings } = caller;
  if (callee.kind === 'function') return [entering(callee, args, evaluator)];
  const taken = lookUp(callee, ({ calls }) => calls);
  const argument = taken && args[taken.position ?? 0];
  if (argument) {
    const key = taken.keys && routeKeyIn(argument, taken.keys);
    const url = key === undefined ? argument : member(argument, key, node);
    return [always({ type: 'url', kind: taken.travels, url })];
  }
  const instance = clientOf(callee);
  if (instance)
    return [
      always({
        type: 'url',
        ...requestOf(instance, args, () => settings.basesFor(instance), node),
      }),
    ];
  const found = exportOf(callee);
  const cache = found?.library.keyedCache;
  return found && cache?.exports.includes(found.name) ? throughFetcher(cache, args, caller) : [];
}

/** False for a call of something at hand that does nothing with a route, such as the setter of a state. */
export function mayReceive({ node }: HandoverSite, evaluator: Evaluator): boolean {
  if (node.type !== 'CallExpression' || calleeName(node) === 'createElement') return true;
  const from = importOf(node.callee)?.from;
  if (from !== undefined && mayBeOwnCode(from)) return true;
  return singlesOf(evaluator.evaluate(node.callee)).some(
    (callee) => callee.kind === 'function' || hasRouteCalls(exportOf(callee)?.library),
  );
}

/** The code that an element or a call is given. */
export const handedOver = ({ node }: HandoverSite): readonly Node[] =>
  node.type === 'CallExpression'
    ? leadingArguments(node)
    : node.attributes.flatMap((each) =>
        each.type === 'JSXSpreadAttribute' ? each.argument : (each.value ?? []),
      );

export function receiversOf(
  { node }: HandoverSite,
  evaluator: Evaluator,
  settings: ClientSettings,
): Option<Receiver>[] {
  const renderWith = (type: Node, props: Value): Option<Receiver>[] =>
    expandOptions(optionsOf(props), (single) => {
      const object = single.kind === 'object' ? single : newObject(node, false);
      return render(evaluator.evaluate(type), object, evaluator);
    });
  if (node.type === 'JSXOpeningElement') return renderWith(node.name, evaluator.evaluate(node));

  const written = leadingArguments(node);
  const args = written.map((argument) => evaluator.evaluate(argument));
  if (calleeName(node) === 'createElement' && written[0] && args[1])
    return renderWith(written[0], args[1]);
  return expandOptions(optionsOf(evaluator.evaluate(node.callee)), (callee) =>
    receiversOfCall(callee, args, { node, evaluator, settings }),
  );
}
