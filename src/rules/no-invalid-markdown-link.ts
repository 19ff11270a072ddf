import { createRule } from '../eslint/create-rule';
import { ADDRESS_MESSAGES, ASSET_MESSAGES, REPLACE_MESSAGES } from '../eslint/messages';
import { reportFindings } from '../eslint/report';
import { schemaOf } from '../options/schemas';

const topic = 'markdown';

export default createRule({
  topic,
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a link or an image in a Markdown page that the app does not serve',
      recommended: false,
    },
    hasSuggestions: true,
    schema: schemaOf({}),
    messages: { ...ADDRESS_MESSAGES, ...ASSET_MESSAGES, ...REPLACE_MESSAGES },
  },
  create: (context) => reportFindings(context, topic),
});
