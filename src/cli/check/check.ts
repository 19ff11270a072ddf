// The findings of a preset, in the shape of ESLint's results.
import type { Finding, Suggestion } from '../../analysis/finding';
import type { AnalysedFile, AppFile } from '../../analysis/source-file';
import type { Rule } from '../../eslint/create-rule';
import type { Edit } from '../../fixes/code-text';
import { applyEdits } from '../../fixes/gate';
import { namespace } from '../../rules';
import type { SyntaxFault } from '../../syntax/parse';
import { Lines, type Position } from '../../lines';
import { scan } from '../scan';
import type { Terminal } from '../terminal';
import { Directives, type Suppression } from './directives';
import { ruleFindings } from './findings';
import { gapsIn, type UnreadPlace } from './gaps';
import { MovedPages } from './moved-pages';

export interface Message extends Position {
  /** Null for a file that does not parse. */
  readonly ruleId: string | null;
  readonly severity: 1 | 2;
  readonly fatal?: true;
  readonly message: string;
  readonly messageId?: string;
  readonly endLine?: number;
  readonly endColumn?: number;
  /** Where git says that the route's page has gone. */
  readonly moved?: string;
  readonly suggestions?: readonly { messageId: string; desc: string; fix: Edit }[];
  readonly suppressions?: readonly Suppression[];
  /** The advice with which `message` ends. */
  readonly hint?: string;
}

export interface FileResult {
  readonly filePath: string;
  readonly messages: readonly Message[];
  readonly suppressedMessages: readonly Message[];
  /** The text of a file that has findings. */
  readonly source?: string;
}

export interface CheckReport {
  /** Only the files that have something to say. */
  readonly results: readonly FileResult[];
  readonly files: number;
  readonly checked: number;
  readonly unread: readonly UnreadPlace[];
  /** What weakened the check, in sentences. */
  readonly gaps: readonly string[];
}

export const problemsIn = ({ results }: CheckReport): number =>
  results.reduce((sum, { messages }) => sum + messages.length, 0);

const LONGEST_TEXT = 100;

const worded = ({ meta }: Rule, { messageId, data = {} }: Finding | Suggestion): string =>
  (meta.messages[messageId] ?? '').replace(
    /\{\{(\w+)\}\}/g,
    (whole, key: string) => data[key] ?? whole,
  );

/** Edits that are in order, as the one edit that ESLint makes of them. */
function merged(edits: readonly Edit[], text: string): Edit {
  const range = [edits[0]?.range[0] ?? 0, edits[edits.length - 1]?.range[1] ?? 0] as const;
  return { range, text: applyEdits(text.slice(...range), edits, range[0]) };
}

function resultOf(
  source: AppFile,
  file: AnalysedFile,
  isStrict: boolean,
  movedPages: MovedPages,
): FileResult | undefined {
  const { path: filePath, apps } = source;
  // Comments cost a second parse, so they are read only where they can matter.
  const isConfigured = file.text.includes(`${namespace}/`);
  const ofPreset = isConfigured ? undefined : ruleFindings(source, file, isStrict, new Map());
  if (ofPreset?.length === 0) return undefined;
  const lines = new Lines(file.text);
  const directives = new Directives(file, lines);
  const found = ofPreset ?? ruleFindings(source, file, isStrict, directives.configs);
  if (found.length === 0) return undefined;

  const references = movedPages.hasAnyIn(apps) ? file.analysis.references() : [];
  const byLiteral = new Map(
    references.flatMap((each) =>
      each.literals.map((literal) => [`${literal.file} ${literal.range[0]}`, each] as const),
    ),
  );
  const messages: Message[] = [];
  const suppressedMessages: Message[] = [];
  for (const { ruleId, rule, severity, finding } of found) {
    const { at, culprit = at, messageId, suggestions = [] } = finding;
    const reference =
      byLiteral.get(`${culprit.file} ${culprit.range[0]}`) ??
      byLiteral.get(`${culprit.file} ${culprit.range[0] + 1}`);
    const offers = suggestions.map((each) => ({
      messageId: each.messageId,
      desc: worded(rule, each),
      fix: merged(each.edits, file.text),
    }));
    const end = lines.positionOf(at.range[1]);
    const suppressions = directives.suppressionsOf(ruleId, at.range[0]);
    (suppressions.length > 0 ? suppressedMessages : messages).push({
      ruleId,
      severity,
      message: worded(rule, finding),
      ...lines.positionOf(at.range[0]),
      messageId,
      endLine: end.line,
      endColumn: end.column,
      moved: reference && movedPages.adviceOn(reference, apps),
      suggestions: offers.length > 0 ? offers : undefined,
      suppressions: suppressions.length > 0 ? suppressions : undefined,
      hint: finding.data?.hint?.trim(),
    });
  }
  return { filePath, messages, suppressedMessages, source: file.text };
}

const unparsed = (filePath: string, { why, line = 1 }: SyntaxFault): FileResult => ({
  filePath,
  messages: [
    {
      ruleId: null,
      severity: 2,
      fatal: true,
      message: `The file ${why}, so it was not checked.`,
      line,
      column: 1,
    },
  ],
  suppressedMessages: [],
});

export function check(
  files: readonly AppFile[],
  isStrict: boolean,
  terminal: Terminal,
): CheckReport {
  const results: FileResult[] = [];
  const owned = files.filter(({ apps }) => apps.length > 0);
  const unread: UnreadPlace[] = [];
  let checked = 0;
  const movedPages = new MovedPages();
  scan(owned, terminal, 'findings', (source, file) => {
    const { path } = source;
    const result =
      'why' in file ? unparsed(path, file) : resultOf(source, file, isStrict, movedPages);
    if (result) results.push(result);
    if ('why' in file) return;
    const coverage = file.analysis.coverage();
    checked += coverage.checked;
    const lines = new Lines(coverage.unread.length > 0 ? file.text : '');
    for (const { range } of coverage.unread) {
      const text = file.text
        .slice(...range)
        .replace(/\s+/g, ' ')
        .slice(0, LONGEST_TEXT);
      unread.push({ file: path, line: lines.positionOf(range[0]).line, text });
    }
  });
  return { results, files: owned.length, checked, unread, gaps: gapsIn(files) };
}
