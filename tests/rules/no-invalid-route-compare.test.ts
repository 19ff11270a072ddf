import rule from '../../src/rules/no-invalid-route-compare';
import { inShop, ruleTester } from '../support/rule-tester';

const filename = inShop();

ruleTester.run('no-invalid-route-compare', rule, {
  valid: [
    { filename, code: "router.pathname === '/products/[sku]'" },
    { filename, code: "router.asPath === '/products/7'" },
    { filename, code: "router.pathname === '/gone'", options: [{ checkEquality: false }] },
  ],
  invalid: [
    {
      filename,
      code: "router.pathname === '/products/7'",
      errors: [
        {
          messageId: 'urlForPattern',
          data: {
            value: "'/products/7'",
            field: 'router.pathname',
            hint: " Did you mean '/products/[sku]'?",
          },
          column: 21,
          endColumn: 34,
          suggestions: [{ messageId: 'replace', output: "router.pathname === '/products/[sku]'" }],
        },
      ],
    },
    {
      filename,
      code: "router.asPath === '/products/[sku]'",
      errors: [{ messageId: 'patternForUrl' }],
    },
    { filename, code: "router.pathname === '/gone'", errors: [{ messageId: 'noSuchPage' }] },
  ],
});
