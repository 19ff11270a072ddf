// https://github.com/sindresorhus/ky#api
import type { Library } from './library';

export const ky: Library = {
  modules: ['ky', 'ky-universal'],
  client: {
    exports: ['default'],
    derivedBy: ['create', 'extend'],
    methods: { get: 1, post: 1, put: 1, patch: 1, delete: 1, head: 1 },
    prefixes: ['prefixUrl', 'prefix'],
    otherBases: ['baseUrl'],
  },
};
