// Work is counted here, and never timed.
import fs from 'node:fs';
import { afterEach, expect, it, vi } from 'vitest';
import { PERIOD_MS, currentPeriod, inOnePeriod } from '../../src/modules/caches';
import * as resolve from '../../src/modules/resolve';
import * as parse from '../../src/syntax/parse';
import { lint } from '../support/lint';
import { SHOP, appWith } from '../support/project';

const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));

afterEach(() => vi.restoreAllMocks());

it.each([
  ['types', (i: number) => `export type T${i} = { id: string; note: '${'x'.repeat(300)}' };`],
  ['values', (i: number) => `export const v${i} = '${'x'.repeat(300)}';`],
])('parses 1.5 MB of generated %s once, and keeps the small files beside them', (_, line) => {
  const root = appWith({
    ...SHOP,
    'generated.ts': `export enum Tab { A = 'contat' }\n${times(4600, line).join('\n')}`,
    'to.ts': "export const TO = '/'",
  });
  const parses = vi.spyOn(parse, 'parseFile');
  const code =
    "import { Tab } from '../generated'; import { TO } from '../to'; router.push(TO); router.push(`/${Tab.A}`)";
  expect(times(3, () => lint(root, code).length)).toEqual([1, 1, 1]);
  expect(parses).toHaveBeenCalledTimes(2);
});

it('lists a barrel once, and parses only the files that may hold a name', () => {
  const root = appWith({
    ...SHOP,
    ...Object.fromEntries(times(600, (i) => [`ui/m${i}.ts`, `export const TO_${i}_ = '/gone'`])),
    'ui/index.ts': times(600, (i) => `export * from './m${i}'`).join('\n'),
  });
  // No second passes, so nothing is due for a check.
  const now = performance.now();
  vi.spyOn(performance, 'now').mockReturnValue(now);
  const use = (i: number) =>
    lint(root, `import { TO_${i}_ as TO } from '../ui'; router.push(TO)`).length;
  expect(use(599)).toBe(1);
  const spies = [
    vi.spyOn(resolve, 'resolveImport'),
    vi.spyOn(parse, 'parseFile'),
    vi.spyOn(fs, 'readFileSync'),
  ];
  expect(use(598)).toBe(1);
  expect(spies.map((spy) => spy.mock.calls.length)).toEqual([3, 1, 0]);
});

it('does not look for changes while one answer is worked out, and does afterwards', () => {
  let now = performance.now();
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const held = inOnePeriod(() => {
    const first = currentPeriod();
    now += 2 * PERIOD_MS;
    expect(currentPeriod()).toBe(first);
    return first;
  });
  expect(currentPeriod()).toBe(held + 1);
});
