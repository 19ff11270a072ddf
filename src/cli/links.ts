// What leads to each page.
import type { Reference } from '../analysis/reference';
import type { AppFile } from '../analysis/source-file';
import { Bases } from '../checks/bases';
import { Relocation } from '../checks/moved';
import { ERROR_PAGES, type Manifest } from '../manifest/manifest';
import { addsTo } from '../maps';
import { byPrecedence } from '../routes/precedence';
import { Lines } from '../lines';
import { placeIn, relativeTo, showPlace, type JsonPlace } from './place';
import { scan } from './scan';
import { table } from './table';
import { counted, type Terminal } from './terminal';

interface LinkedRoute {
  readonly pattern: string;
  readonly file: string | null;
  readonly links: (JsonPlace & { readonly kind: Reference['kind'] })[];
}

export interface LinkList {
  readonly routes: readonly LinkedRoute[];
  /** Values that could not be read, and so may lead anywhere. */
  readonly unread: number;
  readonly unparsed: readonly string[];
}

export function listLinks(app: Manifest, files: readonly AppFile[], terminal: Terminal): LinkList {
  const routes = new Map<string, LinkedRoute>();
  for (const route of [...app.routes].sort((a, b) => byPrecedence(a.pattern, b.pattern))) {
    const { file } = placeIn(app, route);
    if (file !== null) routes.set(route.pattern, { pattern: route.pattern, file, links: [] });
  }
  const unparsed: string[] = [];
  let unread = 0;
  const bases = new Bases(new Relocation([], app));
  const found: { pattern: string; link: LinkedRoute['links'][number]; base?: Reference['base'] }[] =
    [];
  scan(files, terminal, ({ path }, file) => {
    if ('why' in file) return void unparsed.push(showPlace(placeIn(app, { file: path })));
    unread += file.analysis.coverage().unread.length;
    const lines = new Lines(file.text);
    for (const { kind, at, base, url, routes: all } of file.analysis.references()) {
      // A shared package leads to the routes of its other apps too.
      const targets = all.filter(
        ({ pattern, file: own }) => routes.get(pattern)?.file === relativeTo(app, own),
      );
      const place = placeIn(app, { file: path, line: lines.positionOf(at.range[0]).line });
      if (base) bases.note(base.key, url, kind === 'api');
      for (const { pattern } of targets) found.push({ pattern, link: { ...place, kind }, base });
    }
  });
  const seen = new Map<string, Set<string>>();
  for (const { pattern, link, base } of found)
    if ((!base || bases.isOwn(base)) && addsTo(seen, pattern, JSON.stringify(link)))
      routes.get(pattern)?.links.push(link);
  return { routes: [...routes.values()], unread, unparsed };
}

/** A comparison leads nowhere, and Next.js shows the error pages by itself. */
export const isUnlinked = ({ pattern, links }: LinkedRoute): boolean =>
  !ERROR_PAGES.includes(pattern) && links.every(({ kind }) => kind === 'comparison');

const blindSpots = ({ unread, unparsed }: LinkList): string[] => [
  '',
  `${counted(unread, 'value')} could not be read, and may lead anywhere.`,
  ...unparsed.map((file) => `${file} does not parse.`),
];

export const formatPlaces = (list: LinkList): string[] => [
  ...list.routes.flatMap(({ pattern, links }) => [
    `${pattern}: ${counted(links.length, 'place')}`,
    ...table(
      links.map((link) => [showPlace(link), link.kind]),
      '  ',
    ),
  ]),
  ...blindSpots(list),
];

export const formatCounts = (list: LinkList): string[] => [
  ...table([
    ['Route', 'Places that lead there'],
    ...list.routes.map(({ pattern, links }) => [pattern, String(links.length)]),
  ]),
  ...blindSpots(list),
];

export const formatUnlinked = (list: LinkList): string[] => [
  `Nothing is seen to lead to ${counted(list.routes.length, 'route')}.`,
  ...table(
    list.routes.map(({ pattern, file }) => [pattern, file ?? '']),
    '  ',
  ),
  ...blindSpots(list),
];
