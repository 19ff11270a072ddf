const SCRIPT = '(?:hans|hant|latn|cyrl|arab|deva|guru|beng|mong|tfng|adlm|jpan|kore)';
const TAG = new RegExp(`^[a-z]{2,3}(?:[-_]${SCRIPT})?(?:[-_](?:[a-z]{2}|\\d{3}))?$`, 'i');
/** Apps make up their own, such as `es-latam`. A slug starts with an English word instead. */
const MADE_UP =
  /^(?!a[nt]|b[ey]|[dgst]o|in|m[ey]|o[fn]|u[ps]|we)[a-z]{2}(?:[-_][a-z\d]{1,8}){1,2}$/i;

/** Whether a segment may be a locale, to judge by its spelling. */
export const looksLikeLocale = (segment: string): boolean =>
  segment.toLowerCase() === 'default' ||
  (segment !== 'api' && TAG.test(segment)) ||
  MADE_UP.test(segment);
