// What one file of a custom server may serve, in any framework: a path that it hands to something
// that is not understood, with all below it.
import { hasHole, knownParts } from '../../holes';
import { exportOf, isLibrary } from '../../libraries';
import { speaksOf } from '../../names';
import { regexSource, sourceBelow, wildcardSource } from '../../routes/dialects';
import { localFunction } from '../../syntax/aliases';
import {
  calleeName,
  memberPath,
  methodCall,
  unwrap,
  writtenKey,
  writtenProperty,
  type Call,
  type Node,
  type SourceFile,
} from '../../syntax/ast';
import { specifiersIn } from '../../syntax/imports';
import { findBinding } from '../../syntax/scope';
import { walk } from '../../syntax/walk';
import {
  itemsOf,
  property,
  singlesOf,
  type Evaluator,
  type Single,
  type Value,
} from '../../values';
import { isFromEnvironment } from '../config/config-values';
import { placeOf } from '../place';
import { IN_FRONT, customRoute, type CustomRoute } from '../route';

const VERBS = new Set('get post put patch delete head options all'.split(' '));
const MOUNTS = new Set('use route mount register'.split(' '));

export interface ServerCode {
  readonly routes: CustomRoute[];
  /** Registrations whose path is only known at run time. */
  readonly unknown: Node[];
  /** Folders whose files are served from the root, as the code spells them. */
  readonly staticFolders: string[];
  /** The specifiers of imports that are mounted below a prefix. Their own paths add nothing. */
  readonly mounted: string[];
  /** Whether it sets up a server or a router, so that its imports may too. */
  readonly registers: boolean;
}

/** The declaration behind `router`, `router.routes()` or `makeRouter()`, or else the node itself. */
function declarationOf(node: Node): Node {
  let root = unwrap(node);
  while (root.type === 'MemberExpression' || root.type === 'CallExpression')
    root = unwrap(root.type === 'MemberExpression' ? root.object : root.callee);
  const binding = root.type === 'Identifier' ? findBinding(root.name, root) : undefined;
  // A function declares all of its parameters.
  return (binding?.kind === 'parameter' ? binding.id : binding?.declaration) ?? node;
}

/** What an argument holds: itself, a list's items, or its options. */
const partsOf = (value: Value, depth = 0): Single[] =>
  singlesOf(value).flatMap((single) => {
    if (depth > 1 || (single.kind !== 'list' && single.kind !== 'object')) return single;
    const parts =
      single.kind === 'list'
        ? itemsOf(single)
        : [...single.cells.keys()].map((key) => property(single, key));
    return parts.flatMap((part) => partsOf(part, depth + 1));
  });

