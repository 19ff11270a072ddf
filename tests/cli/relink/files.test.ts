import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { contentAfter } from '../../../src/cli/relink/write';
import { run } from '../../../src/cli/run';
import { appWith, folderWith } from '../../support/project';
import { MOVED, relinked } from '../../support/relink';

describe('the files', () => {
  const code = "router.push('/posts')\r\n";
  const mended = code.replace('posts', 'articles');

  it('are only shown without --write, and with a NEW that does not exist', () => {
    const root = appWith({ ...MOVED, 'a.js': code });
    expect(run(['relink', '/posts', '/articles', root]).text).toContain(
      "@@ -1,1 +1,1 @@\n-router.push('/posts')\r\n+router.push('/articles')\r\n",
    );
    expect(run(['relink', '/posts', '/artciles', root, '--write']).status).toBe(2);
    expect(fs.readFileSync(path.join(root, 'a.js'), 'utf8')).toBe(code);
  });

  it('keep their mark, their mode and their links', () => {
    const root = appWith({ ...MOVED, 'a.js': `\uFEFF${code}`, 'b.js': { link: 'a.js' } });
    const [file, link] = [path.join(root, 'a.js'), path.join(root, 'b.js')];
    fs.chmodSync(file, 0o750);
    expect(run(['relink', '/posts', '/articles', root, '--write']).status).toBe(0);
    expect(fs.readFileSync(file, 'utf8')).toBe(`\uFEFF${mended}`);
    expect(fs.statSync(file).mode & 0o777).toBe(0o750);
    expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
    expect(fs.readdirSync(root)).toEqual(['a.js', 'b.js', 'package.json', 'pages']);
  });

  it('keep their hard links, and may have the longest name', () => {
    const long = `${'n'.repeat(250)}.js`;
    const root = appWith({ ...MOVED, 'a.js': code, [long]: code });
    fs.linkSync(path.join(root, 'a.js'), path.join(root, 'a.bak'));
    run(['relink', '/posts', '/articles', root, '--write']);
    for (const name of ['a.bak', long])
      expect(fs.readFileSync(path.join(root, name), 'utf8')).toBe(mended);
  });

  it.runIf(process.getuid?.() === 0)('keep their owner', () => {
    const root = appWith({ ...MOVED, 'a.js': code });
    fs.chownSync(path.join(root, 'a.js'), 1234, 4321);
    expect(run(['relink', '/posts', '/articles', root, '--write']).text).toContain(
      'Changed 1 line',
    );
    expect(fs.statSync(path.join(root, 'a.js'))).toMatchObject({ uid: 1234, gid: 4321 });
  });

  it('come out the same from `git apply` of the diff as from --write', () => {
    const files = {
      'a b.js': `\uFEFF${code}${'\t// \x1b\r\n'.repeat(9)}${code}\r\n${code}`,
      'é.js': "\n\nrouter.push('/posts/1')",
      'c.js': "router.push('/posts')\n// no line end",
    };
    const [applied, written] = [1, 2].map(() => appWith({ ...MOVED, ...files }));
    vi.spyOn(process, 'cwd').mockReturnValue(applied);
    onTestFinished(() => void vi.restoreAllMocks());
    const input = `${run(['relink', '/posts', '/articles']).text}\n`;
    execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd: applied, input });
    run(['relink', '/posts', '/articles', written, '--write']);
    const textsIn = (root: string) =>
      Object.keys(files).map((name) => fs.readFileSync(path.join(root, name), 'utf8'));
    expect(textsIn(applied)).toEqual(textsIn(written));
    expect(textsIn(applied).join()).not.toContain('posts');
  });

  it('are left alone if they are not UTF-8', () => {
    const latin = Buffer.from(`${code}// é`, 'latin1');
    const result = relinked(code, { ...MOVED, 'b.js': latin });
    expect(result).toMatchObject({ code: mended, leftovers: [{ why: 'the file is not UTF-8' }] });
    expect(fs.readFileSync(path.join(result.root, 'b.js'))).toEqual(latin);
  });

  // Permissions do not stop root, so the failures are mocked.
  it.each([
    ['accessSync', 'EACCES'],
    ['writeFileSync', 'ENOSPC'],
    ['renameSync', 'EBUSY'],
  ] as const)('are named, and stay whole, if %s fails with %s', (step, reason) => {
    const root = appWith({ ...MOVED, 'a/a.js': code, 'b.js': code });
    const [failing, other] = [path.join(root, 'a/a.js'), path.join(root, 'b.js')];
    const real = fs[step] as (...args: unknown[]) => void;
    const spy = vi.spyOn(fs, step).mockImplementation((...args: unknown[]) => {
      if (String(args[0]).startsWith(path.dirname(failing) + path.sep))
        throw Object.assign(new Error(), { code: reason });
      real(...args);
    });
    onTestFinished(() => spy.mockRestore());

    const { status, text } = run(['relink', '/posts', '/articles', root, '--write', '--json']);
    expect({ status, ...JSON.parse(text) }).toMatchObject({
      status: 1,
      changes: [{ file: other }],
      leftovers: [{ file: failing, why: `the file cannot be written (${reason})` }],
    });
    expect([failing, other].map((file) => fs.readFileSync(file, 'utf8'))).toEqual([code, mended]);
    expect(fs.readdirSync(path.dirname(failing))).toEqual(['a.js']);
  });

  it('are left alone if they changed meanwhile', () => {
    const file = path.join(folderWith({ 'a.js': 'now' }), 'a.js');
    const edits = [{ range: [0, 1] as const, text: 'h' }];
    expect(contentAfter({ file, source: 'now', edits })).toMatchObject({ content: 'how' });
    expect(contentAfter({ file, source: 'then', edits })).toEqual({
      why: 'the file changed meanwhile',
    });
  });
});
