// Turns the faulty routes of a site into findings: one for each mistake, with where to point, how
// to name the value, and what edit to offer.
import { isTypo, otherCorrections, type Fault } from '../checks/fault';
import { approve, type Proposal } from '../fixes/gate';
import { stringNodeOf } from '../fixes/other-uses';
import { changesFor, type Change } from '../fixes/text-edits';
import { ANY_HOLE, hasHole } from '../holes';
import { addsTo } from '../maps';
import { relativePath } from '../modules/relative-path';
import { splitUrl } from '../routes/url';
import { fileOf, isWithin, sourceOf, spanOf, type Node } from '../syntax/ast';
import type { Evaluator, Piece, Text } from '../values';
import type { Context } from './context';
import { adviceOn, suggest, type Finding, type Suggestion } from './finding';
import { narrow } from './provenance';

/** A route that is proven to be faulty at a site. */
export interface Mistake {
  readonly fault: Fault;
  readonly text: Text | undefined;
  /** The URL object that holds it, if any. */
  readonly object?: Node;
  /** The code at the site that may have given it, and the evaluator for that code. */
  readonly uses: readonly Node[];
  readonly evaluator: Evaluator;
  /** It is wrong inside a wrapper, and counts only if the site gave the wrong part. */
  readonly isHandedOver?: boolean;
  /** It is wrong for one item of a list, as opposed to whatever the items are. */
  readonly isOfItem?: boolean;
  /** What must change along with the string. `refused` when that would still leave it wrong. */
  readonly alongside?: Proposal | 'refused';
  /** An edit for a fault that has no closest route. */
  readonly suggestions?: readonly Suggestion[];
}

/** A mistake, and the literal that is to blame. */
interface Blamed extends Mistake {
  readonly changes?: readonly Change[];
  readonly culprit?: Piece;
}

const LONGEST_VALUE = 200;
const LONGEST_HOLE = 30;

/** A text for a message, with each hole as the code that fills it. */
function show(route: string, text: Text | undefined): string {
  let shown = route;
  if (hasHole(route)) {
    const holes = text?.pieces.filter(({ hole }) => hole).map(({ node }) => sourceOf(node)) ?? [];
    const fits = (code: string | undefined): code is string =>
      code !== undefined && code.length <= LONGEST_HOLE && !code.includes('\n');
    shown = route.split(ANY_HOLE).reduce((joined, part, index) => {
      const code = holes[index - 1];
      return `${joined}\${${fits(code) ? code : '…'}}${part}`;
    });
  }
  return shown.length > LONGEST_VALUE ? `${shown.slice(0, LONGEST_VALUE)}…` : shown;
}

const pathOf = ({ text }: Mistake): string => splitUrl(text?.text ?? '').path;

/** What stands in a text before the piece of a node. */
function textBefore(text: Text | undefined, node: Node): string {
  const pieces = text?.pieces ?? [];
  return pieces
    .slice(
      0,
      pieces.findIndex((piece) => piece.node === node),
    )
    .map((piece) => piece.text)
    .join('');
}

