import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { inject } from 'vitest';
import { NEXT_PACKAGE, pages, writeFiles, type Files } from '../support/project';

export const NAME = 'eslint-plugin-next-pages-router';
export const FLAT = {
  'eslint.config.mjs': `import plugin from '${NAME}'; export default [plugin.configs['flat/recommended']];`,
};
export const ESLINTRC = {
  '.eslintrc.json':
    '{ "root": true, "extends": ["plugin:next-pages-router/recommended"], "parserOptions": { "ecmaVersion": 2022, "sourceType": "module" } }',
};
export const APP = { 'package.json': NEXT_PACKAGE, ...pages('pages/index.js', 'pages/contact.js') };

/** A project that has the packed plugin and one major version of ESLint installed. ESLint 8 runs on Node 16. */
export function consumer(major: 8 | 9 | 10, files: Files) {
  const modules = path.join(inject('installs'), String(major), 'node_modules');
  const root = fs.mkdtempSync(path.join(modules, '..', 'project-'));
  writeFiles(root, { node_modules: { link: modules }, ...files });
  const executable = major === 8 ? path.join(modules, 'node16/bin/node') : process.execPath;
  const node = (...args: string[]) => spawnSync(executable, args, { cwd: root, encoding: 'utf8' });
  const eslint = (...args: string[]) => node(path.join(modules, 'eslint/bin/eslint.js'), ...args);

  const messages = (...args: string[]): { message: string; severity: number; ruleId: string }[] => {
    const { stdout, stderr } = eslint('--format=json', ...args);
    if (!stdout) throw new Error(stderr);
    return JSON.parse(stdout).flatMap((result: { messages: object[] }) => result.messages);
  };
  return { root, modules, node, eslint, messages };
}
