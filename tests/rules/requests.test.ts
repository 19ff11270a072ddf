import { describe } from 'vitest';
import { casesIn } from '../support/lint';
import { SHOP, appWith, pages, type Files } from '../support/project';

const FILES = {
  ...SHOP,
  ...pages('pages/api/coupons/[code].ts'),
  'app/api/stock/route.ts': 'export function GET() {}',
  'lib/http.ts': `import axios from 'axios';
    import ky from 'ky';
    export const getJson = (url) => fetch(url).then((response) => response.json());
    export const http = { post: (url, body) => fetch(url, { method: 'POST', body }) };
    export const getRemote = (url) => fetch(process.env.HOST + url);
    export const remember = (key) => localStorage.getItem(key);
    export const own = axios.create({ withCredentials: true });
    export const rooted = axios.create({ baseURL: '/' });
    export const remote = axios.create({ baseURL: 'https://erp.test' });
    export const unseen = axios.create(settings);
    export const patient = ky.extend({ retry: 5 });
    export const prefixed = ky.extend({ prefixUrl: 'https://erp.test' });`,
};
const { silent, reports } = casesIn(appWith(FILES));
const typo = { says: 'is not an API route', edit: ['carts', 'cart'] as [string, string] };
const found = (code: string) => reports(code, 'unserved', typo);

describe('fetch', () => {
  found("fetch('/api/carts')");
  found("window.fetch('/api/carts', { method: 'PUT' })");
  found("navigator.sendBeacon('/api/carts', data)");
  found("import fetch from 'isomorphic-unfetch'; fetch('/api/carts')");
  found("const CART = '/api/carts'; fetch(CART)");
  silent("(fetch) => fetch('/api/carts')");
  silent("fetch('https://erp.test/api/carts')");
  silent("fetch(host + '/api/carts')");

  reports("fetch('/api/wishlist')", 'unserved');
  silent("fetch('/wishlist')");
  reports('fetch(`/api/coupons/${code}/redeem`)', 'unserved');
  silent('fetch(`/api/coupons/${code}`)');
  reports("fetch('/api/stok')", 'unserved', { edit: ['stok', 'stock'] });
});

describe('axios and ky', () => {
  const axios = "import axios from 'axios';";
  found(`${axios} axios('/api/carts')`);
  found(`${axios} axios.delete('/api/carts')`);
  found(`${axios} axios({ method: 'put', url: '/api/carts' })`);
  found("import ky from 'ky'; ky.post('/api/carts').json()");
  silent(`${axios} axios.get('/api/carts', { baseURL: host })`);
  silent(`${axios} axios.defaults.baseURL = host; axios.get('/api/carts')`);
  silent("store.get('/api/carts')");

  // A client may have a base URL that is not in sight, so the path must look like the app's own.
  silent(`${axios} axios.get('/api/wishlist')`);
  reports(`${axios} axios.get('/api/cart/wishlist')`, 'unserved');
});

describe('a client with spread options', () => {
  const client = (options: string) =>
    `import axios from 'axios'; const client = axios.create(${options}); client.get('/api/carts')`;
  // Options that are not in sight may hold a base URL.
  silent(client('{ ...settings }'));
  silent(client('{ ...settings, timeout: 5 }'));
  found(client('{ timeout: 5 }'));
  found(`const settings = { timeout: 5 }; ${client('{ ...settings }')}`);
  silent(`const settings = { baseURL: 'https://erp.test' }; ${client('{ ...settings }')}`);
});

describe('an API with versions', () => {
  const app = casesIn(appWith({ ...FILES, ...pages('pages/api/v1/orders/index.ts') }));
  const get = (url: string) => `import axios from 'axios'; axios.get('${url}')`;
  // Any server may have an /api/v1, so only the name after it shows whose path this is.
  app.silent(get('/api/v1/wishlist'));
  app.reports(get('/api/v1/orders/wishlist'), 'unserved');
});

describe('SWR', () => {
  found("import useSWR from 'swr'; useSWR(() => '/api/carts', fetcher)");
  found("import useSWR from 'swr'; const KEY = '/api/carts'; useSWR(() => KEY, fetcher)");
  const swr = (args: string) => `import useSWR from 'swr'; useSWR(${args})`;
  found(swr("'/api/carts'"));
  found(swr("ready ? '/api/carts' : null, load"));
  found(swr("['/api/carts', token], load"));
  found(swr("'/api/carts', (url) => fetch(url)"));
  silent(swr("'/api/carts', (url) => fetch(process.env.HOST + url)"));
});

describe("the project's wrappers and instances", () => {
  const use = (callee: string) =>
    `import { ${callee.split('.')[0]} } from '../lib/http'; ${callee}('/api/carts')`;
  for (const callee of ['getJson', 'http.post', 'own.get', 'rooted.get', 'patient.get'])
    found(use(callee));
  for (const callee of ['getRemote', 'remember', 'remote.get', 'unseen.get', 'prefixed.get'])
    silent(use(callee));
});

