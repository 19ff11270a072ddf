import fc from 'fast-check';
import { expect, it } from 'vitest';
import { run } from '../../src/cli/run';
import { routeSets, seeded, urlOf } from '../support/generators';
import { applied, lint } from '../support/lint';
import { SHOP, appWith, pages } from '../support/project';

const root = appWith({
  ...SHOP,
  'lib/a.ts': "export const a = { href: '/gone', f: (x) => [x] }; export * from './a'",
});
const appOf = (patterns: string[]) =>
  appWith(pages(...patterns.map((pattern) => `pages${pattern}/index.js`)));

const ATOMS = [
  "'/contact'",
  "'/contat'",
  "'/products/[sku]'",
  "''",
  "'%'",
  "'\\uD800'",
  "'//'",
  "'?a'",
  '0',
  'null',
  'undefined',
  '/x/',
  '1n',
  'a',
  'b',
  'f',
  'x',
  'this',
  'router',
  'router.pathname',
  'process.env.X',
  '[]',
  '({})',
];
const KEYS = [
  'pathname',
  'query',
  'source',
  'destination',
  'redirects',
  'rewrites',
  'i18n',
  'locales',
  'basePath',
  'params',
  'paths',
  '__proto__',
  'length',
  'shallow',
];
const METHODS = [
  'map',
  'filter',
  'reduce',
  'push',
  'concat',
  'join',
  'replace',
  'split',
  'includes',
  'then',
  'flat',
  'some',
  'startsWith',
];
const FUNCTIONS = [
  'f',
  'x',
  'require',
  'Object.assign',
  'Object.entries',
  'Object.fromEntries',
  'Object.freeze',
  'new Set',
  'encodeURIComponent',
  'String',
  'withX',
];

/** Fills each `$` of a template with generated code. */
const oneOf = (templates: string[], part: fc.Arbitrary<string>) =>
  fc
    .tuple(
      fc.constantFrom(...templates),
      fc.array(part, { minLength: 3, maxLength: 3 }),
      fc.constantFrom(...KEYS),
      fc.constantFrom(...METHODS),
      fc.constantFrom(...FUNCTIONS),
    )
    .map(([template, parts, key, method, callee]) =>
      template
        .replaceAll('KEY', key)
        .replace('METHOD', method)
        .replace('CALL', callee)
        .replace(/\$(?!\{)/g, () => parts.pop() ?? 'x'),
    );

const EXPRESSIONS = [
  '($ + $)',
  '`/${$}/${$}`',
  '($ ? $ : $)',
  '($ || $)',
  '($ && $)',
  '($ ?? $)',
  '[$, ...$]',
  '({ KEY: $, ...$ })',
  '({ [$]: $ })',
  '($).KEY',
  '($)?.[$]',
  '($).METHOD($, $)',
  'CALL($, $)',
  'CALL(...$)',
  '((x) => $)',
  '(({ KEY: x = $ }) => $)($)',
  '(b = $)',
  '(b.KEY = $)',
  '(typeof $)',
  '(!$)',
  '(<F href={$} {...$} />)',
];
const STATEMENTS = [
  'b = $;',
  'b += $;',
  'if ($) b = $; else b.KEY = $;',
  'for (const x of $) b.push($);',
  'for (const x in $) b[x] = $;',
  'while ($) { if ($) break; b = $; }',
  'switch ($) { case $: b = $; }',
  'try { b = $; } catch { delete b.KEY; }',
];
const SITES = [
  'router.push($, $, $);',
  'router.asPath === $;',
  'router.pathname.startsWith($);',
  '($).includes(router.route);',
  '<Link href={$} as={$} shallow />;',
  '<F href={$} />;',
  '({ redirect: { destination: $, permanent: $ } });',
];

const { expression } = fc.letrec<{ expression: string }>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...ATOMS),
    oneOf(EXPRESSIONS, tie('expression')),
    oneOf(EXPRESSIONS, tie('expression')),
  ),
}));
const statements = (templates: string[]) =>
  fc
    .array(oneOf(templates, expression), { minLength: 1, maxLength: 3 })
    .map((each) => each.join('\n'));

/** The reports on a program, which must parse, as must what each suggestion makes of it. */
function lintedWithSuggestions(code: string, file: string) {
  const setup = { preset: 'flat/strict', file } as const;
  const messages = lint(root, code, setup);
  const outputs = messages.flatMap(({ suggestions = [] }) =>
    suggestions.flatMap((each) => lint(root, applied(code, each), setup)),
  );
  expect([...messages, ...outputs].filter(({ fatal }) => fatal)).toEqual([]);
  return messages;
}

it('never throws on a generated program, and its suggestions parse', () => {
  const reporters = new Set<string | null>();
  const property = fc.property(
    expression,
    statements(STATEMENTS),
    statements(SITES),
    (value, body, sites) => {
      const code = `import Link from 'next/link'; import { a } from '../../lib/a'; const b = ${value};
      function f(x) { let b = x; ${body} return b } const F = (p) => <Link {...f(p)} />;
      export const getStaticPaths = () => ({ paths: f(b) }); ${sites}`;
      for (const { ruleId } of lintedWithSuggestions(code, 'pages/products/[sku].tsx'))
        reporters.add(ruleId);
    },
  );
  fc.assert(property, seeded(500));
  for (const rule of ['no-invalid-router-navigation', 'no-invalid-route-compare'])
    expect([...reporters]).toContain(`next-pages-router/${rule}`);
});

