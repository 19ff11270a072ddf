// The conditions that the code around a site puts on it.
import type { TSESTree } from '@typescript-eslint/utils';
import { LIMITS } from '../../limits';
import { speaksOf } from '../../names';
import { followAliases } from '../../syntax/aliases';
import {
  attributeName,
  calleeName,
  isFunction,
  isWithin,
  memberPath,
  unwrap,
  writtenEntry,
  type Node,
} from '../../syntax/ast';
import { usesOfPattern } from '../../syntax/flow';
import { alwaysJumps, jumpsOutOf } from '../../syntax/jumps';
import { findBinding, referencesTo } from '../../syntax/scope';
import { containsNode } from '../../syntax/walk';
import type { Guard } from '../../values';

const DISABLING_PROPS = ['disabled', 'isDisabled', 'aria-disabled'];

const not = (guard: Guard): Guard => ({ kind: 'not', node: guard.node, guard });
const truthy = (test: Node, node: Node): Guard => ({ kind: 'truthy', node, test });

/** A case runs when its own test matches, or one that falls through to it. */
function caseGuard(clause: TSESTree.SwitchCase): Guard {
  const node = clause.parent;
  const matches = (cases: readonly TSESTree.SwitchCase[]): Guard => ({
    kind: 'any',
    node,
    guards: cases.flatMap(({ test }) =>
      test ? { kind: 'equal' as const, node, left: node.discriminant, right: test } : [],
    ),
  });
  const end = node.cases.indexOf(clause) + 1;
  let start = end - 1;
  while (start > 0 && !node.cases[start - 1]?.consequent.some(alwaysJumps)) start--;
  const entries = node.cases.slice(start, end);
  return entries.some(({ test }) => !test)
    ? not(matches(node.cases.filter((each) => !entries.includes(each))))
    : matches(entries);
}

const never = (node: Node): Guard => ({ kind: 'any', node, guards: [] });

function enabledGuard(element: Node): Guard | undefined {
  const flag = DISABLING_PROPS.map((key) => writtenEntry(element, key)).find(Boolean);
  return flag && (flag.value ? not(truthy(flag.value, element)) : never(element));
}

/** A handler that does nothing but prevent the click, as on a link to a page that is still to come. */
function onlyPrevents(wrapped: Node): boolean {
  const node = followAliases(wrapped);
  if (isFunction(node)) return onlyPrevents(node.body);
  if (node.type === 'BlockStatement')
    return node.body.length === 1 && node.body.every(onlyPrevents);
  if (node.type === 'ExpressionStatement') return onlyPrevents(node.expression);
  const name = memberPath(node.type === 'CallExpression' ? node.callee : node) ?? '';
  return speaksOf(name, 'preventing');
}

function followedGuard(element: Node): Guard | undefined {
  const written = writtenEntry(element, 'onClick')?.value;
  const handler = written && unwrap(written);
  if (handler?.type === 'ConditionalExpression' && onlyPrevents(handler.consequent))
    return not(truthy(handler.test, element));
  return handler && onlyPrevents(handler) ? never(element) : undefined;
}

/** A form is sent by code, unless its handler can be seen to let it go. */
function submittedGuard(element: Node): Guard | undefined {
  const written = writtenEntry(element, 'onSubmit')?.value;
  const handler = written && followAliases(written);
  const mayPrevent = (node: Node): boolean => speaksOf(memberPath(node) ?? '', 'preventing');
  const isSent =
    !handler ||
    (isFunction(handler) && handler.params.length === 0 && !containsNode(handler, mayPrevent));
  return isSent || !writtenEntry(element, 'action') ? undefined : never(element);
}

/** That a link can be followed. In the older form, its only child takes the click. */
function linkGuards(site: Node): (Guard | undefined)[] {
  if (site.type !== 'JSXOpeningElement') return [];
  const [child, other] = site.parent.children.filter(({ type }) => type !== 'JSXText');
  const anchor = child?.type === 'JSXElement' && !other ? child.openingElement : undefined;
  return [
    enabledGuard(site),
    followedGuard(site),
    submittedGuard(site),
    anchor && followedGuard(anchor),
  ];
}

