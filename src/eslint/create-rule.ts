import type { TSESLint } from '@typescript-eslint/utils';
import type { Topic } from '../analysis/analysis';
import type { Options } from '../options/options';

/** With `recommended`, a rule is in those presets, and not only in the `strict` ones. */
export type Rule = TSESLint.RuleModule<string, [Partial<Options>?], { recommended: boolean }> & {
  readonly topic: Topic;
};

const SHARED_MESSAGES = {
  invalidSettings: '{{problem}}. Routes are not checked until this is fixed.',
  pagesDirMissing:
    'No pages folder was found, so routes are not checked. Looked in {{places}}. Set the pagesDir option.',
};

export const createRule = (rule: Rule): Rule => ({
  ...rule,
  meta: { ...rule.meta, messages: { ...rule.meta.messages, ...SHARED_MESSAGES } },
});
