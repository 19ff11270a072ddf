// What a test in middleware serves, to judge by what is done when it holds.
import { enclosingFunction, isWithin, type Node } from '../../syntax/ast';
import type { Responses } from './responses';
import { sourceOfTest, type TestedPath } from './tested-paths';

const holdsAny = (code: readonly Node[], nodes: readonly Node[]): boolean =>
  nodes.some((node) => code.some((each) => isWithin(node, each)));

/** Whether some code rewrites each path to one of its own. A guard sends them all to one page. */
export const rewritesOnward = (
  { rewrites, fixedTargets, varyingTargets }: Responses,
  code: readonly Node[],
): boolean =>
  holdsAny(code, rewrites) && (holdsAny(code, varyingTargets) || !holdsAny(code, fixedTargets));

/** Whether a request that passes a test may get one of some responses, there or in a helper. */
const mayGet = ({ node }: TestedPath, code: readonly Node[], responses: readonly Node[]): boolean =>
  holdsAny(code, responses) ||
  responses.some((each) => !isWithin(node, enclosingFunction(each) ?? each));

/** A redirect behind a later test of its own is not this test's. */
function mayRespond(tested: TestedPath, { rewrites, answers, redirects }: Responses): boolean {
  const code = tested.branches?.holds;
  return (
    !code ||
    mayGet(tested, code, [...rewrites, ...answers]) ||
    holdsAny(
      code.filter(({ type }) => type !== 'IfStatement'),
      redirects,
    )
  );
}

/** The source of the paths that a test serves. */
export function servedBy(
  tested: TestedPath,
  responses: Responses,
  startsSomeRoute: (prefix: string) => boolean,
): string | undefined {
  const { rewrites, redirects, answers } = responses;
  const code = tested.branches?.holds;
  if (rewrites.length + redirects.length === 0 && code && !mayGet(tested, code, answers))
    return undefined;
  if (tested.isSegment && !mayRespond(tested, responses)) return undefined;
  const start = tested.isSegment ? tested.path.slice(0, -1) : tested.path;
  return sourceOfTest(tested, !startsSomeRoute(start) || rewritesOnward(responses, code ?? []));
}
