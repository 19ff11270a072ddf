// A folder of Markdown that a dynamic route seems to show, and that the `content` option does not name.
import path from 'node:path';
import type { AppFile } from '../../analysis/source-file';
import { namesBelow } from '../../manifest/files/folders';
import { ownerOf } from '../../manifest/find-app';
import type { Manifest } from '../../manifest/manifest';
import { appendTo } from '../../maps';
import { relativePath } from '../../modules/relative-path';
import { isMarkdown } from '../../modules/source-files';
import { speaksOf } from '../../names';
import { segmentsOf } from '../../routes/url';
import { fromCwd } from '../place';
import { appsOf } from '../scan';
import { counted } from '../terminal';

/** Fewer are notes, and no content. */
const LEAST_FILES = 2;

/** How many names a folder and a route share at their ends. */
function sharedNames(folder: string, route: string): number {
  const plain = (names: string[]): string[] =>
    names.map((name) => name.replace(/^_|s$/g, '')).reverse();
  const own = plain(folder.split(path.sep));
  const names = plain(segmentsOf(route));
  const end = names.findIndex((name, index) => name !== own[index]);
  return end < 0 ? names.length : end;
}

/** The route whose name a folder has, or else the only one for articles, if the folder is named like content. */
function routeShowing(folder: string, { routes }: Manifest): string | undefined {
  const dynamic = routes.filter(({ kind, pattern }) => kind === 'page' && pattern.endsWith(']'));
  const starts = [
    ...new Set(dynamic.map(({ pattern }) => pattern.replace(/(?:\/\[[^/]+\])+$/, ''))),
  ];
  const [namesake] = starts
    .filter((start) => sharedNames(folder, start) > 0)
    .sort((a, b) => sharedNames(folder, b) - sharedNames(folder, a));
  if (namesake !== undefined || !speaksOf(path.basename(folder), 'content')) return namesake;
  const [only, other] = starts.filter((start) => speaksOf(start, 'content'));
  if (only !== undefined) return other === undefined ? only : undefined;
  return dynamic.some(({ pattern }) => /^\/\[+\.{3}/.test(pattern)) ? '/' : undefined;
}

function suggestionFor(app: Manifest, files: readonly AppFile[]): string | undefined {
  const { root, packageFile, content } = app.folders;
  const byFolder = new Map<string, string[]>();
  for (const { path: file, apps } of content.length > 0 ? [] : files) {
    if (apps.length > 0 || !isMarkdown(file) || ownerOf(path.dirname(file))?.root !== root)
      continue;
    const names = namesBelow(root, path.dirname(file)) ?? [];
    for (const [index] of names.entries())
      appendTo(byFolder, path.join(root, ...names.slice(0, index + 1)), file);
  }
  // Of `content` and `content/blog`, the inner one says more, unless a catch-all at the root shows both.
  const [best] = [...byFolder]
    .flatMap(([folder, { length }]) => {
      const route = length >= LEAST_FILES ? routeShowing(folder, app) : undefined;
      return route === undefined ? [] : { folder, length, route };
    })
    .filter(
      ({ folder, route }, _, all) =>
        !all.some(
          (inner) => inner.route === route && route !== '/' && namesBelow(folder, inner.folder),
        ),
    )
    .sort((a, b) => b.length - a.length);
  if (!best) return undefined;
  const option = JSON.stringify({
    content: { [relativePath(path.dirname(packageFile), best.folder)]: best.route },
  });
  return `Not checked: ${counted(best.length, 'Markdown file')} in ${fromCwd(best.folder)}. If ${best.route} shows them, add "next-pages-router": ${option} to ${fromCwd(packageFile)}.`;
}

export const unreadContent = (files: readonly AppFile[]): string | undefined =>
  appsOf(files)
    .map((app) => suggestionFor(app, files))
    .find(Boolean);
