import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import glob from 'fast-glob';
import { expect, it } from 'vitest';
import { NEXT_PACKAGE, REPOSITORY, appWith, pages } from '../support/project';
import { APP, FLAT, consumer } from './consumer';

const OXLINT = path.join(REPOSITORY, 'node_modules/oxlint/bin/oxlint');

// The other pages with code show what is linted, or calls of the API. A snippet without a title is part of package.json.
const snippets = glob
  .sync(['README.md', 'docs/*.md', '!docs/api.md'], { cwd: REPOSITORY })
  .flatMap((page) =>
    [
      ...fs
        .readFileSync(path.join(REPOSITORY, page), 'utf8')
        .matchAll(/^```js(?:onc?)?\n((?:\/\/ (.*))?[^]*?)^```/gm),
    ].map(([, code, name = 'package.json']) => ({ page, name, code })),
  );

it.each(snippets)('the $name of $page works as it is pasted', ({ name, code }) => {
  expect(['eslint.config.mjs', '.eslintrc.json', '.oxlintrc.json', 'package.json']).toContain(name);
  const { node, eslint } = consumer(name === '.eslintrc.json' ? 8 : 9, {
    ...APP,
    ...(name === 'package.json'
      ? { ...FLAT, [name]: JSON.stringify({ ...JSON.parse(NEXT_PACKAGE), ...JSON.parse(code) }) }
      : { [name]: code }),
    'nav.js': "router.push('/contat');",
    'Nav.tsx': "import Link from 'next/link'; export const nav: unknown = <Link href='/contat' />;",
  });
  const file = name === 'package.json' ? 'nav.js' : 'Nav.tsx';
  const { stdout, stderr } = name === '.oxlintrc.json' ? node(OXLINT, file) : eslint(file);
  expect(stdout + stderr).toContain("Did you mean '/contact'?");
});

it(
  'installs from a git URL, and checks with neither ESLint nor TypeScript',
  { timeout: 600_000 },
  () => {
    const root = appWith({
      ...pages('pages/index.js'),
      'package.json': '{}',
      'nav.js': "router.push('/')",
    });
    const shell = (command: string, ...args: string[]) =>
      execFileSync(command, args, { cwd: root, encoding: 'utf8' });
    shell(
      'npm',
      'install',
      '--save-dev',
      '--prefer-offline',
      '--no-audit',
      `git+${pathToFileURL(REPOSITORY).href}`,
    );
    expect(
      fs
        .readdirSync(path.join(root, 'node_modules'))
        .filter((name) => /^(?:eslint|typescript)$/.test(name)),
    ).toEqual([]);
    expect(shell('npx', '--no', '--', 'next-pages-router', 'check', '--strict')).toContain(
      'Checked 1 route',
    );
  },
);
