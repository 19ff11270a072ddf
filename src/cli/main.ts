#!/usr/bin/env node
import { run } from './run';

const { status, text } = run(process.argv.slice(2));
const stream = status === 2 ? process.stderr : process.stdout;
// A reader such as `head` may close the pipe early.
stream.on('error', () => undefined);
stream.write(`${text}\n`);
process.exitCode = status;
