import path from 'node:path';
import { RuleTester } from 'eslint';
import { describe, it } from 'vitest';
import { plugin } from '../../src/plugin';
import { siteWith } from '../support/markdown';

Object.assign(RuleTester, { describe, it });
const root = siteWith({});
const filename = path.join(root, 'pages/guide/start.mdx');
const { languageOptions } = plugin.configs['flat/markdown'];

new RuleTester({ languageOptions }).run(
  'no-invalid-markdown-link',
  plugin.rules['no-invalid-markdown-link'],
  {
    valid: [
      { code: '[a](/about) ![b](/img/map.png)', filename },
      { code: '[a](/abuot)', filename: path.join(root, 'README.md') },
      { code: '[a](/guide/extra)', filename, options: [{ additionalRoutes: ['/guide/extra'] }] },
    ],
    invalid: [
      {
        code: '# Start\n\nSee [a](/abuot#team).',
        filename,
        errors: [
          {
            messageId: 'unserved',
            line: 3,
            column: 9,
            endColumn: 20,
            suggestions: [{ messageId: 'replace', output: '# Start\n\nSee [a](/about#team).' }],
          },
        ],
      },
    ],
  },
);
