import type { TSESTree } from '@typescript-eslint/utils';
import { routerCalledBy } from '../sites/navigations';
import { certainlyFollows } from '../sites/run-order';
import { enclosingFunction, type Node } from '../syntax/ast';
import { createRule } from './create-rule';

interface Seen {
  readonly call: TSESTree.CallExpression;
  /** It, or an earlier call of the same run, has been reported. */
  readonly isReported: boolean;
}

/** How far back a first navigation is looked for. */
const MOST_EARLIER_CALLS = 16;

export const noOverwrittenNavigation = createRule({
  description: 'Disallow a second navigation that cancels the first',
  recommended: false,
  hasSuggestions: false,
  messages: {
    overwritten:
      'This {{method}} starts before the navigation on line {{line}} has finished, so only one of them takes effect. Merge the two calls, or await the first.',
  },
  create(file) {
    const callsIn = new Map<Node | undefined, Seen[]>();
    return {
      CallExpression(call) {
        const router = routerCalledBy(call, file.routers);
        if (!router || router.kind === 'app' || router.key === 'prefetch') return;
        const owner = enclosingFunction(call);
        const earlier = callsIn.get(owner) ?? [];
        const first = earlier.find((seen) => certainlyFollows(seen.call, call));
        callsIn.set(owner, [
          { call, isReported: first !== undefined },
          ...earlier.slice(0, MOST_EARLIER_CALLS),
        ]);
        if (!first || first.isReported || file.apps(call).length === 0) return;
        const data = { method: router.key, line: String(first.call.loc.start.line) };
        file.context.report({ node: call, messageId: 'overwritten', data });
      },
    };
  },
});
