import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { Disk } from '../../src/modules/disk';
import { FreshCache } from '../../src/modules/fresh-cache';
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
    ['an edit to an alias', constants, imported, write({ 'tsconfig.json': alias('b') }), -1],
  ])('%s', async ([, files, code, change, difference], { expect }) => {
    const root = appWith(files);
    await sleep(100);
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

  it('does not happen for a file with no route in it', () => {
    const code = `import { list, name, Card, useItems } from './things'; import Link from 'next/link';
      list.push(name); name.replace('/', ''); useItems().push(1); location.pathname === name; list.includes(name);
      const a = [<Card title={name} url={name} />, <Link href="https://example.com" />, <a href="/x" />];`;
    expect(accessesFor(code)).toEqual([]);
  });

  it('leaves public/ and wrappers alone while routes are right', () => {
    const paths = accessesFor("import { Card } from './Card'; const a = <Card href='/contact' />");
    expect(paths.some((file) => file.endsWith('pages'))).toBe(true);
    expect(paths.filter((file) => /public|Card|middleware/.test(file))).toEqual([]);
  });
});

it('a cache drops its oldest entries at its capacity', () => {
  const cache = new FreshCache<number>(10, (weight) => weight);
  const compute = vi.fn(() => 4);
  for (const key of ['a', 'b', 'c', 'c', 'a']) cache.get(key, compute);
  expect(compute).toHaveBeenCalledTimes(4);
});

it('puts off a costly check while busy, and makes it after a pause', () => {
  const clock = { now: 1e9, busy: 0 };
  vi.spyOn(performance, 'now').mockImplementation(() => clock.now);
  vi.spyOn(process, 'cpuUsage').mockImplementation(() => ({ user: clock.busy * 1000, system: 0 }));
  const checks = vi
    .spyOn(Disk.prototype, 'hasChanged')
    .mockImplementation(() => ((clock.now += 50), false));
  const cache = new FreshCache<number>(1);
  const getAfter = (busy: number, idle: number) => {
    clock.now += busy + idle;
    clock.busy += busy;
    cache.get('a', () => 1);
    return checks.mock.calls.length;
  };
  const counts = [getAfter(0, 0), getAfter(500, 0), getAfter(500, 0), getAfter(0, 500)];
  vi.restoreAllMocks();
  expect(counts).toEqual([0, 1, 1, 2]);
});
