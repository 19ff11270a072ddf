import type { TSESTree } from '@typescript-eslint/utils';
import { memberPath, unwrap, writtenProperty, type Node } from '../syntax/ast';
import { member, unknown } from '../values';
import type { Reader } from './reader';
import { membersNamed, type RouterMember, type Routers } from './routers';
import type { Given, Site } from './site';

const METHODS = membersNamed(['push', 'replace', 'prefetch']);

export interface RouteFunction {
  readonly name: string;
  readonly argument?: number;
  readonly expects?: 'url' | 'pattern';
}

/** The router method that a call invokes. */
export function routerCalledBy(
  call: TSESTree.CallExpression,
  routers: Routers,
): RouterMember | undefined {
  const [first] = call.arguments;
  if (!first || (first.type === 'Literal' && typeof first.value !== 'string')) return undefined;
  return routers.memberAt(call.callee, METHODS, first);
}

export function routerSite(
  node: TSESTree.CallExpression,
  router: RouterMember,
  reader: Reader,
): Site | undefined {
  const [first, second, third] = node.arguments;
  if (!first || first.type === 'SpreadElement') return undefined;
  const href = { value: reader.route(first), node: first };
  if (router.kind === 'app') return { kind: 'url', node, href, router };
  const kind = router.key === 'prefetch' ? 'prefetch' : 'navigate';
  if (!second) return { kind, node, href, router };

  const as = {
    value: second.type === 'SpreadElement' ? unknown(second) : reader.route(second),
    node: second,
  };
  const options = third && second.type !== 'SpreadElement' ? reader.value(third) : undefined;
  const option = (key: string): Given | undefined =>
    third &&
    options && {
      value: member(options, key, third),
      node: writtenProperty(unwrap(third), key)?.value ?? third,
    };
  return {
    kind,
    node,
    href,
    as,
    router,
    locale: option('locale'),
    shallow: () => option('shallow'),
  };
}

/** A call of one of the functions that the user listed. */
export function routeFunctionSite(
  node: TSESTree.CallExpression,
  functions: readonly RouteFunction[],
  reader: Reader,
): Site | undefined {
  const listed = functions.find(({ name }) => name === chainName(node.callee));
  const position = listed?.argument ?? 0;
  const argument = node.arguments[position];
  if (
    !listed ||
    !argument ||
    node.arguments.slice(0, position + 1).some(({ type }) => type === 'SpreadElement')
  )
    return undefined;
  const kind = listed.expects === 'pattern' ? 'pattern' : 'navigate';
  return {
    kind,
    node,
    href: { value: reader.route(argument), node: argument },
    isAbsoluteOnly: true,
  };
}

/** A callee's member path. A chain of one method, as in `routes.add(…).add(…)`, keeps the name of its first call. */
function chainName(wrapped: Node): string | undefined {
  let callee = unwrap(wrapped);
  while (callee.type === 'MemberExpression' && callee.object.type === 'CallExpression') {
    const earlier = unwrap(callee.object.callee);
    if (
      earlier.type !== 'MemberExpression' ||
      memberPath(earlier.property) !== memberPath(callee.property)
    )
      break;
    callee = earlier;
  }
  return memberPath(callee);
}
