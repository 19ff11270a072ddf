// https://nextjs.org/docs/pages/guides/mdx and https://mdxjs.com/packages/react
import type { Library } from './library';

export const mdx: Library = {
  modules: ['@mdx-js/react'],
  markdownComponents: ['MDXProvider', 'useMDXComponents'],
};
