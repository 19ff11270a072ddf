// The URLs of a page whose getStaticPaths writes them all out, and lets there be no others.
import type { Disk } from '../../modules/disk';
import { projectFiles } from '../../modules/host';
import { parseIfHinted } from '../../modules/imports';
import { fillPattern, parametersOf } from '../../routes/pattern';
import { withoutTrailingSlash } from '../../routes/url';
import type { Node } from '../../syntax/ast';
import { exportsOf } from '../../syntax/exports';
import {
  Evaluator,
  isUnset,
  itemsOf,
  knownText,
  member,
  singlesOf,
  unknown,
  type Single,
  type Value,
} from '../../values';

/** Undefined unless every one is known. */
const allOf = <T>(items: readonly (T | undefined)[]): T[] | undefined =>
  items.every((item) => item !== undefined) ? [...items] : undefined;

function segmentsIn(value: Value): string[] | undefined {
  if (value.kind === 'list')
    return value.isExact ? allOf(itemsOf(value).map(knownText)) : undefined;
  return value.kind !== 'union' && isUnset(value) ? [] : allOf([knownText(value)]);
}

function urlOf(entry: Single, pattern: string, node: Node): string | undefined {
  if (entry.kind !== 'object') return knownText(entry);
  const params = member(entry, 'params', node);
  const values = new Map(
    parametersOf(pattern).map(({ name }) => [name, segmentsIn(member(params, name, node))]),
  );
  return allOf([...values.values()]) && fillPattern(pattern, ({ name }) => values.get(name) ?? []);
}

export function writtenPaths(file: string, pattern: string, disk: Disk): string[] | undefined {
  const parsed = parseIfHinted(file, /\bfallback\b\W+false/, disk);
  const exported = parsed && exportsOf(parsed).named.get('getStaticPaths');
  if (!exported || exported.from !== undefined) return undefined;
  const { node } = exported;
  const evaluator = Evaluator.create(projectFiles(disk));
  const result = evaluator.call(evaluator.evaluate(node), [unknown(node)], node);
  const isClosed = singlesOf(member(result, 'fallback', node)).every(
    (fallback) => fallback.kind === 'primitive' && fallback.value === false,
  );
  const entries = singlesOf(member(result, 'paths', node)).flatMap((list) =>
    list.kind === 'list' ? itemsOf(list).flatMap(singlesOf) : unknown(node),
  );
  const urls = allOf(entries.map((entry) => urlOf(entry, pattern, node)));
  // An empty list is a page that is switched off, or still to be written.
  return isClosed && urls?.length ? urls.map(withoutTrailingSlash) : undefined;
}
