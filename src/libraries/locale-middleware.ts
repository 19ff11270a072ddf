// https://next-intl.dev/docs/routing/middleware, and the READMEs of the others
import type { Library } from './library';

export const localeMiddleware: Library = {
  modules: ['next-intl/middleware', 'next-international/middleware', 'next-i18n-router'],
  addsLocale: true,
};
