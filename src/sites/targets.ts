// From the values given to the router to every (href, as) pair that they can make.
import { LIMITS } from '../limits';
import type { Node } from '../syntax/ast';
import {
  asText,
  isNullish,
  isUnset,
  joinChoices,
  joinTexts,
  knownText,
  literalText,
  member,
  optionsOf,
  property,
  singlesOf,
  type ObjectValue,
  type Option,
  type Single,
  type Text,
  type Value,
} from '../values';
import type { Routers } from './routers';
import type { Site } from './site';

export interface WrittenTarget {
  readonly url: string;
  /** Where the URL comes from. Absent for an object without a `pathname`. */
  readonly text?: Text;
  readonly object?: ObjectValue;
  readonly mayFill?: (name: string) => boolean;
}

export interface Pair {
  readonly href?: WrittenTarget;
  readonly as?: WrittenTarget | 'unknown';
}

function valueMayFill(value: Value): boolean {
  return singlesOf(value).some((single) => {
    if (single.kind === 'list') return single.items.length > 0;
    return single.kind === 'primitive' ? !isNullish(single) : knownText(single) !== '';
  });
}

function queryMayFill(query: Value, name: string): boolean {
  return singlesOf(query).some((single) => {
    if (single.kind === 'object') return valueMayFill(property(single, name));
    const text = knownText(single);
    return text === undefined ? !isUnset(single) : Boolean(new URLSearchParams(text).get(name));
  });
}

const isSet = (object: ObjectValue, key: string): boolean =>
  object.cells.has(key) && !singlesOf(property(object, key)).every(isUnset);

export class Targets {
  constructor(
    private readonly routers: Routers,
    /** The pattern of the page that a node's code runs on. */
    private readonly pageAt: (node: Node) => string | undefined,
  ) {}

  /** In a page's own file, `router.pathname` and `router.route` are that page's pattern. */
  private withOwnPattern(value: Single, site: Node): Single {
    const patternFor = (hole: Value | undefined): string | undefined => {
      const key =
        hole?.kind === 'unknown' ? hole.origin?.steps[hole.origin.steps.length - 1] : undefined;
      const isField =
        hole && (key === 'pathname' || key === 'route') && this.routers.kindOf(hole, 1);
      return isField ? this.pageAt(site) : undefined;
    };
    const own = value.kind === 'unknown' ? patternFor(value) : undefined;
    if (value.kind === 'unknown') return own ? literalText(own, value.node) : value;
    if (value.kind !== 'text') return value;
    const [first, ...rest] = value.pieces;
    const start = patternFor(first?.hole);
    // Behind the root page's `/`, a further slash would be the page's doing and not the string's.
    if (!first || !start || (start === '/' && rest[0]?.text.startsWith('/'))) return value;
    const tail: Text = { kind: 'text', text: value.text.slice(1), pieces: rest };
    return joinTexts([asText(literalText(start, first.node), first.node), tail], site);
  }

  private fromObject(object: ObjectValue, site: Node): Option<WrittenTarget | undefined>[] {
    const none = [{ value: undefined, choices: [] }];
    if (['host', 'hostname', 'protocol', 'href'].some((key) => isSet(object, key))) return none;
    const mayFill = (name: string): boolean =>
      ['query', 'search'].some((key) => queryMayFill(member(object, key, site), name));
    return optionsOf(member(object, 'pathname', site)).map(({ value, choices }) => {
      const pathname = this.withOwnPattern(value, site);
      if (pathname.kind === 'text')
        return { value: { url: pathname.text, text: pathname, object, mayFill }, choices };
      const hasQuery = isSet(object, 'query') || isSet(object, 'search');
      return {
        value: isUnset(pathname) && hasQuery ? { url: '', object, mayFill } : undefined,
        choices,
      };
    });
  }

  of(value: Value, site: Node): Option<WrittenTarget | undefined>[] {
    if (value.kind === 'text' && !value.pieces[0]?.hole)
      return [{ value: { url: value.text, text: value }, choices: [] }];
    return optionsOf(value).flatMap((option): Option<WrittenTarget | undefined>[] => {
      const single = this.withOwnPattern(option.value, site);
      if (single.kind === 'text')
        return [{ value: { url: single.text, text: single }, choices: option.choices }];
      if (single.kind !== 'object') return [{ value: undefined, choices: option.choices }];
      return this.fromObject(single, site).flatMap((inner) => {
        const choices = joinChoices(option.choices, inner.choices);
        return choices ? [{ value: inner.value, choices }] : [];
      });
    });
  }

  pairsAt({ node, href, as }: Site): Option<Pair>[] {
    const hrefs = this.of(href.value, node);
    if (!as || singlesOf(as.value).every((single) => isUnset(single) || knownText(single) === '')) {
      return hrefs.map(({ value, choices }) => ({ value: { href: value }, choices }));
    }
    const shown = this.of(as.value, node);
    const fits = hrefs.length * shown.length <= LIMITS.alternatives;
    return hrefs.flatMap((one) =>
      (fits ? shown : [{ value: undefined, choices: [] }]).flatMap((other) => {
        const choices = joinChoices(one.choices, other.choices);
        const value = other.value?.url ? other.value : 'unknown';
        return choices ? [{ value: { href: one.value, as: value }, choices }] : [];
      }),
    );
  }
}
