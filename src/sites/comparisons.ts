// Tests of the current path, and of anything against a pattern.
import type { TSESTree } from '@typescript-eslint/utils';
import { LIBRARIES, exportOf, lookUp } from '../libraries';
import { LIMITS } from '../limits';
import type { Options } from '../options/options';
import { followAliases, memberReadBy } from '../syntax/aliases';
import { methodCall, plainString, withWrappers, type Node } from '../syntax/ast';
import { singlesOf } from '../values';
import { isOwnPath } from './reading/own-url';
import { mayHaveRouter } from './reading/routers';
import type { ComparisonSite, Finder, Search } from './site';

const SEARCHES = ['startsWith', 'endsWith', 'includes'] as const;
const MEMBERSHIP = new Set(['includes', 'indexOf', 'has']);

const WORDS = LIBRARIES.flatMap(({ paths = {} }) =>
  Object.keys(paths).map((name) => name.replace(/\W.*/, '')),
);

const fieldsOf = ({ routeProperties }: Options): string[] => [...routeProperties, 'asPath'];

/** The text and the separators of `text.split('?')[0]`, of `const [path] = text.split('?')`, and of their kind. */
function cutOf(node: Node): { text: Node; cutAt: string } | undefined {
  const read = memberReadBy(node);
  const call = read?.key === '0' ? followAliases(read.object) : undefined;
  const split = call && methodCall(call);
  if (call?.type !== 'CallExpression' || split?.method !== 'split') return undefined;
  const [separator] = call.arguments;
  const pattern =
    separator?.type === 'Literal' && 'regex' in separator ? separator.regex.pattern : undefined;
  const cutAt = pattern?.replace(/[[\]\\|]/g, '') ?? (separator && plainString(separator));
  const isPlain = cutAt !== undefined && (pattern === undefined ? /^[?#]$/ : /^[?#]+$/).test(cutAt);
  return isPlain ? { text: split.object, cutAt } : undefined;
}

function groupOf(test: Node): Node {
  if (test.type === 'SwitchCase') return test.parent;
  let chain = withWrappers(test);
  while (chain.parent?.type === 'LogicalExpression' || chain.parent?.type === 'UnaryExpression')
    chain = withWrappers(chain.parent);
  return chain;
}

type Subject = Pick<ComparisonSite, 'field' | 'holds' | 'cutAt'>;

/** The default of a parameter, which says what its callers give it too. */
function defaultOf(node: Node): Node | undefined {
  const id = followAliases(node);
  return id.parent?.type === 'AssignmentPattern' && id.parent.left === id
    ? id.parent.right
    : undefined;
}

/** The holder of the current path that an expression is. Null for one that has no such field. */
function holderAt(
  node: Node,
  operand: Node,
  { routers, reader, options, isThorough }: Search,
): Subject | null | undefined {
  const fallback = defaultOf(node);
  const [keys, read] = [fieldsOf(options), followAliases(node)];
  const member =
    routers.memberAt(node, keys, operand) ??
    (fallback && routers.memberAt(fallback, keys, operand));
  if (member?.kind === 'app') return null;
  if (member)
    return {
      field: `router.${member.key}`,
      holds: member.key === 'asPath' ? 'url' : 'pattern',
      cutAt: '',
    };
  const mayBeKnown = read.type === 'CallExpression' || memberReadBy(node)?.key === 'pathname';
  const value = mayBeKnown ? reader.local.evaluate(node) : undefined;
  const holds = value && lookUp(value, ({ paths }) => paths);
  if (holds) return { field: exportOf(value)?.name ?? '', holds, cutAt: '?#' };
  const isRequest = isThorough && singlesOf(reader.local.evaluate(node)).some(isOwnPath);
  return isRequest ? { field: '', holds: 'request', cutAt: '?#' } : undefined;
}

function compare(
  node: Node,
  [subject, operand]: readonly [Node, Node],
  operation: ComparisonSite['operation'],
  search: Search,
): ComparisonSite | undefined {
  const site = { type: 'comparison', node, operation, operand } as const;
  let field = subject;
  let cutAt = '';
  for (let cuts = 0; cuts < LIMITS.aliases; cuts++) {
    const holder = holderAt(field, operand, search);
    if (holder === null) return undefined;
    if (holder)
      return {
        ...site,
        ...holder,
        field: holder.field + (cutAt && `.split('${cutAt}')[0]`),
        cutAt: holder.cutAt + cutAt,
        group: groupOf(node),
      };
    const cut = cutOf(field);
    if (!cut) break;
    [field, cutAt] = [cut.text, cut.cutAt + cutAt];
  }
  // Brackets are Next.js's own syntax, whatever they are compared with.
  const isPattern =
    operation === 'equals' && /^\/.*\[/.test(plainString(followAliases(operand)) ?? '');
  return isPattern
    ? { ...site, field: "a page's pattern", holds: 'anything', cutAt, group: groupOf(node) }
    : undefined;
}

function inCall(node: TSESTree.CallExpression, search: Search): ComparisonSite | undefined {
  const [argument, extra] = node.arguments;
  const call = methodCall(node);
  // A search takes a position second, and ignores a further text.
  if (!argument || (extra && plainString(extra) === undefined) || !call) return undefined;
  const { object, method } = call;
  const operation = method === 'indexOf' ? 'includes' : SEARCHES.find((each) => each === method);
  const searched = operation && compare(node, [object, argument], operation, search);
  if (searched ?? !MEMBERSHIP.has(method)) return searched;
  const listed = compare(node, [argument, object], 'equals', search);
  return listed && listed.holds !== 'anything' ? { ...listed, isList: true } : undefined;
}

export const comparisons: Finder = {
  words: ({ options }, text) => [
    ...WORDS,
    ...(mayHaveRouter(options, text) ? fieldsOf(options) : []),
  ],
  visitors: {
    BinaryExpression(node, search) {
      const { operator, left, right } = node;
      if (!/^[=!]==?$/.test(operator)) return undefined;
      return (
        compare(node, [left, right], 'equals', search) ??
        compare(node, [right, left], 'equals', search)
      );
    },
    SwitchStatement: ({ discriminant, cases }, search) =>
      cases.flatMap(
        (each) => (each.test && compare(each, [discriminant, each.test], 'equals', search)) ?? [],
      ),
    CallExpression: inCall,
  },
};