describe('an API that may be served elsewhere', () => {
  const inApp = (files: Files) => casesIn(appWith({ ...FILES, ...files }));

  describe('with no API routes of its own', () => {
    const starter = pages(
      'pages/index.tsx',
      'pages/api/hello.ts',
      'pages/api/auth/[...nextauth].ts',
    );
    casesIn(appWith(starter)).silent("fetch('/api/wishlist')");
    casesIn(appWith({ ...starter, ...pages('pages/api/cart.ts') })).reports(
      "fetch('/api/wishlist')",
      'unserved',
    );
  });

  describe('behind a rewrite', () => {
    const app = inApp({
      'next.config.js':
        "module.exports = { rewrites: async () => [{ source: '/api/erp/:rest*', destination: 'https://erp.test/:rest*' }] }",
    });
    app.silent("fetch('/api/erp/invoices')");
    app.reports("fetch('/api/crm/invoices')", 'unserved');
  });

  describe('in a custom server', () => {
    const app = inApp({
      'package.json': '{ "scripts": { "dev": "node server.js" }, "dependencies": { "next": "*" } }',
      'server.js': `const next = require('next'); const express = require('express');
        const handle = next({}).getRequestHandler(); const server = express();
        server.get('/api/invoices', listInvoices); server.get('*', handle);`,
    });
    app.silent("fetch('/api/invoices')");
    app.reports("fetch('/api/carts')", 'unserved', typo);
  });

  describe('with an SWRConfig in _app', () => {
    const withFetcher = (fetcher: string) =>
      inApp({
        'pages/_app.tsx': `import { SWRConfig } from 'swr';
          export default function App({ Component, pageProps }) {
            return <SWRConfig value={{ fetcher: ${fetcher} }}><Component {...pageProps} /></SWRConfig>;
          }`,
      });
    const code = "import useSWR from 'swr'; useSWR('/api/carts')";

    describe('whose fetcher adds a base URL', () => {
      const app = withFetcher('(key) => fetch(process.env.HOST + key)');
      app.silent(code);
      app.reports("fetch('/api/carts')", 'unserved', typo);
    });

    describe('whose fetcher adds none', () => {
      withFetcher('(key) => fetch(key)').reports(code, 'unserved', typo);
    });
  });

  describe('with a base URL in _app', () => {
    const app = inApp({
      'pages/_app.tsx': "import axios from 'axios'; axios.defaults.baseURL = process.env.HOST",
    });
    app.silent("import axios from 'axios'; axios.get('/api/carts')");
    app.reports("fetch('/api/carts')", 'unserved', typo);
  });
});

describe('with a basePath', () => {
  const app = casesIn(
    appWith({ ...FILES, 'next.config.js': "module.exports = { basePath: '/store' }" }),
  );
  app.reports("fetch('/api/cart')", 'basePathMissing', { edit: ['/api', '/store/api'] });
  app.reports("fetch('/store/api/carts')", 'unserved', typo);
  app.silent("import axios from 'axios'; axios.get('/api/cart')");
  app.reports("import axios from 'axios'; axios.get('/api/carts')", 'unserved', typo);
});

describe('a client with a base URL', () => {
  const app = casesIn(
    appWith({
      ...FILES,
      'lib/api.ts': `import axios from 'axios'; import ky from 'ky';
        export const api = axios.create({ baseURL: '/api/' });
        export const light = ky.create({ prefixUrl: '/api' });
        export const ask = (path) => fetch('/api' + path);
        export const tenant = axios.create();
        tenant.interceptors.request.use((request) => ({ ...request, baseURL: host() }));
        export const signed = axios.create();
        signed.interceptors.request.use((request) => ({ ...request, headers }));
        export const moved = axios.create();
        moved.defaults.baseURL = process.env.HOST;`,
    }),
  );
  const use = (call: string) => `import { ${/\w+/.exec(call)![0]} } from '../lib/api'; ${call}`;
  for (const call of [
    "api.get('/carts')",
    "light.get('carts')",
    "ask('/carts')",
    "signed.get('/api/carts')",
  ])
    app.reports(use(call), 'unserved', typo);
  for (const call of [
    "api.get('https://erp.test/carts')",
    "tenant.get('/api/carts')",
    "moved.get('/api/carts')",
  ])
    app.silent(use(call));
  found("import axios from 'axios'; axios.post('/api/carts', { baseURL: 'in the body' })");

  describe('that any file sets for all', () => {
    const setting = (base: string) =>
      casesIn(
        appWith({
          ...FILES,
          'lib/setup.ts': `import http from 'axios'; http.defaults.baseURL = ${base}`,
        }),
      );
    setting('process.env.HOST').silent("import axios from 'axios'; axios.get('/api/carts')");
    setting("'/api'").reports("import axios from 'axios'; axios.get('/carts')", 'unserved', typo);
  });
});

describe("SWR's fetcher", () => {
  const swr = (args: string) =>
    `import useSWR from 'swr'; import { getJson, getRemote, own, remote } from '../lib/http'; useSWR(${args})`;
  for (const fetcher of [
    'getJson',
    'own.get',
    '{ fetcher: getJson }',
    '(key) => fetch(key, { cache: process.env.X })',
  ])
    found(swr(`'/api/carts', ${fetcher}`));
  for (const fetcher of ['getRemote', 'remote.get', '{ fetcher: getRemote }', '() => auth.user()'])
    silent(swr(`'/api/carts', ${fetcher}`));
  found(swr("['/api/carts', token], ([url]) => fetch(url)"));
  found(swr("['/api/carts', token], (url, token) => fetch(url)"));
});

describe('a base with a fallback', () => {
  silent("const base = process.env.API_URL || '/api'; fetch(`${base}/carts`)");
  silent("(settings) => fetch((settings.host ?? '/api') + '/carts')");
  found("const base = '/api'; fetch(`${base}/carts`)");
  found("(old) => fetch(old ? `${host}/v1/basket` : '/api/carts')");
});

describe('a relative request', () => {
  const inPage = { file: 'pages/products/[sku].tsx' };
  reports("fetch('api/cart')", 'unserved', { ...inPage, edit: ['api', '/api'] });
  silent("fetch('api/cart')", { file: 'pages/contact.tsx' });
  silent("fetch('api/cart')");
});
