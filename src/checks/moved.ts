// An app after some of its pages have moved: which paths they left behind, and what each is now.
import { HOLE, hasHole } from '../holes';
import type { Manifest } from '../manifest/manifest';
import type { Route } from '../manifest/route';
import { remembered } from '../maps';
import { pathAfter, reversed, splitAt, type Move } from '../routes/move';
import { isPattern } from '../routes/pattern';
import { byPrecedence } from '../routes/precedence';
import { afterPrefix, segmentsOf, splitUrl, withPrefix, withoutTrailingSlash } from '../routes/url';
import { routesAt, splitBasePath, splitLocale } from './served';

const holds = (folder: string, { pattern }: { pattern: string }): boolean =>
  folder === '/' || afterPrefix(pattern, folder) !== undefined;

export const patternsBelow = (folder: string, { routes }: Manifest): string[] =>
  routes.filter((route) => holds(folder, route)).map(({ pattern }) => pattern);

/** A route, and the pattern that it had before. */
export interface MovedRoute extends Route {
  readonly former: string;
}

/** What a path stands for: one page, all that starts with it, or either. */
export type Reach = 'page' | 'folder' | 'either';

/** What stands for anything below a folder in a matcher or a destination. */
const WILDCARD_END = /(?:\/:\w+(?:\([^)]*\))?[*+?]|\/?\(\.[*+]\))(?:[?#].*)?$/;
/** A `${…}` right behind a name, as in `/posts${rest}`. */
const GLUED_HOLE = new RegExp(`(?<=[\\w\\]])${HOLE}`);

export class Relocation {
  readonly moves: readonly Move[];
  readonly moved: readonly MovedRoute[];
  private readonly patterns: ReadonlySet<string>;
  private readonly formers: ReadonlyMap<string, string>;
  private readonly folders = new Map<string, boolean>();

  /** `existed` are the former patterns, if they are known. Otherwise all that lies at a move's end has come by it. */
  constructor(
    moves: readonly Move[],
    readonly app: Manifest,
    existed?: ReadonlySet<string>,
  ) {
    const depthOf = (path: string): number => segmentsOf(path).length;
    this.moves = [...moves].sort((a, b) => depthOf(b.from) - depthOf(a.from));
    this.patterns = new Set(app.routes.map(({ pattern }) => pattern));
    const byTarget = [...moves].sort((a, b) => depthOf(b.to) - depthOf(a.to));
    this.moved = app.routes.flatMap((route) => {
      const move = byTarget.find(({ to }) => holds(to, route));
      // A parameter that is gone has no value on the way back.
      const former =
        move &&
        (pathAfter(route.pattern, reversed(move)) ??
          withPrefix(move.from, afterPrefix(route.pattern, move.to) ?? route.pattern));
      const isMoved =
        former !== undefined && !this.patterns.has(former) && (existed?.has(former) ?? true);
      return isMoved ? { ...route, former } : [];
    });
    this.formers = new Map(this.moved.map(({ pattern, former }) => [pattern, former]));
  }

  formerOf(pattern: string): string {
    return this.formers.get(pattern) ?? pattern;
  }

  private isFolder(path: string): boolean {
    return remembered(this.folders, path, () => patternsBelow(path, this.app).length > 0);
  }

  /** A file, or a rule that was written for the old place and leads elsewhere than the new one. */
  private isServedOtherwise(path: string, move: Move): boolean {
    const { otherRoutes } = this.app;
    return (
      otherRoutes.fileAt(path) !== undefined ||
      otherRoutes
        .customRoutes()
        .some(
          ({ source, pattern, destination = '', conditional }) =>
            !conditional &&
            splitAt(pattern, move.from) !== undefined &&
            source.params(path) !== undefined &&
            splitAt(splitUrl(destination).path, move.to) === undefined,
        )
    );
  }

  /** Whether a page that has moved was at a path, and a rule for that path is still there. */
  isShadowed(path: string): boolean {
    return this.moves.some((move) => {
      const moved = pathAfter(path, move);
      return (
        moved !== undefined && this.formerOf(moved) === path && this.isServedOtherwise(path, move)
      );
    });
  }

  private pathBy(move: Move, path: string, reach: Reach): string | undefined {
    const { app, patterns } = this;
    const moved = pathAfter(path, move);
    if (
      moved === undefined ||
      moved === path ||
      (reach !== 'folder' && this.isServedOtherwise(path, move))
    )
      return undefined;
    if (isPattern(path) && patterns.has(moved)) return patterns.has(path) ? undefined : moved;
    const route = isPattern(path)
      ? undefined
      : routesAt(moved, app).find((each) => holds(move.to, each) && this.formers.has(each.pattern));
    const former = route && this.formerOf(route.pattern);
    // What serves the path now also did before, unless the moved page came first.
    const current = app.match(path);
    if (former !== undefined)
      return !current || (current !== route && byPrecedence(former, current.pattern) < 0)
        ? moved
        : undefined;
    return reach !== 'page' && this.hasRoutesAt(moved) && !this.hasRoutesAt(path)
      ? moved
      : undefined;
  }

  /** Whether a path, in which values may stand for parameters, is the start of some route's. */
  private hasRoutesAt(path: string): boolean {
    if (!hasHole(path)) return this.isFolder(path);
    const isBelow = ({ pattern }: Route): boolean => !pattern.includes('...');
    return routesAt(`${path}/${HOLE}`, this.app).some(isBelow);
  }

  /** Where a bare path leads now, if it led to what has moved and no longer does. */
  pathAfter(path: string, reach: Reach = 'page'): string | undefined {
    for (const move of this.moves) {
      const moved = this.pathBy(move, path, reach);
      if (moved !== undefined) return moved;
    }
    return undefined;
  }

  /** A URL without its basePath, locale, query and hash, and a way to put those around another path. */
  barePathOf(url: string): { path: string; around: (path: string) => string } {
    const { path: written, suffix } = splitUrl(url);
    const whole = withoutTrailingSlash(written);
    const { basePath = '', rest = whole } = splitBasePath(whole, this.app) ?? {};
    const { prefix = '', path = rest } = splitLocale(rest, this.app) ?? {};
    const around = (other: string): string =>
      withPrefix(basePath + prefix, other) +
      (other === '/' ? '' : written.slice(whole.length)) +
      suffix;
    return { path, around };
  }

  /** The same for an absolute URL. One with an open end moves with its folder. */
  urlAfter(url: string, reach: Reach = 'page'): string | undefined {
    const { path, around } = this.barePathOf(url);
    const wildcard = url.search(WILDCARD_END);
    const moved = wildcard < 0 ? this.pathAfter(path, reach) : undefined;
    if (moved !== undefined) return around(moved);

    const end = wildcard < 0 ? splitUrl(url).path.search(GLUED_HOLE) : wildcard;
    const head = end > 0 ? this.barePathOf(url.slice(0, end)) : undefined;
    const folder =
      head && !this.hasRoutesAt(head.path) ? this.pathAfter(head.path, 'folder') : undefined;
    if (!head || folder === undefined) return undefined;
    const mayGoOn =
      wildcard < 0 && this.app.routes.some(({ pattern }) => pattern.startsWith(head.path));
    if (mayGoOn) return undefined;
    const [start, rest] = [head.around(folder), url.slice(end)];
    if (!start.endsWith('/')) return start + rest;
    return rest.startsWith('/') ? start + rest.slice(1) : undefined;
  }
}
