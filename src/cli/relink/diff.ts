// A unified diff, as `git apply` takes it.
import { relativePath } from '../../modules/relative-path';
import { paint, printable, type Terminal } from '../terminal';
import type { Revision } from './relink';

const CONTEXT = 3;

/** The runs of lines to show: those that differ, with their context. */
function hunksOf(
  before: readonly string[],
  after: readonly string[],
): [start: number, end: number][] {
  const hunks: [number, number][] = [];
  for (const [index, line] of before.entries()) {
    if (line === after[index]) continue;
    const [start, end] = [
      Math.max(0, index - CONTEXT),
      Math.min(before.length, index + 1 + CONTEXT),
    ];
    const last = hunks[hunks.length - 1];
    if (last && start <= last[1]) last[1] = end;
    else hunks.push([start, end]);
  }
  return hunks;
}

/** Both texts have the same number of lines. Only a terminal needs control characters spelt out, and git needs them as they are. */
export function diffOf(
  { file, before, content }: Revision,
  folder: string,
  terminal: Terminal,
): string[] {
  const [old = [], next = []] = [before, content].map((text) => text.split(/(?<=\n)/));
  const shown = (sign: string, line = '', style?: 'red' | 'green'): string[] => {
    const text = terminal.isInteractive
      ? printable(line.replace(/\r?\n$/, ''))
      : line.replace(/\n$/, '');
    return [
      style ? paint(terminal, style, sign + text) : sign + text,
      ...(line.endsWith('\n') ? [] : ['\\ No newline at end of file']),
    ];
  };
  const name = printable(relativePath(folder, file));
  return [
    ...['--- a/', '+++ b/'].map((side) =>
      paint(terminal, 'bold', side + name + (name.includes(' ') ? '\t' : '')),
    ),
    ...hunksOf(old, next).flatMap(([start, end]) => [
      paint(terminal, 'dim', `@@ -${start + 1},${end - start} +${start + 1},${end - start} @@`),
      ...old
        .slice(start, end)
        .flatMap((line, index) =>
          line === next[start + index]
            ? shown(' ', line)
            : [...shown('-', line, 'red'), ...shown('+', next[start + index], 'green')],
        ),
    ]),
  ];
}
