import type { TSESTree } from '@typescript-eslint/utils';
import type { NavigationProblem } from '../checks/navigation';
import { isPlainlyServed } from '../checks/plain';
import { mentionsDataFunction } from '../sites/data-functions';
import { possibleLink } from '../sites/links';
import { routeFunctionSite, routerCalledBy, routerSite } from '../sites/navigations';
import { redirectHelperSites, redirectSites } from '../sites/redirects';
import type { Site } from '../sites/site';
import { createRule } from './create-rule';
import { NavigationChecker } from './navigation-checker';
import { NAVIGATION_OPTIONS } from './options';
import { REPLACE_MESSAGES } from './reporter';

const messages: Record<NavigationProblem, string> = {
  unserved: '{{value}} is not served by this app, so it leads to a 404.{{hint}}',
  probablyUnserved:
    '{{value}} is not a known route, so it probably leads to a 404. This is uncertain because the {{key}} of next.config could not be listed: {{why}}.{{hint}}',
  basePath:
    "{{value}} starts with the basePath '{{basePath}}', which Next.js adds again, so it leads to a 404.{{hint}}",
  basePathMissing:
    "{{value}} lacks the basePath '{{basePath}}', and with basePath: false Next.js does not add it, so it leads to a 404.{{hint}}",
  noSuchPattern: '{{value}} is not the pattern of any page, so the router cannot go there.{{hint}}',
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

export const noInvalidRouterNavigation = createRule({
  description: 'Disallow navigating to a route that the app does not serve',
  recommended: true,
  hasSuggestions: true,
  options: NAVIGATION_OPTIONS,
  messages: {
    ...messages,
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
  create(file) {
    const { reader, routers, options } = file;
    const checker = new NavigationChecker(file);
    const check = (site: Site | undefined): void => site && checker.check(site);
    const { text } = reader.file;
    const hasDataFunction = mentionsDataFunction(text);

    /** `x('/a/page')` is right whatever `x` is, unless it takes a pattern or adds to the path. */
    const isPlainlyRight = ({ arguments: args }: TSESTree.CallExpression): boolean => {
      const app = file.loadedApp;
      const only = args.length === 1 ? args[0] : undefined;
      if (!app || only?.type !== 'Literal' || hasDataFunction || options.routeFunctions.length > 0)
        return false;
      return typeof only.value === 'string' && isPlainlyServed(only.value, app);
    };

    return {
      CallExpression(node) {
        if (isPlainlyRight(node)) return;
        const router = routerCalledBy(node, routers);
        if (router) check(routerSite(node, router, reader));
        else if (options.routeFunctions.length > 0)
          check(routeFunctionSite(node, options.routeFunctions, reader));
        if (hasDataFunction) redirectHelperSites(node, reader).forEach(check);
      },
      JSXOpeningElement(node) {
        const link = possibleLink(node, options.linkComponents, reader);
        if (link && (link.unproven.isNextLink === true || checker.hasFault(link.unproven)))
          check(link.prove());
      },
      ...(text.includes('redirect') && {
        Property: (node) => redirectSites(node, reader).forEach(check),
      }),
    };
  },
});
