// The `matcher` of a middleware's config. Next.js reads it only where it is written out.
import { basename } from 'node:path';
import { unwrap, writtenKey, writtenProperty } from '../syntax/ast';
import { addressSite, type Finder } from './site';

export const matchers: Finder = {
  visitors: {
    Property(node, { file }) {
      if (writtenKey(node) !== 'matcher' || !/^(?:middleware|proxy)\./.test(basename(file.path)))
        return undefined;
      const value = unwrap(node.value);
      return (value.type === 'ArrayExpression' ? value.elements : [value]).flatMap((item) => {
        // With `locale: false`, a source starts with a locale.
        if (!item || writtenProperty(item, 'locale')) return [];
        const source = writtenProperty(item, 'source')?.value ?? item;
        return addressSite('matcher', source, { node: source });
      });
    },
  },
};
