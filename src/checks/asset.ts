// The path of a file, against public/.
import { hasHole, knownStart } from '../holes';
import { LIMITS } from '../limits';
import type { Manifest } from '../manifest/manifest';
import type { Route } from '../manifest/route';
import { hasFilesBeside, namesakesOf, respeltFile } from '../routes/closest-file';
import { extensionOf, fileKindOf, isMedia } from '../routes/file-kinds';
import { mayMatch } from '../routes/hole-match';
import { shapeOf } from '../routes/pattern';
import { afterPrefix, decode, mayBeExternal, splitUrl } from '../routes/url';
import type { AssetUse } from '../sites/assets';
import { checkAddress, type AddressProblem } from './address';
import { isUnderApi } from './evidence';
import type { CheckOptions, Fault } from './fault';
import { splitBasePath } from './served';
import { locate } from './target';

export type AssetProblem =
  'noSuchFile' | 'fileCase' | 'publicPrefix' | 'relativeFile' | 'relativeImage';

type AssetFault = Fault<AssetProblem | AddressProblem> | undefined;

export interface Asset {
  readonly url: string;
  readonly use: AssetUse;
  /** The pattern of the page that shows it. Only a relative URL asks. */
  readonly page: () => string | undefined;
  /** The other paths of files that its source file holds. Only one whose use is not seen asks. */
  readonly siblings: () => readonly string[];
}

