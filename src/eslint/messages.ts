// The wording that several rules share.
import type { AddressProblem } from '../checks/address';
import type { AssetProblem } from '../checks/asset';

/** For a rule that offers the closest route. */
export const REPLACE_MESSAGES = { replace: "Change it to '{{closest}}'." };

export const ADDRESS_MESSAGES: Record<AddressProblem, string> = {
  unserved: '{{value}} is not served by this app, so it leads to a 404.{{hint}}',
  probablyUnserved:
    '{{value}} is not a known route, so it probably leads to a 404. This is uncertain because {{what}} could not be listed: {{why}}.{{hint}}',
  basePath:
    "{{value}} starts with the basePath '{{basePath}}', which Next.js adds again, so it leads to a 404.{{hint}}",
  takesNoLocale:
    '{{value}} has a locale prefix, which an API route or a file does not take, so it leads to a 404.{{hint}}',
  patternAsUrl:
    '{{value}} is a pattern, and nothing fills it here, so the brackets end up in the address. Write the URL.',
  basePathMissing:
    "{{value}} lacks the basePath '{{basePath}}', and Next.js does not add it here, so it leads to a 404.{{hint}}",
  probableSlip:
    "{{value}} is served only because a parameter takes '{{segment}}', which is probably a typo for the page beside it.{{hint}}",
  missingOrigin:
    '{{value}} has no origin, and the server has none to add, so this throws and ends in a 500. Make it a whole URL, as with new URL(path, request.url).',
  missingRoot: '{{value}} does not start with a slash, so revalidate throws.{{hint}}',
  unservedKey:
    '{{value}} is not an API route of this app, so no request has this key and nothing is refreshed.{{hint}}',
  redirectLoop:
    '{{value}} is redirected here again, so the browser gives up with too many redirects. Choose a destination that the source does not match.',
  matcherFitsNothing:
    '{{value}} fits no route of this app, so the middleware never runs for it and the pages that were meant are left unguarded.{{hint}}',
  matcherHasBrackets:
    '{{value}} has brackets, which a matcher takes as plain text, so the pages that were meant are left unguarded.{{hint}}',
  missingScheme:
    '{{value}} has no scheme, so it is taken as a path in this app and leads to a 404.{{hint}}',
};

export const ASSET_MESSAGES: Record<AssetProblem, string> = {
  noSuchFile: '{{value}} is not a file in public/, so it does not load.{{hint}}',
  fileCase:
    '{{value}} differs in letter case from the file in public/, so it does not load once the app is deployed.{{hint}}',
  publicPrefix:
    '{{value}} names the folder public/, whose files are served from the root, so it does not load.{{hint}}',
  relativeFile:
    "{{value}} is relative, so the browser looks for it beside the page '{{pattern}}', and it does not load.{{hint}}",
  relativeImage: '{{value}} has no leading slash, so next/image refuses it.{{hint}}',
};
