// A catch-all that only shows the 404 page serves nothing, and would hide every typo below it.
import type { Disk } from '../../modules/disk';
import { parseIfHinted } from '../../modules/imports';
import { readModule } from '../../modules/loader';
import { speaksOf } from '../../names';
import { followAliases } from '../../syntax/aliases';
import { isFunction, memberPath, writtenEntry, type Node } from '../../syntax/ast';
import { exportsOf } from '../../syntax/exports';
import { importOf } from '../../syntax/scope';
import { containsNode } from '../../syntax/walk';

const HINT = /404|not[-_]?found/i;
/** Such a page is a few lines long, without its comments. */
const LONGEST = 2000;
const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;

/** Whether an object or an element is given a literal under a key. */
function holds(holder: Node, key: string, value: number | boolean): boolean {
  const written = writtenEntry(followAliases(holder), key)?.value;
  const literal = written && followAliases(written);
  return literal?.type === 'Literal' && Number(literal.value) === Number(value);
}

const namesNotFound = (name: string): boolean =>
  /(?<!\d)404(?!\d)/.test(name) || speaksOf(name, 'notFound');

function isNotFound(name: Node): boolean {
  const { from = '', name: exported = '' } = importOf(name) ?? {};
  return (
    namesNotFound(`${from} ${exported} ${memberPath(name) ?? ''}`) ||
    (from === 'next/error' && holds(name.parent ?? name, 'statusCode', 404))
  );
}

const DECIDES = /^(?:Conditional|Logical|Call)Expression$|^(?:If|Switch|Try)Statement$/;

/** A function that decides nothing, and holds a node that `isSign` accepts. */
const alwaysHolds = (owner: Node, isSign: (node: Node) => boolean): boolean =>
  isFunction(owner) &&
  containsNode(owner, isSign) &&
  !containsNode(owner, ({ type }) => DECIDES.test(type));

export function onlyShowsNotFound(path: string, disk: Disk): boolean {
  const text = readModule(path, disk);
  const isShort = typeof text === 'string' && text.replace(COMMENT, '').length <= LONGEST;
  const file = isShort && parseIfHinted(path, HINT, disk);
  if (!file) return false;
  const { named } = exportsOf(file);
  const data = named.get('getServerSideProps') ?? named.get('getStaticProps');
  if (data) return alwaysHolds(followAliases(data.node), (node) => holds(node, 'notFound', true));

  const page = named.get('default');
  if (!page) return false;
  if (page.from !== undefined) return namesNotFound(page.from);
  if (importOf(page.node)) return isNotFound(page.node);
  return alwaysHolds(
    followAliases(page.node),
    (node) => node.type === 'JSXOpeningElement' && isNotFound(node.name),
  );
}
