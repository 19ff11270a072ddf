import rule from '../../src/rules/no-invalid-route-data';
import { inShop, ruleTester } from '../support/rule-tester';

const filename = inShop('lib/paths.ts');
const table = (last: string) =>
  `export const PATHS = { a: '/signin', b: '/products', c: '${last}' }`;

ruleTester.run('no-invalid-route-data', rule, {
  valid: [
    { filename, code: table('/contact') },
    { filename, code: table('/wishlist'), options: [{ warnOnUnknownPaths: false }] },
    { filename, code: table('/wishlist'), options: [{ additionalRoutes: ['/wishlist'] }] },
  ],
  invalid: [
    {
      filename,
      code: table('/contat'),
      errors: [
        {
          messageId: 'unserved',
          data: { value: "'/contat'", hint: " Did you mean '/contact'?" },
          column: 57,
          endColumn: 66,
          suggestions: [{ messageId: 'replace', output: table('/contact') }],
        },
      ],
    },
    { filename, code: table('/wishlist'), errors: [{ messageId: 'unserved' }] },
    {
      filename,
      code: table('/contat'),
      options: [{ suggestClosestRoute: false }],
      errors: [{ messageId: 'unserved', data: { value: "'/contat'", hint: '' }, suggestions: [] }],
    },
  ],
});
