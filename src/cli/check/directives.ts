// ESLint's comments that turn rules off, so that `check` is silent where ESLint is.
import type { AnalysedFile } from '../../analysis/source-file';
import type { Lines } from '../../lines';

const DIRECTIVE = /^\s*eslint(-disable-next-line|-disable-line|-disable|-enable|)(?:\s([^]*))?$/;

/** Says whether a rule is off at an offset. */
export function directivesIn(
  file: AnalysedFile,
  lines: Lines,
): (rule: string, offset: number) => boolean {
  const lineOf = (offset: number): number => lines.positionOf(offset).line;
  const directives = (file.text.includes('eslint') ? file.analysis.comments() : []).flatMap(
    ({ text, start, end }) => {
      const [, kind, list = ''] = DIRECTIVE.exec(text.split(/\s-{2,}\s/)[0] ?? '') ?? [];
      const isBlock = !file.text.startsWith('//', start);
      if (kind === undefined || (!isBlock && !kind.endsWith('-line'))) return [];
      const entries = list
        .replace(/['"\s]/g, '')
        .split(',')
        .filter(Boolean);
      return {
        kind,
        entries,
        start,
        line: kind === '-disable-line' ? lineOf(start) : lineOf(end) + 1,
      };
    },
  );
  return (rule, offset) => {
    let isOff = false;
    for (const { kind, entries, start, line } of directives) {
      if (kind === '') {
        if (entries.some((entry) => entry.replace(/:\[?(?:off|0)\]?$/, ':off') === `${rule}:off`))
          return true;
      } else if (entries.length === 0 || entries.includes(rule)) {
        if (kind.endsWith('-line') && line === lineOf(offset)) return true;
        if (!kind.endsWith('-line') && start < offset) isOff = kind === '-disable';
      }
    }
    return isOff;
  };
}
