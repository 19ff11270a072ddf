// Tools whose projects often have a `pages` folder, as https://docs.astro.build/en/basics/astro-pages
import type { Library } from './library';

export const otherFrameworks: Library = {
  modules: [],
  project: {
    dependencies: [
      'vite',
      'react-scripts',
      'gatsby',
      'nuxt',
      'astro',
      'expo',
      'umi',
      'vue',
      'react-router',
      'react-router-dom',
    ],
    configStem: 'vite.config.',
  },
};
