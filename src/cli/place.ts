import path from 'node:path';
import type { Manifest } from '../manifest/manifest';

export interface Place {
  /** Relative to the app's root, with forward slashes. */
  readonly file: string | null;
  readonly line: number | null;
}

export const relativeTo = ({ folders }: Manifest, file: string | undefined): string | null =>
  file === undefined ? null : path.relative(folders.root, file).replaceAll(path.sep, '/');

export const placeIn = (
  manifest: Manifest,
  { file, line }: { file?: string; line?: number },
): Place => ({
  file: relativeTo(manifest, file),
  line: line ?? null,
});

export const showPlace = ({ file, line }: Place): string =>
  (file ?? '') + (line === null ? '' : `:${line}`);

export const fromCwd = (file: string): string =>
  path.relative(process.cwd(), file).replaceAll(path.sep, '/') || '.';
