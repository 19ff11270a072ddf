// Which page a Markdown file is, if any.
import path from 'node:path';
import type { MarkdownPage } from '../../checks/markdown';
import { addressOf } from '../../manifest/listed/content';
import { isCheckedApp, manifestAt, manifestsFor } from '../../manifest/load';
import type { Manifest } from '../../manifest/manifest';
import { workspacePackages } from '../../modules/workspace';
import { packageOptions } from '../../options/package-options';
import type { Setup } from '../apps';

function pageIn(file: string, app: Manifest): MarkdownPage | undefined {
  // With the extensions unknown, a `.md` beside the pages may be a README.
  const route =
    app.knows('pageExtensions') || file.endsWith('.mdx') ? app.routeOf(file) : undefined;
  if (route)
    return route.kind === 'api' ? undefined : { app, address: route.pattern, isContent: false };
  const address = app.folders.content.map((content) => addressOf(file, content)).find(Boolean);
  return address === undefined ? undefined : { app, address, isContent: true };
}

/** An app may take its content from anywhere in its workspace. */
function appsAround(folder: string, { cwd, options, rootDirs }: Setup): Manifest[] {
  const others = [...workspacePackages(folder).values()].filter(
    (root) => packageOptions(root).options.content,
  );
  return [
    ...manifestsFor(folder, cwd, options, rootDirs),
    ...others.map((root) => manifestAt(root, cwd, options)),
  ];
}

export const pageOfMarkdown = (
  file: string,
  setup: Setup,
  apps: readonly Manifest[] = appsAround(path.dirname(file), setup),
): MarkdownPage | undefined =>
  apps
    .filter(isCheckedApp)
    .map((app) => pageIn(file, app))
    .find(Boolean);
