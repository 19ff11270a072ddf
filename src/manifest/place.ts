import path from 'node:path';
import type { Disk } from '../modules/disk';
import { fileOf, type Node } from '../syntax/ast';

export interface Place {
  readonly file?: string;
  readonly line?: number;
}

/** Nothing for code that is in no file of the project. */
export const placeOf = (node: Node | undefined): Place =>
  node && path.isAbsolute(fileOf(node).path)
    ? { file: fileOf(node).path, line: node.loc.start.line }
    : {};

/** While someone types and a file does not parse, each path that it mentions may be a source. */
export const pathsMentionedIn = (file: string, disk: Disk): string[] =>
  disk.text(file)?.match(/(?<=['"`])\/[^'"`\s]+/g) ?? [];
