// A large check on several cores gives what one core gives.
import { spawnSync } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { checkFile } from '../../src/cli/check/check-file';
import { MovedPages } from '../../src/cli/check/moved-pages';
import { checkInThreads } from '../../src/cli/check/threads';
import { run } from '../../src/cli/run';
import { codeAt } from '../../src/cli/scan';
import { REPOSITORY, SHOP, appWith } from '../support/project';

const CLI = path.join(REPOSITORY, 'dist/cli.js');
const TEXTS = [
  "router.push('/contcat');",
  "router.push('/contact'); router.push(load());",
  "import { OLD } from '../routes'; router.push(OLD);",
  "router.push('/gone'); // eslint-disable-line",
  "router.push('/contact'",
];
const root = appWith({
  ...SHOP,
  'routes.js': "export const OLD = '/old';",
  ...Object.fromEntries(
    Array.from({ length: 1100 }, (_, index) => [`ui/${index}.js`, TEXTS[index % 50] ?? '']),
  ),
});
const files = codeAt(root, {});
const checked = (file) => checkFile(file, false, new MovedPages());

beforeEach(() => void vi.spyOn(os, 'availableParallelism').mockReturnValue(2));
afterEach(() => void vi.restoreAllMocks());

/** A main thread that dawdles, so that the other has time to start. */
const slowly = () =>
  vi.fn((file) => {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
    return checked(file);
  });

it('takes results from another thread, and keeps the order of the files', () => {
  const here = slowly();
  expect(checkInThreads(files, false, CLI, here)).toEqual(files.map(checked));
  expect(here.mock.calls.length).toBeLessThan(files.length);
});

it('does the files of a thread that took them and then failed', () => {
  const script = path.join(
    appWith({
      'fail.cjs':
        "Atomics.add(require('worker_threads').workerData.taken, 0, 2000); throw new Error();",
    }),
    'fail.cjs',
  );
  const dawdle = slowly();
  const here = vi.fn((file, done) => (done < 40 ? dawdle(file) : checked(file)));
  expect(checkInThreads(files, false, script, here)).toEqual(files.map(checked));
  expect(here).toHaveBeenCalledTimes(files.length);
});

it('starts no thread for a small app', () => {
  const here = slowly();
  checkInThreads(files.slice(0, 40), false, CLI, here);
  expect(here).toHaveBeenCalledTimes(40);
});

it('prints the same from the built command as on one core', () => {
  const args = ['check', '--json', root];
  const { stdout, status } = spawnSync(process.execPath, [CLI, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  expect({ status, text: stdout.trimEnd() }).toEqual(run(args));
  expect(JSON.parse(stdout)).toHaveLength(88);
});
