import path from 'node:path';
import util from 'node:util';
import { version } from '../../package.json';
import type { AppOptions } from '../options/options';
import type { Manifest } from '../manifest/manifest';
import { NoAppError, openApp } from '../manifest/open-app';
import { Disk } from '../modules/disk';
import { isWithinLimits } from '../routes/url';
import { explain, formatExplanation } from './explain';
import { formatRoutes, listRoutes } from './routes';

const HELP = `Shows the routes that eslint-plugin-next-pages-router sees. None of the app's code is run.

Usage
  next-pages-router routes [DIR]        List the app's config, its routes and what could not be read
  next-pages-router explain URL [DIR]   Say what serves a URL, written as for router.push

Options
  --json                       Print JSON
  --pages-dir DIR              The pages folder
  --next-config-path FILE      The next.config file
  --no-read-next-config        Read no config, and assume nothing about it
  --base-path PATH             Override the basePath
  --locales A,B                Override the locales
  --additional-routes A,B      Patterns that something else serves
  -h, --help                   Print this text
  -v, --version                Print the version

Exit status
  0 success, 1 nothing serves the URL, 2 wrong usage or no app`;

const FLAGS = {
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

type Arguments = ReturnType<
  typeof util.parseArgs<{ options: typeof FLAGS; allowPositionals: true }>
>;

export interface Outcome {
  readonly status: 0 | 1 | 2;
  /** For standard output or, with status 2, for standard error. */
  readonly text: string;
}

class UsageError extends Error {}

function parse(args: string[]): Arguments {
  if (!('parseArgs' in (util as object)))
    throw new UsageError('This command needs Node.js 16.17 or later.');
  try {
    return util.parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(/\.\s|\n/)[0] ?? ''}. See --help.`);
  }
}

function open(dir: string | undefined, flags: Arguments['values']): Manifest {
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
  return openApp(dir ?? '.', options);
}

function dispatch(args: string[]): Outcome {
  const { values, positionals } = parse(args);
  const [command, ...operands] = positionals;
  if (values.help) return { status: 0, text: HELP };
  if (values.version) return { status: 0, text: version };
  const print = <T>(result: T, format: (result: T) => string[]): string =>
    values.json ? JSON.stringify(result, null, 2) : format(result).join('\n');

  if (command === 'routes') {
    if (operands.length > 1) throw new UsageError('routes takes at most one folder. See --help.');
    return { status: 0, text: print(listRoutes(open(operands[0], values)), formatRoutes) };
  }
  if (command !== 'explain') {
    throw new UsageError(
      `${command === undefined ? 'No command given' : `Unknown command '${command}'`}. Expected routes or explain. See --help.`,
    );
  }
  const [url, dir, extra] = operands;
  if (url === undefined || extra !== undefined)
    throw new UsageError('explain takes a URL and at most one folder. See --help.');
  if (!/^\/(?!\/)/.test(url))
    throw new UsageError(`explain takes a path that starts with one '/', not '${url}'.`);
  if (!isWithinLimits(url)) throw new UsageError('The URL has too many segments.');
  const explanation = explain(open(dir, values), url);
  return { status: explanation.served ? 0 : 1, text: print(explanation, formatExplanation) };
}

export function run(args: string[]): Outcome {
  try {
    return dispatch(args);
  } catch (error) {
    const isExpected = error instanceof UsageError || error instanceof NoAppError;
    if (!isExpected && process.env.NEXT_PAGES_ROUTER_DEBUG) throw error;
    return {
      status: 2,
      text: `next-pages-router: ${error instanceof Error ? error.message : String(error)}`,
    };
  }
}
