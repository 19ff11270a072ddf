import type { TSESTree } from '@typescript-eslint/utils';
import { checkComparison, type Compared, type ComparisonProblem } from '../checks/comparison';
import type { Fault } from '../checks/fault';
import { plainlyFits } from '../checks/plain';
import { Comparisons, type Comparison } from '../sites/comparisons';
import { membersNamed, type Members } from '../sites/routers';
import { unwrap } from '../syntax/ast';
import { anyItem, optionsOf, singlesOf, type Choice, type Single, type Value } from '../values';
import { findBinding } from '../syntax/scope';
import { createRule, type Listeners } from './create-rule';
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

const UNSERVED = new Set<ComparisonProblem>(['unserved', 'probablyUnserved', 'neverFound']);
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

const knownFields = new WeakMap<readonly string[], Members>();

function fieldsFor(routeProperties: readonly string[]): Members {
  let fields = knownFields.get(routeProperties);
  if (!fields)
    knownFields.set(routeProperties, (fields = membersNamed([...routeProperties, 'asPath'])));
  return fields;
}

export const noInvalidRouteCompare = createRule({
  description: 'Disallow comparing the router with a route that it can never hold',
  recommended: true,
  hasSuggestions: true,
  options: COMPARE_OPTIONS,
  messages: { ...messages, ...REPLACE_MESSAGES },
  create(file) {
    const { options, reader } = file;
    const { text: source } = reader.file;
    const fields = fieldsFor(options.routeProperties);
    if (!fields.mention.test(source)) return {};
    const comparisons = new Comparisons(file.routers, fields, source);
    const reporter = new Reporter(file);

    const valueOf = ({ operand, isList }: Comparison): Value =>
      isList ? anyItem(reader.route(operand), operand) : reader.route(operand);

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
      const isAboutServing = fault && compared.holds === 'url' && UNSERVED.has(fault.problem);
      return isAboutServing && NOT_FOUND_PAGES.has(file.pageAt(node) ?? '') ? undefined : fault;
    };

    /** The texts that the same test also accepts: its list's other items, and its neighbours'. */
    const textsBeside = (comparison: Comparison, value: Value): string[] => {
      const values = comparisons.neighboursOf(comparison).map(valueOf);
      if (value.kind === 'union' && value.options[0]?.choices[0]?.kind === 'item')
        values.push(value);
      const texts: string[] = [];
      for (const each of values)
        for (const single of singlesOf(each)) if (single.kind === 'text') texts.push(single.text);
      return texts;
    };

    const check = (comparison: Comparison | undefined): void => {
      if (!comparison) return;
      const { operand, node, field } = comparison;
      const value = valueOf(comparison);
      let beside: string[] | undefined;
      const harmfulFault = (single: Single): Fault<ComparisonProblem> | undefined => {
        const fault = faultOf(single, comparison);
        if (
          fault?.closest === undefined ||
          !(beside ??= textsBeside(comparison, value)).includes(fault.closest)
        )
          return fault;
        return fault.isRespelling ? undefined : { ...fault, closest: undefined };
      };
      const trusts = (choice: Choice): boolean => isMeantToMatch(choice, comparison);
      for (const { value: text, fault, choices, isOneMistake } of provenFaults(
        optionsOf(value),
        harmfulFault,
        node,
        operand,
        trusts,
      )) {
        const name = `router.${field.key}${field.cutAt && `.split('${field.cutAt}')[0]`}`;
        if (text.kind === 'text')
          reporter.report({ fault, text, use: operand, choices, isOneMistake, field: name });
      }
    };

    /** `x.pathname === '/a/page'` is right whoever `x` is. */
    const isPlainlyRight = ({ left, right }: TSESTree.BinaryExpression): boolean => {
      const app = file.loadedApp;
      if (!app || right.type !== 'Literal' || typeof right.value !== 'string') return false;
      const fits = plainlyFits(right.value, app);
      if (fits === 'both' || fits === 'neither') return fits === 'both';
      const key =
        left.type === 'MemberExpression' && !left.computed ? left.property.name : undefined;
      return key !== undefined && (key === 'asPath') === (fits === 'url');
    };

    const listeners: Listeners = {};
    if (options.checkEquality) {
      listeners.BinaryExpression = (node) => {
        if (!isPlainlyRight(node)) check(comparisons.inEquality(node));
      };
    }
    if (options.checkIncludes) listeners.CallExpression = (node) => check(comparisons.inCall(node));
    if (options.checkSwitch) listeners.SwitchCase = (node) => check(comparisons.inCase(node));
    return listeners;
  },
});
