import { isFunction, type Node } from './ast';
import { walk } from './walk';

const JUMPS = new Set(['ReturnStatement', 'ThrowStatement', 'BreakStatement', 'ContinueStatement']);

export const isJump = ({ type }: Node): boolean => JUMPS.has(type);

const isLoop = ({ type }: Node): boolean => /^(?:For|While|DoWhile)/.test(type);

/** The statement or function whose remaining code a jump skips. */
export function leftBy(jump: Node): Node {
  const label = 'label' in jump ? jump.label?.name : undefined;
  const isTarget = (node: Node): boolean => {
    if (label) return node.type === 'LabeledStatement' && node.label.name === label;
    if (jump.type === 'BreakStatement') return isLoop(node) || node.type === 'SwitchStatement';
    return jump.type === 'ContinueStatement' && isLoop(node);
  };
  let node = jump;
  while (node.parent && !isFunction(node) && !isTarget(node)) node = node.parent;
  return node;
}

/** The jumps by which control may leave a statement before its end. */
export function jumpsOutOf(statement: Node): Node[] {
  const jumps: Node[] = [];
  walk(statement, (node) => {
    if (isJump(node) && leftBy(node).range[0] < statement.range[0]) jumps.push(node);
    return /(?<!Expression)Statement$|^SwitchCase$|^CatchClause$/.test(node.type);
  });
  return jumps;
}

export function alwaysJumps(statement: Node | null | undefined): boolean {
  if (statement?.type === 'BlockStatement') return statement.body.some(alwaysJumps);
  if (statement?.type === 'IfStatement')
    return alwaysJumps(statement.consequent) && alwaysJumps(statement.alternate);
  return statement ? isJump(statement) : false;
}
