// Which files make up an app's custom server, if it has one.
import path from 'node:path';
import { libraryOf } from '../../libraries';
import { LIMITS } from '../../limits';
import type { Disk } from '../../modules/disk';
import { importsOf } from '../../modules/imports';
import { readJson, scriptsOf } from '../../modules/json';
import { parseModule } from '../../modules/loader';
import { resolveImport } from '../../modules/resolve';
import { specifiersOf } from '../../syntax/imports';
import { containsName } from '../../syntax/walk';

const USUAL_ENTRIES = ['', 'src/'].flatMap((folder) =>
  ['server', 'server/server', 'server/app', 'server/main'].map((name) => folder + name),
);
const SERVING_SCRIPT = /start|dev|serve|prod/;
/** How many imports may lie between a server's entry and the file that starts Next.js. */
const HANDOVER_DEPTH = 2;

/** The files that the scripts of package.json start, with a build's output traced back to its source. */
function scriptedEntries(packageFile: string, disk: Disk): string[] {
  const json = readJson(packageFile, disk) ?? {};
  const commands = scriptsOf(json).flatMap(([name, command]) =>
    SERVING_SCRIPT.test(name) ? command.split(/&&|\|\||;/) : [],
  );
  return commands
    .filter((command) => /\b(?:node|nodemon|tsx|bun|pm2|forever)\b/.test(command))
    .flatMap((command) => command.match(/[\w./-]+/g) ?? [])
    .flatMap((word) => (word === '.' && typeof json.main === 'string' ? json.main : word))
    .filter(
      (word) =>
        /\.[cm]?[jt]s$|\/|^(?:server|app|index)$/.test(word) && !word.includes('node_modules'),
    )
    .flatMap((word) => [
      word,
      ...['', 'src/', 'server/'].map((source) =>
        word.replace(/^(?:\.\/)?(?:dist|build|out)\//, source),
      ),
    ]);
}

function handsOver(name: string, disk: Disk): boolean {
  const file = parseModule(name, disk);
  // With a syntax error there is only the text to go by, and the app is in doubt.
  if ('why' in file) return disk.text(name)?.includes('getRequestHandler') === true;
  return (
    containsName(file.program, /^getRequestHandler$/) ||
    specifiersOf(file).some((specifier) => libraryOf(specifier)?.server === 'hands over')
  );
}

/** The files from an entry to the one that hands requests over to Next.js. Empty if none does. */
function wayToNext(file: string, depth: number, seen: Set<string>, disk: Disk): string[] {
  if (seen.has(file) || seen.add(file).size > LIMITS.serverFiles) return [];
  if (handsOver(file, disk)) return [file];
  for (const imported of depth < HANDOVER_DEPTH ? importsOf(file, disk) : []) {
    const rest = wayToNext(imported, depth + 1, seen, disk);
    if (rest.length > 0) return [file, ...rest];
  }
  return [];
}

export function findServerFiles(packageFile: string, disk: Disk): string[] {
  const names = new Set([...scriptedEntries(packageFile, disk), ...USUAL_ENTRIES]);
  const entries = [...names].flatMap((name) => resolveImport(`./${name}`, packageFile, disk) ?? []);
  const folder = path.dirname(packageFile) + path.sep;
  const own = [...new Set(entries)].filter((entry) => entry.startsWith(folder));
  return [...new Set(own.flatMap((entry) => wayToNext(entry, 0, new Set(), disk)))];
}
