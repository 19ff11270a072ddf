import type { Manifest } from '../manifest/manifest';
import { relativePath } from '../modules/relative-path';

export interface Place {
  /** Relative to the app's root, with forward slashes. */
  readonly file: string | null;
  readonly line: number | null;
}

export const relativeTo = ({ folders }: Manifest, file: string | undefined): string | null =>
  file === undefined ? null : relativePath(folders.root, file);

export const placeIn = (
  manifest: Manifest,
  { file, line }: { file?: string; line?: number },
): Place => ({
  file: relativeTo(manifest, file),
  line: line ?? null,
});

export const showPlace = ({ file, line }: Place): string =>
  (file ?? '') + (line === null ? '' : `:${line}`);

export const fromCwd = (file: string): string => relativePath(process.cwd(), file) || '.';
