// Whether a literal can be corrected without breaking what else is done with it.
import { LIMITS } from '../limits';
import { attributeName, isWithin, plainString, unwrap, type Node } from '../syntax/ast';
import { usesOfExpression, type Use } from '../syntax/flow';
import type { Piece, Text } from '../values';

export const stringNodeOf = ({ node }: Piece): Node =>
  node.type === 'TemplateElement' ? node.parent : node;

/** A route that is corrected, and where it was found to be wrong. */
export interface Correction {
  readonly text: Text;
  readonly site: Node;
  /** The route is wrong wherever it is used as a whole. */
  readonly isTypo: boolean;
}

function pathPieces({ pieces }: Text): readonly Piece[] {
  const last = pieces.findIndex(({ text }) => /[?#]/.test(text));
  return pieces
    .slice(0, last < 0 ? undefined : last + 1)
    .filter(({ hole, text }) => !hole && text !== '');
}

/** A test against the same literal elsewhere holds now, and would no longer. */
export function isComparedWithTwin({ node: { parent } }: Use, literal: string): boolean {
  if (parent?.type === 'SwitchStatement')
    return parent.cases.some(({ test }) => test && plainString(test) === literal);
  if (parent?.type !== 'BinaryExpression') return false;
  return [parent.left, parent.right].some((side) => plainString(unwrap(side)) === literal);
}

/** `${path}?a=1` and `${path}/` use the whole route, and `/api${path}` or `${path}/1` a part of another. */
function onlyAddsQuery(concatenation: Node): boolean {
  const texts =
    concatenation.type === 'TemplateLiteral'
      ? concatenation.quasis.map(({ value }) => value.raw)
      : [
          '',
          concatenation.type === 'BinaryExpression' ? plainString(concatenation.right) : undefined,
        ];
  const isOnlySlash = texts[1] === '/' && texts.length === 2;
  return texts[0] === '' && (isOnlySlash || /^[?#]/.test(texts[1] ?? ''));
}

function isHarmless(use: Use, piece: Piece, isWrongAnywhere: boolean): boolean {
  const { kind, node, containers } = use;
  if (kind === 'look' || attributeName(node.parent ?? node) === 'key') return true;
  // These act on the list or the object that holds the literal.
  if (
    containers.length > 0 &&
    kind !== 'export' &&
    kind !== 'argument' &&
    kind !== 'attribute' &&
    kind !== 'other'
  )
    return true;
  if (!isWrongAnywhere) return false;
  // Other files may build on a constant or a table's entry. An item of a menu is used whole.
  if (kind === 'export') return containers.includes(undefined);
  if (kind === 'text') return onlyAddsQuery(node);
  return kind !== 'key' && !(kind === 'comparison' && isComparedWithTwin(use, piece.text));
}

export function breaksOtherUse(piece: Piece, { text, site, isTypo }: Correction): boolean {
  const isBroken = (start: Node, covered: readonly Node[]): boolean => {
    if (isWithin(start, site)) return false;
    const uses = covered.length < LIMITS.aliases ? usesOfExpression(start) : undefined;
    const isWhole = pathPieces(text).every(({ node }) =>
      covered.some((each) => isWithin(node, each)),
    );
    return (
      uses?.some((use) => {
        if (
          isWithin(use.node, site) ||
          (isWithin(site, use.node.parent ?? use.node) && use.kind === 'method')
        )
          return false;
        const isOnTheWay =
          use.kind === 'text' && text.pieces.some(({ node }) => isWithin(node, use.node));
        if (isOnTheWay) return isBroken(use.node, [...covered, use.node]);
        return !isHarmless(use, piece, isTypo && isWhole);
      }) ?? true
    );
  };
  return isBroken(stringNodeOf(piece), [stringNodeOf(piece)]);
}
