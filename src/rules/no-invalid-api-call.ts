import { createRule } from '../eslint/create-rule';
import { ADDRESS_MESSAGES, REPLACE_MESSAGES } from '../eslint/messages';
import { reportFindings } from '../eslint/report';
import { schemaOf } from '../options/schemas';

const topic = 'api';

export default createRule({
  topic,
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a request to an API route that the app does not have',
      recommended: true,
    },
    hasSuggestions: true,
    schema: schemaOf({}),
    messages: {
      ...ADDRESS_MESSAGES,
      unserved: '{{value}} is not an API route of this app, so the request gets a 404.{{hint}}',
      ...REPLACE_MESSAGES,
    },
  },
  create: (context) => reportFindings(context, topic),
});
