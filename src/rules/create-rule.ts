import type { TSESLint } from '@typescript-eslint/utils';
import type { Node } from '../syntax/ast';
import { LintedFile, isAnnouncer } from './linted-file';
import { DEFAULTS, schemaOf, type Options, type Schemas } from './options';
import { readSettings } from './settings';

export type Rule = TSESLint.RuleModule<string, [Partial<Options>?], { recommended: boolean }>;

export type Listeners = {
  [Type in Node['type'] as `${Type}`]?: (node: Extract<Node, { type: Type }>) => void;
};

interface Definition {
  readonly description: string;
  /** In the `recommended` presets, and not only in the `strict` ones. */
  readonly recommended: boolean;
  readonly options?: Schemas;
  readonly messages: Readonly<Record<string, string>>;
  readonly hasSuggestions: boolean;
  create(file: LintedFile): Listeners;
}

const SHARED_MESSAGES = {
  invalidSettings: '{{problem}}. Routes are not checked until this is fixed.',
  pagesDirMissing:
    'No pages folder was found, so routes are not checked. Looked in {{places}}. Set the pagesDir option.',
};

/** A fault of ours must not end the user's lint run. The variable lets tests and bug reports see it. */
function guarded(listener: (node: never) => void): (node: never) => void {
  return (node) => {
    try {
      listener(node);
    } catch (error) {
      if (process.env.NEXT_PAGES_ROUTER_DEBUG) throw error;
    }
  };
}

export function createRule(definition: Definition): Rule {
  const { description, recommended, options = {}, messages, hasSuggestions } = definition;
  return {
    meta: {
      type: 'problem',
      docs: { description, recommended },
      hasSuggestions,
      schema: schemaOf(options),
      messages: { ...messages, ...SHARED_MESSAGES },
    },
    create(context) {
      const { options: shared, rootDirs, problem } = readSettings(context.settings);
      if (problem) {
        const loc = { line: 1, column: 0 };
        const report = (): void =>
          context.report({ loc, messageId: 'invalidSettings', data: { problem } });
        return isAnnouncer(context) ? { Program: report } : {};
      }
      const own = Object.entries<unknown>(context.options[0] ?? {}).filter(
        ([, value]) => value !== undefined,
      );
      const file = new LintedFile(
        context,
        { ...DEFAULTS, ...shared, ...Object.fromEntries(own) },
        rootDirs,
      );
      const listeners: TSESLint.RuleListener = {};
      for (const [type, listener] of Object.entries(definition.create(file)))
        listeners[type] = guarded(listener);
      return listeners;
    },
  };
}
