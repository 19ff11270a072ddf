import type { Disk } from '../../modules/disk';
import { pathOf } from '../../routes/url';
import { walkFolder } from './folders';
import type { Route } from '../route';

export const DEFAULT_EXTENSIONS = ['tsx', 'ts', 'jsx', 'js'];

/** Gives a file name without its page extension. Nothing for other files; several when unsure. */
export type Stems = (name: string) => string[];

export function stemsBy(extensions: readonly string[] | undefined): Stems {
  const endings = (extensions ?? [...DEFAULT_EXTENSIONS, 'mdx', 'md', 'mjs'])
    .map((extension) => `.${extension}`)
    .sort((a, b) => b.length - a.length);
  return (name) => {
    const ending = name.endsWith('.d.ts') ? undefined : endings.find((each) => name.endsWith(each));
    if (!ending) return [];
    const stem = name.slice(0, -ending.length);
    // With the extensions unknown, `about.page.tsx` may be `/about.page` or `/about`.
    return !extensions && stem.lastIndexOf('.') > 0
      ? [stem.slice(0, stem.lastIndexOf('.')), stem]
      : [stem];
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
