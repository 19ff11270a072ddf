// The paths that the code of a middleware or a server tests a request for.
import { knownParts, knownStart } from '../../holes';
import { literalSource, sourceBelow } from '../../routes/dialects';
import { withoutTrailingSlash } from '../../routes/url';
import { followAliases } from '../../syntax/aliases';
import { methodCall, type Node, type SourceFile } from '../../syntax/ast';
import { regexStarts } from '../../syntax/regex';
import { walk } from '../../syntax/walk';
import { itemsOf, singlesOf, type Evaluator, type Value } from '../../values';

export interface TestedPath {
  readonly path: string;
  /** Tested as the start of the path, and not as all of it. */
  readonly isPrefix: boolean;
  /** The code that runs when the test holds, if that is plain to see. */
  readonly branch?: Node;
  readonly node: Node;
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

/** Whether a branch only lets the request through: it returns nothing, or `NextResponse.next()`. */
function passesOn(branch: Node): boolean {
  const first = branch.type === 'BlockStatement' ? branch.body[0] : branch;
  if (first?.type !== 'ReturnStatement') return false;
  const result = first.argument && followAliases(first.argument);
  if (result?.type === 'Literal') return !result.value;
  return !result || methodCall(result)?.method === 'next';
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

export function testedPaths(file: SourceFile, evaluator: Evaluator): TestedPath[] {
  const tested: TestedPath[] = [];
  const read = (test: Node, node: Node | null | undefined, isPrefix: boolean): void => {
    const branch = branchOf(test);
    if (!node || (branch && passesOn(branch))) return;
    const add = (path: string, asPrefix: boolean): unknown =>
      path.startsWith('/') && tested.push({ path, isPrefix: asPrefix, branch, node });
    for (const value of evaluator.evaluateInRounds(node)) {
      for (const text of stringsIn(value))
        add(knownStart(text), isPrefix || knownParts(text).length > 1);
      const starts = value.kind === 'unknown' ? regexStarts(value.node, true) : undefined;
      for (const start of starts ?? []) add(start, true);
    }
  };

  walk(file.program, (node) => {
    const { object, method = '' } = methodCall(node) ?? {};
    if (node.type === 'CallExpression' && /^(?:startsWith|match|includes)$/.test(method))
      read(node, node.arguments[0], true);
    if (/^(?:includes|has|get|indexOf|test|exec)$/.test(method)) read(node, object, false);
    else if (node.type === 'SwitchCase') read(node, node.test, false);
    else if (node.type === 'MemberExpression' && node.computed) read(node, node.object, false);
    else if (node.type === 'BinaryExpression' && /^(?:[=!]==?|in)$/.test(node.operator)) {
      for (const side of [node.left, node.right]) read(node, side, false);
    }
  });
  return tested;
}

/** The source of what a test serves. A prefix in front of existing pages is a guard, unless `servesBelow`. */
export function sourceOfTest(
  { path, isPrefix }: TestedPath,
  servesBelow: boolean,
): string | undefined {
  const whole = literalSource(withoutTrailingSlash(path));
  if (!isPrefix) return whole;
  if (!servesBelow || path === '/') return undefined;
  return path.endsWith('/') ? sourceBelow(whole) : `${whole}(.*)`;
}
