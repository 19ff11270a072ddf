// https://lodash.com/docs#merge, https://github.com/justmoon/node-extend, https://github.com/unjs/defu
import type { Library } from './library';

export const lodash: Library = {
  modules: ['lodash*', 'extend', 'deep-extend'],
  merges: (specifier) => (specifier.includes('/fp') ? undefined : 'in place'),
};

export const defu: Library = { modules: ['defu'], merges: () => 'first wins' };
