import type { TSESLint } from '@typescript-eslint/utils';
import type { Topic } from '../analysis/analysis';
import type { MessageId } from '../analysis/finding';
import type { Options } from '../options/options';

/** With `recommended`, a rule is in those presets, and not only in the `strict` ones. */
type Module = TSESLint.RuleModule<MessageId, [Partial<Options>?], { recommended: boolean }>;

export interface Rule extends Omit<Module, 'meta'> {
  readonly topic: Topic;
  readonly meta: Omit<Module['meta'], 'messages'> & {
    readonly messages: Partial<Record<MessageId, string>>;
  };
}

const SHARED_MESSAGES = {
  invalidSettings: '{{problem}}. Routes are not checked until this is fixed.',
  pagesDirMissing:
    'No pages folder was found, so routes are not checked. Looked in {{places}}. Set the pagesDir option.',
};

export const createRule = (rule: Rule): Rule => ({
  ...rule,
  meta: { ...rule.meta, messages: { ...rule.meta.messages, ...SHARED_MESSAGES } },
});
