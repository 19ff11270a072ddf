// Checks one navigation site and reports what is wrong with its href, as and options.
import { checkLocale } from '../checks/locale';
import { checkNavigation, closestFit, type NavigationFault } from '../checks/navigation';
import { missingParameters } from '../checks/target';
import { isPattern } from '../routes/pattern';
import { mayBeExternal, splitUrl } from '../routes/url';
import type { Site } from '../sites/site';
import type { Pair, WrittenTarget } from '../sites/targets';
import { knownText, optionsOf } from '../values';
import { insertAt, type Edit } from './code-text';
import { provenFaults, type Proven } from './faults';
import type { LintedFile } from './linted-file';
import {
  renameInQueryObject,
  renameInQueryString,
  renamedParameters,
  spreadCurrentQuery,
} from './query-edits';
import { Reporter, type Finding } from './reporter';
import { changesFor } from './text-edits';
import { urlObjectEdits } from './url-object';

const OPTION_KEYS = ['shallow', 'locale', 'scroll'];

const isInApp = (target: Pair['as']): boolean =>
  typeof target === 'object' && !mayBeExternal(target.url) && !target.url.startsWith('#');

export class NavigationChecker {
  private readonly reporter: Reporter;

  constructor(private readonly file: LintedFile) {
    this.reporter = new Reporter(file);
  }

  private faultOf({ href, as }: Pair, site: Site): NavigationFault | undefined {
    if (!isInApp(href) && (href !== undefined || !isInApp(as))) return undefined;
    const { file } = this;
    const { kind, node, isAbsoluteOnly, router } = site;
    const page = (): string | undefined =>
      isAbsoluteOnly || router?.kind === 'app' ? undefined : file.pageAt(node);
    return file.inEveryApp(node, (app) =>
      checkNavigation({ kind, href, as, page }, app, file.options),
    );
  }

  private routeFaults(site: Site): Proven<Pair, NavigationFault>[] {
    return provenFaults(
      this.file.targets.pairsAt(site),
      (pair) => this.faultOf(pair, site),
      site.node,
      site.href.node,
    );
  }

  private localeFindings({ locale, node }: Site): Finding[] {
    if (!locale?.node) return [];
    const use = locale.node;
    const check = (text: string | undefined): Finding['fault'] | undefined =>
      text === undefined ? undefined : this.file.inEveryApp(node, (app) => checkLocale(text, app));
    return provenFaults(
      optionsOf(locale.value),
      (single) => check(knownText(single)),
      node,
      use,
    ).map(({ value, fault, choices }) => ({
      fault,
      choices,
      use,
      text: value.kind === 'text' ? value : undefined,
    }));
  }

  hasFault(site: Site): boolean {
    return this.routeFaults(site).length > 0 || this.localeFindings(site).length > 0;
  }

  check(site: Site): void {
    if (this.reportOptionsAsAs(site)) return;
    const faults = this.routeFaults(site);
    for (const proven of faults) {
      const finding = this.findingOf(proven, site);
      if (finding) this.reporter.report(finding);
    }
    for (const finding of this.localeFindings(site)) this.reporter.report(finding);
    if (faults.length === 0 && site.as) this.preferUrlObject(site);
  }

  private findingOf(
    { value: pair, fault, choices, isOneMistake }: Proven<Pair, NavigationFault>,
    site: Site,
  ): Finding | undefined {
    const target = fault.inAs ? pair.as : pair.href;
    const use = fault.inAs ? site.as?.node : site.href.node;
    if (typeof target !== 'object' || !use) return undefined;
    const finding: Finding = { fault, text: target.text, use, choices, isOneMistake };
    if (fault.closest !== undefined) {
      const standsAlone =
        !pair.as && !fault.closest.includes('[') && fault.problem !== 'repeatedSlashes';
      return standsAlone
        ? finding
        : { ...finding, ...this.correction(pair, target, fault.closest, fault, site) };
    }

    const page = fault.problem.endsWith('Params') ? this.file.pageAt(site.node) : undefined;
    const isOwnPage = page !== undefined && page === fault.data?.pattern;
    const edit = isOwnPage
      ? spreadCurrentQuery(target, site, missingParameters(page, target))
      : undefined;
    return edit ? { ...finding, suggestion: { messageId: 'spreadQuery', edits: [edit] } } : finding;
  }

