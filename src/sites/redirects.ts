// `redirect: { destination }`, as a data function or its helper returns it.
import type { TSESTree } from '@typescript-eslint/utils';
import { unwrap, writtenKey, type Node } from '../syntax/ast';
import { ABSENT, property, singlesOf, type ObjectValue } from '../values';
import { isInDataFunction } from './reading/data-functions';
import {
  addressSite,
  type Finder,
  type NavigationKind,
  type NavigationSite,
  type Search,
} from './site';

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
  return { ...addressSite(kind, node, { node: written, key: 'destination' }), isRedirect: true };
}

export const redirects: Finder = {
  words: () => ['redirect'],
  visitors: { Property: redirectSite },
};
