import { checkComparison, type Compared, type ComparisonProblem } from '../checks/comparison';
import type { Fault } from '../checks/fault';
import { Comparisons, type Comparison } from '../sites/comparisons';
import { unwrap } from '../values/ast';
import { anyItem } from '../values/objects';
import { findBinding } from '../values/scope';
import { optionsOf, singlesOf } from '../values/union';
import type { Choice, Single, Value } from '../values/value';
import { createRule } from './create-rule';
import { provenFaults } from './faults';
import { COMPARE_OPTIONS } from './options';
import { REPLACE_MESSAGES, Reporter } from './reporter';

const messages: Record<ComparisonProblem, string> = {
  noSuchPage: '{{value}} is not a page of this app, so {{field}} is never equal to it.{{hint}}',
  urlForPattern:
    "{{value}} is a URL, but {{field}} holds the page's pattern, so they are never equal.{{hint}}",
  patternForUrl:
    '{{value}} is a pattern, but {{field}} holds the URL, so they never match. Compare router.pathname instead.',
  notAPage:
    '{{value}} is {{kind}}, but {{field}} only holds pages of the Pages Router, so they are never equal.',
  extraPart: '{{value}} has {{part}}, which {{field}} never has, so they never match.{{hint}}',
  missingSlash:
    '{{value}} lacks the slash that trailingSlash gives {{field}}, so they never match.{{hint}}',
  unserved:
    '{{value}} is not served by this app, so {{field}} matches it only on the 404 page.{{hint}}',
  probablyUnserved:
    '{{value}} is not a known route, so {{field}} probably never matches it. This is uncertain because the {{key}} of next.config could not be listed: {{why}}.{{hint}}',
  neverFound: 'No {{field}} of this app {{verb}} {{value}}, so this test never holds.{{hint}}',
};

/** On these pages `asPath` is the address that nothing served. */
const NOT_FOUND_PAGES = new Set(['/404', '/_error']);

/** Objects in a list serve other ends too, such as a menu's external links. Only a list of strings is meant to match. */
function isMeantToMatch(choice: Choice, { operand, isList }: Comparison): boolean {
  const node = unwrap(operand);
  if (choice.kind !== 'item' || isList) return true;
  const holder = node.type === 'Identifier' ? findBinding(node.name, node)?.id.parent : undefined;
  return (
    holder !== undefined &&
    holder.type !== 'Property' &&
    !(holder.type === 'VariableDeclarator' && holder.init)
  );
}

export const noInvalidRouteCompare = createRule({
  description: 'Disallow comparing the router with a route that it can never hold',
  recommended: true,
  hasSuggestions: true,
  options: COMPARE_OPTIONS,
  messages: { ...messages, ...REPLACE_MESSAGES },
  create(file) {
    const { options, reader } = file;
    const { routeProperties } = options;
    if (![...routeProperties, 'asPath'].some((key) => reader.file.text.includes(key))) return {};
    const comparisons = new Comparisons(file.routers, routeProperties);
    const reporter = new Reporter(file);

    const valueOf = ({ operand, isList }: Comparison): Value =>
      isList ? anyItem(reader.value(operand), operand) : reader.value(operand);

    const faultOf = (
      single: Single,
      { field, operation, node }: Comparison,
    ): Fault<ComparisonProblem> | undefined => {
      if (single.kind !== 'text') return undefined;
      const compared: Compared = {
        holds: field.key === 'asPath' ? 'url' : 'pattern',
        cutAt: field.cutAt,
        operation,
      };
      const fault = file.inEveryApp(node, (app) =>
        checkComparison(single.text, compared, app, options),
      );
      const isAboutServing =
        compared.holds === 'url' && /unserved|neverFound/i.test(fault?.problem ?? '');
      return isAboutServing && NOT_FOUND_PAGES.has(file.pageAt(node) ?? '') ? undefined : fault;
    };

    const check = (comparison: Comparison | undefined): void => {
      if (!comparison) return;
      const { operand, node, field } = comparison;
      const found = provenFaults(
        optionsOf(valueOf(comparison)),
        (single) => faultOf(single, comparison),
        node,
        operand,
        (choice) => isMeantToMatch(choice, comparison),
      );
      if (found.length === 0) return;
      const beside = [
        comparison,
        ...comparisons.neighboursOf(comparison).filter((each) => each.node !== node),
      ]
        .filter(
          (each) =>
            each !== comparison ||
            each.isList === true ||
            found[0]?.choices.some(({ kind }) => kind === 'item'),
        )
        .flatMap((each) => singlesOf(valueOf(each)));
      for (const { value, fault, choices, isOneMistake } of found) {
        const isListed = beside.some(
          (other) => other.kind === 'text' && other.text === fault.closest,
        );
        if (value.kind !== 'text' || (isListed && fault.isRespelling)) continue;
        const data = {
          field: `router.${field.key}${field.cutAt && `.split('${field.cutAt}')[0]`}`,
        };
        reporter.report({
          fault: isListed ? { ...fault, closest: undefined } : fault,
          text: value,
          use: operand,
          choices,
          isOneMistake,
          data,
        });
      }
    };

    return {
      ...(options.checkEquality && {
        BinaryExpression: (node) => check(comparisons.inEquality(node)),
      }),
      ...(options.checkIncludes && { CallExpression: (node) => check(comparisons.inCall(node)) }),
      ...(options.checkSwitch && { SwitchCase: (node) => check(comparisons.inCase(node)) }),
    };
  },
});
