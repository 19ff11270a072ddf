import type { Manifest } from '../manifest/manifest';
import { DEFAULTS } from '../options/options';
import { overlay, packageOptions } from '../options/package-options';
import { DATA_FUNCTIONS } from '../sites/data-functions';
import { mayHoldSite } from '../sites/find-sites';
import type { Setup } from './apps';
import { isTestOf } from './test-files';

/** Tells from its text whether a file of an app needs parsing. Undefined for one that need not even be read. */
export function textFilterFor(
  path: string,
  app: Manifest,
  setup: Setup,
): ((text: string) => boolean) | undefined {
  const own = packageOptions(app.folders.root).options;
  const options = overlay(overlay(DEFAULTS, own), setup.options);
  if (!options.checkTestFiles && isTestOf([app], path, setup.cwd)) return undefined;
  return (text) => DATA_FUNCTIONS.some((name) => text.includes(name)) || mayHoldSite(text, options);
}
