import rule from '../../src/rules/no-invalid-api-call';
import { inShop, ruleTester } from '../support/rule-tester';

const filename = inShop();

ruleTester.run('no-invalid-api-call', rule, {
  valid: [
    { filename, code: "fetch('/api/cart')" },
    { filename, code: "fetch('/api/wishlist')", options: [{ warnOnUnknownPaths: false }] },
    { filename, code: "fetch('/api/wishlist')", options: [{ additionalRoutes: ['/api/*'] }] },
  ],
  invalid: [
    {
      filename,
      code: "fetch('/api/carts?full=1')",
      errors: [
        {
          messageId: 'unserved',
          data: { value: "'/api/carts?full=1'", hint: " Did you mean '/api/cart?full=1'?" },
          column: 7,
          endColumn: 26,
          suggestions: [{ messageId: 'replace', output: "fetch('/api/cart?full=1')" }],
        },
      ],
    },
    { filename, code: "fetch('/api/wishlist')", errors: [{ messageId: 'unserved' }] },
    {
      filename,
      code: "fetch('/api/carts')",
      options: [{ suggestClosestRoute: false }],
      errors: [
        { messageId: 'unserved', data: { value: "'/api/carts'", hint: '' }, suggestions: [] },
      ],
    },
  ],
});
