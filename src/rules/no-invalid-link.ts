import { createRule } from '../eslint/create-rule';
import { ADDRESS_MESSAGES, REPLACE_MESSAGES } from '../eslint/messages';
import { reportFindings } from '../eslint/report';
import { schemaOf } from '../options/schemas';

const topic = 'link';

export default createRule({
  topic,
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow an anchor, a location or a redirect that the app does not serve',
      recommended: true,
    },
    hasSuggestions: true,
    schema: schemaOf({}),
    messages: { ...ADDRESS_MESSAGES, ...REPLACE_MESSAGES },
  },
  create: (context) => reportFindings(context, topic),
});
