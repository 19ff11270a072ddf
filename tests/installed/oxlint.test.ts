import fs from 'node:fs';
import path from 'node:path';
import { ESLint } from 'eslint';
import { expect, it } from 'vitest';
import { REPOSITORY } from '../support/project';
import { NAME, consumer } from './consumer';

const DEMO = path.join(REPOSITORY, 'fixtures/demo');
const OXLINT = path.join(REPOSITORY, 'node_modules/oxlint/bin/oxlint');

it('gives the same reports on the demo app in oxlint as in ESLint, and applies its suggestions', async () => {
  const results = await new ESLint({ cwd: DEMO }).lintFiles('**/*.{ts,tsx,js}');
  const expected = results.flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, column, message }) =>
        `${path.relative(DEMO, filePath)}:${line}:${column} ${message}`,
    ),
  );
  expect(expected).toHaveLength(11);

  const rules = {
    'next-pages-router/no-invalid-route-compare': 'warn',
    'next-pages-router/no-invalid-router-navigation': 'warn',
    'next-pages-router/no-invalid-link': 'warn',
    'next-pages-router/no-invalid-route-data': 'warn',
    'next-pages-router/no-invalid-api-call': 'warn',
    'next-pages-router/no-invalid-asset': 'warn',
  };
  const { root, node } = consumer(10, {
    '.gitignore': 'node_modules',
    '.oxlintrc.json': JSON.stringify({
      jsPlugins: [NAME],
      categories: { correctness: 'off' },
      rules,
    }),
  });
  fs.cpSync(DEMO, root, { recursive: true });
  const reports = (...flags: string[]): string[] =>
    JSON.parse(node(OXLINT, '--format=json', ...flags).stdout).diagnostics.map(
      ({
        filename,
        message,
        labels: [{ span }],
      }: {
        filename: string;
        message: string;
        labels: { span: { line: number; column: number } }[];
      }) => `${filename}:${span.line}:${span.column} ${message}`,
    );
  expect(reports().sort()).toEqual(expected.sort());

  reports('--fix-suggestions');
  // It has no suggestion, either where it is written or where it is used.
  const billing = expect.stringContaining('/settings/billing');
  expect(reports()).toEqual([billing, billing]);
  expect(fs.readFileSync(path.join(root, 'pages/index.tsx'), 'utf8')).toContain(
    'href={`/posts/${id}`}',
  );
});
