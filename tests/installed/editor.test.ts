import { spawn } from 'node:child_process';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { pages, writeFiles } from '../support/project';
import { APP, NAME, consumer } from './consumer';

const SERVER = require.resolve('vscode-langservers-extracted/bin/vscode-eslint-language-server');

const PROJECT = {
  ...APP,
  'next.config.js': "module.exports = { pageExtensions: ['js', 'mdx'] }",
  'eslint.config.mjs': `import plugin from '${NAME}'; export default [plugin.configs['flat/recommended'], plugin.configs['flat/markdown']];`,
};

it.each([
  [
    'nav.js',
    'javascript',
    'no-invalid-router-navigation',
    (url: string) => `router.push('${url}');`,
  ],
  ['pages/nav.mdx', 'mdx', 'no-invalid-markdown-link', (url: string) => `[a](.${url})`],
])(
  'reports, fixes and stays fresh in %s in the ESLint language server',
  async (file, languageId, rule, linkTo) => {
    const { root } = consumer(9, { ...PROJECT, [file]: '' });
    const start = languageId === 'mdx' ? '.' : '';
    const server = spawn(process.execPath, [SERVER, '--stdio'], { cwd: root });
    onTestFinished(() => void server.kill());
    const editor = createMessageConnection(server.stdout, server.stdin);
    const workspaceFolder = { uri: pathToFileURL(root).href, name: 'app' };
    const textDocument = { uri: pathToFileURL(path.join(root, file)).href };
    const settings = {
      validate: 'on',
      run: 'onType',
      nodePath: null,
      workspaceFolder,
      experimental: { useFlatConfig: false },
      useFlatConfig: true,
      problems: {},
      rulesCustomizations: [],
      codeAction: { disableRuleComment: { enable: false }, showDocumentation: { enable: false } },
    };

    let text = linkTo('/contat');
    let version = 1;
    const type = (next: string) =>
      editor.sendNotification('textDocument/didChange', {
        textDocument: { ...textDocument, version: ++version },
        contentChanges: [{ text: (text = next) }],
      });
    const diagnostics = async () =>
      (
        await editor.sendRequest<{ items: { message: string; range: object }[] }>(
          'textDocument/diagnostic',
          { textDocument },
        )
      ).items;
    type Edit = { newText: string; range: Record<'start' | 'end', { character: number }> };
    editor.onRequest('workspace/configuration', () => [settings]);
    editor.onRequest(
      'workspace/applyEdit',
      async ({ edit }: { edit: { documentChanges: { edits: Edit[] }[] } }) => {
        const [{ range, newText }] = edit.documentChanges[0].edits;
        await type(
          text.slice(0, range.start.character) + newText + text.slice(range.end.character),
        );
        return { applied: true };
      },
    );
    editor.onRequest(() => null);
    editor.listen();
    await editor.sendRequest('initialize', {
      processId: process.pid,
      rootUri: workspaceFolder.uri,
      capabilities: {},
    });
    await editor.sendNotification('initialized', {});
    await editor.sendNotification('textDocument/didOpen', {
      textDocument: { ...textDocument, languageId, version, text },
    });

    const found = await diagnostics();
    expect(found.map(({ message }) => message)).toEqual([
      `'${start}/contat' is not served by this app, so it leads to a 404. Did you mean '${start}/contact'?`,
    ]);
    const [action] = await editor.sendRequest<{ title: string; command: object }[]>(
      'textDocument/codeAction',
      { textDocument, range: found[0].range, context: { diagnostics: found } },
    );
    expect(action.title).toBe(`Change it to '${start}/contact'. (next-pages-router/${rule})`);
    await editor.sendRequest('workspace/executeCommand', action.command);
    await expect.poll(() => text).toBe(linkTo('/contact'));
    expect(await diagnostics()).toEqual([]);

    await type(linkTo('/pricing'));
    expect(await diagnostics()).toHaveLength(1);
    writeFiles(root, pages('pages/pricing.js'));
    await sleep(1000);
    expect(await diagnostics()).toEqual([]);
  },
);
