// Whether a base URL is the app's own, to judge by the paths that the whole app writes behind it.
import { remembered } from '../maps';
import type { NamedBase } from '../sites/site';
import { isUnderApi } from './evidence';
import type { Relocation } from './moved';
import { isNamedRoute } from './route-data';

type Tally = Record<'served' | 'moved' | 'foreign', number>;

export class Bases {
  private readonly tallies = new Map<string, Tally>();

  constructor(private readonly relocation: Relocation) {}

  /** No page is asked for by a request, so one that is outside `/api` speaks for a backend. */
  note(key: string, url: string, isRequested = false): void {
    const { relocation } = this;
    const { path } = relocation.barePathOf(url);
    if (!/^\/\w/.test(path)) return;
    const tally = remembered(this.tallies, key, (): Tally => ({
      served: 0,
      moved: 0,
      foreign: 0,
    }));
    const isServed = isNamedRoute(path, relocation.app) || relocation.app.otherRoutes.fileAt(path);
    const isMoved = relocation.urlAfter(url) !== undefined;
    tally[
      isRequested && !isUnderApi(path)
        ? 'foreign'
        : isMoved
          ? 'moved'
          : isServed
            ? 'served'
            : 'foreign'
    ]++;
  }

  /** A base that is named like the app's needs only that the paths do not speak against it. */
  isOwn({ key, isOwn }: NamedBase): boolean {
    const { served = 0, moved = 0, foreign = 0 } = this.tallies.get(key) ?? {};
    return isOwn ? served + moved >= foreign : served > 0 && served + moved > foreign * 2;
  }
}
