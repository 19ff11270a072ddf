#!/usr/bin/env node
import { isMainThread, workerData } from 'node:worker_threads';
import { inOnePeriod } from '../modules/caches';
import { doThreadJob, type ThreadJob } from './check/threads';
import { run } from './run';
import { terminalOf } from './terminal';

function main(): void {
  const terminal = terminalOf(process.stdout, process.stderr, process.env);
  const { status, text } = run(process.argv.slice(2), terminal, __filename);
  const stream = status === 2 ? process.stderr : process.stdout;
  // A reader such as `head` may close the pipe early.
  stream.on('error', () => undefined);
  stream.write(`${text}\n`);
  process.exitCode = status;
}

if (isMainThread) main();
else
  inOnePeriod(() => {
    doThreadJob(workerData as ThreadJob);
  });
