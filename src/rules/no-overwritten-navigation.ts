import { createRule } from '../eslint/create-rule';
import { reportFindings } from '../eslint/report';
import { schemaOf } from '../options/schemas';

const topic = 'overwritten';

export default createRule({
  topic,
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a second navigation that cancels the first',
      recommended: false,
    },

    schema: schemaOf({}),
    messages: {
      overwritten:
        'This {{method}} starts before the navigation on line {{line}} has finished, so only one of them takes effect. Merge the two calls, or await the first.',
    },
  },
  create: (context) => reportFindings(context, topic),
});
