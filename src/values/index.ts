// Static evaluation of JavaScript. Code outside this folder imports from here alone.
export { NO_CHOICES, type Choice } from './choices';
export { truthiness } from './conditions';
export { Evaluator } from './evaluator';
export type { Host, Imported, StarSource, UnknownCall } from './frame';
export type { Guard } from './guards';
export { itemsOf, member, newList, newObject, property, toList } from './objects';
export { isPossible, provenOptions } from './proof';
export { asText, concatenate, joinTexts, knownText, literalText, sliceText } from './text';
export { always, expandOptions, mapValue, optionsOf, singlesOf } from './union';
export {
  ABSENT,
  callsIn,
  isNullish,
  isUnset,
  originBefore,
  stepsOf,
  unknown,
  type Application,
  type Closure,
  type List,
  type ObjectValue,
  type Option,
  type Origin,
  type Piece,
  type Single,
  type Text,
  type Unknown,
  type Value,
} from './value';
