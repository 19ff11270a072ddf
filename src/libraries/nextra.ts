// https://github.com/shuding/nextra: in versions 2 and 3, packages/nextra/src and nextra-theme-docs' Anchor
import type { Library } from './library';

export const nextra: Library = {
  modules: ['nextra'],
  plugin: {
    markdown: {
      extensions: ['md', 'mdx'],
      linksByRouter: true,
      dropsExtension: true,
      hasLocalePages: true,
    },
  },
};

export const nextraLocales: Library = { modules: ['nextra/locales'], addsLocale: true };
