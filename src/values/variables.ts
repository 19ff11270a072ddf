// The value of a name. Inside interpreted code it is in a frame; anywhere else it is worked out
// from its declaration, and holds only if nothing in the file changes it.
import type { TSESTree } from '@typescript-eslint/utils';
import {
  isClass,
  isFunction,
  isWithin,
  methodCall,
  type FunctionNode,
  type Node,
} from '../syntax/ast';
import { findBinding, isReassigned, type Binding } from '../syntax/scope';
import { unlessChanged } from './changes';
import { evaluate } from './expressions';
import type { Frame } from './frame';
import { importBinding } from './imports';
import { argumentFor, project } from './patterns';
import { UNDEFINED, read, rooted, unknown, type Cell, type Value } from './value';

/** A variable of code that is being interpreted, with its frame. */
export function findCell(binding: Binding, frame: Frame): [Cell, Frame] | undefined {
  for (let owner: Frame | undefined = frame; owner; owner = owner.parent) {
    const cell = owner.isInterpreted ? owner.cells.get(binding) : undefined;
    if (cell) return [cell, owner];
  }
  return undefined;
}

export function readVariable(name: string, node: Node, frame: Frame): Value {
  const binding = findBinding(name, node);
  if (!binding) return readGlobal(name, node, frame);
  const found = findCell(binding, frame);
  if (!found) return declaredValue(binding, homeOf(binding.scope, frame));
  const [cell, owner] = found;
  const { host } = frame.run;
  // A closure that outlives its function may have been changed by calls that were never seen.
  if (!owner.hasReturned || host.interpretsModules) return read(cell);
  return isReassigned(binding) ? unknown(binding.id) : unlessChanged(read(cell), binding, host);
}

export function readThis(node: Node, frame: Frame | undefined): Value {
  if (!frame) return rooted(node, 'this', 'this');
  const [instance] = frame.owner && isClass(frame.owner) ? frame.args : [];
  return instance ?? readThis(node, frame.parent);
}

function readGlobal(name: string, node: Node, frame: Frame): Value {
  if (name === 'undefined') return UNDEFINED;
  let module = frame;
  while (module.parent) module = module.parent;
  return module.globals?.get(name) ?? rooted(node, 'global', name);
}

/** The frame in which the names of a scope are worked out. */
function homeOf(scope: Node, frame: Frame): Frame {
  for (let home: Frame | undefined = frame; home; home = home.parent) {
    if (!home.isInterpreted && home.owner && isWithin(scope, home.owner)) return home;
  }
  return frame.run.top;
}

function declaredValue(binding: Binding, home: Frame): Value {
  const known = home.cells.get(binding);
  if (known) return read(known);
  const { host } = home.run;
  const cell: Cell = { value: unknown(binding.id, 'it is defined in terms of itself') };
  home.cells.set(binding, cell);
  try {
    const value = isReassigned(binding) ? unknown(binding.id) : initialValue(binding, home);
    return (cell.value = host.interpretsModules ? value : unlessChanged(value, binding, host));
  } catch (error) {
    home.cells.delete(binding);
    throw error;
  }
}

function initialValue({ id, kind, declaration }: Binding, frame: Frame): Value {
  if (kind === 'import') return importBinding(declaration, frame.run);
  if (kind === 'function' || kind === 'enum') return evaluate(declaration, frame);
  return kind === 'other' ? unknown(declaration) : patternValue(id, frame);
}

/** What a declaration or a parameter gives to a name in it, or to a pattern in it. */
export function patternValue(target: Node, frame: Frame): Value {
  let root = target;
  while (root.parent && root.parent.type !== 'VariableDeclarator' && !isFunction(root.parent))
    root = root.parent;
  const { parent } = root;
  if (!parent) return unknown(target);
  const whole =
    parent.type === 'VariableDeclarator'
      ? declaratorValue(parent, frame)
      : parameterValue(root, parent, frame);
  return project(target, root, whole, frame);
}

function declaratorValue(declarator: TSESTree.VariableDeclarator, frame: Frame): Value {
  const { id, init, parent: declaration } = declarator;
  if (init) return evaluate(init, frame);
  if (declaration.parent === frame.owner) return frame.args[0] ?? unknown(id);
  return declaration.declare && id.type === 'Identifier'
    ? rooted(id, 'global', id.name, id)
    : unknown(id);
}

function parameterValue(pattern: Node, owner: FunctionNode, frame: Frame): Value {
  if (owner === frame.owner) return argumentFor(pattern, owner, frame.args, frame);
  const promise = owner.params[0] === pattern ? methodCall(owner.parent) : undefined;
  const isModule = promise?.method === 'then' && promise.object.type === 'ImportExpression';
  if (isModule && 'arguments' in owner.parent && owner.parent.arguments[0] === owner)
    return evaluate(promise.object, frame);
  const plain = pattern.type === 'AssignmentPattern' ? pattern.left : pattern;
  return rooted(plain, 'parameter', plain.type === 'Identifier' ? plain.name : '', plain);
}
