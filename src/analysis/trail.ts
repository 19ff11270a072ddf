// What is followed from one site into its wrappers. Most of a large component never sees the route.
import { exportOf } from '../libraries';
import { LIMITS } from '../limits';
import { handedOver, mayReceive } from '../sites/reading/receivers';
import { routesIn } from '../sites/reading/route-values';
import type { HandoverSite } from '../sites/site';
import {
  attributeName,
  enclosingFunction,
  fileOf,
  isFunction,
  isWithin,
  unwrap,
  writtenKey,
  type Node,
  type SourceFile,
} from '../syntax/ast';
import { nodesReachedFrom, usesOfName } from '../syntax/holders';
import { loopsAround } from '../syntax/loops';
import { findBinding, patternNames } from '../syntax/scope';
import { walk } from '../syntax/walk';
import { callsIn, singlesOf, type Evaluator, type Value } from '../values';
import { holds, someMember } from './provenance';

/** Where a function reads those of its parameters that may hold a route, or a class its props. */
function entriesOf(owner: Node, mayHold: (id: Node) => boolean): Node[] {
  if (isFunction(owner))
    return owner.params.flatMap(patternNames).filter(mayHold).flatMap(usesOfName);
  const entries: Node[] = [];
  walk(owner, (node) => node.type !== 'ThisExpression' || entries.push(node));
  return entries;
}

/** Whether the value of a name may differ from one call or round to the next. */
function varies(id: Node, owner: Node): boolean {
  const declaration = id.type === 'Identifier' ? findBinding(id.name, id)?.declaration : undefined;
  const isLoopVariable = declaration?.type === 'VariableDeclarator' && !declaration.init;
  return isLoopVariable || enclosingFunction(id) !== owner || loopsAround(id, owner).length > 0;
}

export class Trail {
  steps = 0;
  /** In all wrappers so far. */
  private readonly reached = new Set<Node>();

  constructor(
    /** The literals and objects that the site's routes are made of. */
    private readonly sources: ReadonlySet<Node>,
    private readonly file: SourceFile,
    /** For the code at the site itself. */
    readonly evaluator: Evaluator,
  ) {}

  /** The code of a wrapper that the routes can get to, when a site hands them over. */
  enter(site: HandoverSite, owner: Node, evaluator: Evaluator): Set<Node> {
    const mayHold = (id: Node): boolean =>
      varies(id, owner) || this.mayGive(evaluator.evaluate(id), owner, 0);
    const entries = entriesOf(owner, (id) => !this.isLeftOut(id, site) && mayHold(id));
    const nodes = nodesReachedFrom(entries, owner, mayHold);
    for (const node of nodes) this.reached.add(node);
    return nodes;
  }

  /** Whether a parameter is a prop in which an element of a wrapper has put nothing of the trail. */
  private isLeftOut({ parent: entry }: Node, { node }: HandoverSite): boolean {
    if (node.type !== 'JSXOpeningElement' || !this.reached.has(node)) return false;
    const isProp = entry?.type === 'Property' && isFunction(entry.parent.parent);
    const key = isProp ? writtenKey(entry) : undefined;
    const given = node.attributes.filter((each) => this.reached.has(each)).map(attributeName);
    // A spread has no name.
    return key !== undefined && !given.includes(key) && !given.includes(undefined);
  }

  /** Whether an element or a call in a wrapper is given a route. Its guards cost far more to read. */
  passes(site: HandoverSite, evaluator: Evaluator): boolean {
    const parts = handedOver(site).flatMap((node) => this.reachedParts(node));
    return (
      parts.length > 0 &&
      mayReceive(site, evaluator) &&
      parts.some((node) => holds(evaluator.evaluate(node), this.sources))
    );
  }

  private reachedParts(wrapped: Node): Node[] {
    const node = unwrap(wrapped);
    if (!this.reached.has(node)) return [];
    if (node.type !== 'ObjectExpression') return [node];
    return node.properties.flatMap((each) =>
      this.reachedParts(each.type === 'Property' ? each.value : each.argument),
    );
  }

  /** Whether a value may give a route: at once, as a member, through a call, or as the base of a client. */
  private mayGive(value: Value, owner: Node, depth: number): boolean {
    const inner = (each: Value): boolean =>
      depth > LIMITS.memberDepth || this.mayGive(each, owner, depth + 1);
    return singlesOf(value).some((single) => {
      if (single.kind === 'object' || single.kind === 'list')
        return this.sources.has(single.node) || someMember(single, inner);
      // Data that comes along with a route, such as a menu item's own items, has routes too.
      if (holds(single, this.sources) || (depth > 0 && routesIn(single).length > 0)) return true;
      if (single.kind === 'function') return this.mayCapture(single.node, owner);
      const made = exportOf(single)?.origin;
      return made !== undefined && callsIn(made).some(({ args }) => args().some(inner));
    });
  }

  private mayCapture(closure: Node, owner: Node): boolean {
    return this.reached.has(closure) || isWithin(closure, owner) || fileOf(closure) === this.file;
  }
}
