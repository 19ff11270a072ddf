import type { Fault, Problem } from '../checks/fault';
import type { Edit } from '../fixes/code-text';
import type { Span } from '../span';

export interface Suggestion {
  readonly messageId: 'replace' | 'remove' | 'moveOptions' | 'spreadQuery' | 'useUrlObject';
  readonly data?: Readonly<Record<string, string>>;
  readonly edits: readonly Edit[];
}

/** One mistake, ready to be reported. Its rule has the wording. */
export interface Finding {
  readonly messageId: Problem | 'pagesDirMissing' | 'invalidSettings';
  readonly at: Span;
  /** The string that is to blame, wherever it is written. */
  readonly culprit?: Span;
  readonly data?: Readonly<Record<string, string>>;
  /** The best comes first. */
  readonly suggestions?: readonly Suggestion[];
}

export type MessageId = Finding['messageId'] | Suggestion['messageId'];

export const suggest = (
  messageId: Suggestion['messageId'],
  edits: readonly Edit[] | undefined,
  data?: Suggestion['data'],
): Suggestion[] => (edits ? [{ messageId, data, edits }] : []);

/** The end of a message: what was probably meant, or else what may help. */
export function adviceOn({ isForeign }: Fault, closest: string | undefined): string {
  if (closest !== undefined) return ` Did you mean '${closest}'?`;
  return isForeign ? ' If something else serves it, list it in the additionalRoutes option.' : '';
}
