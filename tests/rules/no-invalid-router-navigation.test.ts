import rule from '../../src/rules/no-invalid-router-navigation';
import { inShop, ruleTester } from '../support/rule-tester';

const filename = inShop();

ruleTester.run('no-invalid-router-navigation', rule, {
  valid: [
    { filename, code: "router.push('/menu.pdf')" },
    { filename, code: "router.push({ pathname: '/products/[sku]', query: { sku } })" },
    {
      filename,
      code: "router.push('/products/[sku]', '/products/7')",
      options: [{ preferUrlObject: false }],
    },
  ],
  invalid: [
    {
      filename,
      code: "router.push('/contat?a=1')",
      errors: [
        {
          messageId: 'unserved',
          data: { value: "'/contat?a=1'", hint: " Did you mean '/contact?a=1'?" },
          column: 13,
          endColumn: 26,
          suggestions: [{ messageId: 'replace', output: "router.push('/contact?a=1')" }],
        },
      ],
    },
    { filename, code: "router.push('/products/[sku]')", errors: [{ messageId: 'missingParams' }] },
    {
      filename,
      code: "router.push('/products/[sku]', '/products/7')",
      errors: [
        {
          messageId: 'preferUrlObject',
          suggestions: [
            {
              messageId: 'useUrlObject',
              output: "router.push({ pathname: '/products/[sku]', query: { sku: '7' } })",
            },
          ],
        },
      ],
    },
  ],
});
