import type { ComparisonProblem } from '../checks/comparison';
import { createRule } from '../eslint/create-rule';
import { REPLACE_MESSAGES } from '../eslint/messages';
import { reportFindings } from '../eslint/report';
import { COMPARE_OPTIONS, schemaOf } from '../options/schemas';

const problems: Record<ComparisonProblem, string> = {
  noSuchPage: '{{value}} is not a page of this app, so {{field}} is never equal to it.{{hint}}',
  urlForPattern:
    "{{value}} is a URL, but {{field}} holds the page's pattern, so they are never equal.{{hint}}",
  patternForUrl:
    '{{value}} is a pattern, but {{field}} holds the URL, so they never match. Compare router.pathname instead.',
  notAPage:
    '{{value}} is {{kind}}, but {{field}} only holds pages of the Pages Router, so they are never equal.',
  extraPart: '{{value}} has {{part}}, which {{field}} never has, so they never match.{{hint}}',
  missingSlash:
    '{{value}} lacks the slash that trailingSlash gives {{field}}, so they never match.{{hint}}',
  notEncoded:
    '{{value}} has characters that {{field}} holds percent-encoded, so they never match.{{hint}}',
  unserved:
    '{{value}} is not served by this app, so {{field}} matches it only on the 404 page.{{hint}}',
  probablyUnserved:
    '{{value}} is not a known route, so {{field}} probably never matches it. This is uncertain because {{what}} could not be listed: {{why}}.{{hint}}',
  neverFound: 'No {{field}} of this app {{verb}} {{value}}, so this test never holds.{{hint}}',
};

const topic = 'comparison';

export default createRule({
  topic,
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow comparing the router with a route that it can never hold',
      recommended: true,
    },
    hasSuggestions: true,
    schema: schemaOf(COMPARE_OPTIONS),
    messages: { ...problems, ...REPLACE_MESSAGES },
  },
  create: (context) => reportFindings(context, topic),
});
