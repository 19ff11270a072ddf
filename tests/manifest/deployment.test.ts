// What serves an app besides its own pages. Each row has URLs that pass, and twins that must not.
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadManifest } from '../../src/api';
import { run } from '../../src/cli/run';
import { fingerprint } from '../../src/manifest/fingerprint';
import { casesIn, lint } from '../support/lint';
import { SHOP, appWith, pages } from '../support/project';
import { agrees, type Row } from '../support/served';

const packageWith = (more: object) => ({
  'package.json': JSON.stringify({ dependencies: { next: '*' }, ...more }),
});
const config = (text: string) => ({ 'next.config.js': `module.exports = { ${text} }` });

describe('a custom server', () => {
  const server = (code: string, name = 'server.js') => ({
    [name]: `const handle = require('next')({}).getRequestHandler(); const app = make(); ${code}; app.all('*', handle)`,
  });
  it.each<Row>([
    [
      'in Express',
      server("app.get('/u/:id', show); app.get(['/a', '/b/*'], show); app.get(/^\\/n\\d+$/, show)"),
      '/u/1 /u/${id} /a /b/c/d /n1',
      '/u /x /nx',
    ],
    [
      'with a prefix',
      server("const r = Router(); r.get('/:id', show); app.use('/v1', r)"),
      '/v1/a/b',
      '/a',
    ],
    [
      'with routers in other files',
      {
        ...server("app.use('/v1', require('./v1')); const more = require('./more'); app.use(more)"),
        'v1.js': "router.get('/:id', show)",
        'more.js': "router.get('/more', show)",
      },
      '/v1/a /more',
      '/a',
    ],
    [
      'in Koa',
      server(
        "const r = new Router({ prefix: '/k' }); r.get('/:id', show); router.get('/j', show); router.all('(.*)', handle)",
      ),
      '/k/1 /j',
      '/a',
    ],
    [
      'in Fastify',
      server(
        "app.route({ url: '/f' }); app.register(require('./p'), { prefix: '/p' }); app.next('/n')",
      ),
      '/f /p/a /n',
      '/a',
    ],
    [
      'in Hono',
      server("app.route('/h', inner); app.get('/p/:id{[0-9]+}', show)"),
      '/h/a /p/1',
      '/a',
    ],
    [
      'in plain http',
      server(
        "createServer((req) => { if (req.url === '/a') show(); else if (req.url.startsWith('/b/')) show() })",
      ),
      '/a /b/c',
      '/c',
    ],
    [
      'in next-routes',
      {
        ...server("require('./routes')"),
        'routes.js':
          "module.exports = require('next-routes')().add('post', '/p/:id').add({ pattern: '/q' })",
      },
      '/p/1 /q',
      '/a',
    ],
    [
      'with a table of proxies',
      server(
        "const PROXIES = { '/a': { target } }; Object.keys(PROXIES).forEach((key) => app.use(proxy(key, PROXIES[key])))",
      ),
      '/a/b',
      '/b',
    ],
    [
      'with a folder of files',
      { ...server("app.use(express.static(path.join(__dirname, 'files')))"), 'files/a.txt': '' },
      '/a.txt',
      '/b.txt',
    ],
    [
      'that a script starts from its build',
      {
        ...packageWith({ scripts: { start: 'NODE_ENV=production node dist/boot.js' } }),
        ...server("app.get('/a', show)", 'src/boot.ts'),
      },
      '/a',
      '/b',
    ],
    [
      'in calls of any name',
      server(
        "app.use(proxy('/crm', { target })); apollo.apply({ app, path: '/graph' }); app.on(['GET'], '/on')",
      ),
      '/crm/a /graph /on/a',
      '/a',
    ],
    [
      'with a name, a redirect and an optional part',
      server(
        "app.get('member', '/m/:id', show); app.redirect('/old', '/gone'); app.get('/in{/:code}', show)",
      ),
      '/m/1 /old /in /in/1',
      '/gone /m',
    ],
    [
      'with a file that has only put',
      {
        ...server("require('./more')(app)"),
        'more.ts': "const AT = '/a'; export default (app) => app.put<T>(AT, save)",
      },
      '/a',
      '/b',
    ],
    [
      'whose answers serve nothing',
      server(
        "app.get('/', (req, res) => res.location('/a')); function go(req, res) { res.redirect(302, '/b'); next.render(req, res, '/c'); fetch('/d'); req.url.replace('/e', '') }",
      ),
      '/',
      '/a /b /c /d /e',
    ],
    [
      'with an import in a comment',
      {
        ...server("/* require('./more'); import '@nestjs/core' */"),
        'more.js': "app.get('/a', show)",
      },
      '',
      '/a',
    ],
    [
      'that only speaks of Next.js',
      { 'server.js': "app.get('/a', show) // getRequestHandler" },
      '',
      '/a',
    ],
    ['in NestJS', server("require('@nestjs/core')"), '/anything', '/contat'],
    [
      'with a prefix from the environment',
      server('app.use(process.env.AT, router)'),
      '/anything',
      '/contat',
    ],
    ['with handlers for every path', server('app.use(helmet(), cors())'), '', '/anything'],
    [
      'with a folder of pages',
      { ...server("app.use(express.static(__dirname + '/files'))"), 'files/a/index.html': '' },
      '/a',
      '/b',
    ],
    [
      'with a parameter at the top',
      server("routes.add('user', '/:name'); app.use('/', show)"),
      '/ann',
      '/ann/b',
    ],
    [
      'that asks for paths and leads to them',
      server(
        "app.get('/a', login({ onFailure: '/b' }), show); api.get('/c'); async function f() { await api.post('/d', body) }",
      ),
      '/a',
      '/b /c /d',
    ],
    [
      'with a route that is loaded',
      server('app.route({ url: load(), handler })'),
      '/anything',
      '/contat',
    ],
    [
      'with a route that is written',
      server("app.route({ url: '/a', handler })"),
      '/a',
      '/anything',
    ],
    [
      'that is handed a router',
      server("function add(app, r) { app.use('/v1', r); r.get('/b', show); app.get('/a', show) }"),
      '/a /v1/b',
      '/b',
    ],
    ['that does not start Next.js', { 'server.js': "app.get('/a', show)" }, '', '/a'],
    [
      'whose routes cannot be listed',
      server('for (const r of load()) app.get(r.path, show)'),
      '/anything',
      '/contat',
    ],
  ])('%s', agrees);

  it('says why its routes cannot be listed', () => {
    const root = appWith({ ...SHOP, ...server('app.get(load(), show)') });
    expect(run(['routes', root]).text).toMatch(
      /server +server\.js:1 +`load\(\)` is only known at run time/,
    );
    expect(lint(root, "router.push('/contat')")[0].message).toContain(
      'the routes of the custom server could not be listed',
    );
  });
});