function blame(mistake: Mistake, site: Node): Blamed {
  const { fault, text, isOfItem = false, isHandedOver } = mistake;
  const changes =
    text && fault.closest !== undefined ? changesFor(text, fault.closest, site) : undefined;
  const written = text?.pieces.filter(({ hole }) => !hole) ?? [];
  // When only some items of a list fail, the item is to blame and not the text around it.
  const preferred = isHandedOver
    ? written.find(
        ({ node, text: own }) =>
          own.startsWith('/') &&
          !/[?#]/.test(textBefore(text, node)) &&
          narrow(mistake.uses, node, mistake.evaluator),
      )
    : written.find(({ node }) => isWithin(node, site) !== isOfItem);
  return { ...mistake, changes, culprit: changes?.[0]?.piece ?? preferred ?? written[0] };
}

/** Items that would all have to become the same are not the mistake. The text around them is. */
function blameTemplates(all: readonly Blamed[], site: Node): Blamed[] {
  return all.map((mistake) => {
    const { fault, text, culprit } = mistake;
    const template = text?.pieces.find(({ node, hole }) => !hole && isWithin(node, site));
    const isRepeated =
      template !== undefined &&
      fault.closest !== undefined &&
      all.some(
        (other) =>
          other.fault.closest === fault.closest &&
          other.culprit?.node !== culprit?.node &&
          other.text?.pieces.some(({ node }) => node === template.node),
      );
    return isRepeated ? { ...mistake, culprit: template, alongside: 'refused' } : mistake;
  });
}

export class Reporter {
  private readonly reported = new Map<Node, Set<Node | string>>();

  constructor(private readonly context: Context) {}

  /** `sound` are the routes that the site also has, and that are right. No edit may touch them. */
  findingsAt(site: Node, mistakes: readonly Mistake[], sound: readonly Text[] = []): Finding[] {
    const starts = new Set(
      mistakes.map(({ text, isOfItem }) => !isOfItem && text?.pieces[0]?.node),
    );
    const blamed = mistakes
      .filter(({ text, isOfItem }) => !isOfItem || !starts.has(text?.pieces[0]?.node))
      .map((mistake) => blame(mistake, site));
    const findings: Finding[] = [];
    for (const mistake of blamed.length > 1 ? blameTemplates(blamed, site) : blamed) {
      const place = this.place(mistake, site);
      if (place) findings.push(this.describe(mistake, place, site, sound));
    }
    return findings;
  }

  /** Where to point, or undefined when this mistake is not the site's or has been reported already. */
  private place(mistake: Blamed, site: Node): Underline | undefined {
    const { fault, uses, evaluator, isOfItem, changes } = mistake;
    const source = (mistake.culprit ?? mistake.text?.pieces[0])?.node ?? mistake.object;
    const culprit = mistake.culprit && stringNodeOf(mistake.culprit);
    const isOwn = culprit !== undefined && fileOf(culprit) === this.context.file;
    const isAtSite = isOwn && isWithin(culprit, site);
    const use = isAtSite ? culprit : source && narrow(uses, source, evaluator);
    // A string at the site, or in a list, is underlined itself. A named value is underlined where it is used.
    const isInPlace = isAtSite || (isOwn && isOfItem === true);
    const node = mistake.isHandedOver && !use ? undefined : isInPlace ? culprit : (use ?? uses[0]);
    if (!node || !addsTo(this.reported, node, isOfItem && culprit ? culprit : node))
      return undefined;
    // Two spellings of one path, as with and without a query, are one mistake. Two items are two.
    if (!isOfItem && !addsTo(this.reported, site, `${fault.problem} ${pathOf(mistake)}`))
      return undefined;
    // One literal may be behind many uses. A template in a builder is behind many routes.
    if (isOwn && isTypo(fault) && !addsTo(this.reported, culprit, changes ? '' : pathOf(mistake)))
      return undefined;
    return { node, definedAt: culprit && !isInPlace ? this.definedAt(culprit) : '' };
  }

  private describe(mistake: Blamed, place: Underline, site: Node, sound: readonly Text[]): Finding {
    const { fault, text } = mistake;
    const closest =
      this.context.options.suggestClosestRoute && fault.closest !== undefined
        ? show(fault.closest, text)
        : undefined;
    const offers = closest === undefined ? [] : offersFor(mistake, site, sound);
    return {
      messageId: fault.problem,
      at: spanOf(place.node),
      culprit: mistake.culprit && spanOf(stringNodeOf(mistake.culprit)),
      data: {
        value: `'${show(text?.text ?? '', text)}'${place.definedAt}`,
        hint: adviceOn(fault, closest),
        ...fault.data,
      },
      suggestions: offers.length > 0 ? offers : mistake.suggestions,
    };
  }

  private definedAt(node: Node): string {
    const { line } = node.loc.start;
    const file = fileOf(node);
    if (file === this.context.file) return ` (from line ${line})`;
    return ` (from ${relativePath(this.context.cwd, file.path)}:${line})`;
  }
}

interface Underline {
  readonly node: Node;
  /** For a value that is written elsewhere: where. */
  readonly definedAt: string;
}

function proposalFor(mistake: Blamed, site: Node, sound: readonly Text[]): Proposal | undefined {
  const { fault, text, changes, alongside } = mistake;
  if (!text || !changes || alongside === 'refused') return undefined;
  const isShared = changes.some(({ piece }) =>
    sound.some(({ pieces }) => pieces.some(({ node }) => node === piece.node)),
  );
  const rewrite = { text, changes, site, isTypo: isTypo(fault) };
  return isShared
    ? undefined
    : { ...alongside, rewrites: [rewrite, ...(alongside?.rewrites ?? [])] };
}

/** An edit for each correction. Only the best one is known to fit what else must change along with it. */
function offersFor(mistake: Blamed, site: Node, sound: readonly Text[]): Suggestion[] {
  const { fault, text, alongside } = mistake;
  const isAlone =
    alongside !== 'refused' && !alongside?.edits?.length && !alongside?.rewrites?.length;
  return [fault.closest ?? '', ...(isAlone ? otherCorrections(fault) : [])].flatMap((closest) => {
    const proposal =
      text && proposalFor({ ...mistake, changes: changesFor(text, closest, site) }, site, sound);
    return suggest('replace', proposal && approve(proposal, site), {
      closest: show(closest, text),
    });
  });
}
