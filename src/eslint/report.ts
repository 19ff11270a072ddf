// Between ESLint and the analysis: all rules of one lint share one analysis for each set of options.
import path from 'node:path';
import type { TSESLint } from '@typescript-eslint/utils';
import { Analysis, type Topic } from '../analysis/analysis';
import { failureOn } from '../analysis/failure';
import type { Finding, MessageId } from '../analysis/finding';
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
  /** A rule has said what all of them would: that routes cannot be checked. */
  hasWarned?: boolean;
  hasFailed?: boolean;
}

// Rules run one after the other, and one file at a time.
let current: Lint | undefined;

function analysisFor(context: Context, { settings, analyses }: Lint): Analysis {
  const [own = {}] = context.options;
  const key = JSON.stringify(own);
  const known = analyses.get(key);
  if (known) return known;

  const { cwd, physicalFilename, sourceCode } = context;
  const setup = { cwd, options: overlay(settings.options, own), rootDirs: settings.rootDirs };
  const [other] = analyses.values();
  const file = registerFile(path.resolve(cwd, physicalFilename), sourceCode.text, sourceCode.ast);
  const analysis = other?.withSetup(setup) ?? new Analysis(file, setup);
  analyses.set(key, analysis);
  return analysis;
}

function report(context: Context, { messageId, at, data, suggestions = [] }: Finding): void {
  const { sourceCode } = context;
  const [start, end] = at.range;
  const loc = { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
  const suggest = suggestions.map(({ edits, ...wording }) => ({ ...wording, fix: () => edits }));
  context.report({ loc, messageId, data, suggest });
}

function reportTopic(context: Context, topic: Topic, lint: Lint): void {
  const problem = lint.settings.problem ?? analysisFor(context, lint).problem;
  if (problem) {
    const loc = { line: 1, column: 0 };
    if (!lint.hasWarned) context.report({ loc, messageId: 'invalidSettings', data: { problem } });
    lint.hasWarned = true;
    return;
  }
  const analysis = analysisFor(context, lint);
  for (const finding of analysis.findings(topic)) report(context, finding);
  if (!analysis.missingPages || lint.hasWarned) return;
  lint.hasWarned = true;
  report(context, analysis.missingPages);
}

/** The listeners of a rule that reports the findings of one topic. */
export function reportFindings(context: Context, topic: Topic): TSESLint.RuleListener {
  return {
    Program() {
      const { sourceCode } = context;
      if (current?.sourceCode !== sourceCode)
        current = { sourceCode, settings: readSettings(context.settings), analyses: new Map() };
      try {
        reportTopic(context, topic, current);
      } catch (error) {
        // An error of ours must neither end the user's lint nor pass unseen.
        if (process.env.NEXT_PAGES_ROUTER_DEBUG) throw error;
        if (!current.hasFailed)
          process.emitWarning(failureOn(context.filename, error), SETTINGS_KEY);
        current.hasFailed = true;
      }
    },
    'Program:exit'() {
      current = undefined;
    },
  };
}
