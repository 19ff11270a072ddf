// What the code of a middleware does with a request.
import { HOLE, SEGMENT_HOLE } from '../../holes';
import { lookUp } from '../../libraries';
import { isNamed, speaksOf } from '../../names';
import { splitUrl } from '../../routes/url';
import { followAliases } from '../../syntax/aliases';
import {
  calleeName,
  enclosingFunction,
  memberPath,
  unwrap,
  type Call,
  type Node,
  type SourceFile,
} from '../../syntax/ast';
import { isReference } from '../../syntax/scope';
import { containsName, containsNode, walk } from '../../syntax/walk';
import {
  knownText,
  member,
  singlesOf,
  stepsOf,
  type Evaluator,
  type Piece,
  type Single,
  type Value,
} from '../../values';

/** Among prefixes: whichever locale the visitor gets. */
export const LOCALE_PREFIX = '/:locale';

export interface Responses {
  readonly rewrites: Node[];
  readonly redirects: Node[];
  /** Responses of its own that are no errors. */
  readonly answers: Node[];
  /** The addresses that it builds, by whether they are the same for every request. */
  readonly fixedTargets: Node[];
  readonly varyingTargets: Node[];
  /** Those that are written as a path, which is mostly one of the app's. */
  readonly ownTargets: Node[];
  /** The paths among them that are written out. */
  readonly targetPaths: string[];
  /** What it puts in front of the request's own path, as in `/sites/${host}${pathname}`. */
  readonly prefixes: string[];
}

/** Whether no test stands in the function around a node. */
export const isUnconditional = (node: Node): boolean =>
  !containsNode(enclosingFunction(node)?.body ?? node, ({ type }) =>
    /^(?:If|Switch|Try)Statement$|^(?:Conditional|Logical)Expression$/.test(type),
  );

/** Where an unknown value comes from, as in `next/server.NextResponse.json`. */
const originOf = (value: Value): string =>
  value.kind === 'unknown' ? `${value.origin.name}.${stepsOf(value.origin)}` : '';

/** Whether some code, or the constants in it, has a name that `isMeant` accepts. */
export function mentions(code: Node, isMeant: (name: string) => boolean): boolean {
  const hasName = (node: Node): boolean => node.type === 'Identifier' && isMeant(node.name);
  return containsNode(code, (node) => {
    if (node.type !== 'Identifier') return false;
    const source = isReference(node) ? followAliases(node) : node;
    return (
      hasName(node) ||
      containsNode(source.parent?.type === 'Property' ? source.parent : source, hasName)
    );
  });
}

const isOwnPath = ({ hole, node }: Piece): boolean =>
  hole !== undefined &&
  (speaksOf(originOf(hole), 'pathname') ||
    containsNode(node, (each) => each.type === 'Identifier' && speaksOf(each.name, 'pathname')));

function isError({ arguments: [, options] }: Call, evaluator: Evaluator): boolean {
  const status = options && member(evaluator.evaluate(options), 'status', options);
  return status?.kind === 'primitive' && Number(status.value) >= 400;
}

function prefixOf(target: Single): string | undefined {
  if (target.kind !== 'text' || !target.text.startsWith('/')) return undefined;
  const before = target.pieces.slice(0, Math.max(target.pieces.findIndex(isOwnPath), 0));
  const prefix = before.map(({ text }) => text).join('');
  return prefix.length > 1 && !/[?#]/.test(prefix)
    ? prefix.replaceAll(HOLE, SEGMENT_HOLE).replace(/\/$/, '')
    : undefined;
}

function startsWithLocale(target: Single): boolean {
  const first = target.kind === 'text' ? target.pieces.find(({ hole }) => hole) : undefined;
  return first !== undefined && mentions(first.node, (name) => isNamed(name, 'locale'));
}

/** To answer with what another server sent is a rewrite. A helper that loads data does not look at the path. */
function returnedFetch(node: Node, evaluator: Evaluator): Call | undefined {
  const returned =
    node.type === 'ReturnStatement'
      ? node.argument
      : node.type === 'ArrowFunctionExpression' && node.body;
  const awaited = returned && followAliases(returned);
  const call = awaited && awaited.type === 'AwaitExpression' ? unwrap(awaited.argument) : awaited;
  if (!call || call.type !== 'CallExpression') return undefined;
  const isFetch =
    lookUp(evaluator.evaluate(call.callee), ({ calls }) => calls)?.travels === 'fetch';
  return isFetch && containsName(enclosingFunction(call) ?? call, /^(?:nextUrl|pathname)$/)
    ? call
    : undefined;
}

export function readResponses(files: readonly SourceFile[], evaluator: Evaluator): Responses {
  const found: Responses = {
    rewrites: [],
    redirects: [],
    answers: [],
    fixedTargets: [],
    varyingTargets: [],
    ownTargets: [],
    targetPaths: [],
    prefixes: [],
  };
  const addTarget = (target: Node | undefined): void => {
    if (!target) return;
    const singles = evaluator.evaluateInRounds(target).flatMap(singlesOf);
    const isFixed = singles.every(
      (single) =>
        single.kind === 'text' &&
        (knownText(single) !== undefined || /^[\w/-]+\?/.test(single.text)),
    );
    found[isFixed ? 'fixedTargets' : 'varyingTargets'].push(target);
    if (singles.every((single) => single.kind === 'text' && single.text.startsWith('/')))
      found.ownTargets.push(target);
    found.targetPaths.push(
      ...singles.flatMap((single) => (single.kind === 'text' ? splitUrl(single.text).path : [])),
    );
    for (const single of singles) {
      const prefix = prefixOf(single);
      if (prefix === `/${SEGMENT_HOLE}` && startsWithLocale(single))
        found.prefixes.push(LOCALE_PREFIX);
      else if (prefix !== undefined) found.prefixes.push(prefix);
    }
  };
  const visit = (node: Node): void => {
    if (node.type === 'AssignmentExpression' && memberPath(node.left)?.endsWith('.pathname'))
      addTarget(node.right);
    const fetched = returnedFetch(node, evaluator);
    if (fetched) {
      found.rewrites.push(fetched);
      addTarget(fetched.arguments[0]);
    }
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return;
    const origin = originOf(evaluator.evaluate(node.callee));
    const name = /\.(rewrite|redirect)$/.exec(origin)?.[1] ?? calleeName(node);
    const [first, second] = node.arguments;
    if (name === 'rewrite' || name === 'redirect') found[`${name}s`].push(node);
    // Before 12.1, a rewrite takes a bare path.
    const isBare =
      name === 'rewrite' &&
      first &&
      singlesOf(evaluator.evaluate(first)).some(({ kind }) => kind === 'text');
    if ((name === 'URL' && second) || isBare) addTarget(first);
    const isResponse = /(?:^|\.)(?:Next|Image)?Response(?:\.json|\.)?$/.test(origin);
    if (isResponse && !isError(node, evaluator)) found.answers.push(node);
  };
  for (const { program } of files) walk(program, visit);
  return found;
}
