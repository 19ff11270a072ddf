// From a file on the disk to its analysis. This is where a language is chosen.
import { LIMITS } from '../limits';
import type { Manifest } from '../manifest/manifest';
import { mayHoldLink } from '../markdown';
import { Disk } from '../modules/disk';
import { parseModule, readModule } from '../modules/loader';
import { isMarkdown } from '../modules/source-files';
import { SETTINGS_KEY } from '../options/settings';
import { DATA_FUNCTIONS } from '../sites/reading/data-functions';
import { mayHoldSite } from '../sites/find-sites';
import { parseFile, type SyntaxFault } from '../syntax/parse';
import { Analysis, type FileAnalysis } from './analysis';
import { optionsFor, type Setup } from './apps';
import { MarkdownAnalysis } from './markdown/analysis';
import { pageOfMarkdown } from './markdown/pages';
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

/** Undefined for Markdown that is no page, or whose text shows that it has no link. */
export function analyseMarkdown(
  path: string,
  text: string,
  setup: Setup,
  apps?: readonly Manifest[],
): FileAnalysis | undefined {
  const page = mayHoldLink(text) ? pageOfMarkdown(path, setup, apps) : undefined;
  // Content may lie outside its app, whose options still hold for it.
  const options = page && optionsFor(page.app.folders.packageFile, setup).options;
  return page && options && new MarkdownAnalysis(path, text, page, options);
}

/** Undefined for a test, and for a file whose text shows that it holds no route. `isThorough` is for its references. */
export function analyseFile(
  { path, apps, setup }: AppFile,
  isThorough = false,
): AnalysedFile | SyntaxFault | undefined {
  if (isMarkdown(path)) {
    const text = new Disk().text(path) ?? '';
    const analysis = analyseMarkdown(path, text, setup, apps);
    return analysis && { text, analysis };
  }
  const { options } = optionsFor(path, setup);
  if (!options.checkTestFiles && isTestOf(apps, path, setup.cwd)) return undefined;
  // Each file is read once, so the cache is asked only for why one cannot be.
  const disk = new Disk();
  const text = disk.text(path, LIMITS.skimmedBytes) ?? readModule(path);
  if (typeof text !== 'string') return text;
  // A comment that names one of our rules may teach it a function or a component.
  if (
    ![...DATA_FUNCTIONS, `${SETTINGS_KEY}/`].some((name) => text.includes(name)) &&
    !mayHoldSite({ path, text }, { options, isThorough })
  )
    return undefined;
  const file = disk.isTooLarge(path) ? parseModule(path) : parseFile(path, text);
  return 'why' in file ? file : { text, analysis: new Analysis(file, setup) };
}
