// Options under our key in an app's package.json, where the rules, the command and the API all find them.
import path from 'node:path';
import type { Disk } from '../modules/disk';
import { fresh } from '../modules/fresh';
import { readJson } from '../modules/json';
import { foldersUpFrom } from '../modules/workspace';
import type { Options } from './options';
import { SETTINGS_KEY, validate, type Validated } from './settings';

export interface PackageOptions extends Validated {
  /** The nearest package.json, or where it would be. */
  readonly file: string;
}

/** The options of the app at `root`, with their paths made absolute. */
export function packageOptions(root: string, reader?: Disk): PackageOptions {
  const compute = (disk: Disk): PackageOptions => {
    const files = [...foldersUpFrom(root)].map((folder) => path.join(folder, 'package.json'));
    const file =
      files.find((each) => disk.kind(each) === 'file') ?? path.join(root, 'package.json');
    const written = readJson(file, disk)?.[SETTINGS_KEY] ?? {};
    const { options, problem } = validate(written, SETTINGS_KEY);
    const whole = (given: string): string =>
      path.resolve(path.dirname(file), given.replaceAll('\\', '/'));
    const { pagesDir, nextConfigPath, content } = options;
    const resolved = {
      pagesDir: pagesDir && whole(pagesDir),
      nextConfigPath: nextConfigPath && whole(nextConfigPath),
      content:
        content &&
        Object.fromEntries(
          Object.entries(content).map(([folder, route]) => [whole(folder), route]),
        ),
    };
    return {
      file,
      options: overlay(options, resolved),
      problem: problem && `In ${file}, ${problem}`,
    };
  };
  return fresh('packageOptions', root, compute, reader);
}

/** Each given option wins over that of `base`. */
export const overlay = <T extends Partial<Options>>(base: T, given: Partial<Options>): T => ({
  ...base,
  ...Object.fromEntries(Object.entries<unknown>(given).filter(([, value]) => value !== undefined)),
});
