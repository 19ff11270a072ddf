import path from 'node:path';
import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import { plugin } from '../../src/plugin';
import { unfiltered } from './unfiltered';

export interface Setup {
  file?: string;
  cwd?: string;
  /** Given to all rules through the shared settings. */
  options?: object;
  settings?: object;
  rules?: object;
  preset?: 'flat/recommended' | 'flat/strict' | 'flat/markdown';
  parser?: object;
}

export function lint(root: string, code: string, setup: Setup = {}) {
  const config = [
    {
      files: ['**/*.{js,jsx,ts,tsx}'],
      languageOptions: {
        parser: setup.parser ?? parser,
        parserOptions: { ecmaFeatures: { jsx: true } },
      },
    },
    plugin.configs[setup.preset ?? 'flat/recommended'],
    {
      settings: { 'next-pages-router': setup.options ?? {}, ...setup.settings },
      rules: setup.rules ?? {},
    },
  ];
  const linter = new Linter({ cwd: path.join(root, setup.cwd ?? '') });
  return linter.verify(
    code,
    config as never,
    path.join(root, setup.file ?? 'components/Widget.tsx'),
  );
}

/** The text filter may save time, and nothing else. */
function lintBothWays(root: string, code: string, setup: Setup) {
  const messages = lint(root, code, setup);
  expect(messages).toEqual(unfiltered(() => lint(root, code, setup)));
  return messages;
}

export const applied = (code: string, { fix }: Linter.LintSuggestion) =>
  code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1]);

interface Expected extends Setup {
  /** The edit that the suggestion makes, as [before, after]. Without it, none may be offered. */
  edit?: [string, string];
  /** The edits of the suggestions after the first. */
  others?: [string, string][];
  says?: string;
  underlines?: string;
}

/** Test builders for one app. Every suggestion is applied, and must parse and lint clean. */
export function casesIn(root: string, defaults: Setup = {}) {
  const title = (code: string, setup?: Setup) =>
    `${code.replace(/\s+/g, ' ')}${setup?.file ? ` in ${setup.file}` : ''}`;
  return {
    silent(code: string, setup?: Setup) {
      it(`accepts ${title(code, setup)}`, () => {
        expect(
          lintBothWays(root, code, { ...defaults, ...setup }).map(({ message }) => message),
        ).toEqual([]);
      });
    },
    reports(code: string, messageId: string, expected: Expected = {}) {
      it(`reports ${title(code, expected)}`, () => {
        const setup = { ...defaults, ...expected };
        const messages = lintBothWays(root, code, setup);
        expect(messages.map((each) => each.messageId ?? each.message)).toEqual([messageId]);
        const [{ message, suggestions = [], line, column, endColumn }] = messages;
        expect(message).not.toMatch(/\{\{|undefined'/);
        if (expected.says) expect(message).toContain(expected.says);
        if (expected.underlines)
          expect(code.split('\n')[line - 1].slice(column - 1, endColumn! - 1)).toBe(
            expected.underlines,
          );

        const { edit, others = [] } = expected;
        const outputs = suggestions.map((suggestion) => applied(code, suggestion));
        const edits = edit ? [edit, ...others] : [];
        expect(outputs).toEqual(edits.map(([before, after]) => code.replace(before, () => after)));
        for (const output of outputs) expect(lint(root, output, setup)).toEqual([]);
      });
    },
  };
}
