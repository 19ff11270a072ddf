// The URLs that a folder of Markdown gives a dynamic route.
import type { Disk } from '../../modules/disk';
import { isMarkdown } from '../../modules/source-files';
import { parseParameter } from '../../routes/pattern';
import { pathOf, segmentsOf, withoutTrailingSlash } from '../../routes/url';
import { namesBelow, walkFolder } from '../files/folders';

export interface ContentFolder {
  readonly folder: string;
  /** As the option gives it: `/blog`, or `/blog/[slug]`. */
  readonly route: string;
}

/** The segments of the route that come before a file's own. */
export function startOf({ route }: ContentFolder): string[] {
  const segments = segmentsOf(withoutTrailingSlash(route));
  while (parseParameter(segments[segments.length - 1] ?? '')) segments.pop();
  return segments;
}

/** `posts/a/index.md` is `a`. */
function namesOf(names: readonly string[]): string[] {
  const stem = (names[names.length - 1] ?? '').replace(/\.\w+$/, '');
  return [...names.slice(0, -1), ...(/^(?:_?index|readme)$/i.test(stem) ? [] : [stem])];
}

/** The address of a file, to judge by its name. Undefined if it lies elsewhere. */
export function addressOf(file: string, content: ContentFolder): string | undefined {
  const names = namesBelow(content.folder, file);
  return names && pathOf([...startOf(content), ...namesOf(names)]);
}

/** How apps commonly shorten a name. Which of these one does is not seen, so each counts. */
const SHORTENINGS: readonly ((names: readonly string[]) => readonly string[])[] = [
  (names) => names.map((name) => name.replace(/^\d{4}-\d\d-\d\d[-_]|^\d+[-_.]/, '')),
  (names) => names.filter((name) => !/^[a-z]{2}(?:-[A-Za-z]{2,4})?$/.test(name)),
  (names) =>
    namesOf([
      ...names.slice(0, -1),
      `${names[names.length - 1] ?? ''}.md`.replace(/\.[a-z]{2}(?:-\w+)?\.md$/, '.md'),
    ]).filter(Boolean),
  (names) => names.map((name) => name.toLowerCase().replaceAll(' ', '-')),
];

function slugIn(text: string): string | undefined {
  const [, , matter = ''] = /^(---|\+\+\+)\r?\n([^]*?)\n\1/.exec(text) ?? [];
  return /^slug\s*[:=]\s*['"]?([^'"\s#]+)/m.exec(matter)?.[1];
}

/** With `isFlat`, the route has one parameter, and so can show a file in a subfolder only by its last name. */
export function urlsOf(content: ContentFolder, isFlat: boolean, disk: Disk): string[] {
  const start = startOf(content);
  const urls = new Set<string>();
  walkFolder(content.folder, disk, (folders, name, file) => {
    if (!isMarkdown(name)) return;
    const spellings = SHORTENINGS.reduce<(readonly string[])[]>(
      (all, shorten) => [...all, ...all.map(shorten)],
      [namesOf([...folders, name])],
    );
    const slug = slugIn(disk.text(file) ?? '');
    const own = slug?.split('/').filter(Boolean);
    if (own) spellings.push(own, [...folders, ...own]);
    // A folder without an index may show its first file, or a list of them.
    if (!isFlat && folders.length > 0) urls.add(pathOf([...start, ...folders]));
    if (own && slug?.startsWith('/')) urls.add(pathOf(own));
    for (const names of spellings.filter(({ length }) => length > 0 || !isFlat))
      urls.add(pathOf([...start, ...(isFlat ? names.slice(-1) : names)]));
  });
  return [...urls];
}
