import rule from '../../src/rules/no-invalid-link';
import { inShop, ruleTester } from '../support/rule-tester';

const filename = inShop();

ruleTester.run('no-invalid-link', rule, {
  valid: [
    { filename, code: '<a href="/menu.pdf" />' },
    { filename, code: "router.push('/contat')" },
    { filename, code: '<a href="/contat" />', options: [{ warnOnUnknownPaths: false }] },
    {
      filename,
      code: '<a href="/account/wallet" />',
      options: [{ additionalRoutes: ['/account/*'] }],
    },
  ],
  invalid: [
    {
      filename,
      code: '<a href="/contat#map" />',
      errors: [
        {
          messageId: 'unserved',
          data: { value: "'/contat#map'", hint: " Did you mean '/contact#map'?" },
          column: 9,
          endColumn: 22,
          suggestions: [{ messageId: 'replace', output: '<a href="/contact#map" />' }],
        },
      ],
    },
    { filename, code: '<a href="/account/wallet" />', errors: [{ messageId: 'unserved' }] },
    {
      filename,
      code: "location.href = '/contat'",
      options: [{ suggestClosestRoute: false }],
      errors: [{ messageId: 'unserved', data: { value: "'/contat'", hint: '' }, suggestions: [] }],
    },
  ],
});
