// What the code of a middleware says about paths: which it tests for, and where it sends them.
import type { TSESTree } from '@typescript-eslint/utils';
import { HOLE, SEGMENT_HOLE, knownParts, knownStart } from '../../holes';
import {
  calleeName,
  enclosingFunction,
  sourceOf,
  unwrap,
  walk,
  type Node,
  type SourceFile,
} from '../../syntax/ast';
import { regexStarts } from '../../syntax/regex';
import { itemsOf, singlesOf, stepsOf, type Evaluator, type Single, type Value } from '../../values';

export interface NamedPath {
  readonly path: string;
  /** Tested as the start of the path, and not as all of it. */
  readonly isPrefix: boolean;
  /** The branch that the test leads to rewrites. */
  readonly rewrites: boolean;
  readonly node: Node;
}

export interface MiddlewareCode {
  readonly named: NamedPath[];
  /** What it puts in front of the request's own path, as in `/sites/${host}${pathname}`. */
  readonly prefixes: string[];
  rewrites: boolean;
  redirects: boolean;
  /** A redirect that no test stands before. */
  alwaysRedirects: boolean;
}

/** The branch that runs when a test holds, if the test is plainly the condition of an `if`. */
function branchOf(test: Node): Node | undefined {
  let node = test;
  while (node.parent && !/Statement$|^VariableDeclarator$/.test(node.parent.type)) {
    node = node.parent;
    if (node.type === 'UnaryExpression') return undefined;
  }
  const isNegative = test.type === 'BinaryExpression' && test.operator.startsWith('!');
  return node.parent?.type === 'IfStatement' && !isNegative ? node.parent.consequent : undefined;
}

const PASSES_ON = /^\{?\s*return(?:\s+(?:NextResponse\.next\(\)|false|null))?;?\s*\}?$/;

function isUnconditional(call: Node): boolean {
  const body = enclosingFunction(call)?.body;
  let tests = false;
  if (body) {
    walk(body, ({ type }) => {
      tests ||= /^(?:If|Switch|Try)Statement$|^(?:Conditional|Logical)Expression$/.test(type);
    });
  }
  return !tests;
}

/** The strings in a value: its own, a list's items, an object's keys, or those given to `new Map`. */
function stringsIn(value: Value, depth = 0): string[] {
  return singlesOf(value).flatMap((single) => {
    if (single.kind === 'text') return [single.text];
    if (single.kind === 'object') return [...single.cells.keys()];
    if (single.kind === 'list')
      return depth > 1 ? [] : itemsOf(single).flatMap((item) => stringsIn(item, depth + 1));
    const [call] =
      single.kind === 'unknown' && single.origin.name === 'Map' ? single.origin.steps : [];
    const [entries] = typeof call === 'object' ? call.args() : [];
    const pairs = entries?.kind === 'list' ? itemsOf(entries) : [];
    return pairs.flatMap((pair) =>
      pair.kind === 'list' ? stringsIn(pair, 1).slice(0, 1) : stringsIn(pair, 1),
    );
  });
}

function prefixOf(target: Single): string | undefined {
  if (target.kind !== 'text' || !target.text.startsWith('/')) return undefined;
  const isOwnPath = (piece: (typeof target.pieces)[number]): boolean =>
    piece.hole !== undefined &&
    (/path/i.test(sourceOf(piece.node)) ||
      (piece.hole.kind === 'unknown' && stepsOf(piece.hole.origin).endsWith('pathname')));
  const end = target.pieces.findIndex(isOwnPath);
  const prefix = target.pieces
    .slice(0, Math.max(end, 0))
    .map(({ text }) => text)
    .join('');
  return prefix.length > 1 && !/[?#]/.test(prefix)
    ? prefix.replaceAll(HOLE, SEGMENT_HOLE).replace(/\/$/, '')
    : undefined;
}

export function readMiddlewareCode(
  file: SourceFile,
  evaluator: Evaluator,
  code: MiddlewareCode,
): void {
  const name = (test: Node, operand: Node | null | undefined, isPrefix: boolean): void => {
    const branch = branchOf(test);
    if (!operand || (branch && PASSES_ON.test(sourceOf(branch)))) return;
    const rewrites = branch !== undefined && /\brewrite\(/.test(sourceOf(branch));
    const add = (path: string, asPrefix: boolean): void => {
      if (path.startsWith('/'))
        code.named.push({ path, isPrefix: asPrefix, rewrites, node: operand });
    };
    for (const value of evaluator.evaluateInRounds(operand)) {
      for (const text of stringsIn(value))
        add(knownStart(text), isPrefix || knownParts(text).length > 1);
      const starts = value.kind === 'unknown' ? regexStarts(value.node) : undefined;
      for (const start of starts ?? []) add(start, true);
    }
  };
  const addPrefixes = (target: Node | undefined): void => {
    if (target)
      code.prefixes.push(
        ...evaluator
          .evaluateInRounds(target)
          .flatMap(singlesOf)
          .flatMap((single) => prefixOf(single) ?? []),
      );
  };

  const visitCall = (call: TSESTree.CallExpression): void => {
    const method = calleeName(call);
    const callee = unwrap(call.callee);
    const object = callee.type === 'MemberExpression' ? callee.object : undefined;
    if (method === 'rewrite' || method === 'redirect') {
      code[method === 'rewrite' ? 'rewrites' : 'redirects'] = true;
      code.alwaysRedirects ||= method === 'redirect' && isUnconditional(call);
    }
    if (method === 'startsWith' || method === 'match' || method === 'includes')
      name(call, call.arguments[0], true);
    if (['includes', 'has', 'get', 'indexOf', 'test', 'exec'].includes(method))
      name(call, object, false);
  };

  walk(file.program, (node) => {
    if (node.type === 'CallExpression') visitCall(node);
    else if (node.type === 'SwitchCase') name(node, node.test, false);
    else if (node.type === 'MemberExpression' && node.computed) name(node, node.object, false);
    else if (node.type === 'NewExpression' && calleeName(node) === 'URL')
      addPrefixes(node.arguments[0]);
    else if (node.type === 'AssignmentExpression' && sourceOf(node.left).endsWith('.pathname'))
      addPrefixes(node.right);
    else if (node.type === 'BinaryExpression' && /^(?:[=!]==?|in)$/.test(node.operator)) {
      for (const side of [node.left, node.right]) name(node, side, false);
    }
  });
}
