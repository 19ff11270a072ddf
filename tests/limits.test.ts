// Each input runs in a process with a small heap. The time cap only tells a hang from an answer.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { REPOSITORY, SHOP, appWith, type Files } from './support/project';

function capped(script: string, ...args: string[]) {
  const flags = ['--max-old-space-size=256', '--expose-gc'];
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...flags, path.join(REPOSITORY, script), ...args],
    { encoding: 'utf8', timeout: 120_000 },
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout);
}

const times = (count: number, text: (index: number) => string, separator = '\n') =>
  Array.from({ length: count }, (_, index) => text(index)).join(separator);
const files = (count: number, entry: (index: number) => [string, string]): Files =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));
const doubling = (first: string, double: (name: string) => string) =>
  `const a0 = ${first}; ${times(40, (i) => `const a${i + 1} = ${double(`a${i}`)};`)}`;

describe('a lint goes on past', () => {
  const imported = "import { TO } from './m0'; router.push(TO)";
  it.each<[string, string, string[], Files?]>([
    [
      '40 conditionals in a template',
      `router.push(\`/products/${times(40, (i) => `\${c${i} ? 'a' : 'b'}`, '')}\`)`,
      [],
    ],
    [
      'a chain of 200 conditions',
      `router.push(${times(200, (i) => `k === ${i} ? '${i === 199 ? '/gone' : `/contact?${i}`}' : `, '')}'/')`,
      ['unserved'],
    ],
    [
      'a chain of 200 fallbacks',
      `router.push(${times(200, (i) => `a${i} || `, '')}'/gone')`,
      ['unserved'],
    ],
    [
      'a chain of 200 comparisons',
      `${times(200, (i) => `k === ${i} || `, '')}router.route === '/gone'`,
      ['noSuchPage'],
    ],
    [
      'a builder with 40 optional parts in its query',
      `function f() { let u = '/gone?'; ${times(40, (i) => `if (c${i}) u += '&${i}';`)} return u } router.push(f())`,
      ['unserved'],
    ],
    [
      'a text that doubles 40 times',
      `${doubling("'/a'", (a) => `${a} + ${a}`)} router.push(a40)`,
      [],
    ],
    [
      'a list that doubles 40 times',
      `${doubling("['/']", (a) => `[...${a}, ...${a}]`)} a40.includes(router.route)`,
      [],
    ],
    [
      'lists nested in pairs 40 times',
      `${doubling("['/']", (a) => `[${a}, ${a}]`)} use(a40); a40.includes(router.route)`,
      [],
    ],
    [
      'an object that doubles 40 times',
      `${doubling("{ pathname: '/' }", (a) => `c ? { ...${a} } : { ...${a}, ...${a} }`)} router.push(a40)`,
      [],
    ],
    [
      'recursive builders',
      'const f = (n) => (n ? g(n) + f(n) + g(n) : `/a`), g = (n) => f(n) + g(n) + f(n); router.push(f(x))',
      ['unserved'],
    ],
    [
      'a bundle with 3,000 values that each take all their steps',
      `${doubling("() => '/gone'", (a) => `() => (${a}(), ${a}())`)} ${times(3000, () => 'router.push(a40());')} router.push('/gone')`,
      ['unserved'],
    ],
    [
      'a long builder',
      `function f() { /* ${'x'.repeat(3000)} */ return '/gone' } router.push(f())`,
      [],
    ],
    [
      'an endless loop',
      "function f() { let u = '/a'; while (true) u += u; return u } router.push(f())",
      [],
    ],
    [
      'a chain of 5,000 constants',
      `const a0 = '/a'; ${times(5000, (i) => `const a${i + 1} = a${i};`)} router.push(a5000)`,
      [],
    ],
    [
      'a concatenation of 5,000 terms',
      "import { TO } from './m0'; router.push(TO)",
      [],
      { 'm0.js': `export const TO = ${times(5000, () => "'/a'", ' + ')}` },
    ],
    [
      'a concatenation of 1,000 terms in the file itself',
      `router.push(${times(1000, () => "'/a'", ' + ')})`,
      [],
    ],
    [
      'a file of 3 MB',
      imported,
      [],
      { 'm0.js': `export const TO = '/gone'; // ${'x'.repeat(3e6)}` },
    ],
    [
      'a file nested too deeply to parse',
      imported,
      [],
      { 'm0.js': `export const TO = ${'['.repeat(50_000)}` },
    ],
    [
      '500 re-exports in a row',
      imported,
      [],
      {
        ...files(500, (i) => [`m${i}.js`, `export { TO } from './m${i + 1}'`]),
        'm500.js': "export const TO = '/gone'",
      },
    ],
    [
      '500 barrels in a row',
      imported,
      [],
      {
        ...files(500, (i) => [`m${i}.js`, `export * from './m${i + 1}'`]),
        'm500.js': "export const TO = '/gone'",
      },
    ],
    [
      'a barrel of 2,000 modules',
      imported,
      ['unserved'],
      {
        ...files(2000, (i) => [
          `m${i + 1}.js`,
          `export const ${i === 1999 ? 'TO' : `a${i}`} = '/gone'`,
        ]),
        'm0.js': times(2000, (i) => `export * from './m${i + 1}'`),
      },
    ],
    [
      'a string of 1 MB',
      `router.push('/${'a'.repeat(2 ** 20)}'); router.asPath === '/${'a/'.repeat(2 ** 19)}a'`,
      [],
    ],
    [
      'a URL of 10,000 segments',
      `router.push('/'); router.push('${'/a'.repeat(10_000)}'); router.route === '${'/a'.repeat(5000)}'`,
      [],
    ],
    ['a template with 50 holes', `router.push(\`${times(50, () => '/${x}', '')}/zzz\`)`, []],
    [
      'a template with 30 holes',
      `router.push(\`/contact${times(30, () => '/a${x}', '')}/zzz\`)`,
      ['unserved'],
    ],
    [
      'malformed escapes',
      "router.push('/%'); router.push('/products/%E0%A4%A'); router.asPath === `/%zz${x}`",
      ['unserved', 'unserved'],
    ],
    [
      'an invalid source',
      "router.push('/gone')",
      ['unserved'],
      {
        'next.config.js':
          "module.exports = { rewrites: () => [{ source: '/(' }, { source: '/a/*' }, { source: '/:x([)' }] }",
      },
    ],
  ])('%s', (_, code, reports, more) => {
    const root = appWith({
      ...SHOP,
      ...more,
      'subject.js': `${code};\nrouter.push('/products//7')`,
    });
    expect(capped('tests/support/capped-lint.cjs', root)).toEqual([...reports, 'repeatedSlashes']);
  });
});

