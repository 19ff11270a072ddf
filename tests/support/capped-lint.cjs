// Usage: node capped-lint.cjs APP [ROUNDS]. Lints APP/subject.js with the built plugin and prints the message ids.
// With ROUNDS, it acts as an editor: each round has new text in a new folder, and the heap's growth is printed.
const fs = require('node:fs');
const path = require('node:path');
const { Linter } = require('eslint');
const plugin = require('../../dist/index.js');

const [root, rounds] = process.argv.slice(2);
const text = fs.readFileSync(path.join(root, 'subject.js'), 'utf8');
const linter = new Linter({ cwd: root });
const lint = (code, file) =>
  linter.verify(code, [plugin.configs['flat/recommended']], path.join(root, file));

if (rounds) {
  const heaps = [];
  let reports = 0;
  for (let round = 1; round <= rounds; round++) {
    reports += lint(text.replaceAll('ROUND', round), `${round}/subject.js`).length;
    if (round % (rounds / 5) !== 0) continue;
    globalThis.gc();
    heaps.push(process.memoryUsage().heapUsed);
  }
  console.log(JSON.stringify({ reports, megabytes: (heaps.at(-1) - heaps[0]) / 2 ** 20 }));
} else {
  console.log(
    JSON.stringify(lint(text, 'subject.js').map(({ messageId, message }) => messageId ?? message)),
  );
}
