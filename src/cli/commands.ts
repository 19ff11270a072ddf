// Each command, from its operands to its text and status.
import path from 'node:path';
import { routesAt } from '../checks/served';
import { inOnePeriod } from '../modules/caches';
import { Disk } from '../modules/disk';
import { UsageError } from './arguments';
import { checkCommand } from './check/command';
import { explain, formatExplanation } from './explain';
import { print, type Invocation, type Outcome } from './invocation';
import { formatCounts, formatPlaces, formatUnlinked, isUnlinked, listLinks } from './links';
import { asPath, asRoute, noSuchRoute, oneApp } from './operands';
import { fromCwd } from './place';
import { relinkCommand } from './relink/command';
import { formatRoutes, listRoutes } from './routes';
import { appOrRoots, codeFor, foldersOf, isOfApp } from './scan';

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
  ['check', (invocation: Invocation) => inOnePeriod(() => checkCommand(invocation))],
  ['links', linksCommand],
  ['relink', relinkCommand],
  ['routes', routesCommand],
  ['explain', explainCommand],
]);
