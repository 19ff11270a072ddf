// What a test in middleware serves, to judge by what is done when it holds.
import { speaksOf } from '../../names';
import { looksLikeLocale } from '../../routes/locale';
import { withoutTrailingSlash } from '../../routes/url';
import { enclosingFunction, isWithin, unwrap, type Node } from '../../syntax/ast';
import { findBinding, isWritten, referencesTo } from '../../syntax/scope';
import { passesOn } from './branches';
import { LOCALE_PREFIX, mentions, type Responses } from './responses';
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

const isLeftToLaterTests = ({ branches }: TestedPath): boolean =>
  branches?.holds.every((each) => each.type === 'IfStatement' || passesOn(each)) === true;

/** `if (pathname !== '/login') redirect('/login')` only keeps a redirect from looping. */
function avoidsLoop(tested: TestedPath, responses: Responses): boolean {
  const path = withoutTrailingSlash(tested.path);
  return (
    [...responses.targetPaths, ...responses.prefixes].some(
      (target) => target === path || (target === LOCALE_PREFIX && looksLikeLocale(path.slice(1))),
    ) &&
    holdsAny(tested.branches?.fails ?? [], responses.redirects) &&
    (isLeftToLaterTests(tested) || !mayRespond(tested, responses))
  );
}

/** Whether the variable that is compared holds where the request is sent, and not what it asked for. */
function testsTarget(
  { subject }: TestedPath,
  { fixedTargets, varyingTargets, redirects }: Responses,
): boolean {
  const name = subject && unwrap(subject);
  const binding = name?.type === 'Identifier' ? findBinding(name.name, name) : undefined;
  if (binding?.declaration.type !== 'VariableDeclarator') return false;
  const { id, init } = binding.declaration;
  const uses = referencesTo(binding);
  const sources = [
    id === binding.id ? init : binding.declaration,
    ...uses
      .filter(isWritten)
      .map(({ parent }) => (parent?.type === 'AssignmentExpression' ? parent.right : parent)),
  ];
  const isOfRequest = (word: string): boolean =>
    speaksOf(word, 'pathname') || /^(?:url|href)$/.test(word);
  return (
    redirects.length > 0 &&
    [...fixedTargets, ...varyingTargets].some((target) => uses.includes(unwrap(target))) &&
    !sources.some((source) => source && mentions(source, isOfRequest))
  );
}

/** Behind more early returns, a rewrite within the app takes a few requests, and the pages keep the rest. */
const movesOnlySome = (code: readonly Node[], { ownTargets }: Responses): boolean =>
  holdsAny(code, ownTargets) &&
  code.some((each) => each.type === 'IfStatement' && passesOn(each.consequent));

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
  if (avoidsLoop(tested, responses) || testsTarget(tested, responses)) return undefined;
  if (tested.isSegment && !mayRespond(tested, responses)) return undefined;
  const start = tested.isSegment ? tested.path.slice(0, -1) : tested.path;
  return sourceOfTest(
    tested,
    !startsSomeRoute(start) ||
      (rewritesOnward(responses, code ?? []) && !movesOnlySome(code ?? [], responses)),
  );
}
