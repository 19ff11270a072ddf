import path from 'node:path';
import * as espree from 'espree';
import { describe, expect, it } from 'vitest';
import { casesIn, lint } from '../support/lint';
import { SHOP, appWith, pages } from '../support/project';

const root = appWith({
  ...SHOP,
  ...pages('site/views/extra.js'),
  'site/config.js': "module.exports = { basePath: '/site' }",
});
const { silent, reports } = casesIn(root);
const NAVIGATION = 'next-pages-router/no-invalid-router-navigation';
const typo: [string, string] = ['contat', 'contact'];

describe('options', () => {
  silent("router.push('/extra')", { options: { pagesDir: 'site/views' } });
  silent("router.push('/extra')", {
    options: { pagesDir: path.join(root, 'site/views') },
    cwd: 'components',
  });
  reports("router.push('/site/contact')", 'basePath', {
    options: { nextConfigPath: 'site/config.js' },
    edit: ['/site', ''],
  });
  silent("router.push('/blog/a'); router.asPath === '/blog/a'", {
    options: { additionalRoutes: ['/blog/[slug]'] },
  });
  silent("router.push('/promo'); router.push('/pt-BR/contact')", {
    options: { readNextConfig: false },
  });
  reports("router.push('/contat')", 'probablyUnserved', {
    options: { readNextConfig: false },
    edit: typo,
    says: 'readNextConfig is off',
  });
  reports(
    "const nav = make(); const { push } = nav; push('/contat'); router.push('/x')",
    'unserved',
    { options: { routerObjects: ['nav'] }, edit: typo },
  );
  reports("this.ctx.nav.asPath === '/contat'", 'unserved', {
    options: { routerObjects: ['this.ctx.nav'] },
    edit: typo,
  });
  reports("router.page === '/contat'; router.route === '/x'", 'noSuchPage', {
    options: { routeProperties: ['page'] },
    edit: typo,
  });
  silent("router.push('/x'); router.push('/x/[y]?y=1'); router.asPath === '/x'", {
    options: { warnOnUnknownPaths: false },
  });
  reports("router.push('/products/[sku]')", 'missingParams', {
    options: { warnOnUnknownPaths: false },
  });
  silent("router.route === '/x'", { options: { checkEquality: false } });
  silent("['/x'].includes(router.route); router.route.startsWith('/x')", {
    options: { checkIncludes: false },
  });
  silent("switch (router.route) { case '/x': }", { options: { checkSwitch: false } });
  reports("router.push('/'); router.route === '/'", 'pagesDirMissing', {
    options: { pagesDir: 'absent', skipIfPagesDirMissing: false },
    says: path.join(root, 'absent'),
  });

  reports("router.push('/contat')", 'unserved', { options: { fingerprint: 'a1' }, edit: typo });

  it('names no closest route when suggestions are off', () => {
    const [message] = lint(root, "router.push('/contat')", {
      options: { suggestClosestRoute: false },
    });
    expect(message.message).not.toContain('Did you mean');
    expect(message.suggestions).toBeUndefined();
  });

  it("prefers a rule's own option to the shared setting", () => {
    const rules = { [NAVIGATION]: ['warn', { warnOnUnknownPaths: true }] };
    const messages = lint(root, "router.push('/x'); router.asPath === '/x'", {
      options: { warnOnUnknownPaths: false },
      rules,
    });
    expect(messages.map(({ ruleId }) => ruleId)).toEqual([NAVIGATION]);
  });
});

describe('wrong options', () => {
  it.each([
    [{ locales: 'en' }, /should be array[^]*locales/],
    [{ pageDir: 'x' }, /pageDir/],
    [{ routeFunctions: [{ name: 'a', expects: 'path' }] }, /allowed values[^]*routeFunctions/],
  ])('rejects %j', (options, error) => {
    expect(() => lint(root, '', { rules: { [NAVIGATION]: ['warn', options] } })).toThrow(error);
  });

  const wrong = (options: unknown, says: string) =>
    reports("router.push('/x')", 'invalidSettings', {
      settings: { 'next-pages-router': options },
      says,
    });
  wrong({ locales: 'en' }, '.locales must be an array in which each item is a string');
  wrong({ pageDir: 'x' }, '.pageDir is not an option. Expected pagesDir');
  wrong({ additionalRoutes: ['blog'] }, "starts with '/'");
  wrong({ linkComponents: [{}] }, '{ name: a string, attribute: a string }');
  wrong('pages', 'must be an object');
});

const babel = require('next/dist/compiled/babel/eslint-parser');
const babelOptions = {
  presets: [require.resolve('next/babel')],
  caller: { supportsTopLevelAwait: true },
};
// Its scope manager lacks a method that ESLint 10 needs, so ESLint's own is left to do that job.
const nextParser = {
  parse: (code: string, options: object) =>
    babel.parse(code, { ...options, requireConfigFile: false, babelOptions }),
};

describe.each([
  ['espree', espree],
  ['the parser of eslint-config-next', nextParser],
])('under %s', (_, parser) => {
  const parsed = casesIn(root, { parser, file: 'components/Widget.jsx' });
  parsed.reports('router?.push(`/product/${a}/reviws`)', 'unserved', {
    edit: ['t/${a}/reviws', 'ts/${a}/reviews'],
  });
  parsed.reports(
    "import Link from 'next/link'; const A = (p) => <Link {...p} />; <A href='/contat' />",
    'unserved',
    { edit: typo },
  );
  parsed.reports("const R = { a: '/contat' }; router.pathname === R.a", 'noSuchPage', {
    edit: typo,
  });
});
