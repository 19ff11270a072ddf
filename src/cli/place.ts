import type { Manifest } from '../manifest/manifest';
import type { Place } from '../manifest/place';
import { relativePath } from '../modules/relative-path';

/** A place as the commands print it. JSON has no `undefined`. */
export interface JsonPlace {
  /** Relative to the app's root, with forward slashes. */
  readonly file: string | null;
  readonly line: number | null;
}

export const relativeTo = ({ folders }: Manifest, file: string | undefined): string | null =>
  file === undefined ? null : relativePath(folders.root, file);

export const placeIn = (manifest: Manifest, { file, line }: Place): JsonPlace => ({
  file: relativeTo(manifest, file),
  line: line ?? null,
});

export const showPlace = ({ file, line }: JsonPlace): string =>
  (file ?? '') + (line === null ? '' : `:${line}`);

export const fromCwd = (file: string): string => relativePath(process.cwd(), file) || '.';
