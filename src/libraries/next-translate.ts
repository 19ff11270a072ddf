// https://github.com/aralroca/next-translate#readme
import type { Library } from './library';

export const nextTranslate: Library = {
  modules: ['next-translate', 'next-translate-plugin'],
  plugin: { sets: ['i18n'], localesFile: 'i18n' },
};
