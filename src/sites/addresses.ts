// Addresses that do not go through the router: `location`, redirects on the server, and URLs that
// are built on the app's own origin.
import type { TSESTree } from '@typescript-eslint/utils';
import { LIBRARIES, lookUp } from '../libraries';
import { followAliases } from '../syntax/aliases';
import { calleeName, methodCall, withWrappers, writtenKey, type Node } from '../syntax/ast';
import { isSought, usesOfExpression } from '../syntax/flow';
import { knownText, singlesOf, stepsOf } from '../values';
import { SERVER_KEYS, isGiven, isOwnUrl, isResponse } from './reading/own-url';
import { addressSite, type Finder, type NavigationSite, type Search } from './site';
import { baseOf } from './reading/targets';
import { writtenStart } from './reading/written-path';

const isLocationHeader = (name: string | undefined): boolean => name?.toLowerCase() === 'location';

/** `res.redirect(…)` and `res.setHeader('Location', …)`. */
function inAnswer(node: TSESTree.CallExpression, { reader }: Search): NavigationSite | undefined {
  const { object, method } = methodCall(node) ?? {};
  const [first, second] = node.arguments;
  if (!object || !first) return undefined;
  if (method === 'setHeader' && second && isLocationHeader(knownText(reader.local.evaluate(first))))
    return addressSite('address', node, { node: second });
  if (method !== 'redirect' || !isResponse(reader.local.evaluate(object))) return undefined;
  // The status may stand on either side.
  const isFirst = !second || reader.local.evaluate(second).kind === 'primitive';
  return addressSite('address', node, { node: isFirst ? first : second });
}

function inHeaders(node: TSESTree.Property): NavigationSite | undefined {
  const holder = node.parent.parent;
  const isHeaders =
    (holder.type === 'CallExpression' && calleeName(holder) === 'writeHead') ||
    (holder.type === 'Property' && writtenKey(holder) === 'headers');
  return isHeaders && isLocationHeader(writtenKey(node))
    ? addressSite('address', node, { node: node.value })
    : undefined;
}

function inAssignment(
  node: TSESTree.AssignmentExpression,
  { reader }: Search,
): NavigationSite | undefined {
  const { left, right, operator } = node;
  if (operator !== '=') return undefined;
  const travels = lookUp(reader.local.evaluate(left), ({ setters }) => setters);
  if (travels) return addressSite(travels, node, { node: right });
  if (left.type !== 'MemberExpression' || writtenKey(left) !== 'pathname') return undefined;
  const url = reader.local.evaluate(left.object);
  if (url.kind !== 'unknown' || !isOwnUrl(url) || isGiven(followAliases(left.object), SERVER_KEYS))
    return undefined;
  // `nextUrl` keeps the basePath apart from its pathname.
  const kind = stepsOf(url.origin).includes('nextUrl') ? 'based' : 'address';
  return addressSite(kind, node, { node: right });
}

/** `${location.origin}/path` and `${router.basePath}/path`, unless it is only the start of a longer URL. */
function builtOnApp(node: Node, { reader, routers }: Search): NavigationSite | undefined {
  const isJoined = node.type !== 'BinaryExpression' || node.operator === '+';
  if (!isJoined || writtenStart(node) !== '') return undefined;
  if (withWrappers(node).parent?.type === 'BinaryExpression') return undefined;
  const isOnApp = singlesOf(reader.local.evaluate(node)).some(
    (single) => single.kind === 'text' && baseOf(single, routers),
  );
  if (
    !isOnApp ||
    usesOfExpression(node)?.some((use) => use.kind === 'text' || isSought(use)) !== false
  )
    return undefined;
  return { ...addressSite('address', node, { node }), mayBeBase: true };
}

const SETTERS = LIBRARIES.flatMap(({ setters = {} }) => Object.keys(setters));
const WORDS = ['redirect', 'Location', 'location', 'nextUrl', 'URL', 'basePath', ...SETTERS];

export const addresses: Finder = {
  words: () => WORDS,
  visitors: {
    CallExpression: inAnswer,
    AssignmentExpression: inAssignment,
    TemplateLiteral: builtOnApp,
    BinaryExpression: builtOnApp,
    Property: inHeaders,
  },
};
