// The URLs in the value of a place that names files.
import { sliceText, type Text } from '../../values';
import type { AssetSite } from '../assets';

/** A comment is matched so that it is passed over. */
const IN_STYLE =
  /\/\*[^]*?(?:\*\/|$)|^[ \t]*\/\/.*|(\burl\(\s*["']?)((?<=["'])[^"'\n]+|[^"'()\s]+(?=\s*\)))/gm;
const IN_SET = /((?:^|,)\s*)([^\s,]\S*[^\s,])/g;

export interface AssetUrl {
  readonly text: Text;
  /** Where it starts in the whole value. */
  readonly start: number;
}

export function urlsIn(whole: Text, { use, isSet, node }: AssetSite): AssetUrl[] {
  if (use !== 'style' && !isSet) return [{ text: whole, start: 0 }];
  const matches = [...whole.text.matchAll(isSet ? IN_SET : IN_STYLE)];
  return matches.flatMap(({ 1: before = '', 2: url, index }) => {
    const start = index + before.length;
    return url ? { text: sliceText(whole, start, start + url.length, node), start } : [];
  });
}
