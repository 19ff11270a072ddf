// SARIF 2.1.0, for code scanning.
import { name, version } from '../../../../package.json';
import { ALL_RULES } from '../../../rules';
import type { CheckReport } from '../check';
import type { Message } from '../check-file';
import { inCheckout, wholeText } from './checkout';

/** SARIF wants a rule for every result, and a file that does not parse has none. */
const UNPARSED = { id: 'unparsed-file', shortDescription: { text: 'A file could not be parsed' } };

function resultOf(filePath: string, message: Message): object {
  const { ruleId, severity, line, column, endLine, endColumn, suggestions } = message;
  const artifactLocation = {
    uri: inCheckout(filePath).split('/').map(encodeURIComponent).join('/'),
  };
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return {
    ruleId: ruleId ?? UNPARSED.id,
    level: severity === 2 ? 'error' : 'warning',
    message: { text: wholeText(message) },
    locations: [{ physicalLocation: { artifactLocation, region } }],
    fixes: suggestions?.map(({ desc, fix: { range, text } }) => {
      const deletedRegion = { charOffset: range[0], charLength: range[1] - range[0] };
      const replacements = [{ deletedRegion, insertedContent: { text } }];
      return { description: { text: desc }, artifactChanges: [{ artifactLocation, replacements }] };
    }),
  };
}

export function asSarif({ results, gaps }: CheckReport): string {
  const rules = ALL_RULES.map(([id, { meta }]) => ({
    id,
    shortDescription: { text: meta.docs?.description },
  }));
  const notes = gaps.map((text) => ({ level: 'note', message: { text } }));
  const run = {
    tool: { driver: { name, version, rules: [...rules, UNPARSED] } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notes }],
    columnKind: 'utf16CodeUnits',
    results: results.flatMap(({ filePath, messages }) =>
      messages.map((message) => resultOf(filePath, message)),
    ),
  };
  const $schema = 'https://json.schemastore.org/sarif-2.1.0.json';
  return JSON.stringify({ $schema, version: '2.1.0', runs: [run] }, null, 2);
}
