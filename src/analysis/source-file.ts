// From a file on the disk to its analysis. This is where a language is chosen.
import { LIMITS } from '../limits';
import type { Manifest } from '../manifest/manifest';
import { Disk } from '../modules/disk';
import { parseModule, readModule } from '../modules/loader';
import { DATA_FUNCTIONS } from '../sites/reading/data-functions';
import { mayHoldSite } from '../sites/find-sites';
import { parseFile, type SyntaxFault } from '../syntax/parse';
import { Analysis, type FileAnalysis } from './analysis';
import { optionsFor, type Setup } from './apps';
import { isTestOf } from './test-files';

export interface AppFile {
  readonly path: string;
  /** Its own, or for a shared package each one that uses it. */
  readonly apps: readonly Manifest[];
  readonly setup: Setup;
}

export interface AnalysedFile {
  readonly text: string;
  readonly analysis: FileAnalysis;
}

/** Undefined for a test, and for a file whose text shows that it holds no route. `isThorough` is for its references. */
export function analyseFile(
  { path, apps, setup }: AppFile,
  isThorough = false,
): AnalysedFile | SyntaxFault | undefined {
  const { options } = optionsFor(path, setup);
  if (!options.checkTestFiles && isTestOf(apps, path, setup.cwd)) return undefined;
  // Each file is read once, so the cache is asked only for why one cannot be.
  const disk = new Disk();
  const text = disk.text(path, LIMITS.skimmedBytes) ?? readModule(path);
  if (typeof text !== 'string') return text;
  if (
    !DATA_FUNCTIONS.some((name) => text.includes(name)) &&
    !mayHoldSite(text, { options, isThorough })
  )
    return undefined;
  const file = disk.isTooLarge(path) ? parseModule(path) : parseFile(path, text);
  return 'why' in file ? file : { text, analysis: new Analysis(file, setup) };
}
