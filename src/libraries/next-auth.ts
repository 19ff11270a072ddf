// https://next-auth.js.org/getting-started/client and https://authjs.dev/reference/nextjs
import type { Library } from './library';

const signOut = { travels: 'callback', keys: ['callbackUrl', 'redirectTo'] } as const;
const signIn = { ...signOut, position: 1 };

export const nextAuth: Library = {
  modules: ['next-auth', 'next-auth/react', 'next-auth/client', 'next-auth/*'],
  calls: { signIn, signOut, 'default().signIn': signIn, 'default().signOut': signOut },
  options: {
    group: 'pages',
    keys: ['signIn', 'signOut', 'error', 'verifyRequest', 'newUser'],
    travels: 'callback',
  },
  callbackHook: ['callbacks', 'redirect'],
};
