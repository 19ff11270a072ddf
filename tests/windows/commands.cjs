// Runs on a Windows Node.js, where the tools of the other tests are not installed. See scripts/test-windows.mjs.
const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { after, test } = require('node:test');

const REPOSITORY = path.resolve(__dirname, '../..');
const DEMO = path.join(REPOSITORY, 'fixtures/demo');
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'routes-'));
after(() => fs.rmSync(scratch, { recursive: true, force: true }));

/** Through a file: under Wine, Node.js cannot write to a pipe. */
function node(cwd, script, ...args) {
  const log = path.join(scratch, 'output');
  const output = fs.openSync(log, 'w');
  const { status } = spawnSync(process.execPath, [path.join(REPOSITORY, script), ...args], {
    cwd,
    stdio: ['ignore', output, output],
  });
  fs.closeSync(output);
  return { status, text: fs.readFileSync(log, 'utf8') };
}
const command = (cwd, ...args) => node(cwd, 'dist/cli.js', ...args);
const placesIn = ({ text }) =>
  JSON.parse(text)
    .flatMap(({ filePath, messages }) =>
      messages.map(({ line, column, message }) => `${filePath}:${line}:${column} ${message}`),
    )
    .sort();

function appWith(files) {
  const root = fs.mkdtempSync(path.join(scratch, 'app-'));
  const all = { 'package.json': '{ "dependencies": { "next": "*" } }', ...files };
  for (const [name, text] of Object.entries(all)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), text);
  }
  return root;
}

test('this is Windows', () => assert.equal(process.platform, 'win32'));

test('ESLint and check give the reports of the demo', () => {
  const linted = placesIn(node(DEMO, 'node_modules/eslint/bin/eslint.js', '.', '--format', 'json'));
  assert.equal(linted.length, 12);
  assert.deepEqual(placesIn(command(DEMO, 'check', '--json')), linted);
});

test('check reports a file once, though it is given in two spellings', () => {
  const { text } = command(DEMO, 'check', 'components\\menu.ts', 'COMPONENTS/Menu.ts');
  assert.match(text, /^components\/menu\.ts:4:29[^]*^1 problem\./m);
});

test('routes, links and explain name files with forward slashes', () => {
  assert.match(command(DEMO, 'routes').text, /\/posts\/\[id\] +pages\/posts\/\[id\]\.tsx/);
  assert.match(command(DEMO, 'links', 'pages\\login.tsx').text, /components\/menu\.ts:3/);
  assert.match(command(DEMO, 'explain', '/posts/7').text, /pages\/posts\/\[id\]\.tsx/);
});

test('relink keeps line ends, and follows an import in another letter case', () => {
  const root = appWith({
    'pages/articles/index.js': '',
    'lib/routes.js': "// Routes\r\nexport const POSTS = '/posts';\r\n",
    'ui/a.js': "import { POSTS } from '../lib/Routes';\r\nrouter.push(POSTS);\r\n",
    'ui/b.js': "import { POSTS } from '../LIB/routes';\r\nrouter.push(POSTS);\r\n",
  });
  const { status, text } = command(root, 'relink', 'posts', 'articles', '--write');
  assert.equal(status, 0, text);
  assert.deepEqual(fs.readdirSync(path.join(root, 'lib')), ['routes.js']);
  assert.equal(
    fs.readFileSync(path.join(root, 'lib/routes.js'), 'utf8'),
    "// Routes\r\nexport const POSTS = '/articles';\r\n",
  );
});
