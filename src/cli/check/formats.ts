import { Lines } from '../../lines';
import { fromCwd } from '../place';
import { counted, paint, printable, type Terminal } from '../terminal';
import type { CheckReport, FileResult, Message } from './check';

/** Characters of a line that are shown on each side of a finding's start. */
const MARGIN = 100;

function excerpt(
  { line, column, endLine, endColumn }: Message,
  lines: Lines,
  terminal: Terminal,
): string[] {
  const text = lines.textOf(line);
  const start = column - 1;
  const before = printable(text.slice(Math.max(0, start - MARGIN), start).trimStart());
  const rest = text.slice(start, start + MARGIN);
  const marked = printable(
    endLine === line && endColumn ? rest.slice(0, endColumn - column) : rest,
  );
  return [
    `      ${before}${printable(rest)}`,
    `      ${before.replace(/[^\t]/g, ' ')}${paint(terminal, 'red', '^'.repeat(marked.length))}`,
  ];
}

function fileForPeople({ filePath, messages, source }: FileResult, terminal: Terminal): string[] {
  if (messages.length === 0) return [];
  const lines = source === undefined ? undefined : new Lines(source);
  return [
    paint(terminal, 'bold', printable(fromCwd(filePath))),
    ...messages.flatMap((message) => {
      const place = paint(
        terminal,
        message.severity === 2 ? 'red' : 'yellow',
        `${message.line}:${message.column}`,
      );
      const rule = message.ruleId ? `  ${paint(terminal, 'dim', message.ruleId)}` : '';
      return [
        `  ${place}  ${printable(message.message)}${rule}`,
        ...(lines ? excerpt(message, lines, terminal) : []),
        ...(message.moved ? [`      ${printable(message.moved)}`] : []),
      ];
    }),
    '',
  ];
}

export const problemsIn = ({ results }: CheckReport): number =>
  results.reduce((sum, { messages }) => sum + messages.length, 0);

function summary(report: CheckReport): string {
  const { files, checked, unread, gaps } = report;
  const counts = `${counted(problemsIn(report), 'problem')}. Checked ${counted(checked, 'route')} in ${counted(files, 'file')}; ${unread.length} more could not be read.`;
  return [...gaps.map(printable), counts].join('\n');
}

const forPeople = (report: CheckReport, terminal: Terminal): string =>
  [...report.results.flatMap((result) => fileForPeople(result, terminal)), summary(report)].join(
    '\n',
  );

function asJson({ results }: CheckReport): string {
  const withCounts = results.map((result) => {
    const count = (accepts: (message: Message) => boolean): number =>
      result.messages.filter(accepts).length;
    return {
      ...result,
      errorCount: count(({ severity }) => severity === 2),
      fatalErrorCount: count(({ fatal }) => fatal === true),
      warningCount: count(({ severity }) => severity === 1),
      fixableErrorCount: 0,
      fixableWarningCount: 0,
      usedDeprecatedRules: [],
    };
  });
  return JSON.stringify(withCounts, null, 2);
}

/** GitHub's workflow commands percent-encode what would end a message or a property. */
const encoded = (text: string, special: RegExp): string =>
  printable(text.replace(special, encodeURIComponent));

function annotation(filePath: string, message: Message): string {
  const { ruleId, severity, line, column, endLine, endColumn } = message;
  const properties = {
    file: fromCwd(filePath),
    line,
    col: column,
    endLine,
    endColumn,
    title: ruleId ?? undefined,
  };
  const listed = Object.entries(properties).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${encoded(String(value), /[%\r\n:,]/g)}`,
  );
  return `::${severity === 2 ? 'error' : 'warning'} ${listed.join()}::${encoded([message.message, message.moved ?? []].flat().join(' '), /[%\r\n]/g)}`;
}

const forGithub = (report: CheckReport): string =>
  [
    ...report.results.flatMap(({ filePath, messages }) =>
      messages.map((message) => annotation(filePath, message)),
    ),
    summary(report),
  ].join('\n');

export const FORMATS = new Map([
  ['text', forPeople],
  ['json', asJson],
  ['github', forGithub],
]);
