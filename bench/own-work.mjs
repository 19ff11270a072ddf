import assert from 'node:assert';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Linter } from 'eslint';
import { statements, withApp } from './generated-app.mjs';
import { loadPlugin, median, parserOnly, seeded } from './lint-setup.mjs';

const plugin = await loadPlugin();
const preset = plugin.configs['flat/recommended'];

/** Makes the same reports as the plugin from the letters alone, so that ESLint's share can be subtracted. */
const ignorant = {
  meta: { hasSuggestions: true, messages: { wrong: '{{text}} is wrong', change: 'Change it' } },
  create(context) {
    const visit = (node) => {
      if (node.value[2] !== 'z') return;
      const suggest = [{ messageId: 'change', fix: (fixer) => fixer.replaceText(node, "''") }];
      context.report({ node, messageId: 'wrong', data: { text: node.value }, suggest });
    };
    return {
      CallExpression: (call) => visit(call.arguments[0]),
      BinaryExpression: (test) => visit(test.right),
    };
  },
};
const baseline = {
  plugins: { baseline: { rules: { ignorant } } },
  rules: { 'baseline/ignorant': 'warn' },
};

function timed(work) {
  const start = performance.now();
  const result = work();
  return { ms: performance.now() - start, result };
}

/** The rules' own time on 12,000 statements in 80 files, as a share of ESLint's parse and walk. */
export const ownShare = (pages) =>
  withApp({ pages }, (root, patterns) => {
    const linter = new Linter({ cwd: root });
    const random = seeded(pages);
    const rounds = Array.from({ length: 21 }, (_, round) => {
      const files = Array.from({ length: 80 }, (_, index) => ({
        name: path.join(root, `${index}.js`),
        text: statements(150, patterns, random),
      }));
      const eslint = timed(() => {
        for (const file of files) {
          linter.verify(file.text, [parserOnly], file.name);
          file.parsed = linter.getSourceCode();
        }
      });
      const msWith = (config) => {
        const { ms, result } = timed(() =>
          files.flatMap(({ name, parsed }) => linter.verify(parsed, [parserOnly, config], name)),
        );
        assert.equal(result.filter(({ suggestions }) => suggestions?.length === 1).length, 1200);
        assert.equal(result.length, 1200);
        return ms;
      };
      // Whichever side runs second finds the trees in the processor's cache, so they take turns.
      const own =
        round % 2 === 0 ? msWith(preset) - msWith(baseline) : -msWith(baseline) + msWith(preset);
      return { own, eslint: eslint.ms };
    }).slice(1);
    return median(rounds.map(({ own }) => own)) / median(rounds.map(({ eslint }) => eslint));
  });

/** The plugin, with all time spent inside its rules added to `clock.ms`. */
function clocked(clock) {
  const measure = (work) => (argument) => {
    const { ms, result } = timed(() => work(argument));
    clock.ms += ms;
    return result;
  };
  const measureAll = (listeners) =>
    Object.fromEntries(
      Object.entries(listeners).map(([type, listener]) => [type, measure(listener)]),
    );
  const rules = Object.entries(plugin.rules).map(([id, rule]) => [
    id,
    { ...rule, create: (context) => measureAll(measure(rule.create)(context)) },
  ]);
  return { ...preset, plugins: { 'next-pages-router': { rules: Object.fromEntries(rules) } } };
}

/** Our time per re-lint of a file with 20 routes, two of them wrong, with a pause between keystrokes. */
export const keystrokeMs = (pauseMs) =>
  withApp({ pages: 250 }, async (root, patterns) => {
    const clock = { ms: 0 };
    const config = [parserOnly, clocked(clock)];
    const linter = new Linter({ cwd: root });
    const text = statements(20, patterns, seeded(1));
    const times = [];
    for (let typed = 0; typed < 60; typed++) {
      await sleep(pauseMs);
      clock.ms = 0;
      assert.equal(
        linter.verify(`${text}\n// ${'a'.repeat(typed)}`, config, path.join(root, 'a.js')).length,
        2,
      );
      times.push(clock.ms);
    }
    return median(times);
  });
