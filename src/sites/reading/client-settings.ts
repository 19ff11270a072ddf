// What code anywhere in an app sets for all requests: base URLs, interceptors and fetchers.
import { LIBRARIES, isListed } from '../../libraries';
import type { Client, KeyedCache } from '../../libraries/library';
import { remembered } from '../../maps';
import { followAliases } from '../../syntax/aliases';
import { fileOf, memberPath, writtenProperty, type Node, type SourceFile } from '../../syntax/ast';
import { containsNode, positionsOf, walkAround } from '../../syntax/walk';
import { member, singlesOf, unknown, type Evaluator, type Value } from '../../values';
import { clientOf, type Instance } from './clients';

/** What stands before some keys, as `a.b` does in `a.b.c.d` for `c.d`. */
function before(node: Node, keys: string): Node | undefined {
  if (!memberPath(node)?.endsWith(`.${keys}`)) return undefined;
  const objectOf = (each: Node): Node => ('object' in each ? each.object : each);
  return keys.split('.').reduce(objectOf, node);
}

/** The same file may have been parsed twice. */
const placeOf = ({ node }: { node: Node }): string => `${fileOf(node).path}@${node.range[0]}`;

export class ClientSettings {
  private readonly nodes = new Map<string, Node[]>();

  constructor(
    private readonly files: () => readonly SourceFile[],
    private readonly evaluator: Evaluator,
  ) {}

  /** The nodes around a word, which is all that need be looked at of most files. */
  private around(word: string): readonly Node[] {
    return remembered(this.nodes, word, () => {
      const nodes: Node[] = [];
      for (const { program, text } of this.files())
        walkAround(program, positionsOf(word, text), (node) => nodes.push(node));
      return nodes;
    });
  }

  /** An instance inherits from those that it is made of. A client that is not known may be any. */
  private reaches(owner: Node | undefined, { derivations }: Instance): boolean {
    const found = owner && clientOf(this.evaluator.evaluate(owner));
    const places = derivations.map(placeOf);
    return found?.derivations.every((each) => places.includes(placeOf(each))) ?? Boolean(owner);
  }

  private mayRedirect(interceptor: Node, { prefixes }: Client): boolean {
    const changesUrl = (node: Node): boolean =>
      (node.type === 'Identifier' && prefixes.includes(node.name)) ||
      (node.type === 'Property' && memberPath(node.key) === 'url') ||
      (node.type === 'AssignmentExpression' && before(node.left, 'url') !== undefined);
    return singlesOf(this.evaluator.evaluate(interceptor)).some(
      (single) => single.kind === 'function' && containsNode(single.node, changesUrl),
    );
  }

  /** The base URLs that a client is given after it is made. */
  basesFor(instance: Instance): Value[] {
    const { client } = instance;
    const { defaults, interceptor, prefixes } = client;
    if (!defaults || !interceptor) return [];
    const assigned = this.around(defaults).flatMap((node) => {
      if (node.type !== 'AssignmentExpression') return [];
      const owners = prefixes.map((key) => before(node.left, `${defaults}.${key}`));
      const applies = owners.some((owner) => this.reaches(owner, instance));
      return applies ? this.evaluator.evaluate(node.right) : [];
    });
    const intercepted = this.around(interceptor.replace(/\..*/, '')).flatMap((node) => {
      if (node.type !== 'CallExpression' || !node.arguments[0]) return [];
      const applies = this.reaches(before(node.callee, interceptor), instance);
      return applies && this.mayRedirect(node.arguments[0], client) ? unknown(node) : [];
    });
    return [...assigned, ...intercepted];
  }

  /** The fetchers that providers give. */
  fetchersFor({ provider: [component, prop], fetcher }: KeyedCache): Value[] {
    const { evaluator } = this;
    return this.around('<').flatMap((node) =>
      node.type === 'JSXOpeningElement' &&
      isListed(evaluator.evaluate(node.name), () => [component])
        ? member(member(evaluator.evaluate(node), prop, node), fetcher, node)
        : [],
    );
  }
}

const CALLBACK_HOOKS = LIBRARIES.flatMap(({ callbackHook }) =>
  callbackHook ? [callbackHook] : [],
);

/** Whether an app passes the URLs of its sign-in library through a function of its own. */
export const changesCallbacks = (files: readonly SourceFile[]): boolean =>
  CALLBACK_HOOKS.some(([group, name]) =>
    files.some(({ program }) =>
      containsNode(program, (node) => {
        const hooks = writtenProperty(node, group)?.value;
        return hooks !== undefined && writtenProperty(followAliases(hooks), name) !== undefined;
      }),
    ),
  );
