// What the rules of a preset find in a file, once its comments have had their say.
import type { Finding } from '../../analysis/finding';
import { analyseFile, type AnalysedFile, type AppFile } from '../../analysis/source-file';
import type { Rule } from '../../eslint/create-rule';
import { overlay } from '../../options/package-options';
import { validate } from '../../options/settings';
import { ALL_RULES, isIn } from '../../rules';
import type { RuleConfig } from './directives';

export interface RuleFinding {
  readonly ruleId: string;
  readonly rule: Rule;
  readonly severity: 1 | 2;
  readonly finding: Finding;
}

function findingsUnder(
  { options: written, offset }: RuleConfig,
  { topic }: Rule,
  source: AppFile,
): readonly Finding[] {
  const { options, problem } = validate(written, 'In this comment, options');
  const at = { file: source.path, range: [offset, offset + 1] as const };
  if (problem) return [{ messageId: 'invalidSettings', at, data: { problem } }];
  const setup = { ...source.setup, options: overlay(source.setup.options, options) };
  const file = analyseFile({ ...source, setup });
  return file && !('why' in file) ? file.analysis.findings(topic) : [];
}

/** In the order of the file. */
export function ruleFindings(
  source: AppFile,
  { analysis }: AnalysedFile,
  isStrict: boolean,
  configs: ReadonlyMap<string, RuleConfig>,
): RuleFinding[] {
  return ALL_RULES.flatMap(([ruleId, rule]) => {
    const config = configs.get(ruleId);
    const isRecommended = isIn('recommended', rule) || isIn('markdown', rule);
    const severity = config?.severity ?? (isStrict ? 2 : isRecommended ? 1 : 0);
    if (severity === 0) return [];
    const findings =
      config?.options === undefined
        ? analysis.findings(rule.topic)
        : findingsUnder(config, rule, source);
    return findings.map((finding) => ({ ruleId, rule, severity, finding }));
  }).sort((a, b) => a.finding.at.range[0] - b.finding.at.range[0]);
}
