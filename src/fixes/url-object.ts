// preferUrlObject: one URL object in place of a (pattern, as) pair.
import { hasHole } from '../holes';
import { speaksOf } from '../names';
import { parametersOf, parseParameter } from '../routes/pattern';
import { decode, segmentsOf, splitSuffix, splitUrl } from '../routes/url';
import type { Pair } from '../sites/reading/targets';
import { calleeName, isWithin, sourceOf, unwrap, type Node } from '../syntax/ast';
import { containsNode } from '../syntax/walk';
import type { Piece } from '../values';
import { entriesOf, removeEntry } from './arguments';
import { keyCode, quoteNear, quoted, replaceNode } from './code-text';
import type { Proposal } from './gate';
import { searchEntries } from './query-edits';

/** The code for the value that a hole puts into the URL. Next.js does the encoding from now on. */
function holeCode({ node }: Piece): string | undefined {
  const inner = unwrap(node);
  const isEncoded = inner.type === 'CallExpression' && calleeName(inner) === 'encodeURIComponent';
  const value = isEncoded ? (inner.arguments[0] ?? node) : node;
  // Something that encodes in its own way would be encoded twice.
  const encodes = (each: Node): boolean =>
    each.type === 'Identifier' && speaksOf(each.name, 'encoding');
  if (containsNode(value, encodes) || value.type === 'SequenceExpression') return undefined;
  return sourceOf(value);
}

/** `name: value` for each parameter, or undefined when one cannot be read off the URL. */
function queryEntries(
  pattern: string,
  path: string,
  holes: Piece[],
  quote: string,
): string[] | undefined {
  const values = segmentsOf(path);
  const own = segmentsOf(pattern);
  const entries: string[] = [];
  for (const [index, segment] of own.entries()) {
    const parameter = parseParameter(segment);
    const value = values[index];
    if (!parameter) {
      if (value !== segment) return undefined;
      continue;
    }
    const key = keyCode(parameter.name, quote);
    const taken = parameter.catchAll ? values.splice(index) : value === undefined ? [] : [value];
    if (taken.some((each) => !hasHole(each) && each.includes('%') && decode(each) === each))
      return undefined;
    if (taken.length === 0 && parameter.optional) continue;
    const hole =
      !parameter.catchAll && value?.length === 1 && hasHole(value) ? holes.shift() : undefined;
    const code = hole && holeCode(hole);
    if (taken.length === 0 || (code === undefined && taken.some(hasHole))) return undefined;
    const literals = taken.map((each) => quoted(decode(each), quote)).join(', ');
    entries.push(
      code === key ? key : `${key}: ${code ?? (parameter.catchAll ? `[${literals}]` : literals)}`,
    );
  }
  return values.length <= own.length ? entries : undefined;
}

/** The parts of a template or a sum. */
function partsOf(wrapped: Node): Node[] {
  const node = unwrap(wrapped);
  if (node.type === 'TemplateLiteral') return [...node.quasis, ...node.expressions];
  return node.type === 'BinaryExpression'
    ? [node.left, node.right].flatMap(partsOf).concat(node.left, node.right)
    : [node];
}

export function asUrlObject(
  { href, as }: Pair,
  site: Node,
  hrefNode: Node,
  asNode: Node,
): Proposal | undefined {
  if (!href?.text || href.object || typeof as !== 'object' || !as.text || as.object)
    return undefined;
  const pattern = splitUrl(href.url);
  const shown = splitUrl(as.url);
  const { query, hash } = splitSuffix(shown.suffix);
  // A query that only the href has is hidden from the address. No object does that.
  const isShown = pattern.suffix === '' || pattern.suffix === `?${query}`;
  if (hasHole(href.url) || !isShown || hasHole(shown.suffix)) return undefined;
  // An `as` that is computed in any other way has to stay as it is.
  const parts = partsOf(asNode);
  if (!as.text.pieces.every(({ node }) => parts.includes(node))) return undefined;

  const quote = quoteNear(hrefNode);
  const entries = queryEntries(
    pattern.path,
    shown.path,
    as.text.pieces.filter(({ hole }) => hole),
    quote,
  );
  const search = searchEntries(
    query,
    quote,
    parametersOf(pattern.path).map(({ name }) => name),
  );
  if (!entries || !search) return undefined;
  entries.push(...search);
  const isAttribute = hrefNode.parent?.type === 'JSXAttribute';
  const fields = [
    `pathname: ${isAttribute || pattern.suffix ? quoted(pattern.path, quote) : sourceOf(hrefNode)}`,
    ...(entries.length > 0 ? [`query: { ${entries.join(', ')} }`] : []),
    ...(hash.length > 1 ? [`hash: ${quoted(hash.slice(1), quote)}`] : []),
  ];
  const object = `{ ${fields.join(', ')} }`;
  const replacement = replaceNode(hrefNode, isAttribute ? `{${object}}` : object);
  const keepsPlace = site.type === 'CallExpression' && site.arguments.length > 2;
  const entry = entriesOf(site).find((each) => isWithin(asNode, each));
  const removal = entry && (keepsPlace ? replaceNode(entry, 'undefined') : removeEntry(entry));
  return removal && { edits: [replacement, removal], drops: ['encodeURIComponent'] };
}
