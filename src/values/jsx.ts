import type { TSESTree } from '@typescript-eslint/utils';
import { attributeName } from '../syntax/ast';
import { evaluate } from './expressions';
import type { Frame } from './frame';
import { newObject, spreadInto } from './objects';
import { TRUE, rooted, type ObjectValue, type Value } from './value';

/** The attributes of a JSX element, as the object that it is compiled to. */
export function evaluateAttributes(node: TSESTree.JSXOpeningElement, frame: Frame): ObjectValue {
  const object = { ...newObject(node, false), isFrozen: true };
  for (const attribute of node.attributes) {
    if (attribute.type === 'JSXSpreadAttribute') {
      spreadInto(object, evaluate(attribute.argument, frame), attribute, frame);
      continue;
    }
    const { value } = attribute;
    const compute = (): Value => (value ? evaluate(value, frame) : TRUE);
    object.cells.set(attributeName(attribute) ?? '', frame.run.cell(frame, attribute, compute));
  }
  const { parent } = node;
  if (parent.children.length > 0)
    object.cells.set('children', { value: rooted(parent, 'parameter', 'children', parent) });
  return object;
}
