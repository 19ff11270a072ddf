import path from 'node:path';
import { SEGMENT_HOLE } from '../../holes';
import { LIMITS } from '../../limits';
import type { Disk } from '../../modules/disk';
import { projectFiles } from '../../modules/host';
import { parseModule, readModule } from '../../modules/loader';
import { resolveImport } from '../../modules/resolve';
import { Source } from '../../routes/source';
import { withoutTrailingSlash } from '../../routes/url';
import type { SourceFile } from '../../syntax/ast';
import { Evaluator, itemsOf, knownText, member, singlesOf } from '../../values';
import { placeOf } from '../config/config-values';
import { customRoute, pathsMentionedIn } from '../config/custom-routes';
import { readMiddlewareCode, type MiddlewareCode } from './middleware-code';
import type { CustomRoute } from '../route';

export interface Middleware {
  readonly file: string;
  /** Undefined when it may run on any path. */
  readonly matchers?: readonly Source[];
  readonly routes: readonly CustomRoute[];
  /** What it may put in front of any path. */
  readonly prefixes: readonly string[];
}

/** Libraries whose middleware moves each path below its locale. */
const LOCALE_LIBRARIES =
  /['"](?:next-intl\/middleware|next-international\/middleware|next-i18n-router)['"]/;

export function findMiddleware(
  folders: readonly string[],
  extensions: readonly string[],
  disk: Disk,
): string | undefined {
  const names = ['proxy', 'middleware'].flatMap((name) =>
    [...new Set([...extensions, 'ts', 'js'])].map((extension) => `${name}.${extension}`),
  );
  return folders
    .flatMap((folder) => names.map((name) => path.join(folder, name)))
    .find((file) => disk.kind(file) === 'file');
}

function readMatchers(file: SourceFile, evaluator: Evaluator): Source[] | undefined {
  const { program } = file;
  if (!/\bmatcher\b/.test(file.text)) return undefined;
  const matcher = member(member(evaluator.module(file), 'config', program), 'matcher', program);
  const texts = (matcher.kind === 'list' ? itemsOf(matcher) : [matcher])
    .flatMap(singlesOf)
    .map((item) => knownText(item.kind === 'object' ? member(item, 'source', program) : item));
  return texts.every((text) => text !== undefined)
    ? texts.map((text) => new Source(text))
    : undefined;
}

/** The middleware's file, and the files it imports that take part in routing. */
function filesOf(entry: SourceFile, disk: Disk): SourceFile[] {
  const files = [entry];
  const seen = new Set([entry.path]);
  for (const file of files) {
    for (const statement of file.program.body) {
      const specifier = 'source' in statement ? statement.source?.value : undefined;
      const imported =
        specifier && !specifier.startsWith('next/') && resolveImport(specifier, file.path, disk);
      if (!imported || seen.has(imported) || seen.size >= LIMITS.middlewareFiles) continue;
      seen.add(imported);
      const text = readModule(imported, disk);
      const routes =
        typeof text === 'string' && /next\/server|nextUrl|pathname|export \*/.test(text);
      const parsed = routes ? parseModule(imported, disk) : undefined;
      if (parsed && !('why' in parsed)) files.push(parsed);
    }
  }
  return files;
}

const escapeSource = (text: string): string => text.replace(/[:(){}*+?\\]/g, '\\$&');

/** `hasRoutesBelow` tells a guard in front of existing pages from a prefix that only middleware serves. */
export function readMiddleware(
  file: string,
  hasRoutesBelow: (prefix: string) => boolean,
  disk: Disk,
): Middleware {
  const entry = parseModule(file, disk);
  if ('why' in entry) {
    return {
      file,
      prefixes: [],
      routes: pathsMentionedIn(file, disk).map((text) =>
        customRoute(text, { kind: 'middleware', file }),
      ),
    };
  }
  const evaluator = Evaluator.create(projectFiles(disk));
  const code: MiddlewareCode = {
    named: [],
    prefixes: [],
    rewrites: false,
    redirects: false,
    alwaysRedirects: false,
  };
  const files = filesOf(entry, disk);
  for (const each of files) readMiddlewareCode(each, evaluator, code);
  if (files.some(({ text }) => LOCALE_LIBRARIES.test(text))) code.prefixes.push(`/${SEGMENT_HOLE}`);

  const matchers = readMatchers(entry, evaluator);
  const routes = new Map<string, CustomRoute>();
  const add = (pattern: string, place: { file?: string; line?: number }): void => {
    if (!routes.has(pattern))
      routes.set(
        pattern,
        customRoute(pattern, { kind: 'middleware', conditional: true, ...place }),
      );
  };
  if (code.rewrites || code.redirects) {
    for (const { path: named, isPrefix, rewrites, node } of code.named) {
      const servesBelow = isPrefix && named !== '/' && (rewrites || !hasRoutesBelow(named));
      const whole = escapeSource(withoutTrailingSlash(named));
      if (servesBelow) add(named.endsWith('/') ? `${whole}/:rest*` : `${whole}(.*)`, placeOf(node));
      else if (!isPrefix) add(whole, placeOf(node));
    }
    // Beside a matcher that takes everything, the narrow ones say nothing.
    const takesAll = matchers?.some((matcher) => matcher.isCatchAll) ?? true;
    for (const matcher of takesAll ? [] : (matchers ?? [])) {
      const onlyMatcherNames = matcher.isLiteral && code.named.length === 0;
      if (code.rewrites || code.alwaysRedirects || onlyMatcherNames) add(matcher.text, { file });
    }
  }
  return { file, matchers, routes: [...routes.values()], prefixes: [...new Set(code.prefixes)] };
}
