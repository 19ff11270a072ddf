// A link or an image in Markdown, against what the app serves.
import path from 'node:path';
import type { Manifest } from '../manifest/manifest';
import { isPattern, shapeOf } from '../routes/pattern';
import { mayBeExternal, resolvePath, splitUrl, withoutTrailingSlash } from '../routes/url';
import type { AssetUse } from '../sites/assets';
import { checkAddress, checkScheme, type AddressProblem } from './address';
import { certainBasePath, checkAsset, mayNameAsset, type AssetProblem } from './asset';
import { isUnserved, type CheckOptions, type Fault } from './fault';
import { checkServed, splitBasePath } from './served';

export type MarkdownFault = Fault<AddressProblem | AssetProblem> | undefined;

/** The page that shows a Markdown file. */
export interface MarkdownPage {
  readonly app: Manifest;
  readonly address: string;
  /** It is named in the `content` option, and code that is not seen makes a page of it. */
  readonly isContent: boolean;
}

/** next/link follows a link by the `router`, and the browser that of an `anchor`. */
export type Follower = 'router' | 'anchor' | 'either';

const KINDS = { router: 'destination', anchor: 'address', either: 'component' } as const;
const EXTENSION = /\.mdx?(?=[?#]|$)/;

/** False for another site, a heading, and what a template fills in. */
export const isLocal = (url: string): boolean =>
  !mayBeExternal(url) && splitUrl(url).path !== '' && !/[{}<>$[]|\/\//.test(splitUrl(url).path);

/** Where a link may lead. The browser resolves a relative one against the address, and next/link against the pattern. */
export function pathsOf(
  url: string,
  follower: Follower,
  { app, address, isContent }: MarkdownPage,
): string[] {
  const { trailingSlash, markdown } = app.config;
  const written = splitUrl(markdown?.dropsExtension ? url.replace(EXTENSION, '') : url).path;
  if (written.startsWith('/')) return [withoutTrailingSlash(resolvePath(written, '/'))];
  if (address.includes('...')) return [];
  const bare = shapeOf(address);
  const slashed = `${bare.replace(/\/$/, '')}/`;
  const isOpen =
    trailingSlash === undefined ||
    isContent ||
    (markdown?.hasLocalePages && app.config.locales.length > 0);
  let starts = [follower !== 'router' && trailingSlash ? slashed : bare];
  if (isOpen || (follower === 'either' && trailingSlash))
    starts = trailingSlash && follower !== 'router' ? [slashed, bare] : [bare, slashed];
  return starts.map((start) => withoutTrailingSlash(resolvePath(written, start)));
}

/** A correction of a link's path, written as the link is. */
function inStyleOf(url: string, from: string, to: string): string {
  const { path: written, suffix } = splitUrl(url);
  const [end = ''] = /\.mdx?$|(?<=.)\/$/.exec(written) ?? [];
  const kept = from.endsWith(end) ? '' : end;
  if (written.startsWith('/')) return to + kept + suffix;
  const steps = written.split('/').filter((step) => step !== '.' && step !== '');
  const ups = steps.filter((step) => step === '..').length;
  const folder = path.posix.join(from, ...steps.slice(ups).map(() => '..'));
  const inside = path.posix.relative(folder, to);
  const start =
    '../'.repeat(ups) || (written.startsWith('./') && !inside.startsWith('..') ? './' : '');
  return (inside === '' ? to : start + inside + kept) + suffix;
}

/** A link to a page's own file is meant for this app, and only a plugin would make it work. */
const namesSource = (url: string, app: Manifest): boolean =>
  EXTENSION.test(url) &&
  !app.config.hasMarkdownPlugins &&
  app.match(splitUrl(url).path.replace(EXTENSION, ''))?.kind === 'page';

export function checkMarkdownLink(
  url: string,
  follower: Follower,
  page: MarkdownPage,
  options: CheckOptions,
): MarkdownFault {
  const { app, isContent } = page;
  const isRelative = !url.startsWith('/');
  const scheme = checkScheme(url);
  if (scheme) return scheme;
  // A relative link stays below the basePath, and in the app.
  const inApp = isContent ? 'component' : 'destination';
  const kind = isRelative || namesSource(url, app) ? inApp : KINDS[follower];
  const paths = pathsOf(url, follower, page).filter((each) => !isPattern(each));
  const faults = paths.map((each) => checkAddress({ kind, url: each }, app, options));
  const [written] = paths;
  const [fault] = faults;
  if (written === undefined || !fault || faults.includes(undefined)) return undefined;
  const meant = [
    written.replace(EXTENSION, ''),
    ...(isRelative ? [resolvePath(splitUrl(url).path, '/')] : []),
  ].find(
    (each) => isUnserved(fault) && each !== written && app.match(each) && !checkServed(each, app),
  );
  const closest = meant ?? fault.closest;
  return {
    ...fault,
    meant: undefined,
    isForeign: fault.isForeign && !isRelative,
    closest: closest && inStyleOf(url, written, closest),
  };
}

/** `isMapped`: a component or a plugin may show it, and add the basePath. */
export function checkMarkdownFile(
  url: string,
  use: AssetUse,
  isMapped: boolean,
  { app, address }: MarkdownPage,
  options: CheckOptions,
): MarkdownFault {
  if (!mayNameAsset(url)) return undefined;
  const added =
    isMapped && url.startsWith('/') && !splitBasePath(url, app) ? certainBasePath(app) : '';
  const fault = checkAsset(
    { url: added + url, use, page: () => address, siblings: () => [] },
    app,
    options,
  );
  return fault && { ...fault, closest: fault.closest?.slice(added.length) };
}
