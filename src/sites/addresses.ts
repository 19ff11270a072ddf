// Addresses that do not go through the router: `location`, `window.open`, redirects on the server,
// next-auth's callbacks, and URLs that are built on the app's own origin.
import type { TSESTree } from '@typescript-eslint/utils';
import { followAliases, memberReadBy } from '../syntax/aliases';
import {
  calleeName,
  memberPath,
  methodCall,
  plainString,
  unwrap,
  withWrappers,
  writtenKey,
  writtenProperty,
  type Node,
} from '../syntax/ast';
import { usesOfExpression } from '../syntax/flow';
import { findBinding, importOf } from '../syntax/scope';
import type { AddressKind, Finder, NavigationSite, Search } from './site';

const address = (
  kind: AddressKind,
  node: Node,
  href: Node | undefined,
): NavigationSite | undefined =>
  href && { type: 'navigation', kind, node, href: { node: href }, isAbsoluteOnly: true };

/** The path of a global, such as `location.assign`, without the `window.` in front. */
function globalPath(node: Node): string | undefined {
  const path = memberPath(node);
  const [root = ''] = path?.split('.') ?? [];
  return path && !findBinding(root, node)
    ? path.replace(/^(?:(?:window|document|globalThis|self|top)\.)+/, '')
    : undefined;
}

/** Whether an expression is the URL or the origin of the page or the request in hand. */
function isOwnUrl(node: Node): boolean {
  const read = memberReadBy(node);
  if (!read || !/^(?:origin|href|url|nextUrl)$/.test(read.key))
    return globalPath(node) === 'location';
  const holder = followAliases(read.object);
  return (
    /^(?:req|request)$/.test(memberPath(holder) ?? '') || (read.key !== 'url' && isOwnUrl(holder))
  );
}

/** The path in `new URL(path, req.url)`, or the one that is put into a copy of `req.nextUrl`. */
function targetOf(node: Node, argument: Node | undefined): NavigationSite | undefined {
  const url = argument && followAliases(argument);
  if (url?.type !== 'NewExpression' || calleeName(url) !== 'URL')
    return address('address', node, argument);
  const [path, base] = url.arguments;
  return base && isOwnUrl(base) ? address('address', url, path) : undefined;
}

function inCall(node: TSESTree.CallExpression): NavigationSite | undefined {
  const { arguments: args } = node;
  const name = calleeName(node);
  if (name === 'open' || name === 'assign' || name === 'replace')
    return /^(?:open|location\.\w+)$/.test(globalPath(node.callee) ?? '')
      ? address('address', node, args[0])
      : undefined;
  if (name === 'setHeader')
    return args[0] && plainString(args[0])?.toLowerCase() === 'location'
      ? address('address', node, args[1])
      : undefined;
  if (name === 'signIn' || name === 'signOut') {
    const callback = args.map((each) => writtenProperty(unwrap(each), 'callbackUrl')).find(Boolean);
    return importOf(node.callee)?.from.startsWith('next-auth')
      ? address('callback', node, callback?.value)
      : undefined;
  }
  if (name !== 'redirect' && name !== 'permanentRedirect' && name !== 'rewrite') return undefined;
  const call = methodCall(node);
  if (!call)
    return importOf(node.callee)?.from === 'next/navigation'
      ? address('based', node, args[0])
      : undefined;
  const object =
    memberPath(call.object) ??
    calleeName(call.object.type === 'CallExpression' ? call.object : node);
  if (/^(?:Next)?Response$/.test(object)) return targetOf(node, args[0]);
  return /(?:^|\.)(?:res|response|status)$/.test(object)
    ? address('address', node, args[args.length - 1])
    : undefined;
}

function inAssignment(node: TSESTree.AssignmentExpression): NavigationSite | undefined {
  const { left, right, operator } = node;
  if (operator !== '=') return undefined;
  if (/^location(?:\.href|\.pathname)?$/.test(globalPath(left) ?? ''))
    return address('address', node, right);
  const url =
    left.type === 'MemberExpression' && writtenKey(left) === 'pathname'
      ? followAliases(left.object)
      : undefined;
  const copy = url && methodCall(url);
  // A copy of `nextUrl` keeps the basePath apart from its pathname.
  return copy?.method === 'clone' && isOwnUrl(copy.object)
    ? address('based', node, right)
    : undefined;
}

function termsOf(node: Node): Node[] {
  if (node.type === 'BinaryExpression' && node.operator === '+')
    return [...termsOf(node.left), node.right];
  if (node.type !== 'TemplateLiteral') return [node];
  const [first] = node.quasis;
  return first?.value.raw === ''
    ? node.expressions.filter((_, index) => index === 0 || node.quasis[index]?.value.raw === '')
    : [];
}

/** `${location.origin}/path` and `${router.basePath}/path`, unless it is only the start of a longer URL. */
function builtOnApp(
  node: TSESTree.TemplateLiteral | TSESTree.BinaryExpression,
  { routers }: Search,
): NavigationSite | undefined {
  if (withWrappers(node).parent?.type === 'BinaryExpression') return undefined;
  const [first, second] = termsOf(node);
  if (!first || first === node) return undefined;
  const hasOrigin = memberReadBy(first)?.key === 'origin' && isOwnUrl(first);
  const next = hasOrigin ? second : first;
  const hasBasePath =
    next !== undefined && routers.memberAt(next, ['basePath'], node) !== undefined;
  if (!hasOrigin && !hasBasePath) return undefined;
  if (usesOfExpression(node)?.some(({ kind }) => kind === 'text') !== false) return undefined;
  const site = address(hasBasePath ? 'based' : 'address', node, node);
  return site && { ...site, leadingHoles: Number(hasOrigin) + Number(hasBasePath) };
}

export const addresses: Finder = {
  hints: () => ['\\b[lL]ocation\\b', '\\bopen\\(', '[rR]edirect\\(', 'rewrite\\(', 'callbackUrl'],
  members: ({ file }) =>
    /location|nextUrl/.test(file.text) ? ['origin', 'basePath'] : ['basePath'],
  visitors: {
    CallExpression: inCall,
    AssignmentExpression: inAssignment,
    TemplateLiteral: builtOnApp,
    BinaryExpression: builtOnApp,
    Property(node) {
      const call = node.parent.parent;
      const isHeaders =
        (call.type === 'CallExpression' && calleeName(call) === 'writeHead') ||
        (call.type === 'Property' && writtenKey(call) === 'headers');
      return isHeaders && writtenKey(node)?.toLowerCase() === 'location'
        ? address('address', node, node.value)
        : undefined;
    },
  },
};
