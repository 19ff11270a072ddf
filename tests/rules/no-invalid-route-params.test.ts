import rule from '../../src/rules/no-invalid-route-params';
import { inShop, ruleTester } from '../support/rule-tester';

const filename = inShop('pages/products/[sku].tsx');
const reading = (key: string) =>
  `export const getStaticProps = ({ params }) => load(params.${key})`;

ruleTester.run('no-invalid-route-params', rule, {
  valid: [{ filename, code: reading('sku') }],
  invalid: [
    {
      filename,
      code: reading('id'),
      errors: [
        {
          messageId: 'unknownParam',
          data: { key: 'id', page: '/products/[sku]', hint: " Did you mean 'sku'?" },
          suggestions: [{ messageId: 'replace', output: reading('sku') }],
        },
      ],
    },
    {
      filename,
      code: 'export const getStaticPaths = () => ({ paths: [{ params: { sku: 7 } }] })',
      errors: [{ messageId: 'wrongParamType' }],
    },
  ],
});
