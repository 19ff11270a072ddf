import { describe, it } from 'vitest';
import { agrees, type Row } from '../support/served';

describe('Vercel', () => {
  it.each<Row>([
    [
      'serves api/',
      {
        'vercel.json': '{}',
        'api/index.py': '',
        'api/mail/[id].ts': '',
        'api/_lib/a.ts': '',
        'api/notes.md': '',
      },
      '/api /api/mail/1',
      '/api/_lib/a /api/notes /api/other',
    ],
    [
      'takes only handlers without a config',
      {
        'api/guess.go': '',
        'api/send.ts': 'export function POST() {}',
        'api/client.ts': 'export const load = () => 1',
      },
      '/api/guess /api/send',
      '/api/client',
    ],
    [
      'reads vercel.ts',
      {
        'vercel.ts': `import { routes as r } from '@vercel/config/v1'; const OLD = ['/a', '/b'];
export const config = { redirects: [...OLD.map((source) => ({ source, destination: '/' })), r.redirect('/c', '/', { permanent: true })], rewrites: [r.rewrite('/v1/(.*)', process.env.API)], headers: [r.cacheControl('/d', {})] }`,
      },
      '/a /b /c /v1/x',
      '/d /magazine',
    ],
    [
      'is in doubt where vercel.ts fetches its rules',
      { 'vercel.ts': 'export const config = { redirects: await load() }' },
      '/magazine',
      '/contat',
    ],
    [
      'takes no other module for its config',
      { 'vercel.js': 'export const deploy = () => 1' },
      '',
      '/magazine',
    ],
  ])('%s', agrees);
});
