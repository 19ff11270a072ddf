// https://github.com/scottrippey/next-router-mock#readme
import type { Library } from './library';

export const nextRouterMock: Library = {
  modules: ['next-router-mock', 'next-router-mock/*'],
  mocksRouter: true,
};
