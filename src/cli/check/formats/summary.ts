import { counted, printable } from '../../terminal';
import { problemsIn, type CheckReport } from '../check';

export function summary(report: CheckReport): string {
  const { files, checked, unread, gaps } = report;
  const counts = `${counted(problemsIn(report), 'problem')}. Checked ${counted(checked, 'route')} in ${counted(files, 'file')}; ${unread.length} more could not be read.`;
  return [...gaps.map(printable), counts].join('\n');
}
