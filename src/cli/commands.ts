// Each command, from its operands to its text and status.
import path from 'node:path';
import { routesAt } from '../checks/served';
import { NoAppError, openApp } from '../manifest/open-app';
import { Disk } from '../modules/disk';
import type { AppOptions } from '../options/options';
import { UsageError, type Flags } from './arguments';
import { check } from './check/check';
import { FORMATS, problemsIn } from './check/formats';
import { formatUnread } from './check/gaps';
import { explain, formatExplanation } from './explain';
import { formatCounts, formatPlaces, formatUnlinked, isUnlinked, listLinks } from './links';
import { asPath, asRoute, noSuchRoute, oneApp } from './operands';
import { fromCwd } from './place';
import { relinkCommand } from './relink/command';
import { formatRoutes, listRoutes } from './routes';
import { appOrRoots, appsOf, codeAt, codeFor, foldersOf, isOfApp } from './scan';
import { printable, type Terminal } from './terminal';

export interface Outcome {
  readonly status: 0 | 1 | 2;
  /** For standard output or, with status 2, for standard error. */
  readonly text: string;
}

export interface Invocation {
  readonly operands: readonly string[];
  readonly flags: Flags;
  readonly options: AppOptions;
  readonly terminal: Terminal;
}

const print = <T>({ json }: Flags, result: T, format: (result: T) => string[]): string =>
  json ? JSON.stringify(result, null, 2) : format(result).map(printable).join('\n');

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
  new Disk().kind(path.resolve(operand, operand.startsWith('/') ? 'package.json' : '')) ===
    'none' ||
  new Disk().kind(path.resolve(operand)) === 'file';

function linksCommand({ operands, flags, options, terminal }: Invocation): Outcome {
  const namesRoute = !flags.unlinked && (operands.length > 1 || operands.some(isRouteLike));
  const [route, dir, extra] = namesRoute ? operands : [undefined, ...operands];
  if (extra !== undefined)
    throw new UsageError('links takes a route or --unlinked, and at most one folder. See --help.');
  const app = oneApp(dir, options);
  const wanted = route === undefined ? undefined : asRoute('links', route, app);
  const patterns =
    wanted === undefined ? undefined : routesAt(wanted, app).map(({ pattern }) => pattern);
  if (wanted !== undefined && patterns?.length === 0) throw noSuchRoute(wanted, app);

  const files = codeFor(app, foldersOf(app), options).filter((file) => isOfApp(file, app));
  const list = listLinks(app, files, terminal);
  // A file may have two routes, as Nextra's `a.de.mdx` has.
  const linked = new Set(list.routes.filter((each) => !isUnlinked(each)).map(({ file }) => file));
  const routes = list.routes.filter((each) =>
    flags.unlinked ? !linked.has(each.file) : (patterns?.includes(each.pattern) ?? true),
  );
  const format = flags.unlinked ? formatUnlinked : patterns ? formatPlaces : formatCounts;
  return { status: 0, text: print(flags, { ...list, routes }, format) };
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