/** False for what no app could find fault with, which spares reading one. */
export function mayNameAsset(url: string): boolean {
  const { path } = splitUrl(url);
  if (mayBeExternal(path) || /\/\/|[*[{\\]|\/:/.test(path)) return false;
  return isUnderApi(path) || (fileKindOf(path) !== undefined && knownStart(path).length > 1);
}

/** A page answers with HTML, unless it is named like a file or is asked for data, as a sitemap's is. */
const mayAnswerWithFile = ({ kind, pattern, file = '' }: Route, path: string): boolean =>
  !(kind === 'page' || (kind === 'app' && /[\\/]page\.[^\\/]+$/.test(file))) ||
  pattern.endsWith(extensionOf(path)) ||
  fileKindOf(path) === 'data';

function isServed(whole: string, app: Manifest): boolean {
  const { otherRoutes, trie } = app;
  const path = app.splitLocale(whole, true)?.path ?? whole;
  return [...new Set([whole, path])].some(
    (each) =>
      otherRoutes.mayServe(each) || mayMatch(trie, each, (route) => mayAnswerWithFile(route, each)),
  );
}

/** A file that is there under nearly that path. */
function nearFile(path: string, app: Manifest): Fault<AssetProblem> | undefined {
  const inside = afterPrefix(path, '/public');
  for (const root of app.otherRoutes.files()) {
    const closest = respeltFile(root, path);
    const isCase = closest && decode(closest).toLowerCase() === decode(path).toLowerCase();
    if (closest) return { problem: isCase ? 'fileCase' : 'noSuchFile', closest };
    const unprefixed = inside && respeltFile(root, inside);
    if (unprefixed) return { problem: 'publicPrefix', closest: unprefixed };
  }
  return undefined;
}

/** Whether the paths beside one show that they are the app's files: at least `needed` are, and no more are foreign. */
function isVouchedFor({ siblings }: Asset, needed: number, app: Manifest): boolean {
  const paths = siblings()
    .slice(0, LIMITS.neighbours)
    .map((url) => splitUrl(url).path)
    .map((path) => splitBasePath(path, app)?.rest ?? path);
  const missing = paths.filter((path) => !app.otherRoutes.mayHaveFile(path));
  const found = paths.length - missing.length;
  return found >= needed && missing.filter((path) => !nearFile(path, app)).length <= found;
}

/** A file that its folder lacks, or that lies in another one. */
function lackingFile(path: string, use: AssetUse, app: Manifest): AssetFault {
  const { otherRoutes } = app;
  if (use === 'followed' || hasHole(path) || !isMedia(path) || otherRoutes.doubt())
    return undefined;
  const roots = otherRoutes.files();
  const isOwnFolder = roots.some((root) => hasFilesBeside(root, path));
  if (use === 'unseen' && !isOwnFolder) return undefined;
  const namesakes = roots.flatMap((root) => namesakesOf(root, path));
  // Code that is not seen may put the folder in front, and a basePath that is not known may be there already.
  if (use === 'unseen' && namesakes.some((each) => each.endsWith(path))) return undefined;
  if (!app.knows('basePath') && namesakes.some((each) => path.endsWith(each))) return undefined;
  const closest = namesakes.length === 1 ? namesakes[0] : undefined;
  return isOwnFolder || closest ? { problem: 'noSuchFile', closest } : undefined;
}

/** `path` has no basePath, and nothing serves it. */
function checkMissing(path: string, asset: Asset, app: Manifest): AssetFault {
  const near = nearFile(path, app);
  const fault = near ?? lackingFile(path, asset.use, app);
  if (fault?.problem === 'noSuchFile' && app.otherRoutes.generatedFiles().isIgnored(path))
    return undefined;
  return fault && (asset.use !== 'unseen' || isVouchedFor(asset, near ? 0 : 2, app))
    ? fault
    : undefined;
}

/** The basePath that every file's URL starts with. Empty if there is none, or if it varies. */
export function certainBasePath(app: Manifest): string {
  const [basePath = '', other] = app.config.basePaths;
  return app.knows('basePath') && other === undefined ? basePath : '';
}

function checkAbsolute(whole: string, asset: Asset, app: Manifest): AssetFault {
  const based = splitBasePath(whole, app);
  const path = based?.rest ?? whole;
  const lacking = based || asset.use === 'unseen' ? '' : certainBasePath(app);
  if (lacking) {
    const isServedOutside = app.otherRoutes
      .customRoutes()
      .some(({ outsideBasePath, source }) => outsideBasePath && source.mayMatch(path));
    if (isServedOutside) return undefined;
    if (app.otherRoutes.files().some((root) => mayMatch(root, path)))
      return { problem: 'basePathMissing', data: { basePath: lacking }, closest: lacking + path };
  }
  if (isServed(path, app) || (based && isServed(whole, app))) return undefined;
  const fault = checkMissing(path, asset, app);
  // Outside the basePath, another server may have any file.
  if (!fault?.closest) return lacking ? undefined : fault;
  return { ...fault, closest: (based?.basePath ?? lacking) + fault.closest };
}

/** A relative path is reported only if it names a file when read from public/. */
function checkRelative(written: string, { use, page }: Asset, app: Manifest): AssetFault {
  const rooted = written.replace(/^(?:\.\.?\/)*/, '/');
  const path = afterPrefix(rooted, '/public') ?? rooted;
  // A bundler may resolve the URL of a style, as unseen code may any other.
  if (use === 'unseen' || use === 'style') return undefined;
  if (!app.otherRoutes.files().some((root) => mayMatch(root, path))) return undefined;
  const closest = certainBasePath(app) + path;
  if (path !== rooted && !isServed(rooted, app)) return { problem: 'publicPrefix', closest };
  // next/image hands an SVG to the browser as it is.
  if (use === 'image' && app.config.images === 'optimized' && extensionOf(path) !== '.svg')
    return { problem: 'relativeImage', closest };
  const pattern = page();
  if (pattern === undefined || pattern.includes('...')) return undefined;
  const address = shapeOf(pattern).replace(/(?<=[^/])$/, app.config.trailingSlash ? '/' : '');
  const resolved = locate({ url: written }, address)?.path;
  return resolved === undefined || isServed(resolved, app)
    ? undefined
    : { problem: 'relativeFile', data: { pattern }, closest };
}

export function checkAsset(asset: Asset, app: Manifest, options: CheckOptions): AssetFault {
  const { url, use } = asset;
  const mayHaveLoader = (use === 'image' || use === 'unseen') && app.config.images === 'loader';
  if (!options.warnOnUnknownPaths || mayHaveLoader) return undefined;
  const { path: written, suffix } = splitUrl(url);
  if (isUnderApi(written) && !fileKindOf(written))
    return use === 'unseen' || use === 'followed'
      ? undefined
      : checkAddress({ kind: 'request', url }, app, options);
  const path = locate({ url }, undefined)?.path;
  const fault = path ? checkAbsolute(path, asset, app) : checkRelative(written, asset, app);
  return fault && { ...fault, closest: fault.closest && fault.closest + suffix };
}
