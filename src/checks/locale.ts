import type { Manifest } from '../manifest/manifest';
import { slips } from '../routes/spelling';
import type { Fault } from './fault';

const languageOf = (locale: string): string => locale.toLowerCase().split(/[-_]/)[0] ?? '';

/** Without `i18n`, Next.js ignores a `locale` option and the navigation works. */
export function checkLocale(
  locale: string,
  manifest: Manifest,
): Fault<'unknownLocale'> | undefined {
  const { locales } = manifest.config;
  if (locale === '' || locales.length === 0 || !manifest.knows('i18n') || manifest.isLocale(locale))
    return undefined;
  const closest =
    locales.find((each) => slips(locale, each) < 1.5 && languageOf(each) === languageOf(locale)) ??
    locales.find((each) => languageOf(each) === languageOf(locale)) ??
    locales.find((each) => slips(locale, each) < Infinity);
  return { problem: 'unknownLocale', data: { locales: locales.join(', ') }, closest };
}
