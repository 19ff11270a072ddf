// The file that a path was meant to name. Files are many and alike, so only a single candidate counts.
import { hasHole } from '../holes';
import { LIMITS } from '../limits';
import { appendTo } from '../maps';
import { namesLike } from './closest';
import { extensionOf, fileKindOf } from './file-kinds';
import { mayMatch } from './hole-match';
import { staticChild, type Trie } from './trie';
import { decode, escapeSegment, pathOf, segmentsOf } from './url';

type Folder = Trie<unknown>;

const only = <T>(all: readonly T[] = []): T | undefined => (all.length === 1 ? all[0] : undefined);

const stemOf = (name: string): string => name.slice(0, name.length - extensionOf(name).length);

/** What names share that differ only in case, separators or the format of an image. */
const gistOf = (name: string): string =>
  (fileKindOf(name) === 'image' ? `${stemOf(name)}/` : name).toLowerCase().replace(/[-_ ]/g, '');

const gists = new WeakMap<Folder, Map<string, string[]>>();

function respellings(name: string, folder: Folder): string[] {
  let known = gists.get(folder);
  if (!known) {
    gists.set(folder, (known = new Map<string, string[]>()));
    for (const each of folder.statics?.keys() ?? []) appendTo(known, gistOf(each), each);
  }
  const all = known.get(gistOf(name)) ?? [];
  const inOtherCase = all.filter((each) => each.toLowerCase() === name.toLowerCase());
  return inOtherCase.length > 0 ? inOtherCase : all;
}

/** `ben.jpg` is no typo of `ken.jpg`, nor `step2.png` of `step.png`, nor `plan-a.png` of `plan-b.png`. */
function isTypoOf(name: string, other: string, slips: number): boolean {
  const marks = (each: string): string =>
    (stemOf(each).match(/\d+|(?<![a-z])[a-z]{1,2}(?![a-z])/gi) ?? []).join();
  return slips <= 1 && extensionOf(name) === extensionOf(other) && marks(name) === marks(other);
}

function nameMeant(written: string, folder: Folder): string | undefined {
  const name = decode(written);
  const same = respellings(name, folder);
  if (same.length > 0 || (folder.statics?.size ?? 0) > LIMITS.publicFiles) return only(same);
  return only(namesLike(written, folder).filter((like) => isTypoOf(name, ...like)))?.[0];
}

/** The path of a file whose name, or whose folders' names, are nearly those written. */
export function respeltFile(root: Folder, path: string): string | undefined {
  const segments = segmentsOf(path);
  let folder: Folder | undefined = root;
  for (const [index, written] of segments.entries()) {
    if (!folder || hasHole(written)) break;
    const meant: string | undefined = staticChild(folder, written)
      ? undefined
      : nameMeant(written, folder);
    if (meant !== undefined) segments[index] = escapeSegment(meant);
    folder = meant === undefined ? staticChild(folder, written) : folder.statics?.get(meant);
  }
  return mayMatch(root, pathOf(segments)) ? pathOf(segments) : undefined;
}

const indexes = new WeakMap<Folder, ReadonlyMap<string, string[]>>();

/** Empty when there are too many files to list. */
function pathsByName(root: Folder): ReadonlyMap<string, string[]> {
  const paths = new Map<string, string[]>();
  const folders: [string, Folder][] = [['', root]];
  let count = 0;
  for (const [prefix, { statics = new Map<string, Folder>() }] of folders) {
    if ((count += statics.size) > LIMITS.publicFiles) return new Map();
    for (const [name, child] of statics) {
      const path = `${prefix}/${escapeSegment(name)}`;
      if (child.route) appendTo(paths, name, path);
      else folders.push([path, child]);
    }
  }
  return paths;
}

/** The files of the same name, in any folder. */
export function namesakesOf(root: Folder, path: string): readonly string[] {
  const index = indexes.get(root) ?? pathsByName(root);
  indexes.set(root, index);
  return index.get(decode(path.slice(path.lastIndexOf('/') + 1))) ?? [];
}

/** Whether the folder of a path is there, and holds other files of its kind. */
export function hasFilesBeside(root: Folder, path: string): boolean {
  const folder = segmentsOf(path)
    .slice(0, -1)
    .reduce<Folder | undefined>((outer, name) => outer && staticChild(outer, name), root);
  const kind = fileKindOf(path);
  for (const name of folder?.statics?.keys() ?? []) if (fileKindOf(name) === kind) return true;
  return false;
}
