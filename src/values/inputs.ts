// What a condition that cannot be decided depends on. Run-time input can turn out either way. Code
// that is not understood, when given something known, has one answer, and we do not know which.
import { LIMITS } from '../limits';
import { fileOf, type Node } from '../syntax/ast';
import { findBinding, isReference } from '../syntax/scope';
import { containsNode } from '../syntax/walk';
import { isSupplied } from './frame';
import { singlesOf } from './union';
import type { Application, Origin, Step, Value } from './value';
import { readVariable } from './variables';

const placeOf = (node: Node): string => `${fileOf(node).path}@${node.range.join('-')}`;

const stepName = (step: Step): string =>
  typeof step === 'string'
    ? `${step}.`
    : `(${step.frame.id}.${step.epoch ?? 0}:${step.node.range.join('-')}).`;

/** A name for a run-time value. That of a member starts with that of its object. */
export const nameOfInput = ({ root, name, node, steps }: Origin, length = steps.length): string =>
  `${root}:${node ? placeOf(node) : name}.${steps.slice(0, length).map(stepName).join('')}`;

export interface Basis {
  /** The run-time values that it tests as they are. */
  readonly tests: Set<string>;
  /** Those that it hands to a function, which may test any member. */
  readonly searches: Set<string>;
  /** The literals that it hands to a function which is not understood. */
  readonly examines: Node[];
  /** It may follow from an item or an argument that the evaluator supplied. */
  isOpaque: boolean;
}

const isKnown = (value: Value): boolean =>
  singlesOf(value).some((single) => single.kind !== 'unknown' || single.origin.root === 'other');

/** Whether a call is given a known variable of a function or loop whose arguments the evaluator supplied. */
function handsOverSupplied({ node, frame, args }: Application): boolean {
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return args().some(isKnown);
  const isKnownSupplied = (each: Node): boolean => {
    const binding = isReference(each) ? findBinding(each.name, each) : undefined;
    return (
      binding !== undefined &&
      isSupplied(binding.scope, frame) &&
      isKnown(readVariable(binding.id.name, each, frame))
    );
  };
  return node.arguments.some((argument) => containsNode(argument, isKnownSupplied));
}

export function basisOf(tested: Value): Basis {
  const basis: Basis = { tests: new Set(), searches: new Set(), examines: [], isOpaque: false };
  let steps = 0;

  const visitOrigin = (origin: Origin, into: Set<string>): void => {
    const last = origin.steps[origin.steps.length - 1];
    basis.isOpaque ||= origin.root === 'other';
    into.add(nameOfInput(origin));
    for (const [index, step] of origin.steps.entries()) {
      if (typeof step === 'string') continue;
      if (origin.root === 'operator' && index === 0) {
        for (const operand of step.args()) visit(operand, into);
        continue;
      }
      basis.isOpaque ||= handsOverSupplied(step);
      if (step !== last) continue;
      // An answer depends on the arguments and the receiver. Members of a result are data of their own.
      for (const argument of step.args()) visit(argument, basis.searches, true);
      if (origin.root !== 'package' && origin.root !== 'unread')
        basis.searches.add(nameOfInput(origin, Math.max(index - 1, 0)));
    }
  };

  const visit = (value: Value, into: Set<string>, isExamined = false): void => {
    for (const single of singlesOf(value)) {
      if (steps++ > LIMITS.alternatives) basis.isOpaque = true;
      else if (single.kind === 'unknown') visitOrigin(single.origin, into);
      else if (single.kind === 'text') {
        for (const { hole, node } of single.pieces) {
          if (hole) visit(hole, into);
          else if (isExamined) basis.examines.push(node);
        }
      } else if (isExamined && single.kind !== 'primitive') basis.examines.push(single.node);
    }
  };

  visit(tested, basis.tests);
  return basis;
}

/** Whether one condition may settle another. */
export function areRelated(a: Basis, b: Basis): boolean {
  const reaches = (from: Basis, to: Basis): boolean =>
    [...to.tests, ...to.searches].some(
      (name) => from.tests.has(name) || [...from.searches].some((each) => name.startsWith(each)),
    );
  return reaches(a, b) || reaches(b, a);
}
