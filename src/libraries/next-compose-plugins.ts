// https://github.com/cyrilwanner/next-compose-plugins/blob/master/src/compose.js
import type { Library } from './library';

export const nextComposePlugins: Library = {
  modules: ['next-compose-plugins'],
  plugin: { addsDefaults: true, takesApplied: true },
};
