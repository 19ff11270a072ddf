// Suggestions that move or remove arguments, attributes and properties. One that would cut into
// parentheses or a comment is made all the same, and the gate refuses it.
import type { TSESTree } from '@typescript-eslint/utils';
import { fileOf, isWithin, memberPath, sourceOf, type Node } from '../syntax/ast';
import { insertAt, remove, type Edit } from './code-text';
import type { Proposal } from './gate';

export function entriesOf(holder: Node | undefined): readonly Node[] {
  if (holder?.type === 'JSXOpeningElement') return [holder.name, ...holder.attributes];
  if (holder?.type === 'ObjectExpression') return holder.properties;
  return holder?.type === 'CallExpression' ? holder.arguments : [];
}

/** Removes an entry with its separator. Undefined for the only one. */
export function removeEntry(entry: Node): Edit | undefined {
  const entries = entriesOf(entry.parent);
  const index = entries.indexOf(entry);
  const [before, after] = [entries[index - 1], entries[index + 1]];
  if (before) return remove(before.range[1], entry.range[1]);
  return after && remove(entry.range[0], after.range[0]);
}

/** Removes the `shallow` flag, and with it an options object and an `undefined` that only it needed. */
export function removeFlag(
  flag: TSESTree.Property | TSESTree.JSXAttribute,
  site: Node,
): Proposal | undefined {
  const drops = ['undefined', ...(sourceOf(flag).match(/[\w$]+/g) ?? [])];
  const alone = removeEntry(flag);
  if (alone) return { edits: [alone], drops };
  const [href, as, options, extra] = entriesOf(site);
  if (!href || !as || !options || extra || !isWithin(flag, options)) return undefined;
  const isPlaceholder =
    memberPath(as) === 'undefined' || (as.type === 'Literal' && as.value === null);
  return { edits: [remove((isPlaceholder ? href : as).range[1], options.range[1])], drops };
}

/** Makes the second of two arguments the third. */
export function moveOptions(call: Node): Proposal | undefined {
  const [href, options, extra] = entriesOf(call);
  if (!href || !options || extra) return undefined;
  const gap = fileOf(call).text.slice(href.range[1], options.range[0]);
  const comma = /^(?:[\s)]|\/\*[^]*?\*\/|\/\/.*)*,\s*/.exec(gap);
  return comma ? { edits: [insertAt(href.range[1] + comma[0].length, 'undefined, ')] } : undefined;
}
