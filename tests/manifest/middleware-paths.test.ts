import { describe, it } from 'vitest';
import { agrees, type Row } from '../support/served';

describe('a package in middleware', () => {
  it.each<Row>([
    ...[
      ['new Client()', 'auth.middleware(req)', '/auth/login /auth/logout', '/auth/logn'],
      ['new Client(OPTIONS)', 'auth.middleware(req)', '/enter /auth/logout', '/auth/login /home'],
      ['new Client()', 'auth.getSession(req)', '', '/auth/login'],
    ].map(([client = '', use = '', served = '', unserved = '']): Row => [
      `${client}, ${use}`,
      {
        'lib/client.ts': `import { Auth0Client as Client } from '@auth0/nextjs-auth0/server'; const OPTIONS = { signInReturnToPath: '/home', routes: { login: '/enter' } }; export const auth = ${client}`,
        'lib/index.ts': "export { auth } from './client'",
        'middleware.ts': `import { auth } from './lib'; export const middleware = (req) => ${use}`,
      },
      served,
      unserved,
    ]),
    [
      'that is told its paths',
      {
        'options.ts': "export const options = { loginPath: '/api/in', logoutPath: '/api/out' }",
        'middleware.ts': `import { authMiddleware, redirectToLogin } from 'next-firebase-auth-edge'; import { options } from './options';
export const middleware = (req) => authMiddleware(req, { ...options, handleInvalidToken: () => redirectToLogin(req, { path: '/enter' }) })`,
      },
      '/api/in /api/out',
      '/enter',
    ],
  ])('%s', agrees);
});
