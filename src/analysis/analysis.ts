// A file in; its references and findings out. Each part is worked out when first asked for.
import { findSites } from '../sites/find-sites';
import { Reader } from '../sites/reading/reader';
import { isSameSpan } from '../span';
import type { SourceFile } from '../syntax/ast';
import { commentsIn, type Comment } from '../syntax/parse';
import { Apps, optionsFor, type Setup } from './apps';
import { assetFindings } from './asset-findings';
import { coverageOf, referencesIn } from './code-references';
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
  private readonly context: Context;
  private readonly navigations: Navigations;
  private readonly found = new Map<Topic, readonly Finding[]>();

  /** Analyses of one file under different options may share their `reader`. */
  constructor(file: SourceFile, setup: Setup, reader = new Reader(file)) {
    const { options, problem } = optionsFor(file.path, setup);
    const search = searchIn(file, reader, options);
    const isSkipped = !options.checkTestFiles && isNamedLikeTest(file.path);
    const sites = isSkipped ? [] : findSites(search);
    this.problem = problem;
    this.context = { ...search, sites, cwd: setup.cwd, apps: new Apps(file, setup, options) };
    this.navigations = new Navigations(this.context);
  }

  /** The same file under other options. What does not depend on them is not worked out again. */
  withSetup(setup: Setup): Analysis {
    return new Analysis(this.context.file, setup, this.context.reader);
  }

  findings(topic: Topic): readonly Finding[] {
    // Only the parameters of a page are read without a site.
    if (this.context.sites.length === 0 && topic !== 'params') return [];
    let findings = this.found.get(topic);
    if (!findings) {
      findings = TOPICS[topic](this.context, this.navigations).filter(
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
    return this.context.apps.missingPages;
  }

  comments(): readonly Comment[] {
    return commentsIn(this.context.file);
  }

  coverage(): Coverage {
    return coverageOf(this.context, this.navigations);
  }

  references(): readonly Reference[] {
    return referencesIn(this.context, this.navigations);
  }
}
