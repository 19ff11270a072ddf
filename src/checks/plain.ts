// Nearly every route in an app is a literal that is right. These tests pass it with a look-up or two,
// and leave all else to the full checks.
import type { Manifest } from '../manifest/manifest';
import { match } from '../routes/trie';

const PLAIN_PATH = /^(?:\/[\w-]+)+$/;

const matchesPlainly = (text: string, { trie }: Manifest): boolean =>
  PLAIN_PATH.test(text) && match(trie, text) !== undefined;

export const isPlainlyServed = (text: string, manifest: Manifest): boolean =>
  manifest.pathnames.has(text) ? !text.includes('[') : matchesPlainly(text, manifest);

/** Which of the router's fields can plainly equal a text: those that hold a pattern, or `asPath`. */
export function plainlyFits(
  text: string,
  manifest: Manifest,
): 'pattern' | 'url' | 'both' | 'neither' {
  const mayBeUrl = manifest.config.trailingSlash !== true && !manifest.splitLocale(text);
  if (manifest.pathnames.has(text)) return mayBeUrl && !text.includes('[') ? 'both' : 'pattern';
  return mayBeUrl && matchesPlainly(text, manifest) ? 'url' : 'neither';
}
