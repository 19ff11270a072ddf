// The value of a name. Inside interpreted code it is in a frame; anywhere else it is worked out
// from its declaration, and holds only if nothing in the file changes it.
import type { TSESTree } from '@typescript-eslint/utils';
import {
  calleeName,
  isFunction,
  isWithin,
  unwrap,
  type FunctionNode,
  type Node,
} from '../syntax/ast';
import { evaluate } from './expressions';
import type { Frame, Run } from './frame';
import { importBinding } from './imports';
import { anyItem, property } from './objects';
import { project } from './patterns';
import { findBinding, type Binding } from '../syntax/scope';
import { singlesOf } from './union';
import { ITERATORS, isReassigned, usageOf, type Path } from './usage';
import { UNDEFINED, read, rooted, unknown, type Cell, type Value } from './value';

export function findCell(binding: Binding, frame: Frame): [Cell, Frame] | undefined {
  for (let owner: Frame | undefined = frame; owner; owner = owner.parent) {
    const cell = owner.cells.get(binding);
    if (cell) return [cell, owner];
  }
  return undefined;
}

export function readVariable(name: string, node: Node, frame: Frame): Value {
  const binding = findBinding(name, node);
  if (!binding) return readGlobal(name, node, frame);
  const found = findCell(binding, frame);
  if (!found) return declaredValue(binding, frame.run);
  const [cell, owner] = found;
  // A closure that outlives its function may have been changed by calls that were never seen.
  const outlived = owner.finished && !frame.run.host.interpretsModules;
  if (!outlived) return read(cell);
  return isReassigned(binding) ? unknown(node) : unlessChanged(read(cell), binding);
}

function readGlobal(name: string, node: Node, frame: Frame): Value {
  if (name === 'undefined') return UNDEFINED;
  let module = frame;
  while (module.parent) module = module.parent;
  return module.globals?.get(name) ?? rooted(node, 'global', name);
}

function declaredValue(binding: Binding, run: Run): Value {
  const { declared } = run;
  let value = declared.get(binding);
  if (value) return value;
  declared.set(binding, unknown(binding.id, 'it is defined in terms of itself'));
  try {
    value = isReassigned(binding) ? unknown(binding.id) : initialValue(binding, run.top);
    if (!run.host.interpretsModules) value = unlessChanged(value, binding);
    return value;
  } finally {
    if (value) declared.set(binding, value);
    else declared.delete(binding);
  }
}

function initialValue({ id, kind, declaration }: Binding, frame: Frame): Value {
  if (kind === 'import') return importBinding(declaration, frame.run);
  if (kind === 'function' || kind === 'enum') return evaluate(declaration, frame);
  if (isFunction(declaration)) return parameterValue(id, declaration, frame);
  if (declaration.type !== 'VariableDeclarator') return unknown(id);
  return project(id, declaration.id, declaratorValue(declaration, frame), frame);
}

function declaratorValue(declarator: TSESTree.VariableDeclarator, frame: Frame): Value {
  const { id, init, parent: declaration } = declarator;
  const loop = declaration.parent;
  if (loop.type === 'ForOfStatement') return anyItem(evaluate(loop.right, frame), loop);
  if (init) return evaluate(init, frame);
  return declaration.declare && id.type === 'Identifier'
    ? rooted(id, 'global', id.name, id)
    : unknown(id);
}

function parameterValue(id: Node, owner: FunctionNode, frame: Frame): Value {
  const pattern = owner.params.find((parameter) => isWithin(id, parameter));
  if (!pattern || pattern.type === 'RestElement') return unknown(id);
  const call = owner.parent;
  if (
    pattern === owner.params[0] &&
    call.type === 'CallExpression' &&
    call.arguments[0] === owner
  ) {
    const callee = unwrap(call.callee);
    if (callee.type === 'MemberExpression' && ITERATORS.has(calleeName(call))) {
      const list = evaluate(callee.object, frame);
      const mayBeList = singlesOf(list).some(
        (single) =>
          single.kind === 'list' || (single.kind === 'unknown' && single.origin?.root === 'unread'),
      );
      if (mayBeList) {
        return project(id, pattern, anyItem(list, owner), frame);
      }
    }
  }
  const plain = pattern.type === 'AssignmentPattern' ? pattern.left : pattern;
  const whole = rooted(id, 'parameter', plain.type === 'Identifier' ? plain.name : '', plain);
  return project(id, pattern, whole, frame);
}

/** Whether the part of a value at `path` is something that other code could change. */
function isChangeable(value: Value, path: Path): boolean {
  const [key, ...rest] = path;
  return singlesOf(value).some((single) => {
    if ((single.kind !== 'object' && single.kind !== 'list') || single.sealed) return false;
    if (path.length === 0) return true;
    if (single.kind === 'list') return single.items.some((item) => isChangeable(item, rest));
    const keys = key === undefined ? [...single.cells.keys()] : [key];
    return keys.some((each) => isChangeable(property(single, each), rest));
  });
}

function unlessChanged(value: Value, binding: Binding): Value {
  if (!singlesOf(value).some(({ kind }) => kind === 'object' || kind === 'list')) return value;
  const { mutated, escapes } = usageOf(binding);
  const changed = mutated || escapes.some((path) => isChangeable(value, path));
  return changed ? unknown(binding.id) : value;
}
