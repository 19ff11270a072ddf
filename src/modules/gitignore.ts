import path from 'node:path';
import type * as Ignore from 'ignore';
import type { Disk } from './disk';
import { foldersUpFrom } from './workspace';

export interface IgnoreFile {
  readonly folder: string;
  readonly text: string;
  matcher?: Ignore.Ignore;
}

/** What git ignores in one folder: the rules of its own .gitignore, and of those above it. */
export class Ignored {
  constructor(
    readonly files: readonly IgnoreFile[],
    private readonly disk: Disk,
  ) {}

  static at(start: string, disk: Disk): Ignored {
    const folders: string[] = [];
    for (const folder of foldersUpFrom(start)) {
      folders.unshift(folder);
      if (disk.kind(path.join(folder, '.git')) !== 'none') break;
    }
    return folders.reduce((outer, folder) => outer.inside(folder), new Ignored([], disk));
  }

  /** The same for a subfolder. */
  inside(folder: string): Ignored {
    const text = this.disk.text(path.join(folder, '.gitignore'));
    return text === undefined ? this : new Ignored([...this.files, { folder, text }], this.disk);
  }

  /** The nearest .gitignore that speaks of a path decides. */
  has(file: string, isFolder = false): boolean {
    for (const rules of [...this.files].reverse()) {
      const relative = file
        .slice(rules.folder.length)
        .replaceAll(path.sep, '/')
        .replace(/^\/+/, '');
      if (relative === '' || rules.text === '') continue;
      rules.matcher ??= (require('ignore') as typeof Ignore.default)({
        ignorecase: false,
        allowRelativePaths: true,
      }).add(rules.text);
      const { ignored, unignored } = rules.matcher.test(isFolder ? `${relative}/` : relative);
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}
