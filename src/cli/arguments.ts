import path from 'node:path';
import util from 'node:util';
import { Disk } from '../modules/disk';
import type { AppOptions } from '../options/options';

const FLAGS = {
  strict: { type: 'boolean' },
  format: { type: 'string' },
  unread: { type: 'boolean' },
  unlinked: { type: 'boolean' },
  since: { type: 'string' },
  write: { type: 'boolean' },
  json: { type: 'boolean' },
  'pages-dir': { type: 'string' },
  'next-config-path': { type: 'string' },
  'no-read-next-config': { type: 'boolean' },
  'base-path': { type: 'string' },
  locales: { type: 'string', multiple: true },
  'additional-routes': { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** The flags that only one command takes. */
const OWNERS = {
  strict: 'check',
  format: 'check',
  unread: 'check',
  unlinked: 'links',
  write: 'relink',
  since: 'relink',
};

type Arguments = ReturnType<
  typeof util.parseArgs<{ options: typeof FLAGS; allowPositionals: true }>
>;

export type Flags = Arguments['values'];

export class UsageError extends Error {}

export function parse(args: string[]): Arguments {
  if (!('parseArgs' in (util as object)))
    throw new UsageError('This command needs Node.js 16.17 or later.');
  try {
    return util.parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(/\.\s|\n/)[0] ?? ''}. See --help.`);
  }
}

export function rejectStrayFlags(command: string, flags: Flags): void {
  for (const [flag, owner] of Object.entries(OWNERS))
    if (flag in flags && owner !== command)
      throw new UsageError(`--${flag} is for ${owner}, not ${command}.`);
}

export function appOptionsOf(flags: Flags): AppOptions {
  const resolve = (file: string | undefined): string | undefined => file && path.resolve(file);
  const split = (lists: string[] | undefined): string[] | undefined =>
    lists?.flatMap((list) => list.split(',')).filter(Boolean);
  const options: AppOptions = {
    pagesDir: resolve(flags['pages-dir']),
    nextConfigPath: resolve(flags['next-config-path']),
    readNextConfig: flags['no-read-next-config'] ? false : undefined,
    basePath: flags['base-path'],
    locales: split(flags.locales),
    additionalRoutes: split(flags['additional-routes']),
  };
  const stray = options.additionalRoutes?.find((route) => !route.startsWith('/'));
  if (stray)
    throw new UsageError(`--additional-routes takes patterns that start with '/', not '${stray}'.`);
  if (options.nextConfigPath && new Disk().kind(options.nextConfigPath) !== 'file') {
    throw new UsageError(`--next-config-path names no file: ${options.nextConfigPath}`);
  }
  return options;
}