/** What must hold for `parent` to run `child`. */
function branchGuard(child: Node, parent: Node): Guard | undefined {
  switch (parent.type) {
    case 'IfStatement':
    case 'ConditionalExpression': {
      if (child === parent.test) return undefined;
      const guard = truthy(parent.test, parent);
      return child === parent.consequent ? guard : not(guard);
    }
    case 'LogicalExpression': {
      if (child === parent.left) return undefined;
      const kind = parent.operator === '??' ? 'present' : 'truthy';
      const guard: Guard = { kind, node: parent, test: parent.left };
      return parent.operator === '&&' ? guard : not(guard);
    }
    case 'SwitchCase':
      return child === parent.test ? undefined : caseGuard(parent);
    case 'JSXOpeningElement':
      // A disabled control calls none of its handlers.
      return /^on[A-Z]/.test(attributeName(child) ?? '') ? enabledGuard(parent) : undefined;
    default:
      return undefined;
  }
}

/** That no jump in an earlier statement of the same block is taken. */
function jumpGuards(child: Node, parent: Node): Guard[] {
  const isBlock = parent.type === 'BlockStatement' || parent.type === 'SwitchCase';
  // A function declaration may be called before its place.
  if (!isBlock || child.type === 'FunctionDeclaration') return [];
  const statements: readonly Node[] =
    parent.type === 'SwitchCase' ? parent.consequent : parent.body;
  return statements.slice(0, Math.max(statements.indexOf(child), 0)).flatMap((node) =>
    jumpsOutOf(node).flatMap((jump) => {
      const guards: Guard[] = [];
      for (let inner = jump; inner !== node && inner.parent; inner = inner.parent) {
        // Whether a loop runs or a call throws is not written as a condition.
        if (/^(?:For|While|DoWhile|Try)/.test(inner.parent.type)) return [];
        const guard = branchGuard(inner, inner.parent);
        if (guard) guards.push(guard);
      }
      return not({ kind: 'all', node, guards });
    }),
  );
}

/** The name of a function or an element that runs or shows only where that name is used. */
function deferredName(node: Node): TSESTree.Identifier | undefined {
  if (node.type === 'FunctionDeclaration') return node.id ?? undefined;
  if (node.type !== 'VariableDeclarator' || node.id.type !== 'Identifier' || !node.init)
    return undefined;
  const init = unwrap(node.init);
  const held =
    init.type === 'CallExpression' && calleeName(init) === 'useCallback' ? init.arguments[0] : init;
  return /Function|^JSX/.test(held?.type ?? '') ? node.id : undefined;
}

/** That one of the uses of a deferred name is reached. */
function useGuard(
  declaration: Node,
  outermost: Node | undefined,
  depth: number,
): Guard | undefined {
  const id = depth < LIMITS.recursion ? deferredName(declaration) : undefined;
  const binding = id && findBinding(id.name, declaration.parent ?? id);
  const uses = binding ? referencesTo(binding).filter((use) => !isWithin(use, declaration)) : [];
  if (!binding || uses.length === 0 || uses.length > LIMITS.neighbours >> depth) return undefined;
  if (
    usesOfPattern(binding.id)?.some(
      ({ kind, containers }) => kind === 'export' && containers.length === 0,
    ) !== false
  )
    return undefined;
  const within = outermost && isWithin(outermost, binding.scope) ? outermost : binding.scope;
  return {
    kind: 'any',
    node: declaration,
    guards: uses.map((node) => ({ kind: 'all', node, guards: guardsOf(node, within, depth + 1) })),
  };
}

/** The guards between `outermost` and a site, from the outside in. */
export function guardsOf(site: Node, outermost?: Node, depth = 0): Guard[] {
  const guards = linkGuards(site).filter((guard) => guard !== undefined);
  for (let node = site; node !== outermost && node.parent; node = node.parent) {
    const own = [branchGuard(node, node.parent), useGuard(node, outermost, depth)];
    guards.unshift(...jumpGuards(node, node.parent), ...own.filter((guard) => guard !== undefined));
  }
  return guards;
}
