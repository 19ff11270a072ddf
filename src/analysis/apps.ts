import path from 'node:path';
import type { Fault } from '../checks/fault';
import { appRootOf, ownerOf } from '../manifest/find-app';
import { isCheckedApp, manifestAt, manifestsFor } from '../manifest/load';
import type { Manifest } from '../manifest/manifest';
import { appsBeside, appsUsing } from '../manifest/neighbours';
import type { Route } from '../manifest/route';
import { remembered } from '../maps';
import { filesSetting, type AppWideSetting } from '../modules/app-wide';
import { parseModule } from '../modules/loader';
import { anyOf, filesMentioning } from '../modules/search';
import { DEFAULTS, type Options } from '../options/options';
import { overlay, packageOptions } from '../options/package-options';
import { belongsToPage, isImportedBy, namesLeadingTo } from '../sites/reading/own-page';
import { spanOf, type Node, type SourceFile } from '../syntax/ast';
import type { Finding } from './finding';
import { pagesShowing } from './showing-pages';
import { isTestOf } from './test-files';

/** Where a lint runs, and how it is set up. */
export interface Setup {
  readonly cwd: string;
  /** Those that were given. They win over the app's package.json. */
  readonly options: Partial<Options>;
  /** `settings.next.rootDir`. */
  readonly rootDirs: readonly string[];
}

/** The options for a file. A shared package has those of the first app that uses it. */
export function optionsFor(file: string, setup: Setup): { options: Options; problem?: string } {
  const folder = path.dirname(file);
  const owner = ownerOf(folder)?.root;
  const roots = [
    owner === undefined ? undefined : appsUsing(owner)[0],
    appRootOf(folder, setup.cwd),
  ];
  const given = roots.flatMap((root) => (root === undefined ? [] : packageOptions(root)));
  const options = given.reduce((base, each) => overlay(base, each.options), DEFAULTS);
  return {
    options: overlay(options, setup.options),
    problem: given.find(({ problem }) => problem)?.problem,
  };
}

/** The apps that one file is checked against. The disk is first touched when a route asks for them. */
export class Apps {
  /** That there is no pages folder, if the options ask to be told. */
  missingPages: Finding | undefined;
  private found?: readonly Manifest[];
  private readonly showing = new Map<string, string[]>();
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
    if (manifests.some(isCheckedApp)) return manifests;
    if (!options.skipIfPagesDirMissing && !manifests.some(({ folders }) => folders.pagesDir)) {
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

  /** The pages that import the file, which so runs there too. That reads their files. */
  pagesUsingFile(site: Node): Route[] {
    return this.at(site)
      .flatMap(({ routes }) => routes)
      .filter(({ kind, file }) => kind === 'page' && file && isImportedBy(file, this.file));
  }

  /** The patterns of the pages that show some code, if its file is of one app. */
  pagesShowingFile(site: Node): string[] {
    const [app, other] = this.at(site);
    const names = namesLeadingTo(site, this.file);
    return remembered(this.showing, names.join(), () =>
      app && !other ? pagesShowing(this.file, names, app) : [],
    );
  }

  /** The apps that may share an origin with one. */
  beside({ folders }: Manifest): Manifest[] {
    return appsBeside(folders.root).map((root) => manifestAt(root, this.setup.cwd, {}));
  }

  /** This file, and the others of its apps that may set something for all of them. */
  filesSetting(setting: AppWideSetting): SourceFile[] {
    return this.filesFound((root) => filesSetting(root, setting));
  }

  /** This file, and the others of its apps that mention a name. For `relink`: no fingerprint covers it. */
  filesWith(name: string): SourceFile[] {
    return this.filesFound((root) => filesMentioning(anyOf([name]), root));
  }

  private filesFound(search: (root: string) => string[]): SourceFile[] {
    const { file, setup } = this;
    const apps = this.at(file.program);
    const roots = [
      ...apps.map(({ folders }) => folders.root),
      ownerOf(path.dirname(file.path))?.root,
    ];
    const others = [...new Set(roots)]
      .flatMap((root) => (root === undefined ? [] : search(root)))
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
