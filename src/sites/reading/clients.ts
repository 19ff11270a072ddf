// The URL that an HTTP client really asks for.
import { LIBRARIES, exportOf } from '../../libraries';
import type { Client } from '../../libraries/library';
import type { Node } from '../../syntax/ast';
import {
  asText,
  callsIn,
  concatenate,
  isUnset,
  joinTexts,
  knownText,
  literalText,
  mapValue,
  member,
  singlesOf,
  unknown,
  type Application,
  type Value,
} from '../../values';

export const CLIENT_METHODS = new Set(
  LIBRARIES.flatMap(({ client }) => Object.keys(client?.methods ?? {})),
);

export interface Instance {
  readonly client: Client;
  /** The calls that made it of the library's own instance. */
  readonly derivations: readonly Application[];
  readonly method?: string;
}

/** The client that a value is, or is a requesting method of. */
export function clientOf(value: Value): Instance | undefined {
  const found = exportOf(value);
  const client = found?.library.client;
  if (!client) return undefined;
  const [method, further] = found.name
    .split('.')
    .filter((step, index) => index > 0 || !client.exports.includes(step))
    .filter((step) => !client.derivedBy.some((name) => step === `${name}()`));
  const isClient = method === undefined || (method in client.methods && further === undefined);
  return isClient ? { client, derivations: callsIn(found.origin), method } : undefined;
}

/** What some options put in front of a URL. Options that cannot be seen may hold anything. */
function basesIn(options: Value, client: Client, node: Node, mustBeSeen: boolean): Value[] {
  return singlesOf(options).flatMap((single) => {
    const isHidden = single.kind === 'object' ? single.otherKeys : !isUnset(single);
    if (isHidden && mustBeSeen) return unknown(node);
    const has = (key: string): boolean => single.kind === 'object' && single.cells.has(key);
    if (client.otherBases?.some(has)) return unknown(node);
    return client.prefixes.filter(has).map((key) => member(single, key, node));
  });
}

const isPath = (base: Value): boolean => /^(?:\/(?!\/)|$)/.test(knownText(base) ?? '?');

/** Clients join the two with exactly one slash, and leave a URL with a scheme alone. */
function behindBase(base: string, url: Value, node: Node): Value {
  return mapValue(url, node, (single) => {
    if (single.kind !== 'text' || !/^(?:\/(?!\/)|[\w-]+(?:[/?]|$))/.test(single.text))
      return unknown(node);
    const start = base.replace(/\/*$/, single.text.startsWith('/') ? '' : '/');
    return joinTexts([asText(literalText(start, node), node), single], node);
  });
}

/** A request that may go to another server: its URL, behind a start that is not known. */
const elsewhere = (url: Value, node: Node): ReturnType<typeof requestOf> => ({
  kind: 'request',
  url: concatenate(
    [unknown(node), url].map((value) => ({ value, node })),
    node,
  ),
});

/** `later` are the bases that other code sets. */
export function requestOf(
  { client, derivations, method = '' }: Instance,
  args: readonly Value[],
  later: () => readonly Value[],
  node: Node,
): { kind: 'fetch' | 'request'; url: Value } {
  const [first = unknown(node)] = args;
  const isConfig = first.kind === 'object';
  const url = isConfig ? member(first, 'url', node) : first;
  const options = isConfig ? first : args[client.methods[method] ?? 1];
  const own = [
    ...derivations.flatMap((call) =>
      call.args().flatMap((each) => basesIn(each, client, node, true)),
    ),
    ...(options ? basesIn(options, client, node, false) : []),
  ];
  if (!own.every(isPath)) return elsewhere(url, node);
  const bases = [...own, ...later()];
  const [base = '', ...others] = new Set(bases.map(knownText));
  if (others.length > 0 || !bases.every(isPath)) return elsewhere(url, node);
  return base.length > 1
    ? { kind: 'fetch', url: behindBase(base, url, node) }
    : { kind: 'request', url };
}
