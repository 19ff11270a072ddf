import type { Disk } from '../../modules/disk';
import { pathOf } from '../../routes/url';
import { walkFolder } from './folders';
import type { Route } from '../route';

export const DEFAULT_EXTENSIONS = ['tsx', 'ts', 'jsx', 'js'];

/** Gives a file name without its page extension. Nothing for other files; several when unsure. */
export type Stems = (name: string) => string[];

/** A page whose name ends in one of `suffixes`, as `a.de` does, is also served without it. */
export function stemsBy(
  extensions: readonly string[] | undefined,
  suffixes: readonly string[] = [],
): Stems {
  const endings = (extensions ?? [...DEFAULT_EXTENSIONS, 'mdx', 'md', 'mjs'])
    .map((extension) => `.${extension}`)
    .sort((a, b) => b.length - a.length);
  return (name) => {
    const ending = name.endsWith('.d.ts') ? undefined : endings.find((each) => name.endsWith(each));
    if (!ending) return [];
    const stem = name.slice(0, -ending.length);
    const dot = stem.lastIndexOf('.');
    // With the extensions unknown, `about.page.tsx` may be `/about.page` or `/about`.
    const isOptional = !extensions || suffixes.includes(stem.slice(dot + 1));
    return isOptional && dot > 0 ? [stem.slice(0, dot), stem] : [stem];
  };
}

/** The route of a file in `pages/`, if it has one. */
export function pageRoute(
  folders: readonly string[],
  stem: string,
  file: string,
): Route | undefined {
  const pattern = pathOf(stem === 'index' ? folders : [...folders, stem]);
  if (pattern === '/_app' || pattern === '/_document' || stem === '_middleware') return undefined;
  return {
    kind: pattern === '/api' || pattern.startsWith('/api/') ? 'api' : 'page',
    pattern,
    file,
  };
}

export function scanPages(pagesDir: string, stems: Stems, disk: Disk): Route[] {
  const routes: Route[] = [];
  walkFolder(pagesDir, disk, (folders, name, file) => {
    for (const stem of stems(name)) {
      const route = pageRoute(folders, stem, file);
      if (route) routes.push(route);
    }
  });
  return routes;
}
