import { createRule } from '../eslint/create-rule';
import { reportFindings } from '../eslint/report';
import { LINK_OPTIONS, schemaOf } from '../options/schemas';

const topic = 'shallow';

export default createRule({
  topic,
  meta: {
    type: 'problem',
    docs: { description: 'Disallow shallow routing to another page', recommended: false },
    hasSuggestions: true,
    schema: schemaOf(LINK_OPTIONS),
    messages: {
      ineffective:
        "shallow works only within the current page, '{{page}}'. This leads to another page, so its data is fetched all the same. Remove shallow.",
      remove: 'Remove shallow.',
    },
  },
  create: (context) => reportFindings(context, topic),
});
