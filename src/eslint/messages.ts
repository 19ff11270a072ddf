// The wording that several rules share.
import type { AddressProblem } from '../checks/address';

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
    "{{value}} is served only because a parameter takes '{{segment}}', which is probably a slip for the page beside it.{{hint}}",
  missingScheme:
    '{{value}} has no scheme, so it is taken as a path in this app and leads to a 404.{{hint}}',
};
