import rule from '../../src/rules/no-overwritten-navigation';
import { inShop, ruleTester } from '../support/rule-tester';

const filename = inShop();

ruleTester.run('no-overwritten-navigation', rule, {
  valid: [{ filename, code: "await router.push('/');\nrouter.replace('/contact')" }],
  invalid: [
    {
      filename,
      code: "router.push('/');\nrouter.replace('/contact')",
      errors: [{ messageId: 'overwritten', data: { method: 'replace', line: '1' }, line: 2 }],
    },
  ],
});
