// The dynamic routes of which every URL is known. Each is read when a concrete URL first lands on it.
import { remembered } from '../../maps';
import type { Disk } from '../../modules/disk';
import { isPattern, parametersOf, parseParameter } from '../../routes/pattern';
import { insert, match, trieOf, type Trie } from '../../routes/trie';
import { pathOf, segmentsOf } from '../../routes/url';
import type { Manifest } from '../manifest';
import type { Route } from '../route';
import { startOf, urlsOf, type ContentFolder } from './content';
import { writtenPaths } from './static-paths';

/** Whether a route is a folder's own, and not one that lies further below. */
function shows(pattern: string, content: ContentFolder): boolean {
  const start = startOf(content);
  const segments = segmentsOf(pattern);
  return (
    pathOf(segments.slice(0, start.length)) === pathOf(start) &&
    segments.slice(start.length).every(parseParameter)
  );
}

export class ListedPages {
  private readonly lists = new Map<string, { urls: readonly string[]; trie: Trie<Route> } | null>();

  constructor(
    private readonly app: Manifest,
    private readonly disk: Disk,
  ) {}

  private read(route: Route): string[] {
    const { app, disk } = this;
    const { kind, pattern, file } = route;
    const own = trieOf(pattern);
    const fromContent = app.folders.content
      .filter((content) => shows(pattern, content))
      .flatMap((content) => {
        const [first, other] = parametersOf(
          pathOf(segmentsOf(pattern).slice(startOf(content).length)),
        );
        const isOnlyRoute = app.routes.every(
          (each) => each === route || !isPattern(each.pattern) || !shows(each.pattern, content),
        );
        return urlsOf(content, isOnlyRoute && first?.catchAll === false && !other, disk);
      })
      .filter((url) => match(own, url));
    const written = kind === 'page' && file ? (writtenPaths(file, pattern, disk) ?? []) : [];
    // An optional catch-all mostly shows the index of its content.
    const index =
      fromContent.length > 0 && pattern.endsWith(']]')
        ? [pathOf(segmentsOf(pattern).slice(0, -1))]
        : [];
    return [...fromContent, ...index, ...written.map((url) => app.splitLocale(url)?.path ?? url)];
  }

  /** Null when a route may take any URL of its shape. */
  of(route: Route): { urls: readonly string[]; trie: Trie<Route> } | null {
    if ((route.kind !== 'page' && route.kind !== 'app') || !route.pattern.includes('['))
      return null;
    return remembered(this.lists, route.pattern, () => {
      const urls = this.read(route);
      const trie: Trie<Route> = {};
      for (const url of urls) insert(trie, url, { ...route, pattern: url });
      return urls.length > 0 ? { urls, trie } : null;
    });
  }

  /** Whether a route that fits a concrete path has it. */
  has(route: Route, path: string): boolean {
    const list = this.of(route);
    return !list || match(list.trie, path) !== undefined;
  }
}
