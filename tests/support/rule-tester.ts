import path from 'node:path';
import { RuleTester } from '@typescript-eslint/rule-tester';
import { afterAll, describe, it } from 'vitest';
import { SHOP, appWith } from './project';

RuleTester.afterAll = afterAll;
RuleTester.describe = describe;
RuleTester.it = it;

const root = appWith({ ...SHOP, 'public/menu.pdf': '' });

export const inShop = (name = 'components/Widget.tsx') => path.join(root, name);

/** The rule tester lints a file only if it lies below `tsconfigRootDir`. */
export const ruleTester = new RuleTester({
  languageOptions: { parserOptions: { tsconfigRootDir: root } },
});
