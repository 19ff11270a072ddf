// Routes among the options of a library, such as the sign-in page.
import { LIBRARIES, libraryOf } from '../libraries';
import { writtenKey } from '../syntax/ast';
import { specifiersOf } from '../syntax/imports';
import { addressSite, type Finder } from './site';

const GROUPS = new Set<string | undefined>(
  LIBRARIES.flatMap(({ options }) => options?.group ?? []),
);

export const libraryOptions: Finder = {
  visitors: {
    Property(node, { file }) {
      const holder = node.parent.parent;
      if (holder.type !== 'Property' || node.parent.type !== 'ObjectExpression') return undefined;
      const options = GROUPS.has(writtenKey(holder))
        ? specifiersOf(file)
            .map((specifier) => libraryOf(specifier)?.options)
            .find((each) => each?.group === writtenKey(holder))
        : undefined;
      return options?.keys.includes(writtenKey(node) ?? '')
        ? addressSite(options.travels, node, { node: node.value })
        : undefined;
    },
  },
};
