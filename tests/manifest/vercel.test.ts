import { describe } from 'vitest';
import { casesIn } from '../support/lint';
import { SHOP, appWith } from '../support/project';

const COOKIE = [{ type: 'cookie', key: 'beta' }];
const LOST = "router.push('/wishlist')";

describe.each(['redirects', 'rewrites'])('in the %s of vercel.json', (key) => {
  const withRule = (source: string, conditions: object) => {
    const rule = { source, destination: 'https://beta.test', ...conditions };
    return casesIn(appWith({ ...SHOP, 'vercel.json': JSON.stringify({ [key]: [rule] }) }));
  };

  describe('a catch-all for every visitor', () => {
    withRule('/:path*', {}).silent(LOST);
  });

  describe.each(['has', 'missing'])('with `%s`', (condition) => {
    // The visitors who do not meet the condition still get a 404.
    describe('a catch-all', () => {
      withRule('/:path*', { [condition]: COOKIE }).reports(LOST, 'unserved');
    });

    describe('a catch-all whose list is empty', () => {
      withRule('/:path*', { [condition]: [] }).silent(LOST);
    });

    describe('a named path', () => {
      const app = withRule('/wishlist', { [condition]: COOKIE });
      app.silent(LOST);
      app.reports("router.push('/magazine')", 'unserved');
    });
  });
});
