import path from 'node:path';
import type { Disk } from '../modules/disk';
import { fresh } from '../modules/fresh';
import type { AppOptions } from '../options/options';
import { overlay, packageOptions } from '../options/package-options';
import {
  appRootOf,
  expandRootDirs,
  findConfigFile,
  findRoutesFolder,
  ownerOf,
  rootAround,
} from './find-app';
import { namesBelow } from './files/folders';
import { Manifest } from './manifest';
import { appsUsing } from './neighbours';
import {
  DEFAULT_CONFIG,
  readNextConfig,
  unknownConfig,
  type NextConfig,
} from './config/next-config';

function withOverrides(config: NextConfig, { basePath, locales }: AppOptions): NextConfig {
  const isOverridden = (key: string): boolean =>
    (key === 'basePath' && basePath !== undefined) || (key === 'i18n' && locales !== undefined);
  const segments = basePath?.split('/').filter(Boolean);
  return {
    ...config,
    basePaths: segments ? [segments.map((segment) => `/${segment}`).join('')] : config.basePaths,
    locales: locales ?? config.locales,
    defaultLocale:
      locales && !locales.includes(config.defaultLocale ?? '') ? locales[0] : config.defaultLocale,
    unread: config.unread.filter(({ key }) => !isOverridden(key)),
  };
}

function build(root: string, cwd: string, overrides: AppOptions, disk: Disk): Manifest {
  const { file: packageFile, options: own } = packageOptions(root, disk);
  const options = overlay<AppOptions>(own, overrides);
  const given = (option: string | undefined): string | undefined =>
    option === undefined ? undefined : path.resolve(cwd, option.replaceAll('\\', '/'));
  const givenPages = given(options.pagesDir);
  const pagesDirCandidates = givenPages
    ? [givenPages]
    : [path.join(root, 'pages'), path.join(root, 'src', 'pages')];
  const pagesDir = pagesDirCandidates.find((folder) => disk.kind(folder) === 'folder');
  // Next.js wants `app` beside `pages`.
  const beside = pagesDir && path.join(path.dirname(pagesDir), 'app');
  const appDir =
    beside && disk.kind(beside) === 'folder' ? beside : findRoutesFolder(root, 'app', disk);

  const reads = options.readNextConfig !== false;
  const configFile = reads
    ? (given(options.nextConfigPath) ?? findConfigFile(root, disk))
    : undefined;
  let config = reads ? DEFAULT_CONFIG : unknownConfig({ why: 'readNextConfig is off' });
  if (configFile && (pagesDir ?? appDir)) config = readNextConfig(configFile, disk);
  // Nextra 3 keeps its pages in a folder for each locale, and then takes `i18n` away from Next.js.
  const isLocaleFolder = (locale: string): boolean =>
    disk.kind(path.join(pagesDir ?? root, locale)) === 'folder';
  if (config.markdown?.hasLocalePages && config.locales.some(isLocaleFolder))
    config = { ...config, locales: [], defaultLocale: undefined };
  const content = Object.entries(options.content ?? {}).map(([folder, route]) => ({
    folder: given(folder) ?? cwd,
    route,
  }));
  const folders = { content, root, pagesDir, pagesDirCandidates, appDir, configFile, packageFile };
  return new Manifest(
    folders,
    withOverrides(config, options),
    options.additionalRoutes ?? [],
    disk,
  );
}

export function manifestAt(root: string, cwd: string, options: AppOptions): Manifest {
  const { pagesDir, nextConfigPath, basePath, locales, additionalRoutes, content } = options;
  const reads = options.readNextConfig;
  const paths =
    (pagesDir ?? nextConfigPath ?? content) === undefined
      ? null
      : [cwd, pagesDir, nextConfigPath, content];
  const key = root + JSON.stringify([paths, reads, basePath, locales, additionalRoutes]);
  return fresh('manifests', key, (disk) => build(root, cwd, options, disk));
}

const isApp = ({ routes }: Manifest): boolean => routes.some(({ file }) => file !== undefined);

/** Whether verdicts can rest on an app. One without any route is not what Next.js builds. */
export const isCheckedApp = (app: Manifest): boolean =>
  app.folders.pagesDir !== undefined && isApp(app);

/**
 * The apps that the files of a folder are checked against: their own, or for a shared package those
 * that `rootDirs` names or else that depend on it. An app without a pages folder is listed too.
 */
export function manifestsFor(
  folder: string,
  cwd: string,
  options: AppOptions,
  rootDirs: readonly string[] = [],
): Manifest[] {
  if (options.pagesDir !== undefined) {
    return [
      manifestAt(
        rootAround(path.resolve(cwd, options.pagesDir.replaceAll('\\', '/'))),
        cwd,
        options,
      ),
    ];
  }
  const root = appRootOf(folder, cwd);
  const own = root === undefined ? [] : [manifestAt(root, cwd, options)];
  if (own.some(isApp)) return own;

  const owner = ownerOf(folder);
  const users = owner ? appsUsing(owner.root) : [];
  const roots = rootDirs.length > 0 ? expandRootDirs(rootDirs, cwd) : users;
  const apps = roots.map((each) => manifestAt(each, cwd, options)).filter(isApp);
  if (rootDirs.length === 0 && apps.length < users.length) return own;
  const around = apps.filter(
    ({ folders }) => folders.root === folder || namesBelow(folders.root, folder),
  );
  if (around.length > 0) return around.slice(-1);
  return apps.length > 0 ? apps : own;
}
