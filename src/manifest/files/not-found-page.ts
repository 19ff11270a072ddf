// A catch-all that only shows the 404 page serves nothing, and would hide every typo below it.
import type { Disk } from '../../modules/disk';
import { parseModule, readModule } from '../../modules/loader';
import { followAliases } from '../../syntax/aliases';
import { isFunction, memberPath, sourceOf, writtenProperty, type Node } from '../../syntax/ast';
import { exportsOf } from '../../syntax/exports';
import { importOf } from '../../syntax/scope';
import { containsNode } from '../../syntax/walk';

const NOT_FOUND = /404|not[-_]?found/i;
/** Such a page is a few lines long. */
const LONGEST = 2000;

function isNotFound(name: Node): boolean {
  const from = importOf(name)?.from ?? '';
  const element = name.parent ? sourceOf(name.parent) : '';
  return (
    NOT_FOUND.test(`${from} ${memberPath(name) ?? ''}`) ||
    (from === 'next/error' && element.includes('404'))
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
  const file =
    typeof text === 'string' &&
    text.length <= LONGEST &&
    NOT_FOUND.test(text) &&
    parseModule(path, disk);
  if (!file || 'why' in file) return false;
  const { named } = exportsOf(file);
  const data = named.get('getServerSideProps') ?? named.get('getStaticProps');
  if (data)
    return alwaysHolds(
      followAliases(data.node),
      (node) =>
        writtenProperty(node, 'notFound')?.value.type === 'Literal' &&
        /notFound:\s*true/.test(sourceOf(node)),
    );

  const page = named.get('default');
  if (!page) return false;
  if (page.from !== undefined) return NOT_FOUND.test(page.from);
  if (importOf(page.node)) return isNotFound(page.node);
  return alwaysHolds(
    followAliases(page.node),
    (node) => node.type === 'JSXOpeningElement' && isNotFound(node.name),
  );
}
