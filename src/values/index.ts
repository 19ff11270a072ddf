// Static evaluation of JavaScript. Code outside this folder imports from here alone.
export { Evaluator } from './evaluator';
export { type Host, type Imported } from './frame';
export { isTagName } from './jsx';
export { anyItem, member, newObject, property, toList } from './objects';
export { truthiness } from './operators';
export { asText, joinTexts, knownText, literalText } from './text';
export { joinChoices, optionsOf, singlesOf } from './union';
export { isReassigned, isWritten } from './usage';
export {
  ABSENT,
  isNullish,
  isUnset,
  primitive,
  read,
  stepsOf,
  unknown,
  type Choice,
  type ObjectValue,
  type Option,
  type Origin,
  type Piece,
  type Single,
  type Text,
  type Value,
} from './value';
export { provenOptions } from './witness';
