import { createRule } from '../eslint/create-rule';
import { ADDRESS_MESSAGES, ASSET_MESSAGES, REPLACE_MESSAGES } from '../eslint/messages';
import { reportFindings } from '../eslint/report';
import { schemaOf } from '../options/schemas';

const topic = 'asset';

export default createRule({
  topic,
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow the path of an image or another file that is not in public/',
      recommended: true,
    },
    hasSuggestions: true,
    schema: schemaOf({}),
    messages: { ...ADDRESS_MESSAGES, ...ASSET_MESSAGES, ...REPLACE_MESSAGES },
  },
  create: (context) => reportFindings(context, topic),
});
