// What no-invalid-route-data reports.
import { checkEntry } from '../checks/route-data';
import { asRoute } from '../sites/hole-widths';
import { writtenNode, type DataSite, type Site } from '../sites/site';
import { isWithin } from '../syntax/ast';
import { usesOfExpression, type Use } from '../syntax/flow';
import { optionsOf, singlesOf } from '../values';
import type { Context } from './context';
import { attempt, type Finding } from './finding';
import { Reporter } from './reporter';
import { situationsAt, startOf } from './situations';
import { judge, textsIn } from './verdicts';

/** Something is put in front of it, or it is the start of more: it is only a part of a path. */
function isUsedAsPart({ kind, node, containers }: Use): boolean {
  if (kind !== 'text' || containers.length > 0) return false;
  return (
    node.type !== 'TemplateLiteral' ||
    node.quasis[0]?.value.raw !== '' ||
    !/^[?#]/.test(node.quasis[1]?.value.raw ?? '')
  );
}

/** Whether another kind of site checks the string where it stands. */
function isCheckedBy(other: Site, { node }: DataSite): boolean {
  if (other.type === 'comparison') return isWithin(node, other.operand);
  if (other.type === 'navigation')
    return [other.href, other.as].some(
      (operand) =>
        operand &&
        isWithin(node, operand.key ? writtenNode(operand) : operand.node) &&
        writtenNode(operand) !== other.node,
    );
  return (
    other.type === 'handover' &&
    other.node.type === 'CallExpression' &&
    other.routes.some((route) => isWithin(node, route.node))
  );
}

export function dataFindings(context: Context): Finding[] {
  const { apps, file, options, reader, sites } = context;
  const entries = sites.filter((site) => site.type === 'data');
  const reporter = new Reporter(context);
  const groups = new Map<DataSite['group'], DataSite[]>();
  for (const site of entries) groups.set(site.group, [...(groups.get(site.group) ?? []), site]);
  const urls = new Map<DataSite, string[]>();
  const urlsOf = (site: DataSite): string[] => {
    if (!urls.has(site))
      urls.set(site, singlesOf(reader.local.evaluate(site.node)).flatMap(textsIn).map(asRoute));
    return urls.get(site) ?? [];
  };

  const findingsAt = (site: DataSite): Finding[] => {
    const { node, role } = site;
    const siblings = (): string[] =>
      (groups.get(site.group) ?? [])
        .filter((other) => other !== site && other.key === site.key && !other.isMarked)
        .flatMap(urlsOf);
    const check = (url: string): ReturnType<typeof checkEntry> =>
      apps.inEvery(node, (app) =>
        app.isPartOfConfig(file.path)
          ? undefined
          : checkEntry({ url, role, siblings }, app, options),
      );
    if (site.isMarked || !urlsOf(site).some(check)) return [];
    if (
      sites.some((other) => isCheckedBy(other, site)) ||
      usesOfExpression(node)?.some(isUsedAsPart)
    )
      return [];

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
  return entries.flatMap((site) => attempt(() => findingsAt(site)));
}
