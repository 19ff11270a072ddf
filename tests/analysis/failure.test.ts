import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import * as comparison from '../../src/checks/comparison';
import { run } from '../../src/cli/run';
import * as sites from '../../src/sites/find-sites';
import { lint } from '../support/lint';
import { SHOP, appWith } from '../support/project';

const CODE = "router.push('/gone'); router.asPath === '/gone'";
const root = appWith({ ...SHOP, 'ui/Menu.tsx': CODE });
const fail = () => {
  throw new TypeError('no such thing');
};

beforeEach(() => void vi.stubEnv('NEXT_PAGES_ROUTER_DEBUG', ''));
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

it('lets a lint go on after an error of ours, and warns of it once', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
  expect(lint(root, CODE)).toHaveLength(2);
  expect(warn).not.toHaveBeenCalled();

  vi.spyOn(comparison, 'checkComparison').mockImplementation(fail);
  expect(lint(root, CODE).map(({ ruleId }) => ruleId)).toEqual([
    'next-pages-router/no-invalid-router-navigation',
  ]);
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/Widget\.tsx could not be checked.*no such thing/), 'next-pages-router'],
  ]);
});

it.each([['check'], ['links'], ['relink', '/old', '/contact']])(
  'ends %s with status 2 and the name of the file',
  (...command) => {
    expect(run([...command, root]).status).toBeLessThan(2);
    vi.spyOn(sites, 'findSites').mockImplementation(fail);
    expect(run([...command, root])).toEqual({
      status: 2,
      text: expect.stringMatching(/ui\/Menu\.tsx could not be checked.*no such thing/),
    });
  },
);
