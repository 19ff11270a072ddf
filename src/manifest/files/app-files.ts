import path from 'node:path';
import type { Disk } from '../../modules/disk';
import { parseIfHinted } from '../../modules/imports';
import { parseParameter } from '../../routes/pattern';
import { pathOf } from '../../routes/url';
import { exportsOf } from '../../syntax/exports';
import { listFolder, walkFolder } from './folders';
import type { Stems } from './page-files';
import type { Route } from '../route';

const IMAGE = /^(?:icon|apple-icon|opengraph-image|twitter-image)\d?$/;
const IMAGE_EXTENSION = /^\.(?:ico|jpe?g|png|svg|gif)$/;
const ROOT_FILES = new Set(['favicon.ico', 'robots.txt', 'manifest.json', 'manifest.webmanifest']);
const GENERATED_ROOT_FILES = new Map([
  ['robots', 'robots.txt'],
  ['manifest', 'manifest.webmanifest'],
]);

const isSlot = (folder: string): boolean => folder.startsWith('@');
const isInUrl = (folder: string): boolean => !isSlot(folder) && !/^\(.*\)$/.test(folder);
/** Private folders hold no routes. An intercepting route only dresses a URL that another route serves. */
const holdsRoutes = (folder: string): boolean => !/^(?:_|\(\.{1,3}\))/.test(folder);

const segmentsIn = (folders: readonly string[]): string[] =>
  folders.filter(isInUrl).map((folder) => folder.replace(/%5F/gi, '_'));

/** The route of a page or a route handler in `app/`. */
export const appRoute = (
  folders: readonly string[],
  stem: string,
  file: string,
): Route | undefined =>
  (stem === 'page' || stem === 'route') && folders.every(holdsRoutes)
    ? { kind: 'app', pattern: pathOf(segmentsIn(folders)), file }
    : undefined;

/** Images in a group or slot get a hash of their folder (djb2), which keeps their URLs apart. */
function imageSuffix(folders: readonly string[]): string {
  if (folders.every(isInUrl)) return '';
  const text = pathOf(folders);
  let hash = 5381;
  for (let index = 0; index < text.length; index++)
    hash = (Math.imul(hash, 33) + text.charCodeAt(index)) >>> 0;
  return `-${hash.toString(36).slice(0, 6)}`;
}

/** What a metadata file adds to its folder's path. */
function metadataPath(
  folders: readonly string[],
  file: string,
  stem: string | undefined,
  disk: Disk,
): string | undefined {
  const { base, name, ext } = path.parse(file);
  const exports = (generator: string): boolean => {
    const parsed = parseIfHinted(file, new RegExp(generator), disk);
    return parsed !== undefined && exportsOf(parsed).named.has(generator);
  };
  if (stem === undefined) {
    if (IMAGE.test(name) && IMAGE_EXTENSION.test(ext)) return name + imageSuffix(folders) + ext;
    return base === 'sitemap.xml' || (folders.length === 0 && ROOT_FILES.has(base))
      ? base
      : undefined;
  }
  if (stem === 'sitemap') return exports('generateSitemaps') ? 'sitemap/[id]' : 'sitemap.xml';
  if (IMAGE.test(stem))
    return stem + imageSuffix(folders) + (exports('generateImageMetadata') ? '/[id]' : '');
  return folders.length === 0 ? GENERATED_ROOT_FILES.get(stem) : undefined;
}

/** The pages, route handlers and metadata files of the App Router. */
export function scanApp(appDir: string, stems: Stems, disk: Disk): Route[] {
  /** A catch-all in a slot clears that slot. It serves a URL only if the page beside it has a default. */
  const onlyClearsSlot = (folders: readonly string[]): boolean => {
    const slot = folders.findIndex(isSlot);
    if (slot < 0 || !parseParameter(folders[folders.length - 1] ?? '')?.catchAll) return false;
    const siblings = listFolder(path.join(appDir, ...folders.slice(0, slot)), disk);
    return !siblings.some(({ name }) => stems(name).includes('default'));
  };

  const routes: Route[] = [];
  const visit = (folders: readonly string[], name: string, file: string): void => {
    const [stem] = stems(name);
    const isPage = (stem === 'page' || stem === 'route') && !onlyClearsSlot(folders);
    const metadata = isPage ? undefined : metadataPath(folders, file, stem, disk);
    if (!isPage && !metadata) return;
    const segments = segmentsIn(folders);
    routes.push({
      kind: 'app',
      pattern: pathOf(metadata ? [...segments, metadata] : segments),
      file,
    });
  };
  walkFolder(appDir, disk, visit, holdsRoutes);
  return routes;
}
