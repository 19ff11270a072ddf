import { forGithub } from './github';
import { asJson } from './json';
import { asSarif } from './sarif';
import { asText } from './text';

export const FORMATS = new Map([
  ['text', asText],
  ['json', asJson],
  ['github', forGithub],
  ['sarif', asSarif],
]);
