// What a custom server serves in front of Next.js, as far as its code says.
import path from 'node:path';
import { LIMITS } from '../../limits';
import type { Disk } from '../../modules/disk';
import { projectFiles } from '../../modules/host';
import { parseModule, readModule } from '../../modules/loader';
import { sourceOf } from '../../syntax/ast';
import { Evaluator } from '../../values';
import { sourceOfTest, testedPaths } from '../middleware/tested-paths';
import { placeOf } from '../place';
import { IN_FRONT, customRoute, type CustomRoute, type Unread } from '../route';
import { readServerCode } from './server-code';
import { findServerFiles, importsOf } from './server-files';

export interface Server {
  readonly routes: CustomRoute[];
  readonly staticFolders: string[];
  readonly unread: Unread[];
}

const MAY_REGISTER =
  /\.(?:get|post|all|use|route|register|add)\(\s*(?:['"`/[{]|\w[\w.]*,)|export \*|Router\(/;
/** Frameworks whose routes are not written as calls. */
const DECLARATIVE =
  /['"](@nestjs\/core|@hapi\/hapi|payload|@keystone-6\/core|@feathersjs\/feathers)['"]/;

export function readServer(
  packageFile: string,
  startsSomeRoute: (prefix: string) => boolean,
  disk: Disk,
): Server {
  const server: Server = { routes: [], staticFolders: [], unread: [] };
  const starts = findServerFiles(packageFile, disk);
  const evaluator = Evaluator.create(projectFiles(disk));
  const files = new Set(starts);
  let parsed = 0;
  for (const name of files) {
    const text = readModule(name, disk);
    const isStart = starts.includes(name);
    if (typeof text !== 'string' || !(isStart || MAY_REGISTER.test(text))) continue;
    const file = parseModule(name, disk);
    const framework = DECLARATIVE.exec(text)?.[1];
    const giveUp = (why: string, line?: number): unknown =>
      server.unread.push({ key: 'server', why, file: name, line });
    if (++parsed > LIMITS.serverFiles) {
      giveUp(`it has more than ${LIMITS.serverFiles} files with routes`);
      break;
    }
    if (framework) giveUp(`${framework} does not list them in a way that can be read`);
    if ('why' in file) {
      giveUp(`the file ${file.why}`, file.line);
      continue;
    }

    const code = readServerCode(file, evaluator);
    server.routes.push(...code.routes);
    for (const node of code.unknown)
      giveUp(`\`${sourceOf(node).slice(0, 60)}\` is only known at run time`, placeOf(node).line);
    for (const folder of code.staticFolders)
      server.staticFolders.push(
        ...[packageFile, name].map((from) => path.join(path.dirname(from), folder)),
      );
    // Plain `http`, and a catch-all that looks at the path before it hands over.
    const handsOver = isStart || /\b(?:app|next\w*)\.render\(/i.test(text);
    for (const tested of handsOver ? testedPaths(file, evaluator) : []) {
      const source = sourceOfTest(tested, !startsSomeRoute(tested.path));
      if (source)
        server.routes.push(
          customRoute(source, { kind: 'server', ...IN_FRONT, ...placeOf(tested.node) }),
        );
    }
    for (const [specifier, imported] of importsOf(name, text, disk))
      if (!code.mounted.has(specifier)) files.add(imported);
  }
  return server;
}