  /** A correction is offered as an edit only if the whole navigation is right after it. */
  private correction(
    pair: Pair,
    target: WrittenTarget,
    closest: string,
    fault: NavigationFault,
    site: Site,
  ): Pick<Finding, 'fault' | 'companions'> {
    if (fault.inAs)
      return {
        fault,
        companions: this.faultOf({ ...pair, as: { ...target, url: closest } }, site) ? null : [],
      };

    const names = renamedParameters(target.url, closest);
    const url = renameInQueryString(closest, names);
    const renames = renameInQueryObject(target, site, names);
    const { mayFill } = target;
    const href = {
      ...target,
      url,
      mayFill: mayFill && ((name: string) => renames.has(name) || mayFill(name)),
    };
    const { as, edits } = this.followWithAs(pair.as, url, site);
    const isRight = !this.faultOf({ href, as }, site);
    return {
      fault: { ...fault, closest: url },
      companions: isRight ? [...renames.values(), ...edits] : null,
    };
  }

  /** The same typo often stands in `as` too. */
  private followWithAs(
    as: Pair['as'],
    href: string,
    site: Site,
  ): { as: Pair['as']; edits: Edit[] } {
    const use = site.as?.node;
    if (typeof as !== 'object' || !as.text || !use || !as.url.startsWith('/'))
      return { as, edits: [] };
    const { path, suffix } = splitUrl(as.url);
    const fit = closestFit(splitUrl(href).path, path);
    const changes = fit === undefined ? undefined : changesFor(as.text, fit + suffix, use);
    const edits = fit !== path && this.reporter.editsFor(changes, as.text, use, true);
    return edits ? { as: { ...as, url: `${fit ?? ''}${suffix}` }, edits } : { as, edits: [] };
  }

  private reportOptionsAsAs({ as, router, node }: Site): boolean {
    if (!router || as?.value.kind !== 'object' || !as.node || node.type !== 'CallExpression')
      return false;
    const keys = [...as.value.cells.keys()];
    if (keys.length === 0 || !keys.every((key) => OPTION_KEYS.includes(key))) return false;
    // The router of next/navigation takes `{ scroll }` in this place.
    if ((router.kind === 'prop' && keys.join() === 'scroll') || this.file.apps(node).length === 0)
      return false;
    const { context } = this.file;
    const comma = context.sourceCode.getTokenBefore(as.node, {
      filter: ({ value }) => value === ',',
    });
    const start = (comma && context.sourceCode.getTokenAfter(comma)) ?? as.node;
    const fix = (): Edit => insertAt(start.range[0], 'undefined, ');
    context.report({
      node: as.node,
      messageId: 'optionsAsAs',
      data: { method: router.key },
      suggest: node.arguments.length === 2 ? [{ messageId: 'moveOptions', fix }] : [],
    });
    return true;
  }

  private preferUrlObject(site: Site): void {
    const { file } = this;
    const takesObject = site.kind === 'navigate' && (site.router ?? site.isNextLink);
    const [only, other] =
      file.options.preferUrlObject && takesObject ? file.targets.pairsAt(site) : [];
    const pattern = only?.value.href && splitUrl(only.value.href.url).path;
    if (!only || other || pattern === undefined || !isPattern(pattern)) return;
    const edits =
      file.apps(site.node).some((app) => app.pathnames.has(pattern)) &&
      urlObjectEdits(site, only.value, file);
    if (!edits) return;
    file.context.report({
      node: site.href.node,
      messageId: 'preferUrlObject',
      data: { pattern },
      suggest: [{ messageId: 'useUrlObject', fix: () => edits }],
    });
  }
}