/** Ways for a path to leave without the router, each with the rule that must see it. */
const USES = [
  ['no-invalid-link', '<a href={PATH} {...$} />;'],
  ['no-invalid-link', '<a href={PATH}>{$}</a>;'],
  ['no-invalid-link', '<Anchor to={PATH} KEY={$} />;'],
  ['no-invalid-link', 'window.location.href = PATH;'],
  ['no-invalid-link', 'location.assign(PATH, $);'],
  ['no-invalid-link', 'leave(PATH, $);'],
  ['no-invalid-link', 'res.redirect(PATH);'],
  ['no-invalid-link', 'res.redirect(307, PATH);'],
  ['no-invalid-link', 'NextResponse.redirect(new URL(PATH, req.url), $);'],
  ['no-invalid-api-call', 'fetch(PATH, $);'],
  ['no-invalid-api-call', 'axios.post(PATH, $);'],
  ['no-invalid-api-call', 'axios({ url: PATH, KEY: $ });'],
  ['no-invalid-api-call', 'axios.create({ KEY: $ }).get(PATH);'],
  ['no-invalid-api-call', 'useSWR(PATH, $);'],
  ['no-invalid-api-call', 'useSWR([PATH, $]);'],
  ['no-invalid-api-call', 'load(PATH, $);'],
  [
    'no-invalid-route-data',
    "use([{ href: '/products' }, { href: '/signin' }, { href: PATH, KEY: $ }]);",
  ],
  ['no-invalid-route-data', "use({ shop: '/products', enter: '/signin', other: PATH, ...$ });"],
];

it.each(USES)('never throws on generated uses, and %s reports some: %s', (rule, template) => {
  // No atom spells these, so a report that names one comes from the use under test.
  const typo = rule === 'no-invalid-api-call' ? '/api/carts' : '/signinn';
  // Few generated values are faulty paths, and only those reach the proof and the edits.
  const paths = [
    `'${typo}'`,
    `\`${typo}?a=\${$}\``,
    `('${typo}' + $)`,
    `($ ? '${typo}' : $)`,
    `($ || '${typo}')`,
    `f('${typo}')`,
    '$',
    '$',
  ];
  const reporters = new Set<string | null>();
  const property = fc.property(
    expression,
    statements(STATEMENTS),
    oneOf(paths, expression),
    oneOf([template], expression),
    (value, body, path, use) => {
      const code = `import axios from 'axios'; import useSWR from 'swr'; import { NextResponse } from 'next/server';
      import { a } from '../../lib/a'; const b = ${value}; function f(x) { let b = x; ${body} return b }
      const F = (p) => <a {...f(p)} />; const Anchor = ({ to }) => <a href={to} />;
      const leave = (to, x) => { if (x) location.href = f(x); location.href = to };
      const load = (url, x) => fetch(url, f(x));
      export default function handler(req, res) { ${use.replace('PATH', () => path)} }`;
      for (const { ruleId, message } of lintedWithSuggestions(code, 'pages/api/order.tsx'))
        if (message.includes(typo)) reporters.add(ruleId);
    },
  );
  fc.assert(property, seeded(40));
  expect([...reporters]).toContain(`next-pages-router/${rule}`);
});

it('never throws on a generated config or middleware', () => {
  const property = fc.property(
    expression,
    statements(STATEMENTS),
    expression,
    (start, body, end) => {
      const code = `const a = ${start}; let b = a; const f = (x) => ${end}; ${body}`;
      const app = appWith({
        'pages/index.js': '',
        'next.config.js': `${code} module.exports = { ...b, redirects: f, i18n: a };`,
        'middleware.js': `${code} if (b === a || b.includes(a)) R.rewrite(new URL(b)); export const config = { matcher: a };`,
      });
      expect(run(['routes', app]).status).toBe(0);
      expect(
        lint(app, "router.push('/'); router.push(`/a/${x}`)").filter(({ column }) => column < 18),
      ).toEqual([]);
    },
  );
  fc.assert(property, seeded(300));
});

it('never reports a URL that is built from a route', () => {
  const property = fc.property(routeSets, (patterns) => {
    const uses = patterns.map((pattern) => {
      const template = pattern.replace(/\[+[^\]]+\]+/g, '${x}');
      return `router.pathname === '${pattern}'; router.asPath === '${urlOf(pattern)}?a#b'; router.push(\`${template}\`); router.push({ pathname: '${pattern}', query });`;
    });
    expect(lint(appOf(patterns), uses.join('\n'))).toEqual([]);
  });
  fc.assert(property, seeded(60));
});

it('only offers suggestions that parse and lint clean', () => {
  const uses = [
    "router.push('#')",
    'router.push(`#?a=${b}`)',
    'router.push({ pathname: "#", query })',
    "router.pathname === '#'",
    "router.asPath === '#'",
    "router.route.startsWith('#')",
    "router.asPath.startsWith('#')",
  ];
  let offered = 0;
  const property = fc.property(
    routeSets,
    fc.nat(),
    fc.constantFrom('', 'x', 'S', '/'),
    (patterns, position, slip) => {
      const app = appOf(patterns);
      for (const route of [patterns[0], urlOf(patterns[0])]) {
        const at = position % route.length;
        for (const code of uses.map((use) =>
          use.replace('#', route.slice(0, at) + slip + route.slice(at + 1)),
        )) {
          for (const suggestion of lint(app, code).flatMap(({ suggestions = [] }) => suggestions)) {
            offered++;
            expect(lint(app, applied(code, suggestion)), code).toEqual([]);
          }
        }
      }
    },
  );
  fc.assert(property, seeded(120));
  expect(offered).toBeGreaterThan(100);
});
