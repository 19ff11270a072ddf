// Between ESLint and the analysis: all rules of one lint share one analysis for each set of options.
import path from 'node:path';
import type { TSESLint } from '@typescript-eslint/utils';
import { Analysis, type Topic } from '../analysis/analysis';
import { optionsFor, type Setup } from '../analysis/apps';
import { failureOn } from '../analysis/failure';
import type { Finding, MessageId } from '../analysis/finding';
import { analyseMarkdown } from '../analysis/source-file';
import { Lines, type Position } from '../lines';
import { remembered } from '../maps';
import { isMarkdown } from '../modules/source-files';
import type { Options } from '../options/options';
import { overlay } from '../options/package-options';
import { SETTINGS_KEY, readSettings, type Settings } from '../options/settings';
import { registerFile } from '../syntax/ast';

type Context = Readonly<TSESLint.RuleContext<MessageId, [Partial<Options>?]>>;

/** What the rules share while one file is linted. */
interface Lint {
  readonly sourceCode: Context['sourceCode'];
  readonly settings: Settings;
  readonly analyses: Map<string, Analysis>;
  /** Those of the rule for Markdown, if it is on. Under a parser for MDX, the other rules see the same JSX. */
  inMarkdown?: () => readonly Finding[];
  /** A rule has said what all of them would: that routes cannot be checked. */
  hasWarned?: boolean;
  hasFailed?: boolean;
}

// Rules run one after the other, and one file at a time.
let current: Lint | undefined;

function lintOf({ sourceCode, settings }: Context): Lint {
  if (current?.sourceCode !== sourceCode)
    current = { sourceCode, settings: readSettings(settings), analyses: new Map() };
  return current;
}

const setupOf = ({ cwd, options: [own = {}] }: Context, { settings }: Lint): Setup => ({
  cwd,
  options: overlay(settings.options, own),
  rootDirs: settings.rootDirs,
});

const fileOf = ({ cwd, physicalFilename }: Context): string => path.resolve(cwd, physicalFilename);

function analysisFor(context: Context, lint: Lint): Analysis {
  const { analyses, sourceCode } = lint;
  return remembered(analyses, JSON.stringify(context.options[0] ?? {}), () => {
    const [other] = analyses.values();
    const setup = setupOf(context, lint);
    return (
      other?.withSetup(setup) ??
      new Analysis(registerFile(fileOf(context), sourceCode.text, sourceCode.ast), setup)
    );
  });
}

function report(
  context: Context,
  { messageId, at, data, suggestions = [] }: Finding,
  locate: (offset: number) => Position,
): void {
  const [start, end] = at.range;
  const suggest = suggestions.map(({ edits, ...wording }) => ({ ...wording, fix: () => edits }));
  context.report({ loc: { start: locate(start), end: locate(end) }, messageId, data, suggest });
}

/** False when the options are wrong, which is said once. */
function isSetUp(
  context: Context,
  lint: Lint,
  problem: string | undefined,
  loc: Position,
): boolean {
  if (problem === undefined) return true;
  if (!lint.hasWarned) context.report({ loc, messageId: 'invalidSettings', data: { problem } });
  lint.hasWarned = true;
  return false;
}

function reportInCode(context: Context, topic: Topic, lint: Lint): void {
  const { sourceCode, settings } = lint;
  const locate = (offset: number): Position => sourceCode.getLocFromIndex(offset);
  if (
    !isSetUp(context, lint, settings.problem ?? analysisFor(context, lint).problem, {
      line: 1,
      column: 0,
    })
  )
    return;
  const analysis = analysisFor(context, lint);
  for (const finding of analysis.findings(topic)) {
    const [start, end] = finding.at.range;
    const isTold = lint
      .inMarkdown?.()
      .some(({ at: { range } }) => start <= range[0] && range[1] <= end);
    if (!isTold) report(context, finding, locate);
  }
  if (!analysis.missingPages || lint.hasWarned) return;
  lint.hasWarned = true;
  report(context, analysis.missingPages, locate);
}

/** An error of ours must neither end the user's lint nor pass unseen. */
function guarded(context: Context, work: (lint: Lint) => void): () => void {
  return () => {
    const lint = lintOf(context);
    try {
      work(lint);
    } catch (error) {
      if (process.env.NEXT_PAGES_ROUTER_DEBUG) throw error;
      if (!lint.hasFailed) process.emitWarning(failureOn(context.filename, error), SETTINGS_KEY);
      lint.hasFailed = true;
    }
  };
}

const forget = (): void => (current = undefined);

/** The text is read anew, so any parser will do. @eslint/markdown starts at a `root`, and counts columns from 1. */
function listenToMarkdown(context: Context): TSESLint.RuleListener {
  const lint = lintOf(context);
  const { text } = lint.sourceCode;
  const [file, setup] = [fileOf(context), setupOf(context, lint)];
  let found: readonly Finding[] | undefined;
  const findings = (): readonly Finding[] =>
    (found ??= analyseMarkdown(file, text, setup)?.findings('markdown') ?? []);
  lint.inMarkdown = findings;
  const reportBy = (method: 'locationOf' | 'positionOf'): (() => void) =>
    guarded(context, () => {
      const lines = new Lines(text);
      const locate = (offset: number): Position => lines[method](offset);
      if (
        isSetUp(context, lint, lint.settings.problem ?? optionsFor(file, setup).problem, locate(0))
      )
        for (const finding of findings()) report(context, finding, locate);
    });
  return {
    Program: reportBy('locationOf'),
    root: reportBy('positionOf'),
    'Program:exit': forget,
    'root:exit': forget,
  };
}

/** The listeners of a rule that reports the findings of one topic. */
export function reportFindings(context: Context, topic: Topic): TSESLint.RuleListener {
  // A block of code in Markdown is linted under a name of its own.
  const isSample =
    isMarkdown(context.physicalFilename) && context.filename !== context.physicalFilename;
  if (topic === 'markdown')
    return isMarkdown(context.filename) && !isSample ? listenToMarkdown(context) : {};
  return {
    Program: guarded(context, (lint) => reportInCode(context, topic, lint)),
    'Program:exit': forget,
  };
}
