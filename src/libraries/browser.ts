// https://html.spec.whatwg.org/multipage/nav-history-apis.html and https://fetch.spec.whatwg.org
import type { Library } from './library';

/** Every global belongs to it. */
export const browser: Library = {
  modules: [],
  calls: {
    open: { travels: 'address' },
    'location.assign': { travels: 'address' },
    'location.replace': { travels: 'address' },
    'Response.redirect': { travels: 'absolute' },
    EventSource: { travels: 'fetch' },
    fetch: { travels: 'fetch' },
    'navigator.sendBeacon': { travels: 'fetch' },
  },
  paths: { 'location.pathname': 'address' },
  setters: { location: 'address', 'location.href': 'address', 'location.pathname': 'address' },
};

export const fetchPolyfills: Library = {
  modules: ['isomorphic-fetch', 'isomorphic-unfetch', 'cross-fetch', 'unfetch'],
  calls: { default: { travels: 'fetch' }, fetch: { travels: 'fetch' } },
};
