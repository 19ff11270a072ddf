import type { TSESTree } from '@typescript-eslint/utils';
import { calleeName, unwrap, type Node } from '../syntax/ast';
import { findBinding, isReference, isWritten, patternNames } from '../syntax/scope';
import { walk } from '../syntax/walk';
import { eitherOf, write } from './branches';
import { MUTATORS, forgetContents } from './changes';
import { evaluate, evaluateKey } from './expressions';
import type { Frame } from './frame';
import { setProperty } from './objects';
import { add, shortCircuit } from './operators';
import { project } from './patterns';
import { singlesOf } from './union';
import { ABSENT, isContainer, read, unknown, type Cell, type Value } from './value';
import { findCell } from './variables';

function cellOf(
  name: TSESTree.Identifier | TSESTree.JSXIdentifier,
  frame: Frame,
): Cell | undefined {
  const binding = findBinding(name.name, name);
  return binding && findCell(binding, frame)?.[0];
}

/** Gives the names of a declaration or a parameter their values. */
export function declare(pattern: Node, value: Value, frame: Frame): void {
  for (const name of patternNames(pattern)) {
    const binding = findBinding(name.name, name);
    if (!binding) continue;
    const part = project(name, pattern, value, frame);
    const cell = binding.redeclared ? frame.cells.get(binding) : undefined;
    if (cell) write(cell, part, frame.run);
    else frame.cells.set(binding, { value: part });
  }
}

export function store(wrapped: Node, value: Value, frame: Frame): void {
  const target = unwrap(wrapped);
  frame.epoch++;
  if (target.type === 'MemberExpression') {
    const object = evaluate(target.object, frame);
    const key = evaluateKey(target, frame);
    if (key === undefined) forgetContents(object, target, frame.run);
    else setProperty(object, key, value, target, frame);
    return;
  }
  for (const name of patternNames(target)) {
    const cell = cellOf(name, frame);
    if (!cell) continue;
    const part = project(name, target, value, frame);
    write(cell, frame.mayHaveJumped ? eitherOf(read(cell), part, name) : part, frame.run);
  }
}

export function assign(
  node: TSESTree.AssignmentExpression | TSESTree.UpdateExpression | TSESTree.UnaryExpression,
  frame: Frame,
): Value {
  const put = (target: Node, value: Value): Value => {
    if (frame.isInterpreted) store(target, value, frame);
    return value;
  };
  if (node.type === 'UnaryExpression') put(node.argument, ABSENT);
  if (node.type === 'UpdateExpression') put(node.argument, unknown(node));
  if (node.type !== 'AssignmentExpression') return unknown(node);

  const { left, right } = node;
  const assignRight = (): Value => put(left, evaluate(right, frame));
  switch (node.operator) {
    case '=':
      return assignRight();
    case '||=':
    case '&&=':
    case '??=':
      return shortCircuit(node, evaluate(left, frame), assignRight, frame);
    case '+=': {
      const parts = [left, right].map((side) => ({ value: evaluate(side, frame), node: side }));
      return put(left, add(parts, node));
    }
    default:
      return put(left, unknown(node));
  }
}

/**
 * Forgets the variables that `code` assigns, for code that runs an unknown number of times.
 * `contents` also forgets what it changes inside objects and lists, for code that is not interpreted.
 */
export function forgetWrites(code: Node, frame: Frame, contents: boolean): void {
  walk(code, (node) => {
    if (!isReference(node)) return;
    let access: Node = node;
    while (access.parent.type === 'MemberExpression' && access.parent.object === access) {
      access = access.parent;
    }
    const { parent } = access;
    const calls = parent.type === 'CallExpression' && parent.callee === access;
    const changes = isWritten(access) || (calls && MUTATORS.has(calleeName(parent)));
    const cell = changes && (contents || access === node) ? cellOf(node, frame) : undefined;
    if (!cell) return;
    // Unlike text and numbers, an object that a loop replaces is described well by one round of it.
    if (!contents && singlesOf(read(cell)).every(isContainer)) return;
    if (access !== node) forgetContents(read(cell), access, frame.run);
    write(cell, unknown(access), frame.run);
  });
}
