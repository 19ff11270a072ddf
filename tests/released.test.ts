// What users wrote against 0.1.0 and 0.2.0 must keep working. Nothing here may be changed to make it pass.
import { expect, it } from 'vitest';
import { loadManifest } from '../src/api';
import { run } from '../src/cli/run';
import { plugin } from '../src/plugin';
import { lint } from './support/lint';
import { SHOP, appWith } from './support/project';

const root = appWith(SHOP);

it('takes a config with every rule and option of 0.1.0', () => {
  const shared = {
    pagesDir: 'pages',
    readNextConfig: true,
    nextConfigPath: 'next.config.js',
    basePath: '',
    locales: ['en'],
    routerObjects: ['router'],
    additionalRoutes: ['/forum/*'],
    warnOnUnknownPaths: true,
    suggestClosestRoute: true,
    skipIfPagesDirMissing: false,
  };
  const own = {
    'no-invalid-route-compare': {
      routeProperties: ['pathname'],
      checkEquality: true,
      checkIncludes: true,
      checkSwitch: true,
    },
    'no-invalid-router-navigation': {
      preferUrlObject: false,
      linkComponents: [{ name: 'Tab' }],
      routeFunctions: [{ name: 'go' }],
    },
    'no-overwritten-navigation': {},
    'no-ineffective-shallow': {},
    'no-invalid-route-params': {},
  };
  const rules = Object.fromEntries(
    Object.entries(own).map(([id, options]) => [
      `next-pages-router/${id}`,
      ['error', { ...shared, ...options }],
    ]),
  );
  const app = appWith({ ...SHOP, 'next.config.js': 'module.exports = {}' });
  const code = "router.pathname === '/contat'; go('/forum/1'); go('/contat')";
  expect(lint(app, code, { options: shared, rules }).map(({ ruleId }) => ruleId)).toEqual(
    Object.keys(rules).slice(0, 2),
  );
  expect(Object.keys(plugin.configs)).toEqual(
    expect.arrayContaining(['recommended', 'strict', 'flat/recommended', 'flat/strict']),
  );
});

it('runs its commands, with their flags and fields', () => {
  const flags =
    '--json --no-read-next-config --base-path /a --locales en,de --additional-routes /x/*'.split(
      ' ',
    );
  const fields = (...args: string[]) =>
    Object.keys(JSON.parse(run([...args, root, ...flags]).text));
  expect(fields('routes')).toEqual(
    expect.arrayContaining(
      'root pagesDir appDir configFile middleware config routes unread'.split(' '),
    ),
  );
  expect(fields('explain', '/de/contact')).toEqual(
    expect.arrayContaining(
      'url served route destination params locale pathname asPath closest note unread'.split(' '),
    ),
  );
  expect(
    ['/contact', '/contat', 'contact'].map((url) => run(['explain', url, root]).status),
  ).toEqual([0, 1, 2]);
});

it('answers its API', () => {
  const manifest = loadManifest(root);
  expect(manifest.pages).toContain('/products/[sku]');
  expect(manifest.match('/products/7')).toMatchObject({
    kind: 'page',
    pattern: '/products/[sku]',
    params: { sku: '7' },
  });
});

it('takes the rules and options that 0.2.0 added', () => {
  const ids = ['no-invalid-link', 'no-invalid-route-data', 'no-invalid-api-call'];
  const rules = Object.fromEntries(
    ids.map((id) => [`next-pages-router/${id}`, ['error', { checkTestFiles: true }]]),
  );
  const code = `location.assign('/contat');
    export const MENU = [{ href: '/products' }, { href: '/signin' }, { href: '/contct' }];
    fetch('/api/ordrs');`;
  const app = appWith({ ...SHOP, 'pages/api/orders.js': '' });
  expect(lint(app, code, { file: 'a.test.js', rules }).map(({ ruleId }) => ruleId)).toEqual(
    Object.keys(rules),
  );
});

it('runs the commands of 0.2.0, with their flags and fields', () => {
  const app = appWith({
    'pages/about.js': '',
    'pages/team.js': '',
    'ui.js':
      "await router.push('/about');\nawait router.push('/people');\nawait router.push('/abuot');",
  });
  const json = (...args: string[]) => JSON.parse(run([...args, app, '--json']).text);
  expect(json('check', '--strict')).toMatchObject([
    {
      filePath: expect.stringContaining('ui.js'),
      errorCount: 2,
      warningCount: 0,
      suppressedMessages: [],
      messages: [
        {
          ruleId: 'next-pages-router/no-invalid-router-navigation',
          severity: 2,
          line: 2,
          column: 19,
        },
        {
          messageId: 'unserved',
          suggestions: [{ desc: "Change it to '/about'.", fix: { text: expect.any(String) } }],
        },
      ],
    },
  ]);
  expect(run(['check', app, '--format', 'github'])).toEqual({
    status: 1,
    text: expect.stringMatching(/^::warning file=.*ui\.js,line=2,col=19/),
  });
  expect(json('links', '/about')).toMatchObject({
    routes: [{ pattern: '/about', links: [{ file: 'ui.js', line: 1, kind: 'navigation' }] }],
    unread: 0,
    unparsed: [],
  });
  expect(json('links', '--unlinked').routes).toMatchObject([{ file: 'pages/team.js' }]);
  expect(json('relink', '/people', '/team')).toMatchObject({
    written: false,
    changes: [{ lines: [{ line: 2, after: "await router.push('/team');" }] }],
    leftovers: [],
    lookalikes: [],
    redirect: { source: '/people', destination: '/team' },
  });
});
