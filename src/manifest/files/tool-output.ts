import path from 'node:path';
import { LIBRARIES } from '../../libraries';
import type { Disk } from '../../modules/disk';
import { readJson, scriptsOf } from '../../modules/json';
import { isUnset, knownText } from '../../values';
import { readSettings } from '../config/exported';

/** What the tools that an app runs or configures write into `public/`, as rules of a .gitignore there. */
export function toolOutput(packageFile: string, disk: Disk): string[] {
  const commands = scriptsOf(readJson(packageFile, disk))
    .flatMap(([, script]) => script.split(/[&|;]/))
    .map((command) => command.split(/[\s='"]+/));
  return LIBRARIES.flatMap(({ writes }) => {
    if (!writes) return [];
    const words = commands.find((each) => each.includes(writes.command));
    const file = [
      ...(words?.filter((word) => /\.[cm]?[jt]s$/.test(word)) ?? []),
      ...writes.configFiles,
    ]
      .map((name) => path.join(path.dirname(packageFile), name))
      .find((each) => disk.kind(each) === 'file');
    if (!words && !file) return [];
    const settings = file === undefined ? undefined : readSettings(file, 'default', disk);
    return writes.files(
      (name) => settings?.(name).map(knownText).find(Boolean) ?? !settings?.(name).every(isUnset),
    );
  });
}
