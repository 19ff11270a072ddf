// https://next-firebase-auth-edge-docs.vercel.app/docs/getting-started/middleware
import type { Library } from './library';

export const nextFirebaseAuthEdge: Library = {
  modules: ['next-firebase-auth-edge', 'next-firebase-auth-edge/*'],
  answers: {
    exports: ['authMiddleware', 'authentication', 'createAuthMiddlewareResponse'],
    options: { loginPath: undefined, logoutPath: undefined, refreshTokenPath: undefined },
  },
};
