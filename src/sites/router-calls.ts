// `push`, `replace` and `prefetch` of a router, and the functions that the user lists.
import type { TSESTree } from '@typescript-eslint/utils';
import type { RouteFunction } from '../options/options';
import { memberPath, methodCall, unwrap, type Node } from '../syntax/ast';
import { mayHaveRouter } from './reading/routers';
import { addressSite, type Finder, type NavigationSite, type Search } from './site';

const METHODS = ['push', 'replace', 'prefetch'];

function routerCall(
  node: TSESTree.CallExpression,
  { routers }: Search,
): NavigationSite | undefined {
  const [first, second, third] = node.arguments;
  const mayBeRoute = first?.type === 'Literal' ? typeof first.value === 'string' : first;
  const router = first && mayBeRoute ? routers.memberAt(node.callee, METHODS, first) : undefined;
  if (!first || !router) return undefined;
  const href = { node: first };
  if (router.kind === 'app') return { type: 'navigation', kind: 'url', node, href, router };
  return {
    type: 'navigation',
    kind: router.key === 'prefetch' ? 'prefetch' : 'navigate',
    node,
    href,
    as: second && { node: second },
    options: second?.type === 'SpreadElement' ? undefined : third,
    router,
    takesObject: true,
  };
}

/** A callee's member path. A chain of one method, as in `routes.add(…).add(…)`, keeps the name of its first call. */
function chainName(call: TSESTree.CallExpression): string | undefined {
  let first = call;
  for (let link = methodCall(first); link; link = methodCall(first)) {
    const earlier: Node = unwrap(link.object);
    if (earlier.type !== 'CallExpression' || methodCall(earlier)?.method !== link.method) break;
    first = earlier;
  }
  return memberPath(first.callee);
}

function listedCall(
  node: TSESTree.CallExpression,
  functions: readonly RouteFunction[],
): NavigationSite | undefined {
  const listed = functions.find(({ name }) => name === chainName(node));
  if (!listed) return undefined;
  const leading = node.arguments.slice(0, (listed.argument ?? 0) + 1);
  const argument = leading[listed.argument ?? 0];
  if (!argument || leading.some(({ type }) => type === 'SpreadElement')) return undefined;
  const kind = listed.expects === 'pattern' ? 'pattern' : 'navigate';
  return addressSite(kind, node, { node: argument });
}

export const routerCalls: Finder = {
  words: ({ options }, text) => [
    ...(mayHaveRouter(options, text) ? METHODS : []),
    ...options.routeFunctions.map(({ name }) => name.slice(name.lastIndexOf('.') + 1)),
  ],
  visitors: {
    CallExpression: (node, search) =>
      routerCall(node, search) ?? listedCall(node, search.options.routeFunctions),
  },
};
