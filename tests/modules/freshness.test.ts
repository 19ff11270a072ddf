import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { LIMITS } from '../../src/limits';
import { Disk } from '../../src/modules/disk';
import { fresh } from '../../src/modules/fresh';
import { lint } from '../support/lint';
import { SHOP, appWith, pages, writeFiles, type Files } from '../support/project';

describe.concurrent('within a second, a running process notices', () => {
  const redirect = (source: string) =>
    `module.exports = { redirects: () => [{ source: '${source}' }] }`;
  const write = (files: Files) => (root: string) => writeFiles(root, files);
  const push = "router.push('/sale')";
  const imported = "import { TO } from '@/to'; router.push(TO)";
  const alias = (folder: string) =>
    `{ "compilerOptions": { "paths": { "@/*": ["./${folder}/*"] } } }`;
  const constants = {
    ...SHOP,
    'tsconfig.json': alias('a'),
    'a/to.ts': "export const TO = '/sale'",
    'b/to.ts': "export const TO = '/'",
  };

  it.for<[string, Files, string, (root: string) => void, number]>([
    ['a new page', SHOP, push, write(pages('pages/sale/index.js')), -1],
    [
      'a renamed page',
      pages('pages/sale/index.js'),
      push,
      (root) =>
        fs.renameSync(path.join(root, 'pages/sale/index.js'), path.join(root, 'pages/sale/a.js')),
      1,
    ],
    ['a new pages folder', {}, push, write(pages('src/pages/index.js')), 1],
    ['a new public file', SHOP, push, write({ 'public/sale': '' }), -1],
    [
      'a new middleware',
      SHOP,
      push,
      write({ 'middleware.js': "export default (r) => r.pathname === '/sale' && R.rewrite('/')" }),
      -1,
    ],
    ['a new config', SHOP, push, write({ 'next.config.js': redirect('/sale') }), -1],
    [
      "an edit to the config's import",
      { ...SHOP, 'next.config.js': "module.exports = require('./c')", 'c.js': redirect('/sale') },
      push,
      write({ 'c.js': redirect('/gone') }),
      1,
    ],
    [
      'an edit to a constant',
      constants,
      imported,
      write({ 'a/to.ts': "export const TO = '/'" }),
      -1,
    ],
    [
      'a file that was imported before it existed',
      SHOP,
      "import { TO } from '../to'; router.push(TO)",
      write({ 'to.ts': "export const TO = '/sale'" }),
      1,
    ],
    [
      'a name that comes to lie behind a barrel',
      { ...SHOP, 'index.ts': "export * from './to'", 'to.ts': '' },
      "import { TO } from '../index'; router.push(TO)",
      write({ 'to.ts': "export const TO = '/sale'" }),
      1,
    ],
    [
      'a package that is linked elsewhere',
      { ...constants, 'node_modules/routes': { link: '../a' } },
      "import { TO } from 'routes/to'; router.push(TO)",
      (root) => {
        fs.rmSync(path.join(root, 'node_modules/routes'));
        writeFiles(root, { 'node_modules/routes': { link: '../b' } });
      },
      -1,
    ],
    ['an edit to an alias', constants, imported, write({ 'tsconfig.json': alias('b') }), -1],
  ])('%s', async ([, files, code, change, difference], { expect }) => {
    const root = appWith(files);
    // Long enough for the timestamps to be trusted.
    await sleep(1000);
    const before = lint(root, code).length;
    change(root);
    await sleep(1000);
    expect(lint(root, code).length - before).toBe(difference);
  });
});

describe('disk access', () => {
  const accessesFor = (code: string) => {
    const root = appWith(SHOP);
    const spies = (['statSync', 'readdirSync', 'readFileSync', 'existsSync'] as const).map((name) =>
      vi.spyOn(fs, name),
    );
    lint(root, code, { preset: 'flat/strict' });
    const paths = spies.flatMap((spy) => spy.mock.calls.map(([file]) => String(file)));
    for (const spy of spies) spy.mockRestore();
    return paths.filter((file) => file.startsWith(root));
  };

  it('is only that for the options, in a file with no route in it', () => {
    const code = `import { list, Card, useItems } from './things'; import Link from 'next/link';
      list.push(name); name.replace('/', ''); useItems().push(1); location.pathname === name; list.includes(name);
      const a = [<Card title={name} url={name} />, <a href="https://example.com" />];`;
    const paths = accessesFor(code);
    expect(paths.some((file) => file.endsWith('package.json'))).toBe(true);
    expect(paths.filter((file) => /things|products|public/.test(file))).toEqual([]);
  });

  it('leaves public/ and wrappers alone while routes are right', () => {
    const paths = accessesFor("import { Card } from './Card'; const a = <Card href='/contact' />");
    expect(paths.some((file) => file.endsWith('pages'))).toBe(true);
    expect(paths.filter((file) => /public|Card|middleware/.test(file))).toEqual([]);
  });
});

it('a cache drops its least recently used entries at its capacity', () => {
  const compute = vi.fn(() => Math.floor(LIMITS.cachedApps * 0.4));
  for (const key of ['a', 'b', 'a', 'c', 'a', 'b'])
    fresh('rootDirs', key, compute, undefined, (weight) => weight);
  expect(compute).toHaveBeenCalledTimes(4);
});

it('asks the disk again once a second, whether the process is busy or has paused', () => {
  let now = performance.now() + 1000;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const checks = vi.spyOn(Disk.prototype, 'hasChanged');
  const counts = [0, 500, 500, 100, 60_000].map((wait) => {
    now += wait;
    fresh('rootDirs', 'one', () => 1);
    return checks.mock.calls.length;
  });
  vi.restoreAllMocks();
  expect(counts).toEqual([0, 0, 1, 1, 2]);
});
