// The `destination` of a redirect or a rewrite, as next.config lists them.
import { plainString, writtenKey, writtenProperty, type Node } from '../syntax/ast';
import { addressSite, type Finder } from './site';

/** The next step of a chain. It counts before the file is saved, when the manifest does not know it. */
function isSourceIn(list: Node | undefined, destination: Node): boolean {
  const text = plainString(destination);
  if (text === undefined || list?.type !== 'ArrayExpression') return false;
  return list.elements.some((item) => {
    const source = item && writtenProperty(item, 'source');
    return source && plainString(source.value) === text;
  });
}

export const destinations: Finder = {
  words: () => ['destination'],
  visitors: {
    Property(node) {
      const { parent } = node;
      if (writtenKey(node) !== 'destination' || !writtenProperty(parent, 'source'))
        return undefined;
      // With `basePath: false` it is mostly meant to leave the app.
      if (writtenProperty(parent, 'basePath') || isSourceIn(parent.parent, node.value))
        return undefined;
      return addressSite('destination', node, { node: node.value });
    },
  },
};
