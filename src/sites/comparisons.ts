// Tests of the router's fields.
import type { TSESTree } from '@typescript-eslint/utils';
import { LIMITS } from '../limits';
import type { Options } from '../options/options';
import { followAliases, memberReadBy } from '../syntax/aliases';
import { methodCall, plainString, withWrappers, type Node } from '../syntax/ast';
import { mayHaveRouter } from './reading/routers';
import type { ComparisonSite, Finder, Search } from './site';

const SEARCHES = ['startsWith', 'endsWith', 'includes'] as const;
const MEMBERSHIP = new Set(['includes', 'indexOf', 'has']);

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

function compare(
  node: Node,
  [subject, operand]: readonly [Node, Node],
  operation: ComparisonSite['operation'],
  search: Search,
): ComparisonSite | undefined {
  let field = subject;
  let cutAt = '';
  for (let cuts = 0; cuts < LIMITS.aliases; cuts++) {
    const member = search.routers.memberAt(field, fieldsOf(search.options), operand);
    if (member?.kind === 'app') return undefined;
    if (member) {
      const { key } = member;
      return { type: 'comparison', node, key, cutAt, operation, operand, group: groupOf(node) };
    }
    const cut = cutOf(field);
    if (!cut) return undefined;
    [field, cutAt] = [cut.text, cut.cutAt + cutAt];
  }
  return undefined;
}

function inCall(node: TSESTree.CallExpression, search: Search): ComparisonSite | undefined {
  const [argument, extra] = node.arguments;
  const call = methodCall(node);
  if (!argument || extra || !call) return undefined;
  const { object, method } = call;
  const operation = method === 'indexOf' ? 'includes' : SEARCHES.find((each) => each === method);
  const searched = operation && compare(node, [object, argument], operation, search);
  if (searched ?? !MEMBERSHIP.has(method)) return searched;
  const listed = compare(node, [argument, object], 'equals', search);
  return listed && { ...listed, isList: true };
}

export const comparisons: Finder = {
  words: (options, text) => (mayHaveRouter(options, text) ? fieldsOf(options) : []),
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
