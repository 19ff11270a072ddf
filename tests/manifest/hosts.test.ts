import { describe, expect, it } from 'vitest';
import { lint } from '../support/lint';
import { appWith } from '../support/project';
import { agrees, type Row } from '../support/served';

describe('Vercel', () => {
  it.each<Row>([
    [
      'serves api/',
      {
        'vercel.json': '{}',
        'api/index.py': '',
        'api/mail/[id].ts': '',
        'api/_lib/a.ts': '',
        'api/notes.md': '',
      },
      '/api /api/mail/1',
      '/api/_lib/a /api/notes /api/other',
    ],
    [
      'takes only handlers without a config',
      {
        'api/guess.go': '',
        'api/send.ts': 'export function POST() {}',
        'api/client.ts': 'export const load = () => 1',
      },
      '/api/guess /api/send',
      '/api/client',
    ],
    [
      'reads vercel.ts',
      {
        'vercel.ts': `import { routes as r } from '@vercel/config/v1'; const OLD = ['/a', '/b'];
export const config = { redirects: [...OLD.map((source) => ({ source, destination: '/' })), r.redirect('/c', '/', { permanent: true })], rewrites: [r.rewrite('/v1/(.*)', process.env.API)], headers: [r.cacheControl('/d', {})] }`,
      },
      '/a /b /c /v1/x',
      '/d /magazine',
    ],
    [
      'is in doubt where vercel.ts fetches its rules',
      { 'vercel.ts': 'export const config = { redirects: await load() }' },
      '/magazine',
      '/contat',
    ],
    [
      'takes no other module for its config',
      { 'vercel.js': 'export const deploy = () => 1' },
      '',
      '/magazine',
    ],
  ])('%s', agrees);
});

describe('the functions of Netlify', () => {
  it.each<Row>([
    [
      'in netlify.toml',
      {
        'netlify.toml':
          '[[edge_functions]]\npath = "/geo/*"\n[[edge_functions]]\npattern = "^/n/[0-9]+$"\n[[edge_functions]]\npath = "/*"\n# path = "/magazine"',
      },
      '/geo/a /n/1',
      '/n/a /magazine',
    ],
    [
      'in their code',
      {
        'netlify/edge-functions/a.ts':
          "const A = '/a'; export const config = { path: [A, '/b/:id'], excludedPath: '/c' }",
        'netlify/functions/d/d.mts': "export const config = { path: '/d' }",
      },
      '/a /b/1 /d',
      '/c',
    ],
    [
      'in a folder that is named',
      {
        'netlify.toml': '[build]\nedge_functions = "edge"',
        'edge/a.ts': "export const config = { path: '/a' }",
        'lib/b.ts': "export const config = { path: '/b' }",
      },
      '/a',
      '/b',
    ],
  ])('%s', agrees);
});

it.each([
  ['base = "site/"', 0],
  ['', 0],
  ['base = "blog"', 1],
])('netlify.toml above the app, with `%s`', (base, reports) => {
  const root = appWith({
    '.git/HEAD': '',
    'package.json': '{}',
    'site/package.json': '{ "dependencies": { "next": "*" } }',
    'site/pages/index.js': '',
    'netlify.toml': `[build]\n${base}\n[[redirects]]\nfrom = "/plans"\nto = "/"`,
  });
  expect(lint(root, "router.push('/plans')", { file: 'site/ui/menu.js' })).toHaveLength(reports);
});

describe('next-sitemap', () => {
  it.each<Row>([
    [
      'writes a sitemap',
      { 'next-sitemap.config.js': 'module.exports = { siteUrl }' },
      '/sitemap.xml /sitemap-0.xml',
      '/robots.txt /sitemp.xml',
    ],
    [
      'follows its options',
      {
        'package.json': JSON.stringify({
          dependencies: { next: '*' },
          scripts: { postbuild: 'next-sitemap --config map.mjs' },
        }),
        'map.mjs': "export default { sitemapBaseFileName: 'map', generateRobotsTxt: true }",
      },
      '/map.xml /robots.txt',
      '/sitemap.xml',
    ],
    ['writes nothing where it is not used', {}, '', '/sitemap.xml'],
  ])('%s', agrees);
});

describe("Cloudflare's functions", () => {
  const handler = 'export const onRequest = proxy';
  it.each<Row>([
    [
      'serve the paths of their files',
      {
        'functions/a/[[path]].ts': handler,
        'functions/b/[id].js': handler,
        'functions/c/index.ts': 'export function onRequestGet() {}',
      },
      '/a /a/1/2 /b/1 /c',
      '/b /b/1/2 /c/1',
    ],
    [
      'differ from other code in that folder',
      {
        'functions/a.ts': 'export const a = https.onRequest(show)',
        'functions/b/_middleware.ts': handler,
      },
      '',
      '/a /b/_middleware',
    ],
    ['excuse nothing if they run on every path', { 'functions/[[path]].ts': handler }, '', '/a'],
  ])('%s', agrees);
});
