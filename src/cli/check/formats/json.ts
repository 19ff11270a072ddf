// ESLint's JSON results.
import type { CheckReport } from '../check';
import type { Message } from '../check-file';

export function asJson({ results }: CheckReport): string {
  const withCounts = results.map((result) => {
    const count = (accepts: (message: Message) => boolean): number =>
      result.messages.filter(accepts).length;
    return {
      ...result,
      errorCount: count(({ severity }) => severity === 2),
      fatalErrorCount: count(({ fatal }) => fatal === true),
      warningCount: count(({ severity }) => severity === 1),
      fixableErrorCount: 0,
      fixableWarningCount: 0,
      usedDeprecatedRules: [],
    };
  });
  return JSON.stringify(
    withCounts,
    (key, value: unknown) => (key === 'hint' ? undefined : value),
    2,
  );
}
