import type { TSESTree } from '@typescript-eslint/utils';
import { assign } from './assignments';
import { isTagName, isWrapper, memberPath, writtenKey, type Node } from '../syntax/ast';
import { evaluateCall } from './calls';
import type { Frame } from './frame';
import { importNamespace } from './imports';
import { nameOfInput } from './inputs';
import { evaluateAttributes } from './jsx';
import { append, keyOf, member, newList, newObject, spreadInto, toList } from './objects';
import { evaluateBinary, evaluateConditional, evaluateUnary, shortCircuit } from './operators';
import { concatenate, knownText, literalText, type Part } from './text';
import { always, mapValue } from './union';
import { UNDEFINED, computed, primitive, stepInto, unknown, type List, type Value } from './value';
import { patternValue, readThis, readVariable } from './variables';

export function evaluate(node: Node, frame: Frame): Value {
  frame.run.enter();
  const value = evaluateNode(node, frame);
  frame.run.leave();
  return value;
}

function evaluateNode(node: Node, frame: Frame): Value {
  switch (node.type) {
    case 'Literal':
      if (typeof node.value === 'string') return literalText(node.value, node);
      return 'regex' in node || 'bigint' in node ? unknown(node) : primitive(node.value);
    case 'TemplateLiteral':
      return evaluateTemplate(node, frame);
    case 'TemplateElement':
      return literalText(node.value.cooked ?? '', node);
    case 'Identifier':
    case 'JSXIdentifier':
      return node.parent.type === 'JSXOpeningElement' && isTagName(node)
        ? literalText(node.name, node)
        : readVariable(node.name, node, frame);
    case 'ThisExpression':
      return readThis(node, frame);
    case 'MemberExpression':
      return memberAt(evaluate(node.object, frame), node, frame);
    case 'JSXMemberExpression':
      return member(evaluate(node.object, frame), node.property.name, node);
    case 'ObjectExpression':
      return evaluateObject(node, frame);
    case 'ArrayExpression':
      return evaluateItems(node.elements, node, frame);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
      return { kind: 'function', node, frame };
    case 'CallExpression':
    case 'NewExpression':
      return evaluateCall(node, frame);
    case 'TaggedTemplateExpression': {
      const tag = evaluate(node.tag, frame);
      return tag.kind === 'unknown'
        ? stepInto(tag, { node, frame, args: () => [] }, node)
        : unknown(node);
    }
    case 'ImportExpression': {
      const specifier = knownText(evaluate(node.source, frame));
      return specifier ? importNamespace(specifier, node, frame.run) : unknown(node);
    }
    case 'BinaryExpression':
      return evaluateBinary(node, frame);
    case 'UnaryExpression':
      if (node.operator === 'delete') return assign(node, frame);
      return evaluateUnary(node, frame);
    case 'LogicalExpression':
      return shortCircuit(
        node,
        evaluate(node.left, frame),
        () => evaluate(node.right, frame),
        frame,
      );
    case 'ConditionalExpression':
      return evaluateConditional(node, frame);
    case 'AssignmentExpression':
    case 'UpdateExpression':
      return assign(node, frame);
    case 'SequenceExpression':
      return node.expressions.map((each) => evaluate(each, frame)).pop() ?? UNDEFINED;
    case 'AwaitExpression':
      return evaluate(node.argument, frame);
    case 'JSXElement':
    case 'JSXFragment':
      return { ...newObject(node, false), isFrozen: true, otherKeys: () => unknown(node) };
    case 'JSXOpeningElement':
      return evaluateAttributes(node, frame);
    case 'ObjectPattern':
    case 'ArrayPattern':
      return patternValue(node, frame);
    case 'TSEnumDeclaration':
      return evaluateEnum(node, frame);
    default:
      return isWrapper(node) ? evaluateCast(node, frame) : unknown(node);
  }
}

