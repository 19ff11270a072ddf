// https://auth0.github.io/nextjs-auth0/interfaces/types.Routes.html
import type { Library } from './library';

export const auth0: Library = {
  modules: ['@auth0/nextjs-auth0/server'],
  answers: {
    exports: ['Auth0Client'],
    method: 'middleware',
    options: {
      'routes.login': '/auth/login',
      'routes.logout': '/auth/logout',
      'routes.callback': '/auth/callback',
      'routes.backChannelLogout': '/auth/backchannel-logout',
      'routes.profile': '/auth/profile',
      'routes.accessToken': '/auth/access-token',
      'routes.connectAccount': '/auth/connect',
      'routes.mfaAuthenticators': '/auth/mfa/authenticators',
      'routes.mfaChallenge': '/auth/mfa/challenge',
      'routes.mfaVerify': '/auth/mfa/verify',
      'routes.mfaEnroll': '/auth/mfa/enroll',
    },
  },
};