describe('the command says why it gave up on', () => {
  it.each<[string, string, string, Files?]>([
    [
      'a long text',
      `${doubling("'/a'", (a) => `${a} + ${a}`)} module.exports = { basePath: a40 }`,
      'longer than',
    ],
    [
      'a long list',
      `${doubling("['a']", (a) => `[...${a}, ...${a}]`)} module.exports = { pageExtensions: a40 }`,
      'more than',
    ],
    [
      'many steps',
      `const l = [${times(200, String, ',')}]; l.map(() => l.map(() => l.map(() => 1))); module.exports = {}`,
      'steps',
    ],
    [
      'many alternatives',
      `const t = { ${times(300, (i) => `k${i}: '/${i}'`, ',')} }; let b; for (const k in t) if (on(k)) b = t[k]; module.exports = { basePath: b }`,
      'alternatives',
    ],
    ['recursion', 'const f = () => f(); module.exports = { basePath: f() }', 'calls itself'],
    [
      'deep imports',
      "module.exports = require('./m0')",
      'nested more than',
      files(500, (i) => [`m${i}.js`, `module.exports = require('./m${i + 1}')`]),
    ],
    [
      'a large file',
      "module.exports = { redirects: () => require('./big.json') }",
      'larger than',
      { 'big.json': `[${' '.repeat(3e6)}]` },
    ],
    [
      'an invalid source',
      "module.exports = { rewrites: () => [{ source: '/(' }] }",
      'not a valid source',
    ],
  ])('%s', (_, config, why, more) => {
    const { unread } = capped(
      'dist/cli.js',
      'routes',
      '--json',
      appWith({ ...SHOP, ...more, 'next.config.js': config }),
    );
    expect(unread).toContainEqual(expect.objectContaining({ why: expect.stringContaining(why) }));
  });
});

it('keeps its caches bounded over 10,000 lints', () => {
  const code =
    "import { TO } from '../to'; import { X } from './absent-ROUND'; router.push(TO); router.push(X); router.push('/contatROUND')";
  const root = appWith({ ...SHOP, 'to.js': "export const TO = '/'", 'subject.js': code });
  const { reports, megabytes } = capped('tests/support/capped-lint.cjs', root, '10000');
  expect(reports).toBe(10_000);
  expect(megabytes).toBeLessThan(10);
});
