import { describe, it } from 'vitest';
import { agrees, type Row } from '../support/served';

describe('a plugin that is given already applied', () => {
  it.each<Row>([
    ...['APPLIED', '[APPLIED]', "require('b'), APPLIED, require('c')({ enabled: true })"].map(
      (list): Row => [
        list,
        {
          'next.config.js': `const withA = require('a'); module.exports = require('next-compose-plugins')([${list.replace('APPLIED', "withA({ rewrites: () => [{ source: '/a', destination: '/' }] })")}], { redirects: () => [{ source: '/b', destination: '/' }] })`,
        },
        '/a /b',
        '/magazine',
      ],
    ),
    [
      'is not one that waits for its config',
      {
        'next.config.js':
          "module.exports = require('next-compose-plugins')([[require('next-a')(), { redirects: () => [{ source: '/a', destination: '/' }] }]])",
      },
      '/a',
      '/b',
    ],
    [
      "is no item of another plugin's list",
      {
        'next.config.js':
          "module.exports = require('a').withA({ reactStrictMode: true }, [{ redirects: () => [{ source: '/a', destination: '/' }] }])",
      },
      '',
      '/a',
    ],
  ])('%s', agrees);
});

describe('locales that cannot be read', () => {
  it.each<Row>([
    [
      'are no slugs',
      { 'next.config.js': 'module.exports = { i18n: { locales: load() } }' },
      '/fr /pt-BR /zh-Hant-TW/contact /es-419 /fil-PH /es-latam /en_us',
      '/how-it-works /our-team /my-account /get-started/contact',
    ],
  ])('%s', agrees);
});

describe('an ignore rule', () => {
  it.each<Row>([
    ...[
      'public/*',
      'public/**',
      '/public/**/*',
      'public/*.*',
      '**/public/**/*.*',
      'public/*/',
      'public/*/*',
      'public/[a-z]*',
    ].map((rule): Row => [
      rule,
      { '.gitignore': `${rule}\npublic/sw.js` },
      '/sw.js',
      '/a.pdf /a/b.pdf /magazine',
    ]),
    ['*.* in public/', { 'public/.gitignore': '*.*' }, '', '/a.pdf'],
    [
      'for a folder or a type',
      { '.gitignore': 'public/made/*\npublic/*.xml' },
      '/made/a.pdf /a.xml',
      '/a.pdf',
    ],
    [
      'for a feed in any folder',
      { '.gitignore': '**/sitemap*.xml\n**/*.pdf' },
      '/sitemap.xml /sitemap-0.xml',
      '/a.pdf',
    ],
  ])('%s', agrees);
});

describe('a source with an expression', () => {
  it.each<Row>([
    ...[
      [
        '/:user(@[a-z]+)/lists/:slug',
        '/@ada/lists/${id} /${user}/lists/a /@${user}/lists/a',
        '/account/${id}/other',
      ],
      ['/:user(@[^/]+)/:slug', '/@ada/${id}', '/magazine/${id}'],
      ['/:lang(en|de)?/old/:slug', '/old/${id} /de/old/${id}', '/fr/old/${id} /magazine/${id}'],
      ['/shop/:id/:tab(news|faq)', '/shop/${id}/faq /shop/${id}/${tab}', '/shop/${id}/other'],
      ['/:rest((?!magazine).*)', '/other/${id} /mag${id}', '/magazine/${id}'],
      ['/n/:ids(\\d+)+/:slug', '/n/1/2/${id} /n/1/a${id}', '/n/a/${id}'],
    ].map(([source = '', served = '', unserved = '']): Row => [
      source,
      {
        'next.config.js': `module.exports = { rewrites: () => [${JSON.stringify({ source, destination: 'https://a.test' })}] }`,
      },
      served,
      unserved,
    ]),
  ])('%s', agrees);
});

describe('a fallback rewrite', () => {
  it.each<Row>([
    ...[
      ['/404', ''],
      ['/404?from=:rest*', ''],
      ['/gone', ''],
      ['/contact', '/magazine'],
      ['https://a.test/404', '/magazine'],
    ].map(([to = '', served = '']): Row => [
      `to ${to}`,
      {
        'pages/gone.js': "export { default } from './404'",
        'next.config.js': `module.exports = { rewrites: () => ({ fallback: [{ source: '/:rest*', destination: '${to}' }] }) }`,
      },
      served,
      served ? '' : '/magazine',
    ]),
  ])('%s', agrees);
});
