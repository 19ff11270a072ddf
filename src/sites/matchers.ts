// The `matcher` of a middleware's config. Next.js reads it only where it is written out.
import { basename } from 'node:path';
import type { TSESTree } from '@typescript-eslint/utils';
import { unwrap, writtenKey, writtenProperty } from '../syntax/ast';
import { addressSite, type Finder } from './site';

/** The `source` of headers, or of a redirect behind a condition, picks pages as a matcher does. */
const isAppliedToPages = (entry: TSESTree.Property): boolean =>
  writtenKey(entry) === 'source' &&
  ['headers', 'has', 'missing'].some((key) => writtenProperty(entry.parent, key));

export const matchers: Finder = {
  visitors: {
    Property(node, { file, isThorough }) {
      if (isThorough && isAppliedToPages(node))
        return addressSite('matcher', node.value, { node: node.value });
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
