// Calls that may send a request to the app's own API.
import {
  calleeName,
  fileOf,
  memberPath,
  methodCall,
  sourceOf,
  unwrap,
  writtenProperty,
  type Node,
} from '../syntax/ast';
import {
  itemsOf,
  knownText,
  member,
  singlesOf,
  stepsOf,
  type Evaluator,
  type Single,
  type Unknown,
  type Value,
} from '../values';
import type { Finder, Operand, RequestKind } from './site';
import { writtenStart } from './written-path';

const CLIENT_NAME = /^(?:fetch|axios|ky|\$?ofetch|useSWR\w*|sendBeacon)\b/;
const FETCH =
  /^(?:(?:(?:window|globalThis|self)\.)?fetch|navigator\.sendBeacon|(?:isomorphic-(?:un)?fetch|cross-fetch|unfetch)(?:\.default)?)\.?$/;
const CLIENT =
  /^(?:axios|redaxios|ky|ky-universal|ofetch)\.(?:default|ofetch)?(?:\.?(?:create|extend)\.\(\))*(?:\.?(?:get|post|put|patch|delete|head|request|postForm))?$/;
const SWR = /^swr(?:\/\w+)?\.(?:default|preload)$/;
const BASE_URL_KEY = /^(?:baseURL|baseUrl|prefixUrl|prefix)$/;
/** Code that puts a host or a prefix before the path that it is given. */
const HAS_BASE_URL =
  /base_?ur[li]|prefixUrl|api_?(?:url|host|base|endpoint)|https?:\/\/|process\.env|\}\$\{\w*(?:url|path|key)/i;

/** Whether a file sets a base URL for every request, in a way that no call shows. */
export const setsBaseUrl = (text: string): boolean =>
  /defaults\.baseURL|\.baseURL\s*=/.test(text) ||
  (text.includes('<SWRConfig') && HAS_BASE_URL.test(/<SWRConfig[^]{0,400}/.exec(text)?.[0] ?? ''));

function hasBaseUrl(options: Value): boolean {
  return singlesOf(options).some(
    (single) =>
      single.kind === 'object' &&
      [...single.cells.keys()].some(
        (key) =>
          BASE_URL_KEY.test(key) &&
          !/^\/?$/.test(knownText(member(single, key, single.node)) ?? '?'),
      ),
  );
}

/** An instance that is made with options which are not in sight may have a base URL too. */
const mayHaveBaseUrl = ({ origin }: Unknown): boolean =>
  origin.steps.some(
    (step) =>
      typeof step !== 'string' &&
      (setsBaseUrl(fileOf(step.node).text) ||
        step
          .args()
          .some(
            (each) => each.kind !== 'object' || each.otherKeys !== undefined || hasBaseUrl(each),
          )),
  );

/** The URL in a key of SWR: itself, a list's first item, or what a function returns. */
function urlInKey(key: Value, evaluator: Evaluator): Value {
  if (key.kind === 'function') return urlInKey(evaluator.call(key, [], key.node), evaluator);
  return key.kind === 'list' ? (itemsOf(key)[0] ?? key) : key;
}

export interface Request {
  readonly kind: RequestKind;
  readonly url: Value;
}

/** The request that a call sends to the page's own origin, if it does. */
export function requestBy(
  callee: Single,
  [first, ...rest]: readonly Value[],
  evaluator: Evaluator,
): Request | undefined {
  if (callee.kind !== 'unknown' || !first) return undefined;
  const { root, name } = callee.origin;
  const path = root === 'global' || root === 'package' ? `${name}.${stepsOf(callee.origin)}` : '';
  if (FETCH.test(path)) return { kind: 'fetch', url: first };
  if (SWR.test(path)) {
    const [fetcher] = rest;
    const addsBase = fetcher?.kind === 'function' && HAS_BASE_URL.test(sourceOf(fetcher.node));
    return addsBase ? undefined : { kind: 'request', url: urlInKey(first, evaluator) };
  }
  if (!CLIENT.test(path) || mayHaveBaseUrl(callee) || [first, ...rest].some(hasBaseUrl))
    return undefined;
  return {
    kind: 'request',
    url: first.kind === 'object' ? member(first, 'url', first.node) : first,
  };
}

/** The expressions in an argument that may be its URL. */
function urlsIn(wrapped: Node | null | undefined): Node[] {
  const node = wrapped && unwrap(wrapped);
  if (node?.type === 'ArrayExpression') return urlsIn(node.elements[0]);
  if (node?.type === 'ObjectExpression') return urlsIn(writtenProperty(node, 'url')?.value);
  if (node?.type === 'ArrowFunctionExpression') return node.expression ? urlsIn(node.body) : [];
  return node ? [node] : [];
}

function startsWith(wrapped: Node, start: RegExp): boolean {
  const node = unwrap(wrapped);
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].some((each) => startsWith(each, start));
  if (node.type === 'LogicalExpression')
    return [node.left, node.right].some((each) => startsWith(each, start));
  return start.test(writtenStart(node));
}

/** A known client, any call that is given a path under `/api`, and a plain function that is given any path. */
export const requests: Finder = {
  hints: () => ['\\bo?fetch\\(', 'axios', 'useSWR', '\\bky\\b'],
  visitors: {
    CallExpression(node) {
      const isMethod = methodCall(node) !== undefined;
      if (
        isMethod &&
        /^(?:startsWith|endsWith|includes|indexOf|match|replace|push|split|has)$/.test(
          calleeName(node),
        )
      )
        return undefined;
      const isClient = CLIENT_NAME.test(
        memberPath(node.callee)?.replace(/^(?:window|navigator)\./, '') ?? '',
      );
      const start = isMethod ? /^\/api\// : /^\/[\w-]+(?:[/?#]|$)/;
      const routes = node.arguments
        .slice(0, 2)
        .flatMap((argument, index) =>
          urlsIn(argument).filter((each) => (isClient && index === 0) || startsWith(each, start)),
        )
        .map((each): Operand => ({ node: each }));
      return routes.length > 0 ? { type: 'handover', node, routes } : undefined;
    },
  },
};
