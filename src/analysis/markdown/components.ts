// Whether an app gives the links of its MDX to next/link.
import type { Manifest } from '../../manifest/manifest';
import { filesSetting } from '../../modules/app-wide';
import { parseModule } from '../../modules/loader';
import { isNextLink } from '../../sites/links';
import { Reader } from '../../sites/reading/reader';
import { render } from '../../sites/reading/rendering';
import { writtenKey, type Node, type SourceFile } from '../../syntax/ast';
import { containsNode } from '../../syntax/walk';
import { literalText, member, newObject, singlesOf, type Evaluator } from '../../values';

/** Whether a component is next/link, or gives that its `href` unchanged. */
function passesHref(component: Node, evaluator: Evaluator): boolean {
  const href = literalText('/probe', component);
  const props = newObject(component, false);
  props.cells.set('href', { value: href });
  return render(evaluator.evaluate(component), props, evaluator).some(({ value: receiver }) => {
    if (receiver.type !== 'code') return receiver.type === 'link';
    const inner = receiver.evaluator;
    return containsNode(
      receiver.owner,
      (node) =>
        node.type === 'JSXOpeningElement' &&
        singlesOf(inner.evaluate(node.name)).some(isNextLink) &&
        member(inner.evaluate(node), 'href', node) === href,
    );
  });
}

function mapsAnchors(file: SourceFile): boolean {
  const { imports } = new Reader(file);
  return containsNode(
    file.program,
    (node) =>
      node.type === 'Property' &&
      node.parent.type === 'ObjectExpression' &&
      writtenKey(node) === 'a' &&
      passesHref(node.value, imports),
  );
}

/** That searches the app, so it is asked only of a link that may be wrong. */
export const linksByRouter = ({ folders }: Manifest): boolean =>
  filesSetting(folders.root, 'markdown').some((path) => {
    const file = parseModule(path);
    return !('why' in file) && mapsAnchors(file);
  });
