// Findings for people: a place to click, what is wrong, the code, and what to do.
import type StringWidth from 'string-width';
import { Lines } from '../../../lines';
import { fromCwd } from '../../place';
import { paint, printable, type Terminal } from '../../terminal';
import type { CheckReport } from '../check';
import type { FileResult, Message } from '../check-file';
import { summary } from './summary';

/** Characters of a line that are shown before a finding, and in all. They fit 100 columns with the gutter. */
const MOST_BEFORE = 40;
const MOST_SHOWN = 88;

const columnsOf = (text: string): number => (require('string-width') as typeof StringWidth)(text);

/** A tab's width is the terminal's choice, so carets could not follow it. */
const shown = (text: string): string => printable(text).replaceAll('\t', ' ');

const colourOf = ({ severity }: Message): 'red' | 'yellow' => (severity === 2 ? 'red' : 'yellow');

function frame(message: Message, lines: Lines, terminal: Terminal): string[] {
  const { line, column, endLine, endColumn } = message;
  const text = lines.textOf(line);
  const start = column - 1;
  // Cut by code points, so that no pair of surrogates is split.
  const lead = Array.from(text.slice(Math.max(0, start - 4 * MOST_BEFORE), start).trimStart());
  const before = (lead.length > MOST_BEFORE ? '…' : '') + lead.slice(-MOST_BEFORE).join('');
  const room = MOST_SHOWN - Math.min(lead.length, MOST_BEFORE);
  const tail = Array.from(text.slice(start, start + 4 * MOST_SHOWN));
  const rest = tail.slice(0, room).join('');
  const marked = endLine === line && endColumn ? rest.slice(0, endColumn - column) : rest;
  const gutter = (label: string): string =>
    paint(terminal, 'dim', `  ${label.padStart(String(line).length)} │`);
  const carets = paint(terminal, colourOf(message), '^'.repeat(columnsOf(shown(marked)) || 1));
  return [
    `${gutter(String(line))} ${shown(before + rest)}${tail.length > room ? '…' : ''}`,
    `${gutter('')} ${' '.repeat(columnsOf(shown(before)))}${carets}`,
  ];
}

function forFile({ filePath, messages, source }: FileResult, terminal: Terminal): string[] {
  const lines = source === undefined ? undefined : new Lines(source);
  return messages.flatMap((each) => {
    const { line, column, severity, ruleId, message, hint = '', moved } = each;
    const heading = [
      paint(terminal, 'bold', `${printable(fromCwd(filePath))}:${line}:${column}`),
      paint(terminal, colourOf(each), severity === 2 ? 'error' : 'warning'),
      ...(ruleId ? [paint(terminal, 'dim', ruleId)] : []),
    ];
    const ending = message.endsWith(hint) ? hint : '';
    const advice = [ending, moved ?? ''].filter(Boolean);
    return [
      heading.join('  '),
      `  ${printable(message.slice(0, message.length - ending.length).trimEnd())}`,
      ...(lines ? frame(each, lines, terminal) : []),
      ...advice.map((text) => `  ${paint(terminal, 'green', printable(text))}`),
      '',
    ];
  });
}

export const asText = (report: CheckReport, terminal: Terminal): string =>
  [...report.results.flatMap((result) => forFile(result, terminal)), summary(report)].join('\n');
