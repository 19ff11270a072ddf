// https://docs.sentry.io/platforms/javascript/guides/nextjs/configuration/build/
import type { Library } from './library';

export const sentry: Library = {
  modules: ['@sentry/nextjs'],
  plugin: { rewriteOption: 'tunnelRoute' },
};
