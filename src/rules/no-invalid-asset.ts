import type { AssetProblem } from '../checks/asset';
import { createRule } from '../eslint/create-rule';
import { ADDRESS_MESSAGES, REPLACE_MESSAGES } from '../eslint/messages';
import { reportFindings } from '../eslint/report';
import { schemaOf } from '../options/schemas';

const topic = 'asset';

const MESSAGES: Record<AssetProblem, string> = {
  noSuchFile: '{{value}} is not a file in public/, so it does not load.{{hint}}',
  fileCase:
    '{{value}} differs in letter case from the file in public/, so it does not load once the app is deployed.{{hint}}',
  publicPrefix:
    '{{value}} names the folder public/, whose files are served from the root, so it does not load.{{hint}}',
  relativeFile:
    "{{value}} is relative, so the browser looks for it beside the page '{{pattern}}', and it does not load.{{hint}}",
  relativeImage: '{{value}} has no leading slash, so next/image refuses it.{{hint}}',
};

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
    messages: { ...ADDRESS_MESSAGES, ...MESSAGES, ...REPLACE_MESSAGES },
  },
  create: (context) => reportFindings(context, topic),
});
