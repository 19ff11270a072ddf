import { createRule } from '../eslint/create-rule';
import { ADDRESS_MESSAGES, REPLACE_MESSAGES } from '../eslint/messages';
import { reportFindings } from '../eslint/report';
import { schemaOf } from '../options/schemas';

const topic = 'data';

export default createRule({
  topic,
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a route in a menu or a table that the app does not serve',
      recommended: true,
    },
    hasSuggestions: true,
    schema: schemaOf({}),
    messages: {
      unserved:
        '{{value}} looks like a link, but is not served by this app, so it leads to a 404.{{hint}}',
      probablyUnserved: ADDRESS_MESSAGES.probablyUnserved,
      noSuchPattern: "{{value}} looks like a page's pattern, but no page has it.{{hint}}",
      ...REPLACE_MESSAGES,
    },
  },
  create: (context) => reportFindings(context, topic),
});
