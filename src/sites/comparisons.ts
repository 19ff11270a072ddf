import type { TSESTree } from '@typescript-eslint/utils';
import { plainString, unwrap, withWrappers, writtenKey, type Node } from '../syntax/ast';
import { findBinding } from '../syntax/scope';
import type { Members, Routers } from './routers';

const SEARCHES = ['startsWith', 'endsWith', 'includes'] as const;
const MEMBERSHIP = new Set(['includes', 'indexOf', 'has']);

const METHODS = new Set([...SEARCHES, ...MEMBERSHIP]);

export interface Field {
  readonly key: string;
  /** The characters at which the field was cut off, as by `split('?')[0]`. */
  readonly cutAt: string;
}

export interface Comparison {
  readonly field: Field;
  readonly operation: 'equals' | (typeof SEARCHES)[number];
  readonly operand: Node;
  /** The operand is a list, and the field is compared with each item. */
  readonly isList?: boolean;
  /** The whole test, from which its neighbours are found. */
  readonly node: Node;
}

/** The text and the separators of `text.split('?')[0]`, of `const [path] = text.split('?')`, and of their kind. */
function cutOf(node: Node): { text: Node; cutAt: string } | undefined {
  let split: Node | null | undefined;
  if (node.type === 'MemberExpression') {
    split = node.computed && writtenKey(node) === '0' ? node.object : undefined;
  } else if (node.type === 'Identifier') {
    const { id, kind, declaration } = findBinding(node.name, node) ?? {};
    if (kind !== 'const' || declaration?.type !== 'VariableDeclarator' || !declaration.init)
      return undefined;
    const init = unwrap(declaration.init);
    if (declaration.id === id) return init.type === 'MemberExpression' ? cutOf(init) : undefined;
    split =
      declaration.id.type === 'ArrayPattern' && declaration.id.elements[0] === id
        ? init
        : undefined;
  }
  const call = split && unwrap(split);
  const callee = call?.type === 'CallExpression' ? unwrap(call.callee) : undefined;
  if (
    call?.type !== 'CallExpression' ||
    callee?.type !== 'MemberExpression' ||
    writtenKey(callee) !== 'split'
  )
    return undefined;
  const [separator] = call.arguments;
  const pattern =
    separator?.type === 'Literal' && 'regex' in separator ? separator.regex.pattern : undefined;
  const cutAt = pattern?.replace(/[[\]\\|]/g, '') ?? (separator && plainString(separator));
  const isPlain = cutAt !== undefined && (pattern === undefined ? /^[?#]$/ : /^[?#]+$/).test(cutAt);
  return isPlain ? { text: callee.object, cutAt } : undefined;
}

const MOST_CUTS = 4;

export class Comparisons {
  private readonly mayCut: boolean;

  constructor(
    private readonly routers: Routers,
    private readonly fields: Members,
    text: string,
  ) {
    this.mayCut = text.includes('.split(');
  }

  private fieldOf(wrapped: Node, operand: Node, cuts = 0): Field | undefined {
    const node = unwrap(wrapped);
    if (
      node.type !== 'MemberExpression' &&
      node.type !== 'Identifier' &&
      node.type !== 'LogicalExpression'
    )
      return undefined;
    const member = this.routers.memberAt(node, this.fields, operand);
    if (member) return member.kind === 'app' ? undefined : { key: member.key, cutAt: '' };
    const cut = cuts < MOST_CUTS && this.mayCut ? cutOf(node) : undefined;
    const whole = cut && this.fieldOf(cut.text, operand, cuts + 1);
    return cut && whole && { key: whole.key, cutAt: whole.cutAt + cut.cutAt };
  }

  private between(subject: Node, operand: Node, node: Node): Comparison | undefined {
    const field = this.fieldOf(subject, operand);
    return field && { field, operation: 'equals', operand, node };
  }

  inEquality(node: TSESTree.BinaryExpression): Comparison | undefined {
    const { operator, left, right } = node;
    if (operator !== '===' && operator !== '!==' && operator !== '==' && operator !== '!=')
      return undefined;
    return this.between(left, right, node) ?? this.between(right, left, node);
  }

  inCase(node: TSESTree.SwitchCase): Comparison | undefined {
    return node.test ? this.between(node.parent.discriminant, node.test, node) : undefined;
  }

  inCall(node: TSESTree.CallExpression): Comparison | undefined {
    const [argument] = node.arguments;
    const callee = unwrap(node.callee);
    if (!argument || node.arguments.length > 1 || callee.type !== 'MemberExpression')
      return undefined;
    const method = writtenKey(callee) ?? '';
    if (!METHODS.has(method)) return undefined;
    const operation = method === 'indexOf' ? 'includes' : SEARCHES.find((each) => each === method);
    const searched = operation && this.fieldOf(callee.object, argument);
    if (operation && searched) return { field: searched, operation, operand: argument, node };
    const listed = MEMBERSHIP.has(method) ? this.between(argument, callee.object, node) : undefined;
    return listed && { ...listed, isList: true };
  }

  /** The comparisons that stand beside one: in its `||` or `&&` chain, or in its `switch`. */
  neighboursOf({ node }: Comparison): Comparison[] {
    if (node.type === 'SwitchCase')
      return node.parent.cases.flatMap(
        (each) => (each === node ? undefined : this.inCase(each)) ?? [],
      );
    const joins = (each: Node | undefined): each is Node =>
      each?.type === 'LogicalExpression' || each?.type === 'UnaryExpression';
    let chain = withWrappers(node);
    while (joins(chain.parent)) chain = withWrappers(chain.parent);
    if (chain === node) return [];
    const found: Comparison[] = [];
    const pending = [chain];
    for (const wrapped of pending) {
      const test = unwrap(wrapped);
      if (test === node) continue;
      if (test.type === 'LogicalExpression') pending.push(test.left, test.right);
      else if (test.type === 'UnaryExpression') pending.push(test.argument);
      const comparison =
        test.type === 'BinaryExpression'
          ? this.inEquality(test)
          : test.type === 'CallExpression'
            ? this.inCall(test)
            : undefined;
      if (comparison) found.push(comparison);
    }
    return found;
  }
}
