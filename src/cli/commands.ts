// Each command, from its operands to its text and status.
import path from 'node:path';
import { patternsBelow } from '../checks/moved';
import { closestUrl, routesAt } from '../checks/served';
import type { Manifest } from '../manifest/manifest';
import { NoAppError, openApp } from '../manifest/open-app';
import { Disk } from '../modules/disk';
import type { AppOptions } from '../options/options';
import { isWithinLimits, splitUrl, withoutTrailingSlash } from '../routes/url';
import { UsageError, type Flags } from './arguments';
import { check } from './check/check';
import { FORMATS, problemsIn } from './check/formats';
import { formatUnread } from './check/gaps';
import { explain, formatExplanation } from './explain';
import { formatCounts, formatPlaces, formatUnlinked, isUnlinked, listLinks } from './links';
import { fromCwd } from './place';
import { formatRelinking, relink } from './relink/relink';
import { formatRoutes, listRoutes } from './routes';
import { appFilesAt, appOrRoots, appsOf, belongsTo, codeAt } from './scan';
import { printable, type Terminal } from './terminal';

export interface Outcome {
  readonly status: 0 | 1 | 2;
  /** For standard output or, with status 2, for standard error. */
  readonly text: string;
}

interface Invocation {
  readonly operands: readonly string[];
  readonly flags: Flags;
  readonly options: AppOptions;
  readonly terminal: Terminal;
}

const print = <T>({ json }: Flags, result: T, format: (result: T) => string[]): string =>
  json ? JSON.stringify(result, null, 2) : format(result).map(printable).join('\n');

function oneApp(dir: string | undefined, options: AppOptions): Manifest {
  const found = appOrRoots(dir ?? '.', options);
  if (!Array.isArray(found)) return found;
  throw new NoAppError(`Name the folder of an app: ${found.map(fromCwd).join(', ')}.`);
}

function asPath(command: string, url: string): string {
  if (!/^\/(?!\/)/.test(url))
    throw new UsageError(`${command} takes a path that starts with one '/', not '${url}'.`);
  if (!isWithinLimits(url)) throw new UsageError('The URL has too many segments.');
  return withoutTrailingSlash(splitUrl(url).path);
}

function noSuchRoute(route: string, app: Manifest): UsageError {
  const closest = closestUrl(route, app);
  return new UsageError(
    `The app has no route ${route}.${closest ? ` Did you mean ${closest.path}?` : ''}`,
  );
}

function checkCommand({ operands, flags, options, terminal }: Invocation): Outcome {
  const name = flags.format ?? (flags.json ? 'json' : 'text');
  const format = FORMATS.get(name);
  if (!format) throw new UsageError(`--format takes text, json or github, not '${name}'.`);
  const paths = operands.length > 0 ? operands : ['.'];
  const found = paths.flatMap((each) => codeAt(each, options));
  const files = [...new Map(found.map((file) => [file.path, file])).values()];
  const apps = appsOf(files);
  if (apps.length === 0)
    throw new NoAppError(
      `No code of a Pages Router app was found in ${paths.map((each) => path.resolve(each)).join(' or ')}.`,
    );
  // This refuses an app whose options are wrong.
  for (const { folders } of apps) openApp(folders.root, options);
  const report = check(files, flags.strict === true, terminal);
  if (flags.unread) return { status: 0, text: print(flags, report.unread, formatUnread) };
  return { status: problemsIn(report) > 0 ? 1 : 0, text: format(report, terminal) };
}

/** A lone operand may also be an app's folder, given by its absolute path. */
const isRouteLike = (operand: string): boolean =>
  operand === '/' ||
  (operand.startsWith('/') && new Disk().kind(path.join(operand, 'package.json')) === 'none');

function linksCommand({ operands, flags, options, terminal }: Invocation): Outcome {
  const namesRoute = !flags.unlinked && (operands.length > 1 || operands.some(isRouteLike));
  const [route, dir, extra] = namesRoute ? operands : [undefined, ...operands];
  if (extra !== undefined)
    throw new UsageError('links takes a route or --unlinked, and at most one folder. See --help.');
  const wanted = route === undefined ? undefined : asPath('links', route);
  const app = oneApp(dir, options);
  const patterns =
    wanted === undefined ? undefined : routesAt(wanted, app).map(({ pattern }) => pattern);
  if (wanted !== undefined && patterns?.length === 0) throw noSuchRoute(wanted, app);

  const { root } = app.folders;
  const files = appFilesAt(root, options).filter((file) => belongsTo(file, app));
  const list = listLinks(app, files, terminal);
  const routes = list.routes.filter((each) =>
    flags.unlinked ? isUnlinked(each) : (patterns?.includes(each.pattern) ?? true),
  );
  const format = flags.unlinked ? formatUnlinked : patterns ? formatPlaces : formatCounts;
  return { status: 0, text: print(flags, { ...list, routes }, format) };
}

function relinkCommand({ operands, flags, options, terminal }: Invocation): Outcome {
  const [from, to, dir, extra] = operands;
  if (from === undefined || to === undefined || extra !== undefined)
    throw new UsageError(
      'relink takes the old route, the new one and at most one folder. See --help.',
    );
  const move = { from: asPath('relink', from), to: asPath('relink', to) };
  if (move.from === move.to) throw new UsageError('The old and the new route are the same.');
  const app = oneApp(dir, options);
  if (patternsBelow(move.to, app).length === 0) throw noSuchRoute(move.to, app);
  const result = relink(move, app, options, flags.write === true, terminal);
  return {
    status: result.leftovers.length > 0 ? 1 : 0,
    text: flags.json
      ? JSON.stringify(result, null, 2)
      : formatRelinking(result, terminal).join('\n'),
  };
}

function routesCommand({ operands, flags, options }: Invocation): Outcome {
  const [dir = '.', extra] = operands;
  if (extra !== undefined) throw new UsageError('routes takes at most one folder. See --help.');
  const found = appOrRoots(dir, options);
  const text = Array.isArray(found)
    ? print(flags, { root: path.resolve(dir), apps: found }, ({ apps }) => [
        `Apps (${apps.length}). Name one to see its routes.`,
        ...apps.map((root) => `  ${fromCwd(root)}`),
      ])
    : print(flags, listRoutes(found), formatRoutes);
  return { status: 0, text };
}

function explainCommand({ operands, flags, options }: Invocation): Outcome {
  const [url, dir, extra] = operands;
  if (url === undefined || extra !== undefined)
    throw new UsageError('explain takes a URL and at most one folder. See --help.');
  asPath('explain', url);
  const explanation = explain(oneApp(dir, options), url);
  return { status: explanation.served ? 0 : 1, text: print(flags, explanation, formatExplanation) };
}

export const COMMANDS = new Map([
  ['check', checkCommand],
  ['links', linksCommand],
  ['relink', relinkCommand],
  ['routes', routesCommand],
  ['explain', explainCommand],
]);
