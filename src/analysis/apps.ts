import path from 'node:path';
import type { Fault } from '../checks/fault';
import { manifestsFor } from '../manifest/load';
import type { Manifest } from '../manifest/manifest';
import { parseModule } from '../modules/loader';
import { filesMentioning } from '../modules/search';
import type { Options } from '../options/options';
import { belongsToPage, isImportedBy } from '../sites/reading/own-page';
import { spanOf, type Node, type SourceFile } from '../syntax/ast';
import type { Finding } from './finding';
import { isTestOf } from './test-files';

/** Where a lint runs, and how it is set up. */
export interface Setup {
  readonly cwd: string;
  /** Those that were given. They win over the app's package.json. */
  readonly options: Partial<Options>;
  /** `settings.next.rootDir`. */
  readonly rootDirs: readonly string[];
}

/** The apps that one file is checked against. The disk is first touched when a route asks for them. */
export class Apps {
  /** That there is no pages folder, if the options ask to be told. */
  missingPages: Finding | undefined;
  private found?: readonly Manifest[];
  private page?: { pattern: string | undefined };

  constructor(
    private readonly file: SourceFile,
    private readonly setup: Setup,
    private readonly options: Options,
  ) {}

  /** None for a test file, or when there is no pages folder. */
  at(site: Node): readonly Manifest[] {
    return (this.found ??= this.find(site));
  }

  private find(site: Node): Manifest[] {
    const { setup, options } = this;
    const folder = path.dirname(this.file.path);
    const manifests = manifestsFor(folder, setup.cwd, setup.options, setup.rootDirs);
    if (!options.checkTestFiles && isTestOf(manifests, this.file.path, setup.cwd)) return [];
    if (manifests.some(({ folders }) => folders.pagesDir)) return manifests;
    if (!options.skipIfPagesDirMissing) {
      const candidates = manifests.flatMap(({ folders }) => folders.pagesDirCandidates);
      const places =
        candidates.join(' and ') || `${folder} and its parents, where no Next.js app is`;
      this.missingPages = { messageId: 'pagesDirMissing', at: spanOf(site), data: { places } };
    }
    return [];
  }

  /** The pattern of the page whose file a node's code is in, if that code is the page's own. */
  pageAt(node: Node): string | undefined {
    this.page ??= {
      pattern: this.at(node)
        .map((app) => app.pageAt(this.file.path))
        .find(Boolean),
    };
    const { pattern } = this.page;
    return pattern !== undefined && belongsToPage(node, this.file) ? pattern : undefined;
  }

  /** Whether the file is imported by one of some pages, and so runs there too. That reads their files. */
  isUsedByPage(site: Node, accepts: (pattern: string) => boolean = () => true): boolean {
    return this.at(site).some(({ routes }) =>
      routes.some(
        ({ kind, file, pattern }) =>
          kind === 'page' && file && accepts(pattern) && isImportedBy(file, this.file),
      ),
    );
  }

  /** This file, and the others of its apps that mention one of some words. */
  filesWith(words: readonly string[]): SourceFile[] {
    const { file, setup } = this;
    const apps = this.at(file.program);
    const others = apps
      .flatMap(({ folders }) => filesMentioning(words, folders.root))
      .filter((each) => each !== file.path && !isTestOf(apps, each, setup.cwd))
      .map((each) => parseModule(each));
    return [file, ...others.flatMap((parsed) => ('why' in parsed ? [] : parsed))];
  }

  /** The fault that every app finds. Of several, one that has a correction. */
  inEvery<F extends Fault>(site: Node, check: (app: Manifest) => F | undefined): F | undefined {
    let best: F | undefined;
    for (const app of this.at(site)) {
      const fault = check(app);
      if (!fault) return undefined;
      if (best?.closest === undefined) best = fault;
    }
    return best;
  }
}
