// `check`, from its paths to its text and status.
import path from 'node:path';
import type { AppFile } from '../../analysis/source-file';
import { NoAppError, openApp } from '../../manifest/open-app';
import { Disk } from '../../modules/disk';
import type { AppOptions } from '../../options/options';
import { UsageError } from '../arguments';
import { print, type Invocation, type Outcome } from '../invocation';
import { fromCwd } from '../place';
import { appsOf, codeAt } from '../scan';
import { check, problemsIn } from './check';
import { FORMATS } from './formats';
import { formatUnread } from './gaps';

/** Each file once, in whatever spelling it was given. */
function filesAt(paths: readonly string[], options: AppOptions, disk: Disk): AppFile[] {
  const byRealPath = new Map<string, AppFile>();
  for (const file of paths.flatMap((each) => codeAt(each, options, disk))) {
    const key = paths.length > 1 ? disk.realPath(file.path) : file.path;
    if (!byRealPath.has(key)) byRealPath.set(key, file);
  }
  return [...byRealPath.values()];
}

export function checkCommand({
  operands,
  flags,
  options,
  terminal,
  threadScript,
}: Invocation): Outcome {
  const name = flags.format ?? (flags.json ? 'json' : 'text');
  const format = FORMATS.get(name);
  if (!format)
    throw new UsageError(`--format takes one of ${[...FORMATS.keys()].join(', ')}, not '${name}'.`);

  // A commit hook passes whatever was staged: deleted files, and files that no app owns.
  const disk = new Disk();
  const given = (operands.length > 0 ? operands : ['.']).map((each) => path.resolve(each));
  const isDeleted = (each: string): boolean =>
    disk.kind(each) === 'none' && /\./.test(path.basename(each));
  const paths = given.filter((each) => !isDeleted(each));
  const files = filesAt(paths, options, disk);
  const apps = appsOf(files);
  if (apps.length === 0 && paths.some((each) => disk.kind(each) === 'folder'))
    throw new NoAppError(`No code of a Pages Router app was found in ${paths.join(' or ')}.`);
  // This refuses an app whose options are wrong.
  for (const { folders } of apps) openApp(folders.root, options);

  const found = check(files, flags.strict === true, terminal, threadScript);
  if (flags.unread) return { status: 0, text: print(flags, found.unread, formatUnread) };
  const skipped = [
    ...given.filter(isDeleted).map((each) => `Not checked: ${fromCwd(each)} does not exist.`),
    ...disk.unreadableFolders.map((each) => `Not checked: ${fromCwd(each)} could not be read.`),
  ];
  const report = { ...found, gaps: [...found.gaps, ...skipped] };
  return { status: problemsIn(report) > 0 ? 1 : 0, text: format(report, terminal) };
}
