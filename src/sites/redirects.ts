// `redirect: { destination }`, as a data function or its helper returns it.
import type { TSESTree } from '@typescript-eslint/utils';
import { memberPath, unwrap, writtenKey, type Node } from '../syntax/ast';
import { ABSENT, property, singlesOf, type ObjectValue } from '../values';
import { isInDataFunction, mentionsDataFunction } from './data-functions';
import type { Finder, HandoverSite, NavigationKind, NavigationSite, Search } from './site';
import { startsLikePath } from './written-path';

/** Next.js demands `permanent` or `statusCode`, which tells its redirects from other objects of that name. */
function kindOf(redirect: ObjectValue, node: Node): NavigationKind | undefined {
  const { cells } = redirect;
  const isNexts = cells.has('permanent') || cells.has('statusCode') || isInDataFunction(node);
  if (!isNexts || !cells.has('destination') || cells.has('source')) return undefined;
  const basePath = cells.has('basePath') ? property(redirect, 'basePath') : ABSENT;
  if (basePath.kind !== 'primitive') return undefined;
  return basePath.value === false ? 'unbased' : 'navigate';
}

function redirectSite(node: TSESTree.Property, { reader }: Search): NavigationSite | undefined {
  if (writtenKey(node) !== 'redirect' || node.parent.type !== 'ObjectExpression') return undefined;
  const written = unwrap(node.value);
  const mayBeImported = written.type === 'ObjectExpression' || isInDataFunction(node);
  const [kind, ...others] = singlesOf(
    (mayBeImported ? reader.imports : reader.local).evaluate(written),
  )
    .filter((single) => single.kind === 'object')
    .map((redirect) => kindOf(redirect, node));
  if (!kind || others.some((other) => other !== kind)) return undefined;
  const href = { node: written, key: 'destination' };
  return { type: 'navigation', kind, node, href, isAbsoluteOnly: true };
}

/** `return redirectTo('/login')` in a data function, where a helper builds the object. */
function helperCalls(returned: Node | null): HandoverSite[] {
  const node = returned && unwrap(returned);
  if (node?.type === 'AwaitExpression') return helperCalls(node.argument);
  if (node?.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].flatMap(helperCalls);
  if (node?.type === 'LogicalExpression') return [node.left, node.right].flatMap(helperCalls);
  if (node?.type !== 'CallExpression' || !isInDataFunction(node)) return [];
  const routes = node.arguments
    .filter(
      (each) =>
        startsLikePath(each) || memberPath(each) || /^(?:Cond|Call|Logi|Bina)/.test(each.type),
    )
    .map((each) => ({ node: each }));
  return routes.length > 0 ? [{ type: 'handover', node, routes }] : [];
}

export const redirects: Finder = {
  hints: ({ file }) => ['redirect\\b', ...(mentionsDataFunction(file.text) ? ['return|=>'] : [])],
  visitors: {
    Property: redirectSite,
    ReturnStatement: ({ argument }) => helperCalls(argument),
    ArrowFunctionExpression: ({ body }) => helperCalls(body),
  },
};