/** What a path serves. Behind an HTTP verb a pattern is whole, unless it has braces, whose meaning varies. */
function sourceOf(path: Single, isVerb: boolean): string | undefined {
  if (path.kind === 'unknown' && path.node.type === 'Literal' && 'regex' in path.node) {
    const { pattern } = path.node.regex;
    const whole = `${pattern.startsWith('^') ? '' : '.*'}${pattern}${pattern.endsWith('$') ? '' : '.*'}`;
    return isVerb || pattern.startsWith('^\\/') ? regexSource(whole) : undefined;
  }
  if (path.kind !== 'text' || !/^[/(](?!\/)\S*$/.test(path.text)) return undefined;
  if (hasHole(path.text) && !/\w/.test(path.text)) return undefined;
  const [plain = '', braces] = knownParts(path.text).join('*').split('{');
  const source = wildcardSource(plain);
  // With all below it, `/:name` would be taken for the catch-all.
  const isWhole = (isVerb && braces === undefined) || /^(?:\/:\w+\??)+$/.test(source);
  return isWhole ? source : sourceBelow(source);
}

const isStatic = (call: Call): boolean => /^(?:static|serveStatic|serve)$/.test(calleeName(call));

/** The written parts of a folder's name, as in `path.join(__dirname, 'a')` or `__dirname + '/a'`. */
function folderNames(value: Value): string[] {
  return singlesOf(value).flatMap((single) => {
    if (single.kind === 'text') return knownParts(single.text);
    const steps = single.kind === 'unknown' ? single.origin.steps : [];
    return steps.flatMap((step) =>
      typeof step === 'string' ? [] : step.args().flatMap(folderNames),
    );
  });
}

/** Whether a call is understood: a client's request, a rendering, or that of JavaScript or a known library. */
function servesNothing(call: Call, evaluator: Evaluator): boolean {
  const name = calleeName(call);
  const isRequest =
    VERBS.has(name) && (call.arguments.length < 2 || call.parent.type === 'AwaitExpression');
  if (isRequest || name in String.prototype || name === 'render') return true;
  const found = exportOf(evaluator.evaluate(call.callee));
  if (!found) return false;
  const { root, name: from } = found.origin;
  return root === 'global' ? from in globalThis : isLibrary(from) && !found.library.server;
}

/** A file's calls, without those in handlers: what runs for each request registers nothing. */
function setupCalls(file: SourceFile): Call[] {
  const calls: Call[] = [];
  const handlers = new Set<Node | undefined>();
  walk(file.program, (node) => {
    if (handlers.has(node)) return false;
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return true;
    const name = calleeName(node);
    if (VERBS.has(name) || name === 'use' || name === 'createServer')
      for (const argument of node.arguments) handlers.add(localFunction(argument));
    if (VERBS.has(name)) for (const handler of node.arguments.slice(1)) handlers.add(handler);
    return calls.push(node);
  });
  return calls.sort((a, b) => a.range[1] - b.range[1]);
}

/** The routers that a call puts below a prefix: its arguments and, for `new Router({ prefix })`, its result. */
function mountedBy(call: Call): Node[] {
  const hasPrefix = call.arguments.some((each) => writtenProperty(unwrap(each), 'prefix'));
  if (!hasPrefix && !MOUNTS.has(calleeName(call))) return [];
  return [...call.arguments.map(declarationOf), ...(hasPrefix ? [call.parent] : [])];
}

/** Whether a server is given a path that is only known at run time, among the values of a first argument. */
function hidesPath(call: Call, first: readonly Single[]): boolean {
  const { object, method = '' } = methodCall(call) ?? {};
  if (!object || !speaksOf(memberPath(object) ?? '', 'server')) return false;
  const hasHandler = call.arguments
    .slice(1)
    .some((each) => unwrap(each).type !== 'ObjectExpression');
  const takesPath = method === 'route' || method === 'next' || (VERBS.has(method) && hasHandler);
  if (!takesPath && !(MOUNTS.has(method) && hasHandler)) return false;
  return first.some((path) => {
    if (path.kind === 'text') return hasHole(path.text) || path.text.startsWith('/');
    // An unknown first argument of `use` is mostly a handler.
    return path.kind === 'unknown' && (takesPath || isFromEnvironment(path));
  });
}

/** The paths that a call is given. A catch-all is how a server hands over to Next.js, and is left out. */
function pathsGivenTo(call: Call, evaluator: Evaluator): Pick<ServerCode, 'routes' | 'unknown'> {
  const routes: CustomRoute[] = [];
  const unknown: Node[] = [];
  const name = calleeName(call);
  // `redirect` is given its destination last.
  for (const node of name === 'redirect' ? call.arguments.slice(0, -1) : call.arguments) {
    const parts = evaluator.evaluateInRounds(node).flatMap((value) => partsOf(value));
    const others: Single[] = [];
    for (const path of parts) {
      const source = sourceOf(path, VERBS.has(name));
      const route =
        source && customRoute(source, { kind: 'server', ...IN_FRONT, ...placeOf(node) });
      if (!route || !route.source.isValid) others.push(path);
      else if (!route.source.takesEverything) routes.push(route);
    }
    // Beside the path in `route({ url, handler })`, the other values are no paths.
    const hasItsPath = name === 'route' && others.length < parts.length;
    if (node === call.arguments[0] && !hasItsPath && hidesPath(call, others)) unknown.push(node);
  }
  return { routes, unknown };
}

/** The keys of tables, such as one of proxies, whose way into a call is often lost. */
function pathsAsKeys({ program }: SourceFile): CustomRoute[] {
  const routes: CustomRoute[] = [];
  walk(program, (node) => {
    const key = node.type === 'Property' ? writtenKey(node) : undefined;
    if (key === undefined || !/^\/\w[\w/.-]*$/.test(key)) return;
    const source = sourceBelow(wildcardSource(key));
    routes.push(customRoute(source, { kind: 'server', ...IN_FRONT, ...placeOf(node) }));
  });
  return routes;
}

export function readServerCode(file: SourceFile, evaluator: Evaluator): ServerCode {
  const calls = setupCalls(file);
  const given = calls
    .filter((call) => !isStatic(call))
    .map((call) => ({ call, ...pathsGivenTo(call, evaluator) }))
    .filter(
      ({ call, routes, unknown }) =>
        routes.length + unknown.length > 0 || MOUNTS.has(calleeName(call)),
    )
    // Last, as working out a callee reads the file that it comes from.
    .filter(({ call }) => !servesNothing(call, evaluator));
  const mounted = given.flatMap(({ call, routes }) => (routes.length > 0 ? mountedBy(call) : []));
  const own = given.filter(({ call }) => !mounted.includes(declarationOf(call.callee)));
  return {
    routes: [...own.flatMap(({ routes }) => routes), ...pathsAsKeys(file)],
    unknown: own.flatMap(({ unknown }) => unknown),
    staticFolders: calls
      .filter(
        (call) =>
          isStatic(call) &&
          call.parent.type === 'CallExpression' &&
          call.parent.arguments[0] === call,
      )
      .map((call) => folderNames(evaluator.evaluate(call.arguments[0] ?? call)).join('/'))
      .filter(Boolean),
    mounted: mounted.flatMap((node) =>
      specifiersIn(node.parent?.type === 'ImportDeclaration' ? node.parent : node),
    ),
    registers: own.some(
      ({ call, routes }) =>
        MOUNTS.has(calleeName(call)) || (VERBS.has(calleeName(call)) && routes.length > 0),
    ),
  };
}
