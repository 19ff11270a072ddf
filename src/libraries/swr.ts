// https://swr.vercel.app/docs/data-fetching
import type { Library } from './library';

export const swr: Library = {
  modules: ['swr', 'swr/immutable', 'swr/infinite', 'swr/mutation'],
  calls: { mutate: { travels: 'key' }, 'useSWRConfig().mutate': { travels: 'key' } },
  keyedCache: {
    exports: ['default', 'preload'],
    fetcher: 'fetcher',
    provider: ['SWRConfig', 'value'],
  },
};
