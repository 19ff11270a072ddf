// https://github.com/hozana/next-translate-routes#readme
import type { Library } from './library';

export const nextTranslateRoutes: Library = {
  modules: ['next-translate-routes', 'next-translate-routes/*'],
  links: ['default', 'Link'],
  plugin: { sets: ['rewrites', 'redirects'] },
};
