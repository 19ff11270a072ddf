import type { NavigationProblem } from '../checks/navigation';
import { createRule } from '../eslint/create-rule';
import { ADDRESS_MESSAGES, REPLACE_MESSAGES } from '../eslint/messages';
import { reportFindings } from '../eslint/report';
import { NAVIGATION_OPTIONS, schemaOf } from '../options/schemas';

const problems: Record<NavigationProblem, string> = {
  ...ADDRESS_MESSAGES,
  twoLocales:
    "{{value}} starts with a locale, and the link puts '{{locale}}' in front of it, so its href leads to a 404.{{hint}}",
  protocolRelative:
    '{{value}} is no external URL to the router, which collapses the slashes and stays in the app.{{hint}}',
  asPathAsPathname:
    "router.asPath may hold a query or a hash, which a URL object's pathname escapes into the path. Use router.pathname with router.query.",
  noSuchPattern: '{{value}} is not the pattern of any page, so {{effect}}.{{hint}}',
  missingParams:
    '{{value}} gets no value for {{names}}, so Next.js throws. Add it to the query, or write the URL.',
  droppedParams:
    "This query replaces the one of '{{pattern}}' and drops {{names}}, so Next.js throws. Spread router.query into it.",
  asIsPattern:
    '{{value}} is a pattern, but `as` is the URL to show, so the brackets end up in the address. Fill in the parameters.',
  asMismatch: "{{value}} does not fit the pattern '{{pattern}}', so Next.js throws.{{hint}}",
  suffixInPathname:
    "{{value}} holds a query or a hash, which a URL object's pathname escapes into the path. Move it to `query` or `hash`.",
  repeatedSlashes:
    '{{value}} has repeated slashes or a backslash, which Next.js logs as an invalid href.{{hint}}',
};

const topic = 'navigation';

export default createRule({
  topic,
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow navigating to a route that the app does not serve',
      recommended: true,
    },
    hasSuggestions: true,
    schema: schemaOf(NAVIGATION_OPTIONS),
    messages: {
      ...problems,
      ...REPLACE_MESSAGES,
      unknownLocale:
        '{{value}} is not one of the locales ({{locales}}), so it leads to a 404.{{hint}}',
      optionsAsAs:
        'The second argument of {{method}} is `as`, so these options are ignored. Pass them third.',
      preferUrlObject:
        "'{{pattern}}' and `as` spell the same route twice, and can drift apart. Pass one URL object.",
      moveOptions: 'Pass the options as the third argument.',
      spreadQuery: 'Spread router.query into the query.',
      useUrlObject: 'Use a URL object.',
    },
  },
  create: (context) => reportFindings(context, topic),
});
