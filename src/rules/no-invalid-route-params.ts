import { createRule } from '../eslint/create-rule';
import { REPLACE_MESSAGES } from '../eslint/messages';
import { reportFindings } from '../eslint/report';
import { schemaOf } from '../options/schemas';

const topic = 'params';

export default createRule({
  topic,
  meta: {
    type: 'problem',
    docs: {
      description: "Disallow route parameters that the page's file name does not have",
      recommended: false,
    },
    hasSuggestions: true,
    schema: schemaOf({}),
    messages: {
      unknownParam:
        "The page '{{page}}' has no parameter '{{key}}', so this is always undefined.{{hint}}",
      unknownQueryKey:
        "The page '{{page}}' has no parameter '{{key}}', so this is undefined unless the URL's query has it.{{hint}}",
      missingParam:
        "These params lack {{names}}, which the page '{{page}}' needs, so the build fails.{{hint}}",
      wrongParamType: "The page '{{page}}' needs {{expected}} for '{{key}}', so the build fails.",
      strayKeys:
        'An entry of paths may hold only params and locale, so the build fails on {{names}}. Move parameters into params.',
      foreignPath: "{{value}} does not match the page '{{page}}', so the build fails.{{hint}}",
      ...REPLACE_MESSAGES,
    },
  },
  create: (context) => reportFindings(context, topic),
});