describe('a host', () => {
  const vercel = (...routes: object[]) => ({ 'vercel.json': JSON.stringify({ routes }) });
  it.each<Row>([
    [
      'with _redirects',
      {
        'public/_redirects':
          '# /no /\r\n/a /contact\r\n/b/* /contact 302!\n/c/:id q=:q /contact\n/* /404 404',
      },
      '/a /b /b/c/d /c/1',
      '/no /d',
    ],
    [
      'with netlify.toml',
      {
        'netlify.toml':
          '[build]\nfrom = "/no"\n[[redirects]]\n  from = "/a/*"\n  to = "https://a.example/:splat"\n  status = 200\n\n[[redirects]]\nfrom = "/b"\nto = "/"\nstatus = 410\n',
      },
      '/a/b',
      '/no /b',
    ],
    [
      "with Vercel's routes",
      vercel(
        { src: '^/a/(?<id>\\d+)$', dest: '/' },
        { src: '/(b|c)/.*', dest: '/' },
        { src: '/d', status: 308, headers: { Location: '/' } },
        { src: '/e', continue: true },
      ),
      '/a/1 /a/${id} /c/d/e /d',
      '/a/b /e',
    ],
    [
      'and its own prefixes',
      {},
      '/oauth2/start /.auth/me /cdn-cgi/trace /.netlify/functions/a',
      '/oauth/start',
    ],
    [
      'and a prefix that the app has too',
      pages('pages/oauth2/done.js'),
      '/oauth2/done',
      '/oauth2/dnoe',
    ],
    [
      'of a static export',
      { ...config("output: 'export'"), 'public/a.html': '', 'public/b/index.html': '' },
      '/a /b /b/ /contact.html',
      '/c /c.html',
    ],
    [
      'of `next export`',
      { ...packageWith({ scripts: { out: 'next export' } }), 'public/a.html': '' },
      '/a',
      '/b',
    ],
    [
      'that only speaks of it',
      { ...packageWith({ description: 'no next export' }), 'public/a.html': '' },
      '/a.html',
      '/a',
    ],
    [
      'with one sitemap',
      { 'app/sitemap.ts': 'export default () => [] // no generateSitemaps' },
      '/sitemap.xml',
      '/sitemap/1.xml',
    ],
    [
      'with several',
      { 'app/sitemap.ts': 'export const generateSitemaps = () => []' },
      '/sitemap/1.xml',
      '/sitemap.xml',
    ],
    [
      'of a server',
      { 'public/a.html': '', 'static/b.pdf': '' },
      '/a.html /static/b.pdf',
      '/a /contact.html /b.pdf',
    ],
  ])('%s', agrees);
});

