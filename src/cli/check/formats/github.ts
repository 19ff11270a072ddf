// Annotations for GitHub Actions.
import { printable } from '../../terminal';
import type { CheckReport } from '../check';
import type { Message } from '../check-file';
import { inCheckout, wholeText } from './checkout';
import { summary } from './summary';

/** GitHub's workflow commands percent-encode what would end a message or a property. */
const encoded = (text: string, special: RegExp): string =>
  printable(text.replace(special, encodeURIComponent));

function annotation(filePath: string, message: Message): string {
  const { ruleId, severity, line, column, endLine, endColumn } = message;
  const properties = {
    file: inCheckout(filePath),
    line,
    col: column,
    endLine,
    endColumn,
    title: ruleId ?? undefined,
  };
  const listed = Object.entries(properties).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${encoded(String(value), /[%\r\n:,]/g)}`,
  );
  return `::${severity === 2 ? 'error' : 'warning'} ${listed.join()}::${encoded(wholeText(message), /[%\r\n]/g)}`;
}

export const forGithub = (report: CheckReport): string =>
  [
    ...report.results.flatMap(({ filePath, messages }) =>
      messages.map((message) => annotation(filePath, message)),
    ),
    summary(report),
  ].join('\n');
