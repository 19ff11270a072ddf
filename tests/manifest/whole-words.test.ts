import { describe, it } from 'vitest';
import { agrees, type Row } from '../support/served';

describe('a word inside a longer one', () => {
  it.each<Row>([
    [
      'is no server',
      { 'server.js': "require('next')({}).getRequestHandler(); mapper.get(load(), show)" },
      '',
      '/magazine',
    ],
    [
      'unlike the whole word',
      { 'server.js': "require('next')({}).getRequestHandler(); adminApp.get(load(), show)" },
      '/magazine',
      '',
    ],
    [
      'is no path',
      {
        'pages/sites/[site]/menu.js': '',
        'middleware.js':
          'export default (req) => NextResponse.rewrite(new URL(`/sites/a${empathy}`, req.url))',
      },
      '',
      '/menu',
    ],
  ])('%s', agrees);
});