describe('sources of next.config', () => {
  const rewrites = (...sources: string[]) =>
    config(
      `rewrites: () => ${JSON.stringify(sources.map((source) => ({ source, destination: '/' })))}`,
    );
  it.each<Row>([
    ['in the older syntax', rewrites('/docs:path*', '/n/:a:b'), '/docs /docs/a /n/ab', '/n'],
    ['that no request can match', rewrites('/a/', '/é', '/%C3%A8'), '/è', '/a/ /é'],
    [
      'that pass the path on',
      config("rewrites: () => [{ source: '/v2/:path*', destination: '/:path*' }]"),
      '/v2/contact /v2/products/${id}',
      '/v2/contat',
    ],
    [
      'of exportPathMap',
      config("exportPathMap: () => ({ '/c++': {}, '/a(b)': {} })"),
      '/c++ /a(b)',
      '/c',
    ],
    [
      'with manualClientBasePath',
      config("basePath: '/s', experimental: { manualClientBasePath: true }"),
      '/s/contact',
      '/s/contat',
    ],
  ])('%s', agrees);
});

describe('what .gitignore names', () => {
  it.each<Row>([
    [
      'in public/',
      { '.gitignore': 'public/map-[0-9].xml\nbuild\n', 'public/cms/.gitignore': 'index.html' },
      '/map-1.xml /cms/index.html',
      '/map-a.xml /build /cms/a',
    ],
    ['as all of public/', { '.gitignore': 'public/**/*\n' }, '', '/contat /a/b'],
    ['in one folder of pages', { '.gitignore': '/pages/docs/\n' }, '/docs/a/b', '/other'],
    ['among all pages', { '.gitignore': 'pages/**/*.js\n' }, '/docs/a/b', '/contat'],
  ])('%s', agrees);

  const { silent, reports } = casesIn(appWith({ ...SHOP, '.gitignore': 'pages/docs\n' }));
  silent("router.pathname === '/docs/a' || router.pathname.startsWith('/docs/')");
  reports("router.pathname.startsWith('/manual/')", 'neverFound');
});

describe('a catch-all', () => {
  const page = (code: string) => ({ 'pages/[...rest].js': code });
  it.each<Row>([
    [
      'that shows the 404 page',
      page("import Gone from './404'; export default () => <main><Gone /></main>"),
      '',
      '/magazine',
    ],
    [
      'that shows it by a constant, below a long comment',
      page(
        `/* ${'a'.repeat(3000)} */ import E from 'next/error'; const CODE = 404; export default () => <E statusCode={CODE} />`,
      ),
      '',
      '/magazine',
    ],
    [
      'that shows another error',
      page("import E from 'next/error'; export default () => <E statusCode={410} /* not 404 */ />"),
      '/magazine',
      '',
    ],
    ['that exports it', page("export { default } from './404'"), '', '/magazine'],
    [
      'that is never found',
      page('export const getServerSideProps = () => ({ notFound: true })'),
      '',
      '/magazine',
    ],
    [
      'that sometimes shows it',
      page("import Gone from './404'; export default ({ a }) => (a ? <p /> : <Gone />)"),
      '/magazine',
      '',
    ],
  ])('%s', agrees);
});

