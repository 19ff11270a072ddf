// What leads to each page.
import type { Reference } from '../analysis/references';
import { ERROR_PAGES, type Manifest } from '../manifest/manifest';
import { byPrecedence } from '../routes/precedence';
import { placeIn, showPlace, type JsonPlace } from './place';
import { scan, type AppFile } from './scan';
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
  for (const scanned of scan(files, terminal)) {
    if ('fault' in scanned) {
      unparsed.push(showPlace(placeIn(app, { file: scanned.path })));
      continue;
    }
    unread += scanned.analysis.coverage().unread;
    const seen = new Set<string>();
    for (const { kind, node, routes: targets } of scanned.analysis.references()) {
      const place = placeIn(app, { file: scanned.path, line: node.loc.start.line });
      for (const { pattern } of targets) {
        const key = `${place.line} ${kind} ${pattern}`;
        if (!seen.has(key)) routes.get(pattern)?.links.push({ ...place, kind });
        seen.add(key);
      }
    }
  }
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
  ...table(list.routes.map(({ pattern, links }) => [pattern, String(links.length)])),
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
