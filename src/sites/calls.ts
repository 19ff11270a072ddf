// Calls that are given a route: of a library's function, or of one whose code tells what becomes of it.
import { isListed, lookUp } from '../libraries';
import { browser } from '../libraries/browser';
import { calleeName, isFunction, type Call, type Node } from '../syntax/ast';
import { callsIn, singlesOf, type Single, type Value } from '../values';
import { CLIENT_METHODS, clientOf } from './reading/clients';
import { isInDataFunction } from './reading/data-functions';
import type { Reader } from './reading/reader';
import { mayHoldRoute } from './reading/route-values';
import { addressSite, type Finder, type NodeFilter, type Search, type Site } from './site';

const WORDS = Object.keys(browser.calls ?? {}).map((name) => `${name}(`);

/** The arguments whose positions are known. */
export const leadingArguments = ({ arguments: args }: Call): Node[] =>
  args.some(({ type }) => type === 'SpreadElement') ? [] : args;

/** Which of some keys an argument has. */
export const routeKeyIn = (argument: Value, keys: readonly string[]): string | undefined =>
  keys.find((key) => argument.kind === 'object' && argument.cells.has(key)) ?? keys[0];

const isRequester = (callee: Single): boolean =>
  clientOf(callee) !== undefined || isListed(callee, ({ keyedCache }) => keyedCache?.exports);

const isImported = (callee: Single): boolean =>
  callee.kind === 'unknown' && callee.origin.root === 'unread';

/** `api.get('orders')`, where another file makes the client and may give it a base URL. */
const mayBeClient = (callee: Single): boolean =>
  callee.kind === 'unknown' && isImported(callee) && callsIn(callee.origin).length === 0;

/** Whether a call sends a request, to judge by its own file. */
export function sendsRequest(call: Node | undefined, { local }: Reader): boolean {
  if (call?.type !== 'CallExpression') return false;
  const callee = local.evaluate(call.callee);
  return (
    CLIENT_METHODS.has(calleeName(call)) ||
    singlesOf(callee).some(isRequester) ||
    lookUp(callee, ({ calls }) => calls)?.travels === 'fetch'
  );
}

function callSite(node: Call, { reader }: Search, isWorthALook: NodeFilter): Site | undefined {
  const args = leadingArguments(node);
  const open = args.filter((each) => isWorthALook(each) && !isFunction(each));
  if (args.length === 0 || (open.length === 0 && !isWorthALook(node.callee))) return undefined;
  const callee = reader.local.evaluate(node.callee);
  const taken = lookUp(callee, ({ calls }) => calls);
  if (taken) {
    const argument = args[taken.position ?? 0];
    const key = argument && taken.keys && routeKeyIn(reader.local.evaluate(argument), taken.keys);
    const kind =
      taken.travels === 'fetch' && isInDataFunction(node) ? 'serverFetch' : taken.travels;
    return argument && addressSite(kind, node, { node: argument, key });
  }
  if (node.type === 'NewExpression') return undefined;

  const singles = singlesOf(callee);
  const requests =
    singles.some(isRequester) ||
    (CLIENT_METHODS.has(calleeName(node)) && singles.some(mayBeClient));
  const isReadable = singles.some((single) => single.kind === 'function' || isImported(single));
  const routes = args
    .map((each, index) => ({ node: each, isRequested: requests && index === 0 }))
    .filter(
      ({ node: each, isRequested }) =>
        isRequested || (isReadable && open.includes(each) && mayHoldRoute(each, reader)),
    );
  return routes.length > 0 ? { type: 'handover', node, routes } : undefined;
}

export const calls: Finder = {
  words: () => WORDS,
  visitors: { CallExpression: callSite, NewExpression: callSite },
};
