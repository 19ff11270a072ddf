import path from 'node:path';
import { libraryOf } from '../../libraries';
import { LIMITS } from '../../limits';
import type { Disk } from '../../modules/disk';
import { projectFiles } from '../../modules/host';
import { importsOf, parseIfHinted } from '../../modules/imports';
import { parseModule } from '../../modules/loader';
import { literalSource, sourceBelow, wildcardSource } from '../../routes/dialects';
import { Source } from '../../routes/source';
import { pathOf } from '../../routes/url';
import { enclosingFunction, fileOf, type SourceFile } from '../../syntax/ast';
import { exportsOf } from '../../syntax/exports';
import { specifiersOf } from '../../syntax/imports';
import { containsName } from '../../syntax/walk';
import { Evaluator, itemsOf, knownText, member, singlesOf, truthiness } from '../../values';
import { walkFolder } from '../files/folders';
import { isAtLeast, type VersionRange } from '../next-version';
import { pathsMentionedIn, placeOf, type Place } from '../place';
import { customRoute, type CustomRoute } from '../route';
import { libraryPaths } from './library-paths';
import { LOCALE_PREFIX, isUnconditional, readResponses } from './responses';
import { rewritesOnward, servedBy } from './served-paths';
import { testedPaths } from './tested-paths';

export interface Middleware {
  readonly file: string;
  /** Undefined when it may run on any path. */
  readonly matchers?: readonly Source[];
  readonly routes: readonly CustomRoute[];
  /** What it may put in front of any path. */
  readonly prefixes: readonly string[];
}

interface MiddlewareFile {
  readonly file: string;
  /** For a `_middleware`: the paths below its folder. */
  readonly matcher?: Source;
}

/** 12.0 and 12.1 have a `_middleware` in any folder of pages. Later, one file lies beside `pages`; from 16 it may be `proxy`. */
export function findMiddleware(
  pagesDir: string,
  extensions: readonly string[],
  [least, greatest]: VersionRange,
  disk: Disk,
): MiddlewareFile[] {
  const names = (stem: string): string[] =>
    [...new Set([...extensions, 'ts', 'js'])].map((extension) => `${stem}.${extension}`);
  // Next.js 16 refuses to build with both, so beside a `middleware` a `proxy` is an ordinary file.
  const file = [
    ...(isAtLeast(greatest, [12, 2]) ? names('middleware') : []),
    ...(isAtLeast(greatest, [16, 0]) ? names('proxy') : []),
  ]
    .map((name) => path.join(path.dirname(pagesDir), name))
    .find((each) => disk.kind(each) === 'file');
  const entries: MiddlewareFile[] = file ? [{ file }] : [];
  if (isAtLeast(least, [12, 2]) || !isAtLeast(greatest, [12, 0])) return entries;
  const nested = names('_middleware');
  walkFolder(pagesDir, disk, (folders, name, each) => {
    if (!nested.includes(name)) return;
    entries.push({ file: each, matcher: new Source(sourceBelow(wildcardSource(pathOf(folders)))) });
  });
  return entries;
}

function readMatchers(file: SourceFile, evaluator: Evaluator): Source[] | undefined {
  const { program } = file;
  const matcher = member(member(evaluator.module(file), 'config', program), 'matcher', program);
  const texts = (matcher.kind === 'list' ? itemsOf(matcher) : [matcher])
    .flatMap(singlesOf)
    .map((item) => {
      if (item.kind !== 'object') return knownText(item);
      const source = knownText(member(item, 'source', program));
      // With `locale: false` the source meets a path that starts with a locale, which ours never does.
      const spellsLocale =
        item.cells.has('locale') && truthiness(member(item, 'locale', program)) === false;
      return spellsLocale
        ? source?.replace(/^\/(?::\w+(?:\([^)]*\))?|[a-z]{2}(?:-\w+)?)(?=\/)/i, '')
        : source;
    });
  return texts.every((text) => text !== undefined)
    ? texts.map((text) => new Source(text))
    : undefined;
}

