// https://axios-http.com/docs/instance
import type { Library } from './library';

export const axios: Library = {
  modules: ['axios', 'redaxios'],
  client: {
    exports: ['default'],
    derivedBy: ['create'],
    methods: {
      request: 1,
      get: 1,
      delete: 1,
      head: 1,
      options: 1,
      post: 2,
      put: 2,
      patch: 2,
      postForm: 2,
      putForm: 2,
      patchForm: 2,
    },
    prefixes: ['baseURL'],
    defaults: 'defaults',
    interceptor: 'interceptors.request.use',
  },
};
