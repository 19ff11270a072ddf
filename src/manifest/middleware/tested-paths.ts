// The paths that the code of a middleware or a server tests a request for.
import type { TSESTree } from '@typescript-eslint/utils';
import { knownParts, knownStart } from '../../holes';
import { speaksOf } from '../../names';
import { literalSource, sourceBelow } from '../../routes/dialects';
import { withoutTrailingSlash } from '../../routes/url';
import { methodCall, writtenKey, type Node, type SourceFile } from '../../syntax/ast';
import { regexStarts } from '../../syntax/regex';
import { walk } from '../../syntax/walk';
import { itemsOf, singlesOf, stepsOf, type Evaluator, type Value } from '../../values';
import { branchesOf, type Branches } from './branches';

export interface TestedPath {
  readonly path: string;
  /** Tested as the start of the path, and not as all of it. */
  readonly isPrefix: boolean;
  /** Only the first segment is tested, as in `pathname.split('/')[1] === 'go'`. */
  readonly isSegment?: boolean;
  readonly branches?: Branches;
  readonly node: Node;
  /** What is compared with the path. */
  readonly subject?: Node;
}

function isFirstSegment(value: Value): boolean {
  if (value.kind !== 'unknown') return false;
  const steps = stepsOf(value.origin);
  const index = /\b(?:filter|slice|substring|replace)\b/.test(steps) ? 0 : 1;
  return (
    steps.includes('split.') &&
    steps.endsWith(`.${index}`) &&
    speaksOf(`${value.origin.name}.${steps}`, 'pathname')
  );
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

/** `{ '/docs': { '/start': … } }` is a table for `/docs/start`. */
function nestedPath(entry: TSESTree.Property): string | undefined {
  const holder = entry.parent.parent;
  const keys = holder.type === 'Property' ? [writtenKey(holder), writtenKey(entry)] : [];
  return keys.length > 0 && keys.every((key) => key?.startsWith('/')) ? keys.join('') : undefined;
}

export function testedPaths(file: SourceFile, evaluator: Evaluator): TestedPath[] {
  const tested: TestedPath[] = [];
  const read = (
    test: Node,
    node: Node | null | undefined,
    subject: Node | undefined,
    isPrefix = false,
  ): void => {
    const branches = branchesOf(test);
    if (!node || branches?.passesOn) return;
    const add = (path: string, asPrefix: boolean, isSegment?: boolean): unknown =>
      path.startsWith('/') &&
      tested.push({ path, isPrefix: asPrefix, isSegment, branches, node, subject });
    for (const value of evaluator.evaluateInRounds(node)) {
      for (const text of stringsIn(value)) {
        const isSegment =
          subject &&
          /^[\w-]+$/.test(text) &&
          singlesOf(evaluator.evaluate(subject)).some(isFirstSegment);
        if (isSegment) add(`/${text}/`, true, true);
        else add(knownStart(text), isPrefix || knownParts(text).length > 1);
      }
      const starts = value.kind === 'unknown' ? regexStarts(value.node, true) : undefined;
      for (const start of starts ?? []) add(start, true);
    }
  };

  walk(file.program, (node) => {
    const { object, method = '' } = methodCall(node) ?? {};
    const [argument] = node.type === 'CallExpression' ? node.arguments : [];
    if (/^(?:startsWith|match|includes)$/.test(method)) read(node, argument, object, true);
    if (/^(?:includes|has|get|indexOf|test|exec)$/.test(method)) read(node, object, argument);
    else if (node.type === 'SwitchCase') read(node, node.test, node.parent.discriminant);
    else if (node.type === 'Property') {
      const path = nestedPath(node);
      if (path !== undefined) tested.push({ path, isPrefix: false, node });
    } else if (node.type === 'MemberExpression' && node.computed)
      read(node, node.object, node.property);
    else if (node.type === 'BinaryExpression' && /^(?:[=!]==?|in)$/.test(node.operator)) {
      read(node, node.left, node.right);
      read(node, node.right, node.left);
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
