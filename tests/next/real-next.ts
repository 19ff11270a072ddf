// Builds a fixture with the real Next.js, serves it on loopback and drives it in Chromium.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { chromium, type Browser, type Page } from 'playwright-core';
import { afterAll, beforeAll, inject, vi } from 'vitest';
import { REPOSITORY } from '../support/project';

/** A folder in which the version under test is installed, and which holds the fixtures. */
export const HOME = inject('nextHome') ?? REPOSITORY;
const NEXT = require.resolve('next/dist/bin/next', { paths: [HOME] });
const env = { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' } as const;

export const build = (root: string) =>
  spawnSync(process.execPath, [NEXT, 'build'], { cwd: root, env, encoding: 'utf8' });

function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => path.join(folder, name)));
  const found = process.env.CHROMIUM_PATH ?? onPath.find((file) => fs.existsSync(file));
  if (!found) throw new Error('Chromium was not found. Put it on PATH or set CHROMIUM_PATH.');
  return found;
}

async function freePort() {
  const probe = net.createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as net.AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

export interface Outcome {
  /** The call threw, or ended on a 404. */
  broken: boolean;
  reloaded: boolean;
  pathname?: string;
  asPath?: string;
}

export function serve(fixture: string, basePath = '') {
  const root = path.join(HOME, 'fixtures', fixture);
  let server: ReturnType<typeof spawn> | undefined;
  let browser: Browser | undefined;
  let origin: string;

  beforeAll(async () => {
    const { status, stdout, stderr } = build(root);
    if (status !== 0) throw new Error(stdout + stderr);
    const port = await freePort();
    origin = `http://localhost:${port}`;
    server = spawn(process.execPath, [NEXT, 'start', '-H', 'localhost', '-p', String(port)], {
      cwd: root,
      env,
      stdio: 'ignore',
    });
    await vi.waitFor(() => fetch(origin + basePath), { timeout: 60_000, interval: 200 });
    browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] });
  });

  afterAll(async () => {
    await browser?.close();
    server?.kill();
  });

  /** Opens a page of the app and hands it to `use` once its router is ready. */
  async function onPage<T>(from: string, use: (page: Page) => Promise<T>) {
    const page = await browser!.newPage();
    try {
      await page.goto(origin + basePath + from);
      await page.waitForFunction('window.next?.router?.isReady', undefined, { polling: 20 });
      return await use(page);
    } finally {
      await page.close();
    }
  }

  /** Runs `code`, an expression that gives the promise of a navigation. */
  const navigate = (code: string, from = '/'): Promise<Outcome> =>
    onPage(from, async (page) => {
      let status: number | undefined;
      page.on('response', (response) => {
        if (response.request().isNavigationRequest()) status = response.status();
      });
      const loaded = page.waitForEvent('load').catch(() => undefined);
      // A push that hands over to the browser resolves to false, or never.
      const result = await page
        .evaluate(`(async (router) => ${code})(window.next.router).catch(() => 'threw')`)
        .catch(() => false);
      if (result === false) await loaded;
      const fields = await page.evaluate(
        '({ pathname: window.next?.router?.pathname, asPath: window.next?.router?.asPath })',
      );
      return {
        broken: result === 'threw' || status === 404,
        reloaded: status !== undefined,
        ...(fields as object),
      };
    });

  const statusOf = async (url: string) => (await fetch(origin + basePath + url)).status;
  /** The `href` of one of the anchors that a page renders on the server. */
  const hrefOf = async (url: string, index: number) =>
    [...(await (await fetch(origin + basePath + url)).text()).matchAll(/<a [^>]*?href="([^"]*)/g)][
      index
    ][1];
  const written = (name: string) =>
    JSON.parse(fs.readFileSync(path.join(root, '.next', name), 'utf8'));
  return { root, onPage, navigate, statusOf, hrefOf, written };
}
