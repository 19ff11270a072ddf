// What no-invalid-route-data reports.
import { checkEntry } from '../checks/route-data';
import { isLeftToHost } from '../checks/zones';
import { hasHole } from '../holes';
import { LIBRARIES } from '../libraries';
import { wordsOf } from '../names';
import { asRoute } from '../sites/reading/hole-widths';
import { writtenNode, type DataSite, type Site } from '../sites/site';
import { calleeName, isWithin, type Node } from '../syntax/ast';
import { importOf } from '../syntax/scope';
import { containsNode } from '../syntax/walk';
import { optionsOf } from '../values';
import type { Context } from './context';
import { DataEntries, isOnlyPart, isUsedOtherwise } from './data-entries';
import type { Finding } from './finding';
import { Reporter } from './reporter';
import { situationsAt, startOf } from './situations';
import { judge, textsIn } from './verdicts';

/** Whether another kind of site checks the string where it stands. */
function isCheckedBy(other: Site, { node, role, key }: DataSite): boolean {
  if (other.type === 'comparison') return isWithin(node, other.operand);
  if (other.type === 'navigation')
    return [other.href, other.as].some(
      (operand) =>
        operand &&
        isWithin(node, operand.key ? writtenNode(operand) : operand.node) &&
        writtenNode(operand) !== other.node,
    );
  // A call's plain `url` may get a base. One with a name of its own, such as `uploadUrl`, is a setting.
  const isRequest =
    role === 'url' &&
    wordsOf(key).length === 1 &&
    other.type === 'handover' &&
    'callee' in other.node;
  return isRequest && other.routes.some((route) => isWithin(node, route.node));
}

const FOLDER_MAKERS = LIBRARIES.flatMap(({ makesFolders = [] }) => makesFolders);

/** The paths of a script that makes folders are on the disk, or those of pages still to come. */
const makesFolders = (node: Node): boolean =>
  node.type === 'CallExpression' &&
  FOLDER_MAKERS.some((name) => name === calleeName(node) || name === importOf(node.callee)?.name);

export function dataFindings(context: Context): Finding[] {
  const { apps, file, options, reader, sites } = context;
  const reporter = new Reporter(context);
  const entries = new DataEntries(context);

  const findingsAt = (site: DataSite): Finding[] => {
    const { node, role } = site;
    const siblings = (): string[] => entries.siblingsOf(site);
    const check = (url: string): ReturnType<typeof checkEntry> =>
      apps.inEvery(node, (app) => {
        const fault = app.isPartOfConfig(file.path)
          ? undefined
          : checkEntry({ url, role, siblings }, app, options);
        const use = { kind: 'navigate', href: { url } } as const;
        return fault && !isLeftToHost(fault, use, app, () => apps.beside(app)) ? fault : undefined;
      });
    const faulty = site.isMarked ? [] : entries.urlsOf(site).filter(check);
    // Beside a form that is right, one with a hole may be for data that does not exist yet.
    const isSpare = faulty.length < entries.urlsOf(site).length && faulty.every(hasHole);
    if (faulty.length === 0 || isSpare) return [];
    if (sites.some((other) => isCheckedBy(other, site)) || isOnlyPart(site)) return [];
    if (containsNode(file.program, makesFolders)) return [];
    if (entries.urlsOf(site).some((url) => isUsedOtherwise(site, url, apps))) return [];

    const mistakes = situationsAt(node, startOf(reader.imports)).flatMap(
      ({ evaluator, assumed, items, anyRoundOf }) =>
        judge(
          optionsOf(evaluator.evaluate(node)),
          assumed,
          (single) => (single.kind === 'text' ? check(asRoute(single)) : undefined),
          textsIn,
        ).proven.map(({ value, fault }) => ({
          fault,
          text: textsIn(value)[0],
          uses: [node],
          evaluator,
          isOfItem: items.length > 0 && !anyRoundOf,
        })),
    );
    return reporter.findingsAt(node, mistakes);
  };
  return entries.sites.flatMap(findingsAt);
}
