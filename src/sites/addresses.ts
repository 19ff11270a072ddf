// Addresses that do not go through the router: `location`, and what a server answers.
import type { TSESTree } from '@typescript-eslint/utils';
import { LIBRARIES, lookUp } from '../libraries';
import { followAliases } from '../syntax/aliases';
import { calleeName, memberPath, methodCall, writtenKey } from '../syntax/ast';
import { knownText, stepsOf } from '../values';
import { SERVER_KEYS, isGiven, isOwnUrl, isResponse } from './reading/own-url';
import { addressSite, type Finder, type NavigationSite, type Search } from './site';

const SETTERS = LIBRARIES.flatMap(({ setters = {} }) => Object.keys(setters));
const lastKeyOf = (path: string): string => path.slice(path.lastIndexOf('.') + 1);
const SET_KEYS = new Set(['pathname', ...SETTERS.map(lastKeyOf)]);

const isLocationHeader = (name: string | undefined): boolean => name?.toLowerCase() === 'location';

/** `res.redirect(…)`, `res.revalidate(…)` and `res.setHeader('Location', …)`. */
function inAnswer(node: TSESTree.CallExpression, { reader }: Search): NavigationSite | undefined {
  const { object, method } = methodCall(node) ?? {};
  const [first, second] = node.arguments;
  if (!object || !first) return undefined;
  if (method === 'setHeader' && second && isLocationHeader(knownText(reader.local.evaluate(first))))
    return addressSite('address', node, { node: second });
  const isKnown = method === 'redirect' || method === 'revalidate';
  if (!isKnown || !isResponse(reader.local.evaluate(object))) return undefined;
  if (method === 'revalidate') return addressSite(method, node, { node: first });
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
  const key = left.type === 'MemberExpression' ? writtenKey(left) : memberPath(left);
  if (operator !== '=' || (key !== undefined && !SET_KEYS.has(lastKeyOf(key)))) return undefined;
  const travels = lookUp(reader.local.evaluate(left), ({ setters }) => setters);
  if (travels) return addressSite(travels, node, { node: right });
  if (left.type !== 'MemberExpression' || key !== 'pathname') return undefined;
  const url = reader.local.evaluate(left.object);
  if (url.kind !== 'unknown' || !isOwnUrl(url) || isGiven(followAliases(left.object), SERVER_KEYS))
    return undefined;
  // `nextUrl` keeps the basePath apart from its pathname.
  const kind = stepsOf(url.origin).includes('nextUrl') ? 'based' : 'address';
  return addressSite(kind, node, { node: right });
}

const WORDS = ['redirect', 'Location', 'location', 'pathname', 'revalidate', ...SETTERS];

export const addresses: Finder = {
  words: () => WORDS,
  visitors: {
    CallExpression: inAnswer,
    AssignmentExpression: inAssignment,
    Property: inHeaders,
  },
};
