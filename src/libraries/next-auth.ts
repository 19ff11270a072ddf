// https://next-auth.js.org/getting-started/client
import type { Library } from './library';

export const nextAuth: Library = {
  modules: ['next-auth', 'next-auth/react', 'next-auth/client'],
  calls: {
    signIn: { travels: 'callback', position: 1, key: 'callbackUrl' },
    signOut: { travels: 'callback', key: 'callbackUrl' },
  },
};
