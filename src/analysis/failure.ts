/** What to tell the user of an error of ours. */
export const failureOn = (file: string, error: unknown): string =>
  `${file} could not be checked, because of a bug in this plugin (${String(error)}). Set NEXT_PAGES_ROUTER_DEBUG=1 to see where.`;
