// A file in; its references and findings out. Each part is worked out when first asked for.
import { findSites } from '../sites/find-sites';
import { Reader } from '../sites/reader';
import type { SourceFile } from '../syntax/ast';
import { Apps, type Setup } from './apps';
import { comparisonFindings } from './comparison-findings';
import { searchIn, type Context } from './context';
import { attempt, type Finding } from './finding';
import { navigationFindings } from './navigation-findings';
import { Navigations } from './navigations';
import { overwrittenFindings } from './overwritten-findings';
import { paramsFindings } from './params-findings';
import { referencesIn, type Reference } from './references';
import { shallowFindings } from './shallow-findings';

const TOPICS = {
  comparison: comparisonFindings,
  navigation: navigationFindings,
  overwritten: overwrittenFindings,
  shallow: shallowFindings,
  params: paramsFindings,
};

/** A kind of finding. Each rule reports one. */
export type Topic = keyof typeof TOPICS;

export class Analysis {
  private readonly context: Context;
  private readonly navigations: Navigations;
  private readonly found = new Map<Topic, readonly Finding[]>();

  /** Analyses of one file under different options may share their `reader`. */
  constructor(file: SourceFile, setup: Setup, reader = new Reader(file)) {
    const search = searchIn(file, reader, setup.options);
    const sites = attempt(() => findSites(search));
    this.context = { ...search, cwd: setup.cwd, apps: new Apps(file, setup), sites };
    this.navigations = new Navigations(this.context);
  }

  /** The same file under other options. What does not depend on them is not worked out again. */
  withSetup(setup: Setup): Analysis {
    return new Analysis(this.context.file, setup, this.context.reader);
  }

  findings(topic: Topic): readonly Finding[] {
    let findings = this.found.get(topic);
    if (!findings) {
      findings = attempt(() => TOPICS[topic](this.context, this.navigations));
      this.found.set(topic, findings);
    }
    return findings;
  }

  /** That the routes met so far could not be checked, for want of a pages folder. */
  get missingPages(): Finding | undefined {
    return this.context.apps.missingPages;
  }

  references(): readonly Reference[] {
    return referencesIn(this.context, this.navigations);
  }
}
