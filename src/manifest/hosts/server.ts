// What a custom server serves in front of Next.js, as far as its code says.
import path from 'node:path';
import { libraryOf } from '../../libraries';
import { LIMITS } from '../../limits';
import type { Disk } from '../../modules/disk';
import { projectFiles } from '../../modules/host';
import { importsOf } from '../../modules/imports';
import { dependenciesOf, readJson } from '../../modules/json';
import { parseModule } from '../../modules/loader';
import { sourceOf } from '../../syntax/ast';
import { exportsOf } from '../../syntax/exports';
import { specifiersOf } from '../../syntax/imports';
import { containsName } from '../../syntax/walk';
import { Evaluator } from '../../values';
import { sourceOfTest, testedPaths } from '../middleware/tested-paths';
import { placeOf } from '../place';
import { IN_FRONT, customRoute, type CustomRoute, type Unread } from '../route';
import { findHosts } from './hosting-packages';
import { readServerCode } from './server-code';
import { findServerFiles } from './server-files';

export interface Server {
  readonly routes: CustomRoute[];
  readonly staticFolders: string[];
  readonly unread: Unread[];
}

/** Why the routes of a server that uses some packages cannot be listed. */
function hiddenBy(packages: readonly string[]): string | undefined {
  const framework = packages.find((each) => libraryOf(each)?.server === 'hides routes');
  return framework && `${framework} does not list them in a way that can be read`;
}

export function readServer(
  packageFile: string,
  startsSomeRoute: (prefix: string) => boolean,
  disk: Disk,
): Server {
  const server: Server = { routes: [], staticFolders: [], unread: [] };
  const hosts = findHosts(path.dirname(packageFile), disk);
  const starts = [
    ...findServerFiles(packageFile, disk),
    ...hosts.flatMap(([file, own]) => [...findServerFiles(file, disk), ...own]),
  ];
  for (const [file] of hosts) {
    const why = hiddenBy(dependenciesOf(readJson(file, disk)));
    if (why) server.unread.push({ key: 'server', why, file });
  }
  const evaluator = Evaluator.create(projectFiles(disk));
  const files = new Set(starts);
  let followed = 0;
  for (const name of files) {
    const isStart = starts.includes(name);
    const file = parseModule(name, disk);
    const giveUp = (why: string, line?: number): unknown =>
      server.unread.push({ key: 'server', why, file: name, line });
    if ('why' in file) {
      if (isStart || file.line !== undefined) giveUp(`the file ${file.why}`, file.line);
      continue;
    }

    const hidden = hiddenBy(specifiersOf(file));
    if (hidden) giveUp(hidden);
    const code = readServerCode(file, evaluator);
    server.routes.push(...code.routes);
    for (const node of code.unknown)
      giveUp(`\`${sourceOf(node).slice(0, 60)}\` is only known at run time`, placeOf(node).line);
    for (const folder of code.staticFolders)
      server.staticFolders.push(
        ...[packageFile, name].map((from) => path.join(path.dirname(from), folder)),
      );
    // Plain `http`, and a catch-all that looks at the path before it hands over.
    const handsOver = isStart || containsName(file.program, /^render$/);
    for (const tested of handsOver ? testedPaths(file, evaluator) : []) {
      const source = !tested.isSegment && sourceOfTest(tested, !startsSomeRoute(tested.path));
      if (source)
        server.routes.push(
          customRoute(source, { kind: 'server', ...IN_FRONT, ...placeOf(tested.node) }),
        );
    }
    if (!isStart && !code.registers && exportsOf(file).stars.length === 0) continue;
    if (++followed > LIMITS.serverFiles) {
      giveUp(`it has more than ${LIMITS.serverFiles} files with routes`);
      break;
    }
    for (const imported of importsOf(name, disk, (each) => !code.mounted.includes(each)))
      files.add(imported);
  }
  return server;
}
