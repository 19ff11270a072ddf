// Values that stand for the app itself: the request in hand, its answer, and the app's own URL.
import { exportOf } from '../../libraries';
import { isNamed } from '../../names';
import { isFunction, writtenKey, type Node } from '../../syntax/ast';
import { usesOfExpression } from '../../syntax/flow';
import {
  asText,
  callsIn,
  joinTexts,
  mapValue,
  member,
  originBefore,
  unknown,
  type Origin,
  type Unknown,
  type UnknownCall,
  type Value,
} from '../../values';
import { isInFunctionNamed } from './data-functions';
import { declaredKind } from './declared-types';

/** The name under which a value was last kept. */
export const lastKey = ({ name, steps }: Origin): string =>
  steps.filter((step) => typeof step === 'string').pop() ?? name;

/** The value whose member, or whose method's result, this one is. */
function holderOf(value: Unknown): Unknown | undefined {
  const { origin } = value;
  const index = origin.steps.lastIndexOf(lastKey(origin));
  if (index < 0) return undefined;
  return { ...value, origin: originBefore(origin, origin.steps.length - index) };
}

function isGivenToMiddleware({ node, steps }: Origin): boolean {
  const owner = node?.parent;
  if (!owner || !isFunction(owner) || owner.params[0] !== node || steps.length > 0) return false;
  return isInFunctionNamed(node, ['middleware', 'proxy']);
}

const isRequest = ({ origin }: Unknown): boolean =>
  isNamed(lastKey(origin), 'request') ||
  declaredKind(origin) === 'request' ||
  isGivenToMiddleware(origin);

/** The answer to a request, also behind `status(…)`. */
export function isResponse(value: Value | undefined): boolean {
  if (value?.kind !== 'unknown') return false;
  const key = lastKey(value.origin);
  if (key === 'status') return isResponse(holderOf(value));
  // A class such as `NextResponse` makes answers, and is none.
  if (exportOf(value) && /^[A-Z]/.test(key)) return false;
  return isNamed(key, 'response') || declaredKind(value.origin) === 'response';
}

/** Members of a URL that name the same server. */
const SAME_SERVER = new Set(['origin', 'href', 'host', 'clone', 'toString']);

/** Whether a value is the URL or the origin of the page or the request in hand. */
export function isOwnUrl(value: Value | undefined): boolean {
  if (value?.kind !== 'unknown') return false;
  const key = lastKey(value.origin);
  const holder = holderOf(value);
  if (SAME_SERVER.has(key)) return isOwnUrl(holder);
  // The headers of a request from the app's own page name the app.
  if (key === 'url' || key === 'headers') return holder !== undefined && isRequest(holder);
  const name = exportOf(value)?.name;
  if (name !== 'URL()') return name === 'location' || key === 'nextUrl';
  const [url, base] = callsIn(value.origin)[0]?.args() ?? [];
  return !base && isOwnUrl(url);
}

export const isOwnOrigin = (value: Value | undefined): boolean =>
  value?.kind === 'unknown' && lastKey(value.origin) === 'origin' && isOwnUrl(value);

/** The path of the request in hand, as middleware tests it. */
export const isOwnPath = (value: Value): boolean =>
  value.kind === 'unknown' && lastKey(value.origin) === 'pathname' && isOwnUrl(holderOf(value));

/** Whether code gives a URL object one of some members. */
export const isGiven = (url: Node, keys: readonly string[]): boolean =>
  usesOfExpression(url)?.some(
    ({ kind, node }) =>
      kind === 'write' && node.type === 'MemberExpression' && keys.includes(writtenKey(node) ?? ''),
  ) ?? true;

export const SERVER_KEYS = ['host', 'hostname', 'port', 'href'];

/** `new URL('/a', request.url)` is read as the text `${origin}/a`, which it becomes wherever it is used. */
export function callUrl({ callee, args, node }: UnknownCall): Value | undefined {
  const [path, base] = exportOf(callee)?.name === 'URL' ? args() : [];
  if (!path || !base || !isOwnUrl(base) || isGiven(node, [...SERVER_KEYS, 'pathname']))
    return undefined;
  const origin = asText(member(base, 'origin', node) as Unknown, node);
  return mapValue(path, node, (single) => {
    if (single.kind === 'unknown' && single.origin.root === 'unread') return single;
    const isPath = single.kind === 'text' && /^\/(?!\/)/.test(single.text);
    return isPath ? joinTexts([origin, single], node) : unknown(node);
  });
}
