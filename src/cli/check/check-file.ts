// What a preset finds in one file, in the shape of ESLint's results.
import type { Finding, Suggestion } from '../../analysis/finding';
import { analyseFile, type AnalysedFile, type AppFile } from '../../analysis/source-file';
import type { Rule } from '../../eslint/create-rule';
import type { Edit } from '../../fixes/code-text';
import { applyEdits } from '../../fixes/gate';
import { namespace } from '../../rules';
import type { SyntaxFault } from '../../syntax/parse';
import { Lines, type Position } from '../../lines';
import { Directives, type Suppression } from './directives';
import { ruleFindings } from './findings';
import type { UnreadPlace } from './gaps';
import type { MovedPages } from './moved-pages';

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

/** Plain data, so that another thread can send it. */
export interface CheckedFile {
  readonly result?: FileResult;
  readonly checked: number;
  readonly unread: readonly UnreadPlace[];
}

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

export function checkFile(source: AppFile, isStrict: boolean, movedPages: MovedPages): CheckedFile {
  const { path } = source;
  const file = analyseFile(source);
  if (!file || 'why' in file)
    return { result: file && unparsed(path, file), checked: 0, unread: [] };
  const result = resultOf(source, file, isStrict, movedPages);
  const coverage = file.analysis.coverage();
  const lines = new Lines(coverage.unread.length > 0 ? file.text : '');
  const unread = coverage.unread.map(({ range }) => ({
    file: path,
    line: lines.positionOf(range[0]).line,
    text: file.text
      .slice(...range)
      .replace(/\s+/g, ' ')
      .slice(0, LONGEST_TEXT),
  }));
  return { result, checked: coverage.checked, unread };
}