it('takes tsconfigPath from the code, and not from a comment', () => {
  const aliasTo = (file: string) => JSON.stringify({ compilerOptions: { paths: { to: [file] } } });
  const root = appWith({
    ...SHOP,
    'tsconfig.json': aliasTo('./a.ts'),
    'own.json': aliasTo('./b.ts'),
    'a.ts': "export default '/'",
    'b.ts': "export default '/gone'",
    'next.config.js':
      "/* tsconfigPath: 'tsconfig.json' */ const tsconfigPath = 'own.json'; module.exports = { typescript: { tsconfigPath } }",
  });
  expect(lint(root, "import to from 'to'; router.push(to)")).toHaveLength(1);
});

it('serves a page whose file name is encoded', () =>
  agrees('', pages('pages/caf%C3%A9.js'), '/café /caf%C3%A9', '/cafe'));

describe('an app in a subfolder', () => {
  const inner = pages('client/pages/contact.js');
  for (const marks of [
    packageWith({ scripts: { build: 'tsc && next build ./client/' } }),
    pages('client/pages/_app.js'),
  ]) {
    const root = appWith({
      ...inner,
      ...marks,
      ...config("redirects: () => [{ source: '/old' }]"),
    });
    for (const file of ['client/ui/A.js', 'shared/a.js']) {
      casesIn(root, { file }).silent("router.push('/old')");
      casesIn(root, { file }).reports("router.push('/gone')", 'unserved');
    }
  }
  const two = casesIn(
    appWith({
      ...inner,
      ...pages('pages/own.js'),
      ...packageWith({ scripts: { a: 'next dev -p 1 client' } }),
    }),
  );
  two.silent("router.push('/contact')", { file: 'client/A.js' });
  two.reports("router.push('/contact')", 'unserved');
});

describe('options in package.json', () => {
  const withOptions = (options: unknown) =>
    appWith({ ...pages('views/contact.js'), ...packageWith({ 'next-pages-router': options }) });
  const root = withOptions({
    pagesDir: 'views',
    additionalRoutes: ['/forum/*', '/[lang]/wiki/:page'],
    routeFunctions: [{ name: 'go' }],
  });
  const { silent, reports } = casesIn(root, { cwd: 'ui', file: 'ui/A.tsx' });
  silent("go('/forum'); go('/forum/a/b'); go('/de/wiki/a')");
  reports("go('/de/wiki/a/b')", 'unserved');
  reports("go('/forum')", 'unserved', { options: { additionalRoutes: [] } });

  it('reach the command, the API and the fingerprint, and lose to a flag', () => {
    expect(run(['explain', '/forum/a', root]).status).toBe(0);
    expect(run(['explain', '/forum/a', root, '--additional-routes', '/other']).status).toBe(1);
    expect(loadManifest(root).pages).toEqual(['/contact']);
    const digests = [true, false].map((checkSwitch) =>
      fingerprint(withOptions({ pagesDir: 'views', checkSwitch }), {}),
    );
    expect(digests[0]).not.toBe(digests[1]);
  });

  it('are named, with their file, when wrong', () => {
    const wrong = withOptions({ locales: 'en' });
    const says = `In ${path.join(wrong, 'package.json')}, next-pages-router.locales must be an array`;
    expect(lint(wrong, "router.push('/')").map(({ message }) => message)).toEqual([
      expect.stringContaining(says),
    ]);
    expect(run(['routes', wrong])).toMatchObject({
      status: 2,
      text: expect.stringContaining(says),
    });
    expect(() => loadManifest(wrong)).toThrow(says);
  });
});
