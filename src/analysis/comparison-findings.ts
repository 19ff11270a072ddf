// What no-invalid-route-compare reports.
import {
  besideTexts,
  checkComparison,
  isNoRoute,
  isPossibleOnPage,
  type ComparisonProblem,
} from '../checks/comparison';
import type { Fault } from '../checks/fault';
import type { Options } from '../options/options';
import { asRoute } from '../sites/reading/hole-widths';
import { mayNeedImports } from '../sites/reading/route-values';
import type { ComparisonSite } from '../sites/site';
import { isWithin, type Node } from '../syntax/ast';
import {
  always,
  itemsOf,
  optionsOf,
  singlesOf,
  toList,
  type Evaluator,
  type Option,
  type Single,
  type Text,
  type Value,
} from '../values';
import type { Context } from './context';
import type { Finding } from './finding';
import { Reporter, type Mistake } from './reporter';
import { glanceAt, situationsAt, startOf, type Situation } from './situations';
import { judge, textsIn } from './verdicts';

/** What the field is compared with: the operand, or each of its items with the choices that put it there. */
const comparedWith = (
  { isList, operand }: ComparisonSite,
  value: Value,
): readonly Option<Value>[] => (isList ? toList(value, operand).items : [always(value)]);

function textsOf({ isList, operand }: ComparisonSite, value: Value): Text[] {
  const singles = isList ? itemsOf(toList(value, operand)).flatMap(singlesOf) : singlesOf(value);
  return singles.filter((single) => single.kind === 'text');
}

const textsAt = (site: ComparisonSite, evaluator: Evaluator): Text[] =>
  textsOf(site, evaluator.evaluate(site.operand));

/** The texts that a site may compare with, whatever guards it. */
export const glanceAtComparison = (site: ComparisonSite, { reader }: Context): Text[] =>
  glanceAt(
    site.node,
    reader,
    (evaluator) => [evaluator.evaluate(site.operand)],
    mayNeedImports,
  ).flatMap((value) => textsOf(site, value));

function isChecked({ node }: ComparisonSite, options: Options): boolean {
  if (node.type === 'SwitchCase') return options.checkSwitch;
  return node.type === 'BinaryExpression' ? options.checkEquality : options.checkIncludes;
}

class ComparisonFindings {
  private readonly reporter: Reporter;

  constructor(private readonly context: Context) {
    this.reporter = new Reporter(context);
  }

  at(site: ComparisonSite): Finding[] {
    const { context } = this;
    if (!glanceAtComparison(site, context).some((text) => this.faultOf(text, site))) return [];
    const situations = situationsAt(site.node, startOf(context.reader.imports));
    const own = situations.flatMap(({ evaluator }) => textsAt(site, evaluator));
    const isListed = site.isList === true || situations.length > 1;
    const mistakes = situations.flatMap((situation) =>
      this.mistakesIn(situation, site, isListed ? own : []),
    );
    const sound = situations.flatMap(({ evaluator, anyRoundOf }) =>
      anyRoundOf ? [] : textsAt(site, evaluator).filter((text) => !this.faultOf(text, site)),
    );
    return this.reporter.findingsAt(site.operand, mistakes, sound);
  }

  private faultOf(written: Text, site: ComparisonSite): Fault<ComparisonProblem> | undefined {
    const text = asRoute(written);
    const { apps, options } = this.context;
    const { holds, node } = site;
    const fault = apps.inEvery(node, (app) => checkComparison(text, site, app, options));
    const page = fault && holds !== 'pattern' ? apps.pageAt(node) : undefined;
    return fault && page !== undefined && isPossibleOnPage(fault, text, page) ? undefined : fault;
  }

  /** The other tests of its chain or its `switch`, each with what it compares. */
  private neighboursOf(site: ComparisonSite, evaluator: Evaluator): [Text, ComparisonSite][] {
    if (site.group === site.node) return [];
    return this.context.sites.flatMap((other) =>
      other.type === 'comparison' && other.group === site.group && other !== site
        ? textsAt(other, evaluator).map((text): [Text, ComparisonSite] => [text, other])
        : [],
    );
  }

  private mistakesIn(
    situation: Situation,
    site: ComparisonSite,
    listed: readonly Text[],
  ): Mistake[] {
    const { evaluator, assumed, items, anyRoundOf } = situation;
    const isOfItem = site.isList === true || (items.length > 0 && !anyRoundOf);
    // Objects in a list serve other ends too, such as a menu's external links. Only strings are meant to match.
    const item = anyRoundOf ? undefined : items[items.length - 1];
    if (item && !singlesOf(item).some(({ kind }) => kind === 'text')) return [];

    const check = (single: Single): Fault | undefined => {
      if (single.kind !== 'text') return undefined;
      const isWritten = single.pieces[0]?.node === site.operand;
      const fault = isWritten || !isNoRoute(single.text) ? this.faultOf(single, site) : undefined;
      if (!fault) return undefined;
      const neighbours = this.neighboursOf(site, evaluator);
      // One value is tried in several ways, as a page and as a folder, and one of them holds.
      const sources = new Set<Node>(
        single.pieces.flatMap(({ node, hole }) => (hole || isWithin(node, site.group) ? [] : node)),
      );
      const isTriedOtherwise = neighbours.some(
        ([text, other]) =>
          text.pieces.some(({ node }) => sources.has(node)) && !this.faultOf(text, other),
      );
      const beside = [...listed, ...neighbours.map(([text]) => text)].map(asRoute);
      return isTriedOtherwise ? undefined : besideTexts(fault, beside);
    };
    const { field } = site;
    return comparedWith(site, evaluator.evaluate(site.operand))
      .flatMap(
        ({ value, choices }) =>
          judge(optionsOf(value), [...assumed, ...choices], check, textsIn).proven,
      )
      .map(({ value, fault }) => ({
        fault: { ...fault, data: { ...fault.data, field } },
        text: textsIn(value)[0],
        uses: [site.operand],
        evaluator,
        isOfItem,
      }));
  }
}

export function comparisonFindings(context: Context): Finding[] {
  const findings = new ComparisonFindings(context);
  return context.sites.flatMap((site) =>
    site.type === 'comparison' && isChecked(site, context.options) ? findings.at(site) : [],
  );
}
