import rule from '../../src/rules/no-ineffective-shallow';
import { inShop, ruleTester } from '../support/rule-tester';

const code = "router.push('/contact?a=1', undefined, { shallow: true })";

ruleTester.run('no-ineffective-shallow', rule, {
  valid: [
    { code, filename: inShop('pages/contact.tsx') },
    { code, filename: inShop() },
  ],
  invalid: [
    {
      code,
      filename: inShop('pages/signin.tsx'),
      errors: [
        {
          messageId: 'ineffective',
          data: { page: '/signin' },
          suggestions: [{ messageId: 'remove', output: "router.push('/contact?a=1')" }],
        },
      ],
    },
  ],
});
