// A value's branch may be ruled out by a condition around its use, as in
// `const to = external ? '/docs' : '/about'; if (!external) router.push(to)`.
import { fileOf, isWithin, walk, type Node } from '../syntax/ast';
import { isReference } from '../syntax/scope';
import type { Choice } from '../values';

const EXITS = new Set(['ReturnStatement', 'ThrowStatement', 'ContinueStatement', 'BreakStatement']);

function testOf(node: Node): Node | undefined {
  if (node.type === 'IfStatement' || node.type === 'ConditionalExpression') return node.test;
  if (node.type === 'SwitchStatement') return node.discriminant;
  return node.type === 'LogicalExpression' ? node.left : undefined;
}

function mayExit(statement: Node): boolean {
  let exits = false;
  walk(statement, ({ type }) => !(exits ||= EXITS.has(type)));
  return exits;
}

/** The tests that decide whether `site` is reached. */
function guardsOf(site: Node): Node[] {
  const guards: Node[] = [];
  for (let node = site; node.parent; node = node.parent) {
    const { parent } = node;
    const test = testOf(parent);
    if (test && test !== node) guards.push(test);
    for (const earlier of parent.type === 'BlockStatement' ? parent.body : []) {
      if (earlier === node) break;
      const exitTest = testOf(earlier);
      if (exitTest && mayExit(earlier)) guards.push(exitTest);
    }
  }
  return guards;
}

function namesIn(nodes: readonly (Node | undefined)[]): Set<string> {
  const names = new Set<string>();
  for (const root of nodes)
    if (root) walk(root, (node) => (isReference(node) ? names.add(node.name) : true));
  return names;
}

/** Whether a choice is still free at `site`, where the value of `expression` is used. */
export function isUnguarded(choice: Choice, site: Node, expression: Node): boolean {
  if (isWithin(choice.node, site)) return true;
  const guards = guardsOf(site);
  if (choice.kind === 'item') return !guards.some((guard) => isWithin(guard, choice.node));
  const isOwn = fileOf(choice.node) === fileOf(site);
  const used = namesIn([expression, isOwn ? testOf(choice.node) : undefined]);
  return ![...namesIn(guards)].some((name) => used.has(name));
}
