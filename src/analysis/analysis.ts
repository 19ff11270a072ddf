// A file in; its references and findings out. Each part is worked out when first asked for.
import { findSites } from '../sites/find-sites';
import { Reader } from '../sites/reading/reader';
import { isSameSpan } from '../span';
import type { SourceFile } from '../syntax/ast';
import { commentsIn, type Comment } from '../syntax/parse';
import { Apps, optionsFor, type Setup } from './apps';
import { assetFindings } from './asset-findings';
import { referencesIn } from './code-references';
import { coverageOf } from './coverage';
import { comparisonFindings } from './comparison-findings';
import { searchIn, type Context } from './context';
import { dataFindings } from './data-findings';
import type { Finding } from './finding';
import { findingsOn } from './navigation-findings';
import { Navigations } from './navigations';
import { overwrittenFindings } from './overwritten-findings';
import { paramsFindings } from './params-findings';
import type { Coverage, Reference } from './reference';
import { shallowFindings } from './shallow-findings';
import { isNamedLikeTest } from './test-files';

const TOPICS = {
  comparison: comparisonFindings,
  navigation: findingsOn('router'),
  api: findingsOn('api'),
  link: findingsOn('browser'),
  data: dataFindings,
  asset: assetFindings,
  overwritten: overwrittenFindings,
  shallow: shallowFindings,
  params: paramsFindings,
  // Code has none. See markdown/analysis.ts.
  markdown: (): Finding[] => [],
};

/** A kind of finding. Each rule reports one. */
export type Topic = keyof typeof TOPICS;

/** A string that two topics find fault with is reported by the one that knows more of its use. */
const YIELDS_TO: Partial<Record<Topic, readonly Topic[]>> = {
  api: ['navigation'],
  link: ['navigation', 'api'],
  asset: ['navigation', 'api', 'link', 'data'],
  data: ['navigation', 'comparison', 'api', 'link', 'params'],
};

/** What the commands ask of a file, in any language. */
export interface FileAnalysis {
  findings(topic: Topic): readonly Finding[];
  references(): readonly Reference[];
  coverage(): Coverage;
  /** For the directives that turn rules off. */
  comments(): readonly Comment[];
}

export class Analysis implements FileAnalysis {
  /** What is wrong with the options in the app's package.json. Nothing is checked then. */
  readonly problem: string | undefined;
  private readonly surroundings: Omit<Context, 'sites'>;
  private searched?: { context: Context; navigations: Navigations };
  private readonly found = new Map<Topic, readonly Finding[]>();

  /** Analyses of one file under different options may share their `reader`. */
  constructor(file: SourceFile, setup: Setup, reader = new Reader(file)) {
    const { options, problem } = optionsFor(file.path, setup);
    this.problem = problem;
    this.surroundings = {
      ...searchIn(file, reader, options),
      cwd: setup.cwd,
      apps: new Apps(file, setup, options),
    };
  }

  /** The same file under other options. What does not depend on them is not worked out again. */
  withSetup(setup: Setup): Analysis {
    return new Analysis(this.surroundings.file, setup, this.surroundings.reader);
  }

  private search(isThorough?: true): { context: Context; navigations: Navigations } {
    const search = { ...this.surroundings, isThorough };
    const isSkipped = !search.options.checkTestFiles && isNamedLikeTest(search.file.path);
    const context = { ...search, sites: isSkipped ? [] : findSites(search) };
    return { context, navigations: new Navigations(context) };
  }

  findings(topic: Topic): readonly Finding[] {
    const { context, navigations } = (this.searched ??= this.search());
    // Only the parameters of a page are read without a site.
    if (context.sites.length === 0 && topic !== 'params') return [];
    let findings = this.found.get(topic);
    if (!findings) {
      findings = TOPICS[topic](context, navigations).filter(
        ({ at, culprit = at }) =>
          !YIELDS_TO[topic]
            ?.flatMap((other) => this.findings(other))
            .some(
              (other) => isSameSpan(other.at, at) || isSameSpan(other.culprit ?? other.at, culprit),
            ),
      );
      this.found.set(topic, findings);
    }
    return findings;
  }

  /** That the routes met so far could not be checked, for want of a pages folder. */
  get missingPages(): Finding | undefined {
    return this.surroundings.apps.missingPages;
  }

  comments(): readonly Comment[] {
    return commentsIn(this.surroundings.file);
  }

  coverage(): Coverage {
    const { context, navigations } = (this.searched ??= this.search());
    return coverageOf(context, navigations);
  }

  references(): readonly Reference[] {
    const { context, navigations } = this.search(true);
    return referencesIn(context, navigations);
  }
}
