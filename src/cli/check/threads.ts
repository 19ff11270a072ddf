// Shares the files of a large check with other cores. The main thread waits for none of them: it does
// whatever they have not sent back, so one that fails or never starts costs only time.
import os from 'node:os';
import type * as V8 from 'node:v8';
import {
  MessageChannel,
  Worker,
  receiveMessageOnPort,
  type MessagePort,
} from 'node:worker_threads';
import type { AppFile } from '../../analysis/source-file';
import { manifestAt } from '../../manifest/load';
import { remembered } from '../../maps';
import { checkFile, type CheckedFile } from './check-file';
import { MovedPages } from './moved-pages';

/** Each thread reads the apps and their shared modules anew, which fewer files do not repay. */
const FILES_PER_THREAD = 500;
const MOST_THREADS = 4;
/** Neighbours import the same modules, so they stay together. */
const FILES_PER_TURN = 32;
/** The stack of the main thread, so that the same code is nested too deeply for both. */
const STACK_MB = 1.15;

export interface ThreadJob {
  readonly files: readonly (Omit<AppFile, 'apps'> & { readonly roots: readonly string[] })[];
  readonly isStrict: boolean;
  /** In shared memory: how many files have been taken. */
  readonly taken: Int32Array;
  readonly port: MessagePort;
}

type Sent = readonly [index: number, file: CheckedFile];

function* takeTurns<T>(files: readonly T[], taken: Int32Array): Generator<[number, T]> {
  for (;;) {
    const start = Atomics.add(taken, 0, FILES_PER_TURN);
    if (start >= files.length) return;
    for (const [offset, file] of files.slice(start, start + FILES_PER_TURN).entries())
      yield [start + offset, file];
  }
}

export function doThreadJob({ files, isStrict, taken, port }: ThreadJob): void {
  const movedPages = new MovedPages();
  for (const [index, { path, setup, roots }] of takeTurns(files, taken)) {
    const apps = roots.map((root) => manifestAt(root, setup.cwd, setup.options));
    const sent: Sent = [index, checkFile({ path, setup, apps }, isStrict, movedPages)];
    port.postMessage(sent);
  }
}

interface Thread {
  readonly worker: Worker;
  readonly port: MessagePort;
}

function startThread(script: string, job: Omit<ThreadJob, 'port'>): Thread | undefined {
  const { port1, port2 } = new MessageChannel();
  try {
    const worker = new Worker(script, {
      workerData: { ...job, port: port2 },
      transferList: [port2],
      resourceLimits: { stackSizeMb: STACK_MB },
    });
    return { worker: worker.on('error', () => undefined), port: port1 };
  } catch {
    // Node's permission model may forbid threads.
    return undefined;
  }
}

function startThreads(
  script: string,
  files: readonly AppFile[],
  isStrict: boolean,
  taken: Int32Array,
): Thread[] {
  // Node.js 16 cannot tell how many cores it may use.
  const cores = 'availableParallelism' in os ? os.availableParallelism() : 1;
  const others = Math.min(cores, MOST_THREADS, Math.floor(files.length / FILES_PER_THREAD)) - 1;
  if (others < 1) return [];
  // V8 optimises each thread's code anew, on the same cores. Inlining is most of that work, and a check ends too soon to repay it.
  (require('node:v8') as typeof V8).setFlagsFromString('--no-turbo-inlining');
  const named = files.map(({ apps, ...file }) => ({
    ...file,
    roots: apps.map(({ folders }) => folders.root),
  }));
  return Array.from({ length: others }).flatMap(
    () => startThread(script, { files: named, isStrict, taken }) ?? [],
  );
}

/** The results are in the order of the files. `script` calls `doThreadJob`; without it, all is done here. */
export function checkInThreads(
  files: readonly AppFile[],
  isStrict: boolean,
  script: string | undefined,
  checkHere: (file: AppFile, done: number) => CheckedFile,
): CheckedFile[] {
  const taken = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const threads = script === undefined ? [] : startThreads(script, files, isStrict, taken);
  const results = new Map<number, CheckedFile>();
  const resultOf = (file: AppFile, index: number): CheckedFile => {
    for (const { port } of threads)
      for (let got = receiveMessageOnPort(port); got; got = receiveMessageOnPort(port))
        results.set(...(got.message as Sent));
    return remembered(results, index, () => checkHere(file, results.size));
  };
  try {
    for (const [index, file] of takeTurns(files, taken)) resultOf(file, index);
    // From the end, to meet a thread that is still at work and not to follow it.
    for (const [index, file] of [...files.entries()].reverse()) resultOf(file, index);
    return files.map(resultOf);
  } finally {
    for (const { worker } of threads) void worker.terminate();
  }
}
