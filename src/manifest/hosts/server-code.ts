// The routes that one file of a custom server registers: Express, Koa, Fastify, Hono and next-routes.
import type { TSESTree } from '@typescript-eslint/utils';
import { hasHole, knownParts } from '../../holes';
import { regexSource, sourceBelow, wildcardSource } from '../../routes/dialects';
import { followAliases } from '../../syntax/aliases';
import {
  calleeName,
  isFunction,
  memberPath,
  methodCall,
  plainString,
  unwrap,
  writtenProperty,
  type Node,
  type SourceFile,
} from '../../syntax/ast';
import { findBinding, isReference } from '../../syntax/scope';
import { walk } from '../../syntax/walk';
import { itemsOf, singlesOf, type Evaluator, type Single } from '../../values';
import { placeOf } from '../place';
import { IN_FRONT, customRoute, type CustomRoute } from '../route';

const VERBS = new Set('get post put patch delete head options all next'.split(' '));
const MOUNTS = new Set('use route mount basePath prefix'.split(' '));

export interface ServerCode {
  readonly routes: CustomRoute[];
  /** Registrations whose path is only known at run time. */
  readonly unknown: Node[];
  /** Folders whose files are served from the root, as the code spells them. */
  readonly staticFolders: string[];
  /** The specifiers of imports that are mounted below a prefix. Their own paths add nothing. */
  readonly mounted: Set<string>;
}

interface Registration {
  readonly path: Node;
  /** It takes everything below the path too. */
  readonly isPrefix: boolean;
  /** What it is registered on. */
  readonly receiver?: Node;
  /** The routers and handlers that lie below the prefix. */
  readonly below?: readonly Node[];
}

const optionIn = (args: readonly Node[], ...keys: string[]): Node | undefined =>
  args.flatMap((each) => keys.flatMap((key) => writtenProperty(unwrap(each), key)?.value ?? []))[0];

function registrationsIn(
  call: TSESTree.CallExpression | TSESTree.NewExpression,
  usesNextRoutes: boolean,
): Registration[] {
  const { arguments: args } = call;
  const [first, ...rest] = args;
  const { object: receiver, method = calleeName(call) } = methodCall(call) ?? {};
  const prefix =
    method === 'register' || /Router$/.test(method) ? optionIn(args, 'prefix') : undefined;
  if (prefix)
    return [{ path: prefix, isPrefix: true, below: method === 'register' ? args : [call] }];
  if (!first) return [];
  const named =
    method === 'route' || method === 'add'
      ? optionIn([first], 'url', 'path', 'pattern')
      : undefined;
  if (named) return [{ path: named, isPrefix: false, receiver }];
  if (usesNextRoutes && method === 'add')
    return args
      .filter((each) => plainString(each)?.startsWith('/'))
      .map((path) => ({ path, isPrefix: false }));
  if (MOUNTS.has(method))
    return [
      {
        path: first,
        isPrefix: method !== 'route' || rest.length > 0,
        receiver,
        below: rest.length > 0 ? rest : [call],
      },
    ];
  // A client's `get(url, { … })` and a map's `get(key)` have no handler.
  const hasHandler =
    method === 'next' || rest.some((each) => unwrap(each).type !== 'ObjectExpression');
  return receiver && VERBS.has(method) && hasHandler
    ? [{ path: first, isPrefix: false, receiver }]
    : [];
}

/** The declaration behind `router`, `router.routes()` or `router.get(…).post(…)`. */
function rootOf(node: Node): Node {
  const inner = unwrap(node);
  const object = inner.type === 'MemberExpression' ? inner.object : methodCall(inner)?.object;
  if (object) return rootOf(object);
  const named =
    inner.type === 'CallExpression' && calleeName(inner) !== 'require' && isReference(inner.callee)
      ? inner.callee
      : inner;
  return (isReference(named) ? findBinding(named.name, named)?.declaration : undefined) ?? inner;
}

/** What a declaration or an expression imports or requires. */
function specifierOf(node: Node): string | undefined {
  if (node.parent?.type === 'ImportDeclaration') return node.parent.source.value;
  const call = node.type === 'VariableDeclarator' && node.init ? rootOf(node.init) : node;
  const [argument] =
    call.type === 'CallExpression' && calleeName(call) === 'require' ? call.arguments : [];
  return argument && plainString(argument);
}

