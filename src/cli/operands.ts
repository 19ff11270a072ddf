// From what was typed to an app and its routes.
import path from 'node:path';
import { closestUrl } from '../checks/served';
import { namesBelow } from '../manifest/files/folders';
import type { Manifest } from '../manifest/manifest';
import { NoAppError } from '../manifest/open-app';
import type { AppOptions } from '../options/options';
import { isWithinLimits, pathOf, splitUrl, withoutTrailingSlash } from '../routes/url';
import { UsageError } from './arguments';
import { fromCwd } from './place';
import { appOrRoots } from './scan';

export function oneApp(dir: string | undefined, options: AppOptions): Manifest {
  const found = appOrRoots(dir ?? '.', options);
  if (!Array.isArray(found)) return found;
  throw new NoAppError(`Name the folder of an app: ${found.map(fromCwd).join(', ')}.`);
}

export function asPath(command: string, url: string): string {
  if (!/^\/(?!\/)/.test(url))
    throw new UsageError(`${command} takes a path that starts with one '/', not '${url}'.`);
  if (!isWithinLimits(url)) throw new UsageError('The URL has too many segments.');
  return withoutTrailingSlash(splitUrl(url).path);
}

/** The route of a file or a folder in `pages/` or `app/`, which need not be there. */
function routeOfFile(file: string, app: Manifest): string | undefined {
  const { pagesDir, appDir } = app.folders;
  const asFolder = (top: string | undefined, index: string): string | undefined => {
    const names = top === undefined ? undefined : namesBelow(top, file);
    return (
      names &&
      (app.routeOf(path.join(file, `${index}.${app.config.pageExtensions[0] ?? 'js'}`))?.pattern ??
        pathOf(names))
    );
  };
  return app.routeOf(file)?.pattern ?? asFolder(pagesDir, 'index') ?? asFolder(appDir, 'page');
}

/** A route, with or without its first slash, or its file: from the working directory or from the app's. */
export function asRoute(command: string, operand: string, app: Manifest): string {
  const { root } = app.folders;
  const [first = ''] = operand.split(/[\\/]/);
  const mayBeFile = /\.\w+$/.test(operand) || !app.ownsFirstSegment(`/${first}`) || first === '';
  const own = mayBeFile
    ? [path.resolve(root, operand), path.resolve(operand)]
        .map((file) => routeOfFile(file, app))
        .find(Boolean)
    : undefined;
  if (own !== undefined) return own;
  if (/^[a-z]:[\\/]/i.test(operand))
    throw new UsageError(
      `'${operand}' is no route or page. Git Bash makes such a path of a leading slash, so leave that out.`,
    );
  return asPath(command, /^(?:[/.]|\w+:)/.test(operand) ? operand : `/${operand}`);
}

export function noSuchRoute(route: string, app: Manifest): UsageError {
  const closest = closestUrl(route, app);
  return new UsageError(
    `The app has no route ${route}.${closest ? ` Did you mean ${closest.path}?` : ''}`,
  );
}
