#!/usr/bin/env node
import { run } from './run';
import { terminalOf } from './terminal';

const terminal = terminalOf(process.stdout, process.stderr, process.env);
const { status, text } = run(process.argv.slice(2), terminal);
const stream = status === 2 ? process.stderr : process.stdout;
// A reader such as `head` may close the pipe early.
stream.on('error', () => undefined);
stream.write(`${text}\n`);
process.exitCode = status;
