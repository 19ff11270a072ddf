// What a command is given, and what it gives back.
import type { AppOptions } from '../options/options';
import type { Flags } from './arguments';
import { printable, type Terminal } from './terminal';

export interface Outcome {
  readonly status: 0 | 1 | 2;
  /** For standard output or, with status 2, for standard error. */
  readonly text: string;
}

export interface Invocation {
  readonly operands: readonly string[];
  readonly flags: Flags;
  readonly options: AppOptions;
  readonly terminal: Terminal;
  /** The file that other threads start from. */
  readonly threadScript?: string;
}

export const print = <T>({ json }: Flags, result: T, format: (result: T) => string[]): string =>
  json ? JSON.stringify(result, null, 2) : format(result).map(printable).join('\n');
