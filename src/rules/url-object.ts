// preferUrlObject: one URL object in place of a (pattern, as) pair.
import { hasHole } from '../holes';
import type { Pair } from '../sites/targets';
import type { Site } from '../sites/site';
import { parametersOf, parseParameter } from '../routes/pattern';
import { decode, segmentsOf, splitSuffix, splitUrl } from '../routes/url';
import { calleeName, isWithin, sourceOf, unwrap, type Node } from '../syntax/ast';
import type { Piece } from '../values';
import { hasComment, keyCode, quoteNear, quoted, replaceNode, type Edit } from './code-text';
import type { LintedFile } from './linted-file';
import { searchEntries } from './query-edits';

/** The code for the value that a hole puts into the URL. Next.js does the encoding from now on. */
function holeCode({ node }: Piece, as: Node): string | undefined {
  if (!isWithin(node, as)) return undefined;
  const inner = unwrap(node);
  const isEncoded = inner.type === 'CallExpression' && calleeName(inner) === 'encodeURIComponent';
  const value = isEncoded ? (inner.arguments[0] ?? node) : node;
  // Something that encodes in its own way would be encoded twice.
  if (/encode|escape/i.test(sourceOf(value)) || value.type === 'SequenceExpression')
    return undefined;
  return sourceOf(value);
}

/** `name: value` for each parameter, or undefined when one cannot be read off the URL. */
function queryEntries(
  pattern: string,
  path: string,
  holes: Piece[],
  as: Node,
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
    const code = hole && holeCode(hole, as);
    if (taken.length === 0 || (code === undefined && taken.some(hasHole))) return undefined;
    const literals = taken.map((each) => quoted(decode(each), quote)).join(', ');
    entries.push(
      code === key ? key : `${key}: ${code ?? (parameter.catchAll ? `[${literals}]` : literals)}`,
    );
  }
  return values.length <= own.length ? entries : undefined;
}

export function urlObjectEdits(
  site: Site,
  { href, as }: Pair,
  file: LintedFile,
): Edit[] | undefined {
  const asNode = site.as?.node;
  if (!href?.text || href.object || !asNode || typeof as !== 'object' || !as.text || as.object)
    return undefined;
  const pattern = splitUrl(href.url);
  const shown = splitUrl(as.url);
  const { query, hash } = splitSuffix(shown.suffix);
  // A query that only the href has is hidden from the address. No object does that.
  const isShown = pattern.suffix === '' || pattern.suffix === `?${query}`;
  if (hasHole(href.url) || !isShown || hasHole(shown.suffix)) return undefined;
  // An `as` that is computed elsewhere has to stay a reference to that place.
  if (!as.text.pieces.every(({ node }) => isWithin(node, asNode))) return undefined;

  const hrefNode = site.href.node;
  const quote = quoteNear(hrefNode);
  const entries = queryEntries(
    pattern.path,
    shown.path,
    as.text.pieces.filter(({ hole }) => hole),
    asNode,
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
  const removal = removeAs(site.node, asNode, file);
  return removal && [replacement, removal];
}

function removeAs(site: Node, as: Node, { context: { sourceCode } }: LintedFile): Edit | undefined {
  const removed =
    site.type === 'JSXOpeningElement' ? site.attributes.find((each) => isWithin(as, each)) : as;
  if (!removed) return undefined;
  const end = removed.range[1];
  if (site.type === 'CallExpression' && site.arguments.length > 2) {
    return hasComment(sourceCode, ...as.range) ? undefined : replaceNode(as, 'undefined');
  }
  const before = sourceCode.getTokenBefore(removed);
  const isParenthesized = site.type === 'CallExpression' && before?.value !== ',';
  const start = site.type === 'CallExpression' ? before?.range[0] : before?.range[1];
  if (start === undefined || isParenthesized || hasComment(sourceCode, start, end))
    return undefined;
  return { range: [start, end], text: '' };
}
