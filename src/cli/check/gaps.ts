// What weakened a check. "0 problems" must not sound like more than it is.
import path from 'node:path';
import type { AppFile } from '../../analysis/source-file';
import { isTestOf } from '../../analysis/test-files';
import { ownerOf } from '../../manifest/find-app';
import type { Manifest } from '../../manifest/manifest';
import { appendTo } from '../../maps';
import { isCode } from '../../modules/source-files';
import { fromCwd, showPlace } from '../place';
import { OPTION_FOR } from '../routes';
import { appsOf } from '../scan';
import { table } from '../table';
import { counted } from '../terminal';
import { unreadContent } from './unread-content';

export interface UnreadPlace {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

export const formatUnread = (places: readonly UnreadPlace[]): string[] => [
  ...table(places.map(({ file, line, text }) => [showPlace({ file: fromCwd(file), line }), text])),
  `${counted(places.length, 'route')} could not be read.`,
];

/** A path that only a catch-all takes. */
const PROBE = '/zq9-probe'.repeat(7);

function doubtAbout(app: Manifest): string | undefined {
  const { otherRoutes, folders } = app;
  const name = fromCwd(folders.root) === '.' ? 'this app' : fromCwd(folders.root);
  const taker = app.match(PROBE) ?? otherRoutes.customRouteFor(PROBE);
  const doubt = otherRoutes.doubt();
  const cause = taker ?? doubt;
  const place = cause?.file
    ? ` (${showPlace({ file: fromCwd(cause.file), line: cause.line ?? null })})`
    : '';
  if (taker)
    return `In ${name}, few URLs can be found wrong: ${taker.pattern} takes any of them${place}.`;
  return (
    doubt &&
    `In ${name}, only typos of known routes are reported as 404s: ${doubt.why}${place}. List what that serves in the option ${OPTION_FOR[doubt.key] ?? ''}.`
  );
}

const MOST_FOLDERS = 5;

function strayCode(files: readonly AppFile[]): string | undefined {
  const byPackage = new Map<string, AppFile[]>();
  for (const file of files) {
    const root = ownerOf(path.dirname(file.path))?.root ?? file.setup.cwd;
    if (file.apps.length === 0 && isCode(file.path) && !isTestOf([], file.path, file.setup.cwd))
      appendTo(byPackage, root, file);
  }
  const largest = [...byPackage].sort((a, b) => b[1].length - a[1].length);
  const named = largest
    .slice(0, MOST_FOLDERS)
    .map(([root, { length }]) => `${fromCwd(root)} (${length})`);
  const more = largest.length > MOST_FOLDERS ? ` and ${largest.length - MOST_FOLDERS} more` : '';
  const count = counted([...byPackage.values()].flat().length, 'file');
  return named.length > 0
    ? `Not checked, as no Pages Router app owns them: ${count} in ${named.join(', ')}${more}.`
    : undefined;
}

export const gapsIn = (files: readonly AppFile[]): string[] =>
  [...appsOf(files).map(doubtAbout), strayCode(files), unreadContent(files)].filter(
    (gap) => gap !== undefined,
  );
