// https://github.com/unjs/ofetch#readme
import type { Library } from './library';

export const ofetch: Library = {
  modules: ['ofetch'],
  client: {
    exports: ['default', 'ofetch', '$fetch'],
    derivedBy: ['create'],
    methods: { raw: 1 },
    prefixes: ['baseURL'],
  },
};
