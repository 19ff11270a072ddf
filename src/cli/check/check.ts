// The results of all files, as one report.
import type { AppFile } from '../../analysis/source-file';
import { namingOnError } from '../scan';
import type { Terminal } from '../terminal';
import { checkFile, type FileResult } from './check-file';
import { gapsIn, type UnreadPlace } from './gaps';
import { MovedPages } from './moved-pages';
import { checkInThreads } from './threads';

export interface CheckReport {
  /** Only the files that have something to say. */
  readonly results: readonly FileResult[];
  readonly files: number;
  readonly checked: number;
  readonly unread: readonly UnreadPlace[];
  /** What weakened the check, in sentences. */
  readonly gaps: readonly string[];
}

export const problemsIn = ({ results }: CheckReport): number =>
  results.reduce((sum, { messages }) => sum + messages.length, 0);

export function check(
  files: readonly AppFile[],
  isStrict: boolean,
  terminal: Terminal,
  threadScript?: string,
): CheckReport {
  const owned = files.filter(({ apps }) => apps.length > 0);
  const movedPages = new MovedPages();
  const all = checkInThreads(owned, isStrict, threadScript, (file, done) => {
    terminal.progress(`${done} of ${owned.length} files`);
    return namingOnError(file, terminal, () => checkFile(file, isStrict, movedPages));
  });
  terminal.progress();
  return {
    results: all.flatMap(({ result }) => result ?? []),
    files: owned.length,
    checked: all.reduce((sum, { checked }) => sum + checked, 0),
    unread: all.flatMap(({ unread }) => unread),
    gaps: gapsIn(files),
  };
}
