import rule from '../../src/rules/no-invalid-asset';
import { inShop, ruleTester } from '../support/rule-tester';

const filename = inShop();

ruleTester.run('no-invalid-asset', rule, {
  valid: [
    { filename, code: '<embed src="/menu.pdf" />' },
    { filename, code: '<embed src="/wines.pdf" />', options: [{ warnOnUnknownPaths: false }] },
    {
      filename,
      code: '<embed src="/wines.pdf" />',
      options: [{ additionalRoutes: ['/wines.pdf'] }],
    },
  ],
  invalid: [
    {
      filename,
      code: '<embed src="/Menu.pdf#page=2" />',
      errors: [
        {
          messageId: 'fileCase',
          data: { value: "'/Menu.pdf#page=2'", hint: " Did you mean '/menu.pdf#page=2'?" },
          column: 12,
          endColumn: 30,
          suggestions: [{ messageId: 'replace', output: '<embed src="/menu.pdf#page=2" />' }],
        },
      ],
    },
    { filename, code: '<embed src="/wines.pdf" />', errors: [{ messageId: 'noSuchFile' }] },
    {
      filename,
      code: "<p style={{ background: 'url(/Menu.pdf)' }} />",
      options: [{ suggestClosestRoute: false }],
      errors: [
        { messageId: 'fileCase', data: { value: "'/Menu.pdf'", hint: '' }, suggestions: [] },
      ],
    },
  ],
});
