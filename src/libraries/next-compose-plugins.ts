// https://github.com/cyrilwanner/next-compose-plugins#usage
import type { Library } from './library';

export const nextComposePlugins: Library = {
  modules: ['next-compose-plugins'],
  plugin: { addsDefaults: true },
};
