import path from 'node:path';
import type * as Ignore from 'ignore';
import type { Disk } from './disk';
import { checkoutRoot, foldersUpFrom } from './workspace';

export interface IgnoreFile {
  readonly folder: string;
  readonly text: string;
  matcher?: Ignore.Ignore;
}

const pathBelow = ({ folder }: IgnoreFile, file: string): string =>
  file.slice(folder.length).replaceAll(path.sep, '/').replace(/^\/+/, '');

/** Whether one .gitignore hides a path. Undefined when it does not speak of it. */
function verdictOf(rules: IgnoreFile, file: string, isFolder: boolean): boolean | undefined {
  const relative = pathBelow(rules, file);
  if (relative === '' || rules.text === '') return undefined;
  rules.matcher ??= (require('ignore') as typeof Ignore.default)({
    ignorecase: false,
    allowRelativePaths: true,
  }).add(rules.text);
  const { ignored, unignored } = rules.matcher.test(isFolder ? `${relative}/` : relative);
  return ignored || unignored ? ignored : undefined;
}

/** What git ignores in one folder: the rules of its own .gitignore, and of those above it. */
export class Ignored {
  constructor(
    readonly files: readonly IgnoreFile[],
    private readonly disk: Disk,
  ) {}

  static at(start: string, disk: Disk): Ignored {
    const top = checkoutRoot(start, disk);
    const folders: string[] = [];
    for (const folder of foldersUpFrom(start)) {
      folders.unshift(folder);
      if (folder === top) break;
    }
    return folders.reduce(
      (outer, folder) => outer.entering(folder).inside(folder),
      new Ignored([], disk),
    );
  }

  /** The same for a subfolder. */
  inside(folder: string): Ignored {
    const text = this.disk.text(path.join(folder, '.gitignore'));
    return text === undefined ? this : new Ignored([...this.files, { folder, text }], this.disk);
  }

  /** A folder that a deeper .gitignore takes back no longer hides its content from the rules above. */
  entering(folder: string): Ignored {
    const hiding = this.files.slice(0, -1).filter((rules) => verdictOf(rules, folder, true));
    if (hiding.length === 0 || this.has(folder, true)) return this;
    const files = this.files.map((rules) => {
      const literal = pathBelow(rules, folder).replace(/[*?[\]\\]/g, '\\$&');
      return hiding.includes(rules)
        ? { folder: rules.folder, text: `${rules.text}\n!/${literal}/` }
        : rules;
    });
    return new Ignored(files, this.disk);
  }

  /** The nearest .gitignore that speaks of a path decides. */
  has(file: string, isFolder = false): boolean {
    for (const rules of [...this.files].reverse()) {
      const verdict = verdictOf(rules, file, isFolder);
      if (verdict !== undefined) return verdict;
    }
    return false;
  }
}
