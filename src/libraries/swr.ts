// https://swr.vercel.app/docs/data-fetching
import type { Library } from './library';

export const swr: Library = {
  modules: ['swr', 'swr/immutable', 'swr/infinite', 'swr/mutation'],
  keyedCache: {
    exports: ['default', 'preload'],
    fetcher: 'fetcher',
    provider: ['SWRConfig', 'value'],
  },
};