const ROUTING_HINT = /next\/server|nextUrl|pathname|export\s*\*/;

const takesPartInRouting = (file: SourceFile): boolean =>
  specifiersOf(file).some((specifier) => specifier.startsWith('next/server')) ||
  exportsOf(file).stars.length > 0 ||
  containsName(file.program, ROUTING_HINT);

/** The middleware's file, and the files it imports that take part in routing. */
function filesOf(entry: SourceFile, disk: Disk): SourceFile[] {
  const files = [entry];
  const seen = new Set([entry.path]);
  for (const file of files) {
    for (const imported of importsOf(file.path, disk)) {
      if (seen.has(imported) || seen.size >= LIMITS.middlewareFiles) continue;
      seen.add(imported);
      const parsed = parseIfHinted(imported, ROUTING_HINT, disk);
      if (parsed && takesPartInRouting(parsed)) files.push(parsed);
    }
  }
  return files;
}

function readEntry(
  { file, matcher }: MiddlewareFile,
  startsSomeRoute: (prefix: string) => boolean,
  disk: Disk,
): Middleware {
  const entry = parseModule(file, disk);
  const routes = new Map<string, CustomRoute>();
  const add = (pattern: string, place: Place): unknown =>
    routes.has(pattern) ||
    routes.set(pattern, customRoute(pattern, { kind: 'middleware', conditional: true, ...place }));
  if ('why' in entry) {
    for (const text of pathsMentionedIn(file, disk)) add(literalSource(text), { file });
    return { file, prefixes: [], routes: [...routes.values()] };
  }

  const evaluator = Evaluator.create(projectFiles(disk));
  const files = filesOf(entry, disk);
  const responses = readResponses(files, evaluator);
  const { rewrites, redirects, answers, prefixes } = responses;
  const all = [...rewrites, ...redirects, ...answers];
  const tests = all.length > 0 ? files.flatMap((each) => testedPaths(each, evaluator)) : [];
  for (const tested of tests) {
    const source = servedBy(tested, responses, startsSomeRoute);
    if (source) add(source, placeOf(tested.node));
  }

  for (const each of libraryPaths(files, disk)) add(literalSource(each.path), placeOf(each.node));

  const matchers = matcher ? [matcher] : readMatchers(entry, evaluator);
  // Beside a matcher that takes everything, the narrow ones say nothing.
  const areTelling = all.length > 0 && !matchers?.some(({ isCatchAll }) => isCatchAll);
  for (const each of areTelling ? (matchers ?? []) : []) {
    const isOnlyName = each.isLiteral && tests.length === 0;
    const isOwnPrefix =
      !startsSomeRoute(each.start) && (rewrites.length > 0 || all.some(isUnconditional));
    if (
      isOnlyName ||
      isOwnPrefix ||
      rewrites.some((rewrite) =>
        rewritesOnward(responses, [enclosingFunction(rewrite) ?? fileOf(rewrite).program]),
      )
    )
      add(each.text, { file });
  }
  if (files.flatMap(specifiersOf).some((name) => libraryOf(name)?.addsLocale))
    prefixes.push(LOCALE_PREFIX);
  return { file, matchers, routes: [...routes.values()], prefixes };
}

/** `startsSomeRoute` tells a guard in front of existing pages from a prefix that only middleware serves. */
export function readMiddleware(
  entries: readonly MiddlewareFile[],
  startsSomeRoute: (prefix: string) => boolean,
  disk: Disk,
): Middleware | undefined {
  const all = entries.map((entry) => readEntry(entry, startsSomeRoute, disk));
  return (
    all[0] && {
      file: all[0].file,
      matchers: all.every(({ matchers }) => matchers)
        ? all.flatMap(({ matchers = [] }) => matchers)
        : undefined,
      routes: all.flatMap(({ routes }) => routes),
      prefixes: [...new Set(all.flatMap(({ prefixes }) => prefixes))],
    }
  );
}
