// Files that the build writes are missing from a fresh checkout, and .gitignore is what tells of them.
import path from 'node:path';
import { ANY_HOLE } from '../../holes';
import type { Disk } from '../../modules/disk';
import { Ignored, type IgnoreFile } from '../../modules/gitignore';
import { decode, segmentsOf } from '../../routes/url';
import type { Unread } from '../route';

/** A name that no rule means on purpose. */
const PROBE = 'zq9-probe';
const FEED = /^(?:\*\*\/)?\*?(?:sitemap|robots|rss|feed|atom)[^/]*$/;

const linesOf = ({ text }: IgnoreFile): string[] =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('#'));

/** A rule such as `build` or `*.log` is not about any one folder, and tells nothing of its routes. */
function rulesAbout(folder: string, isAbout: (line: string) => boolean, disk: Disk): IgnoreFile[] {
  return Ignored.at(folder, disk).files.map((file) => ({
    folder: file.folder,
    text: linesOf(file)
      .filter((line) => file.folder === folder || isAbout(line))
      .join('\n'),
  }));
}

/** A rule of wildcards only, such as `public/*.*`, says nothing of what the build writes. */
const namesSomething = (line: string): boolean =>
  /^!|[\p{L}\d]/u.test(line.replace(/^(?!!).*?\bpublic\/|\[[^\]]*\]/g, ''));

const fileAt = (folder: string, url: string): string =>
  path.join(folder, decode(url).split(ANY_HOLE).join('0'));

export class GeneratedPublicFiles {
  private readonly ignored: Ignored;
  private all?: Ignored;

  constructor(
    private readonly folder: string,
    written: readonly string[],
    private readonly disk: Disk,
  ) {
    const files = rulesAbout(folder, (line) => /public\/./.test(line) || FEED.test(line), disk).map(
      (file) => ({ ...file, text: linesOf(file).filter(namesSomething).join('\n') }),
    );
    this.ignored = new Ignored([...files, { folder, text: written.join('\n') }], disk);
  }

  /** The rules, as paths. Those of nested .gitignore files are not listed. */
  get patterns(): string[] {
    return this.ignored.files
      .flatMap(linesOf)
      .flatMap((line) =>
        line.startsWith('!') ? [] : `/${line.replace(/^(?:.*?public|\*\*)?\/|\/$/g, '')}`,
      );
  }

  /** Whether any rule keeps a file out of git, even `*.webp` or `public/*`. Its absence then proves nothing. */
  isIgnored(url: string): boolean {
    this.all ??= Ignored.at(this.folder, this.disk);
    return this.all.has(fileAt(this.folder, url));
  }

  has(url: string): boolean {
    const hasRules = this.ignored.files.some(({ text }) => text !== '');
    if (!hasRules && this.disk.kind(this.folder) !== 'folder') return false;
    const folders = segmentsOf(url).slice(0, -1);
    const ignored = folders.reduce(
      (outer, _, index) => outer.inside(fileAt(this.folder, folders.slice(0, index + 1).join('/'))),
      this.ignored,
    );
    const file = fileAt(this.folder, url);
    return url !== '/' && (ignored.has(file) || ignored.has(file, true));
  }
}

export class GeneratedPages {
  private readonly ignored: Ignored;

  constructor(
    private readonly folder: string,
    private readonly extensions: readonly string[],
    disk: Disk,
  ) {
    const isAbout = (line: string): boolean => line.includes(`${path.basename(folder)}/`);
    this.ignored = new Ignored(rulesAbout(folder, isAbout, disk), disk);
  }

  get rules(): string[] {
    return this.ignored.files.flatMap(linesOf);
  }

  /** Set when a page of any name may be generated. */
  get doubt(): Unread | undefined {
    const file = this.ignored.files.find(({ text }) => text !== '');
    if (!file || !this.has(`/${PROBE}`)) return undefined;
    return {
      key: 'pages',
      why: '.gitignore names pages that the build writes',
      file: path.join(file.folder, '.gitignore'),
    };
  }

  has(url: string): boolean {
    if (this.rules.length === 0) return false;
    const stem = fileAt(this.folder, url);
    const stems = url === '/' ? [path.join(stem, 'index')] : [stem, path.join(stem, 'index')];
    return stems.some((each) =>
      this.extensions.some((extension) => this.ignored.has(`${each}.${extension}`)),
    );
  }
}
