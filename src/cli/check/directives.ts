// ESLint's comments that turn rules off or configure them, so that `check` says what ESLint says.
import type * as Levn from 'levn';
import type { AnalysedFile } from '../../analysis/source-file';
import type { Lines } from '../../lines';
import { asObject } from '../../modules/json';

const DIRECTIVE = /^\s*eslint(-disable-next-line|-disable-line|-disable|-enable|)(?:\s([^]*))?$/;
const SEVERITIES = ['off', 'warn', 'error'];

export interface Suppression {
  readonly kind: 'directive';
  readonly justification: string;
}

export interface RuleConfig {
  readonly severity: 0 | 1 | 2;
  readonly options: unknown;
  /** Where its comment starts. */
  readonly offset: number;
}

interface Directive {
  readonly kind: string;
  readonly body: string;
  readonly justification: string;
  readonly start: number;
  readonly end: number;
}

/** ESLint reads such a comment with levn too. What it cannot read configures nothing. */
function entriesOf(body: string): [string, unknown][] {
  try {
    return Object.entries(asObject((require('levn') as typeof Levn).parse('Object', body)));
  } catch {
    return [];
  }
}

export class Directives {
  private readonly all: readonly Directive[];
  /** The first comment that configures a rule counts. */
  readonly configs = new Map<string, RuleConfig>();

  constructor(
    file: AnalysedFile,
    private readonly lines: Lines,
  ) {
    const comments = file.text.includes('eslint') ? file.analysis.comments() : [];
    this.all = comments.flatMap(({ text, start, end }) => {
      const [directive = '', ...reasons] = text.split(/(\s-{2,}\s)/);
      const [, kind, body = ''] = DIRECTIVE.exec(directive) ?? [];
      const isBlock = !file.text.startsWith('//', start);
      if (kind === undefined || (!isBlock && !kind.endsWith('-line'))) return [];
      return { kind, body, justification: reasons.slice(1).join('').trim(), start, end };
    });
    for (const { body, start } of this.all.filter(({ kind }) => kind === '')) {
      for (const [rule, value] of entriesOf(body)) {
        const [level, options] = [value].flat();
        const severity = typeof level === 'string' ? SEVERITIES.indexOf(level) : level;
        if ((severity === 0 || severity === 1 || severity === 2) && !this.configs.has(rule))
          this.configs.set(rule, { severity, options, offset: start });
      }
    }
  }

  /** The comments that turn a rule off at an offset. */
  suppressionsOf(rule: string, offset: number): Suppression[] {
    const lineOf = (at: number): number => this.lines.positionOf(at).line;
    let inBlocks: Directive[] = [];
    const onLine: Directive[] = [];
    for (const directive of this.all) {
      const { kind, body, start, end } = directive;
      const names = body
        .replace(/['"\s]/g, '')
        .split(',')
        .filter(Boolean);
      if (kind === '' || (names.length > 0 && !names.includes(rule))) continue;
      if (kind.endsWith('-line')) {
        const line = kind === '-disable-line' ? lineOf(start) : lineOf(end) + 1;
        if (line === lineOf(offset)) onLine.push(directive);
      } else if (start < offset) inBlocks = kind === '-disable' ? [...inBlocks, directive] : [];
    }
    return [...inBlocks, ...onLine].map(({ justification }) => ({
      kind: 'directive',
      justification,
    }));
  }
}
