import { expect, it } from 'vitest';
import { fingerprint } from '../../src/manifest/fingerprint';
import { appWith } from '../support/project';

const APP = {
  'pages/404.js': '',
  'pages/_app.js': "import axios from 'axios'; export default () => null",
  'pages/[...rest].js': 'export default () => null',
};
const digestWith = (files = {}) => fingerprint(appWith({ ...APP, ...files }), {});

it.each([
  [
    { 'pages/_app.js': "import axios from 'axios'; axios.defaults.baseURL = process.env.API" },
    true,
  ],
  [{ 'pages/[...rest].js': "export { default } from './404'" }, true],
  [{ 'lib/auth.js': 'export const options = { callbacks: { redirect } }' }, true],
  [{ 'pages/_app.js': 'export default () => 1' }, false],
  [{ 'pages/[...rest].js': 'export default () => 1' }, false],
])('after %j, has changed: %s', (files, hasChanged) => {
  expect(digestWith(files) !== digestWith()).toBe(hasChanged);
});
