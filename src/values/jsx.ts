import type { TSESTree } from '@typescript-eslint/utils';
import type { Node } from '../syntax/ast';
import { evaluate } from './expressions';
import type { Frame } from './frame';
import { newList, newObject, spreadInto } from './objects';
import { literalText } from './text';
import { UNDEFINED, primitive, type Value } from './value';

/** Whether an element's name is an HTML tag's and not a variable's. */
export const isTagName = (name: Node): name is TSESTree.JSXIdentifier =>
  name.type === 'JSXIdentifier' && /^[a-z]/.test(name.name);

export function evaluateElement(
  node: TSESTree.JSXElement | TSESTree.JSXFragment,
  frame: Frame,
): Value {
  const props = newObject(node, frame.live);
  const opening = node.type === 'JSXElement' ? node.openingElement : undefined;
  for (const attribute of opening?.attributes ?? []) {
    if (attribute.type === 'JSXSpreadAttribute') {
      spreadInto(props, evaluate(attribute.argument, frame), attribute, frame);
    } else if (attribute.name.type === 'JSXIdentifier') {
      const { value } = attribute;
      const compute = (): Value => (value ? evaluate(value, frame) : primitive(true));
      props.cells.set(attribute.name.name, frame.run.cell(frame, attribute, compute));
    }
  }
  const children = node.children.filter((child) => child.type !== 'JSXText');
  if (children.length > 0) {
    const compute = (): Value =>
      newList(
        children.map((child) => evaluate(child, frame)),
        true,
        node,
        false,
      );
    props.cells.set('children', frame.run.cell(frame, node, compute));
  }
  if (!opening) return { kind: 'element', type: UNDEFINED, props };
  const { name } = opening;
  const type = isTagName(name) ? literalText(name.name, name) : evaluate(name, frame);
  return { kind: 'element', type, props };
}
