import path from 'node:path';
import type { TSESLint } from '@typescript-eslint/utils';
import { manifestsFor } from '../manifest/load';
import type { Manifest } from '../manifest/manifest';
import { belongsToPage } from '../sites/own-page';
import { Reader } from '../sites/reader';
import { Routers } from '../sites/routers';
import { Targets } from '../sites/targets';
import { registerFile, type Node } from '../syntax/ast';
import type { Options } from './options';

export type Context = Readonly<TSESLint.RuleContext<string, [Partial<Options>?]>>;

const announcers = new WeakMap<object, string>();

/** Whether this rule is the one that tells a file what all rules would. */
export function isAnnouncer({ sourceCode, id }: Context): boolean {
  if (!announcers.has(sourceCode)) announcers.set(sourceCode, id);
  return announcers.get(sourceCode) === id;
}

/** What a rule knows about the file in hand. The disk is first touched when `apps` is asked. */
export class LintedFile {
  readonly reader: Reader;
  readonly routers: Routers;
  readonly targets: Targets;
  private found?: readonly Manifest[];
  private page?: { pattern: string | undefined };

  constructor(
    readonly context: Context,
    readonly options: Options,
    private readonly rootDirs: readonly string[],
  ) {
    const { text, ast } = context.sourceCode;
    const filename = context.physicalFilename;
    const file = path.isAbsolute(filename) ? filename : path.resolve(context.cwd, filename);
    this.reader = new Reader(registerFile(file, text, ast));
    this.routers = new Routers(this.reader, options.routerObjects);
    this.targets = new Targets(this.routers, (node) => this.pageAt(node));
  }

  /** The apps to check against: none when there is no pages folder, which is reported at `site` if asked for. */
  apps(site: Node): readonly Manifest[] {
    if (this.found) return this.found;
    const { context, options } = this;
    const folder = path.dirname(this.reader.file.path);
    const manifests = manifestsFor(folder, context.cwd, options, this.rootDirs);
    if (manifests.some(({ folders }) => folders.pagesDir)) return (this.found = manifests);
    if (!options.skipIfPagesDirMissing && isAnnouncer(context)) {
      const candidates = manifests.flatMap(({ folders }) => folders.pagesDirCandidates);
      const places =
        candidates.join(' and ') || `${folder} and its parents, where no Next.js app is`;
      context.report({ node: site, messageId: 'pagesDirMissing', data: { places } });
    }
    return (this.found = []);
  }

  /** The app, if a route in this file has led to it already. */
  get loadedApp(): Manifest | undefined {
    return this.found?.[0];
  }

  /** The pattern of the page that a node's code runs on, if that is known. */
  pageAt(node: Node): string | undefined {
    const { file } = this.reader;
    this.page ??= {
      pattern: this.apps(node)
        .map((app) => app.pageAt(file.path))
        .find(Boolean),
    };
    return this.page.pattern !== undefined && belongsToPage(node, file)
      ? this.page.pattern
      : undefined;
  }

  /** The fault that every app finds. Of several, one that has a correction. */
  inEveryApp<F extends { readonly closest?: string }>(
    site: Node,
    check: (app: Manifest) => F | undefined,
  ): F | undefined {
    let best: F | undefined;
    for (const app of this.apps(site)) {
      const fault = check(app);
      if (!fault) return undefined;
      if (best?.closest === undefined) best = fault;
    }
    return best;
  }

  /** A path for a message. */
  shortPath(file: string): string {
    return path.relative(this.context.cwd, file).replaceAll(path.sep, '/');
  }
}
