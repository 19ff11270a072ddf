// Whether a string that is about to change is used as anything but a route.
import { LIMITS } from '../limits';
import { isComparedWithTwin } from '../fixes/other-uses';
import { isNamed, namesDestination, speaksOf } from '../names';
import { CLIENT_METHODS } from '../sites/reading/clients';
import type { Span } from '../span';
import {
  attributeName,
  calleeName,
  memberPath,
  methodCall,
  spanOf,
  writtenKey,
  type Node,
} from '../syntax/ast';
import { isSought, type Use } from '../syntax/flow';
import { importOf, isWritten } from '../syntax/scope';
import { RESULT, WHOLE, step, type Share } from '../syntax/share';
import { FlowAcross } from './flow-across';
import type { Surroundings } from './reference';

/** A string, with what it reads and is to read. */
export interface Changing {
  readonly node: Node;
  readonly before: string;
  readonly after: string;
  /** An entry of a `table` of routes may be handed on with its table. That of a `menu` is a link by its key. */
  readonly standsIn?: 'table' | 'menu';
}

const TESTS = new Set(['includes', 'indexOf', 'has', 'startsWith', 'endsWith']);
/** Methods that take the value where it cannot be followed. */
const LOSING = new Set(['then', 'join', 'toString']);

const callOf = ({ kind, node: { parent } }: Use): Extract<Node, { callee: Node }> | undefined =>
  kind === 'argument' && parent && 'callee' in parent ? parent : undefined;

const isNavigation = (call: Node): boolean =>
  ['push', 'replace', 'prefetch'].includes(methodCall(call)?.method ?? '') &&
  isNamed(memberPath(methodCall(call)?.object ?? call) ?? '', 'router');

/** It is given to a client, to the file system or to something named after a backend. */
function isRequested(use: Use): boolean {
  const call = callOf(use);
  if (!call) return false;
  const isOnDisk = /^(?:node:)?(?:fs|path)\b/.test(importOf(call.callee)?.from ?? '');
  return (
    isOnDisk ||
    CLIENT_METHODS.has(calleeName(call)) ||
    speaksOf(calleeName(call), 'api', 'fetching')
  );
}

/** Whether a use that no moved route accounts for holds just as well after the change. */
function isIndifferent(use: Use, { before, after, standsIn }: Changing): boolean {
  const { kind, node, containers } = use;
  const prop = attributeName(node.parent ?? node);
  const call = callOf(use);
  if (isInert(use)) return true;
  if (kind === 'comparison') return !isComparedWithTwin(use, before);
  if (kind === 'key') return node.parent?.type === 'Property';
  if (kind === 'method') {
    const method = methodCall(node.parent ?? node)?.method ?? '';
    return containers.length > 0 ? !LOSING.has(method) : TESTS.has(method);
  }
  if (call && TESTS.has(calleeName(call))) return after !== '/' || !isSought(use);
  if (call && isNavigation(call)) return true;
  if (standsIn === 'menu') return !isRequested(use);
  const isDependency =
    call !== undefined &&
    /^use[A-Z]/.test(calleeName(call)) &&
    call.arguments[1] === node &&
    node.type === 'ArrayExpression';
  const key =
    containers.find((each) => each !== RESULT) ??
    prop ??
    (node.type === 'MemberExpression' && isWritten(node) ? writtenKey(node) : undefined);
  return (
    isDependency ||
    (standsIn === 'table' && containers.length > 0 && !isRequested(use)) ||
    (key !== undefined && namesDestination(key))
  );
}

/** The first place that uses it otherwise. The string itself, if its uses cannot all be followed. */
export function strayUseOf(
  changing: Changing,
  { importers, isMoved }: Surroundings,
): Span | undefined {
  const search = (node: Node, share: Share, isBehind: boolean, depth: number): Node | undefined => {
    const flow = new FlowAcross(importers, (each) => isMoved(spanOf(each)));
    const uses = depth < LIMITS.aliases ? flow.usesOf(node, share) : undefined;
    if (!uses) return changing.node;
    for (const use of uses) {
      const call = callOf(use);
      const memoized = call && calleeName(call) === 'useMemo' ? step(use, RESULT) : undefined;
      let stray: Node | undefined = use.node;
      if (use.kind === 'text')
        stray = search(use.node, WHOLE, isBehind || use.isBehind === true, depth + 1);
      else if (call && memoized) stray = search(call, memoized, isBehind, depth + 1);
      // Behind other text it may be on any server, whatever the whole is called.
      else if (isBehind ? isInert(use) : isIndifferent(use, changing)) stray = undefined;
      if (stray) return stray;
    }
    return undefined;
  };
  const stray = search(changing.node, WHOLE, false, 0);
  return stray && spanOf(stray);
}

const isInert = ({ kind, node }: Use): boolean =>
  kind === 'look' || attributeName(node.parent ?? node) === 'key';
