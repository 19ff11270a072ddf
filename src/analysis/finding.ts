import type { Edit } from '../fixes/code-text';
import type { Node } from '../syntax/ast';

export interface Suggestion {
  readonly messageId: string;
  readonly data?: Readonly<Record<string, string>>;
  readonly edits: readonly Edit[];
}

/** One mistake, ready to be reported. Its rule has the wording. */
export interface Finding {
  readonly messageId: string;
  readonly node: Node;
  /** The string that is to blame, wherever it is written. */
  readonly culprit?: Node;
  readonly data: Readonly<Record<string, string>>;
  readonly suggestion?: Suggestion;
}

export const suggest = (
  messageId: string,
  edits: readonly Edit[] | undefined,
  data?: Suggestion['data'],
): Suggestion | undefined => edits && { messageId, data, edits };

/** A fault of ours must not end the user's lint run. The variable lets tests and bug reports see it. */
export function attempt<T>(work: () => readonly T[]): readonly T[] {
  try {
    return work();
  } catch (error) {
    if (process.env.NEXT_PAGES_ROUTER_DEBUG) throw error;
    return [];
  }
}

/** The results of `work` for each item. One that fails does not lose the others. */
export function attemptEach<S, T>(items: readonly S[], work: (item: S) => readonly T[]): T[] {
  const results: T[] = [];
  for (const item of items) for (const result of attempt(() => work(item))) results.push(result);
  return results;
}