function asSource(single: Single): string | undefined {
  if (single.kind === 'text') {
    const pattern = single.text === '*' ? '/*' : single.text;
    return /^\/[^/]*[\w.-]|^[/(]/.test(knownParts(pattern)[0] ?? '') &&
      !(hasHole(pattern) && !/\w/.test(pattern))
      ? wildcardSource(knownParts(pattern).join('*'))
      : undefined;
  }
  const node = single.kind === 'unknown' ? single.node : undefined;
  if (node?.type !== 'Literal' || !('regex' in node)) return undefined;
  const { pattern } = node.regex;
  return regexSource(
    `${pattern.startsWith('^') ? '' : '.*'}${pattern}${pattern.endsWith('$') ? '' : '.*'}`,
  );
}

function staticFolderOf(call: TSESTree.CallExpression): string | undefined {
  const isStatic = /(?:^|\.)(?:static|serveStatic|serve)$/.test(memberPath(call.callee) ?? '');
  const [folder] =
    isStatic && call.parent.type === 'CallExpression' && call.parent.arguments[0] === call
      ? call.arguments
      : [];
  const written = folder && followAliases(folder);
  const parts = written?.type === 'CallExpression' ? written.arguments : written ? [written] : [];
  return parts.flatMap((part) => plainString(part) ?? []).join('/') || undefined;
}

export function readServerCode(file: SourceFile, evaluator: Evaluator): ServerCode {
  const code: ServerCode = { routes: [], unknown: [], staticFolders: [], mounted: new Set() };
  const usesNextRoutes = /next-routes['"]/.test(file.text);
  const registrations: Registration[] = [];
  walk(file.program, (node) => {
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return;
    registrations.push(...registrationsIn(node, usesNextRoutes));
    const folder = node.type === 'CallExpression' ? staticFolderOf(node) : undefined;
    if (folder) code.staticFolders.push(folder);
  });

  const belowPrefix = new Set<Node>();
  const read = registrations.map((registration) => {
    const { path, isPrefix, below = [] } = registration;
    // The first argument of `use` is mostly a handler, which is not worth working out.
    const isHandler =
      isPrefix && (isFunction(unwrap(path)) || unwrap(path).type === 'CallExpression');
    const singles = (isHandler ? [] : evaluator.evaluateInRounds(path))
      .flatMap(singlesOf)
      .flatMap((single) => (single.kind === 'list' ? itemsOf(single).flatMap(singlesOf) : single));
    const sources = singles.map(asSource);
    if (isPrefix && sources.some((source) => source && source !== '/')) {
      for (const node of below)
        belowPrefix.add(node.parent?.type === 'VariableDeclarator' ? node.parent : rootOf(node));
    }
    return { ...registration, singles, sources };
  });
  for (const node of belowPrefix) code.mounted.add(specifierOf(node) ?? '');

  for (const { path, isPrefix, receiver, singles, sources } of read.sort(
    (a, b) => a.path.range[0] - b.path.range[0],
  )) {
    const isChainedMount = isPrefix && path.parent && belowPrefix.has(rootOf(path.parent));
    if (receiver && belowPrefix.has(rootOf(receiver)) && !isChainedMount) continue;
    for (const source of sources) {
      if (source === undefined) continue;
      const pattern = isPrefix ? sourceBelow(source) : source;
      const route = customRoute(pattern, { kind: 'server', ...IN_FRONT, ...placeOf(path) });
      // The catch-all is how a server hands over to Next.js.
      if (!route.source.isValid) code.unknown.push(path);
      else if (!route.source.takesEverything) code.routes.push(route);
    }
    const isServer = /app|server|router|fastify/i.test(
      receiver ? (memberPath(receiver) ?? '') : '',
    );
    const isUnknown = singles.some(
      (single, index) =>
        sources[index] === undefined &&
        (single.kind === 'unknown' || (single.kind === 'text' && hasHole(single.text))),
    );
    if (!isPrefix && isServer && isUnknown) code.unknown.push(path);
  }
  return code;
}