function evaluateCast(node: Node & { expression: Node }, frame: Frame): Value {
  const value = evaluate(node.expression, frame);
  const type =
    node.type === 'TSAsExpression' || node.type === 'TSTypeAssertion'
      ? node.typeAnnotation
      : undefined;
  const isConst = type?.type === 'TSTypeReference' && memberPath(type.typeName) === 'const';
  if (isConst && (value.kind === 'object' || value.kind === 'list')) value.isFrozen = true;
  return value;
}

function evaluateTemplate(node: TSESTree.TemplateLiteral, frame: Frame): Value {
  const parts: Part[] = [];
  node.quasis.forEach((quasi, index) => {
    parts.push({ value: literalText(quasi.value.cooked ?? '', quasi), node: quasi });
    const expression = node.expressions[index];
    if (expression) parts.push({ value: evaluate(expression, frame), node: expression });
  });
  return parts.length === 1 && parts[0] ? parts[0].value : concatenate(parts, node);
}

/** The key of a member or a property, computed or not. */
export function evaluateKey(
  node: TSESTree.MemberExpression | TSESTree.Property,
  frame: Frame,
): string | undefined {
  const key = node.type === 'Property' ? node.key : node.property;
  return writtenKey(node) ?? (node.computed ? keyOf(evaluate(key, frame)) : undefined);
}

export function memberAt(object: Value, node: TSESTree.MemberExpression, frame: Frame): Value {
  const key = writtenKey(node);
  if (key !== undefined) return member(object, key, node);
  if (!node.computed) return unknown(node);
  return mapValue(evaluate(node.property, frame), node, (single) => {
    const known = keyOf(single);
    if (known !== undefined) return member(object, known, node);
    const isInput = single.kind === 'unknown' && single.origin.root !== 'other';
    if (object.kind !== 'unknown')
      return isInput ? computed('[]', [single], node, frame) : unknown(node);
    return stepInto(object, `[${isInput ? nameOfInput(single.origin) : frame.run.newKey()}]`, node);
  });
}

function evaluateObject(node: TSESTree.ObjectExpression, frame: Frame): Value {
  const object = { ...newObject(node, frame.isInterpreted), madeIn: frame.run.journal };
  for (const entry of node.properties) {
    if (entry.type === 'SpreadElement') {
      spreadInto(object, evaluate(entry.argument, frame), entry, frame);
      continue;
    }
    const key = evaluateKey(entry, frame);
    const compute = (): Value =>
      entry.kind === 'init' ? evaluate(entry.value, frame) : unknown(entry);
    if (key === undefined) object.otherKeys = () => unknown(entry);
    else object.cells.set(key, frame.run.cell(frame, entry, compute));
  }
  return object;
}

/** An array's elements or a call's arguments. */
export function evaluateItems(elements: readonly (Node | null)[], node: Node, frame: Frame): List {
  const list = newList([], node, frame.isInterpreted);
  for (const element of elements) {
    if (element?.type === 'SpreadElement') {
      const spread = toList(evaluate(element.argument, frame), element);
      list.isExact &&= spread.isExact;
      append(list, spread.items, frame);
    } else {
      list.items.push(always(element ? evaluate(element, frame) : UNDEFINED));
    }
  }
  return list;
}

function evaluateEnum(node: TSESTree.TSEnumDeclaration, frame: Frame): Value {
  const object = { ...newObject(node, false), isFrozen: true };
  // Babel and older TypeScript parsers put the members on the declaration itself.
  const holder: { members: TSESTree.TSEnumMember[]; body?: TSESTree.TSEnumBody } = node;
  let number = -1;
  for (const entry of (holder.body ?? holder).members) {
    const { id, initializer } = entry;
    const written = initializer?.type === 'Literal' ? initializer.value : undefined;
    const own = (number = initializer ? (typeof written === 'number' ? written : NaN) : number + 1);
    const counted = Number.isNaN(own) || node.declare ? unknown(entry) : primitive(own);
    const compute = (): Value => (initializer ? evaluate(initializer, frame) : counted);
    const key = id.type === 'Identifier' ? id.name : id.value;
    object.cells.set(key, frame.run.cell(frame, entry, compute));
  }
  return object;
}
