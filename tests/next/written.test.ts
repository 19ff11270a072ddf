import path from 'node:path';
import { expect, it } from 'vitest';
import { run } from '../../src/cli/run';
import { listsWhatTheBuildLists } from './agreement';
import { serve } from './real-next';

const app = serve('written');

listsWhatTheBuildLists(app);

it('reports exactly the links of an MDX page that end in a 404', async () => {
  const FIRST_LINE = 3;
  const urls = await app.onPage('/guide/start/', (page) =>
    page.$$eval('li a', (anchors) =>
      anchors.map((anchor) => (anchor as HTMLAnchorElement).pathname),
    ),
  );
  const statuses = await Promise.all(urls.map((url) => app.statusOf(url)));
  const broken = statuses.flatMap((status, index) => (status === 404 ? FIRST_LINE + index : []));
  expect(broken.length).toBeGreaterThan(0);

  const [{ messages }] = JSON.parse(
    run(['check', path.join(app.root, 'pages/guide/start.mdx'), '--json']).text,
  );
  expect(messages.map(({ line }: { line: number }) => line)).toEqual(broken);
});
