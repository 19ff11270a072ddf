// Reads what git has stored. These commands look at no work tree and no index, so that no hook, filter or
// monitor of the repository's config has a reason to run, and no transport is allowed to fetch what is missing.
import { spawnSync } from 'node:child_process';
import path from 'node:path';

const MOST_BYTES = 2 ** 28;
/** Commits that are searched for a move. */
const MOST_COMMITS = 100;

export interface StoredFile {
  readonly file: string;
  readonly id: string;
}

export class Repository {
  private constructor(private readonly folder: string) {}

  /** Undefined outside a repository, and without git. */
  static around(folder: string): Repository | undefined {
    const repository = new Repository(folder);
    const answer = repository.git(['rev-parse', '--is-inside-work-tree']);
    return answer?.toString().trim() === 'true' ? repository : undefined;
  }

  private git(args: readonly string[], input?: string): Buffer | undefined {
    const { status, stdout } = spawnSync(
      'git',
      [
        '--no-pager',
        '--literal-pathspecs',
        '-c',
        'core.fsmonitor=false',
        '-C',
        this.folder,
        ...args,
      ],
      {
        input,
        // Windows looks for a program in the working directory first.
        cwd: path.dirname(process.execPath),
        // A commit hook sets the first two for its own working directory.
        env: {
          ...process.env,
          GIT_DIR: undefined,
          GIT_WORK_TREE: undefined,
          GIT_ALLOW_PROTOCOL: '',
          GIT_NO_LAZY_FETCH: '1',
          GIT_OPTIONAL_LOCKS: '0',
        },
        maxBuffer: MOST_BYTES,
        windowsHide: true,
      },
    );
    return status === 0 ? stdout : undefined;
  }

  private relative(folder: string): string {
    return path.relative(this.folder, folder).replaceAll(path.sep, '/') || '.';
  }

  /** The id of the commit that a name stands for. */
  commit(name: string): string | undefined {
    if (name.startsWith('-')) return undefined;
    return this.git(['rev-parse', '--quiet', '--verify', `${name}^{commit}`])
      ?.toString()
      .trim();
  }

  filesAt(commit: string, folders: readonly string[]): StoredFile[] {
    const listed = this.git([
      'ls-tree',
      '-r',
      '-z',
      commit,
      '--',
      ...folders.map((each) => this.relative(each)),
    ]);
    return (listed?.toString().split('\0') ?? []).flatMap((row) => {
      const [, id, name = ''] = /^\d+ blob (\w+)\t([^]+)/.exec(row) ?? [];
      return id === undefined ? [] : { id, file: path.join(this.folder, name) };
    });
  }

  /** In the order of the files. One that a partial clone lacks is empty. */
  textsOf(files: readonly StoredFile[]): string[] {
    const bytes =
      this.git(['cat-file', '--batch'], files.map(({ id }) => `${id}\n`).join('')) ??
      Buffer.alloc(0);
    let position = 0;
    return files.map(() => {
      const start = bytes.indexOf('\n', position) + 1;
      const size = Number(bytes.toString('latin1', position, start - 1).split(' ')[2]);
      position = Number.isNaN(size) ? start : start + size + 1;
      return bytes.toString('utf8', start, start + (size || 0));
    });
  }

  /** The parents of the recent commits that took a file out of some folders, the latest first. */
  commitsBeforeRemovals(folders: readonly string[]): string[] {
    const commits =
      this.git(['rev-list', '--first-parent', `--max-count=${MOST_COMMITS}`, 'HEAD', '--'])
        ?.toString()
        .trim()
        .split('\n') ?? [];
    const pairs = commits.slice(1).map((parent, index) => `${commits[index] ?? ''} ${parent}\n`);
    const changed = this.git(
      [
        'diff-tree',
        '--stdin',
        '-r',
        '--no-renames',
        '--diff-filter=D',
        '--name-only',
        '--',
        ...folders.map((each) => this.relative(each)),
      ],
      pairs.join(''),
    );
    const removing = new Set(changed?.toString().split('\n'));
    return commits.slice(1).filter((_, index) => removing.has(commits[index] ?? ''));
  }
}
