import { version } from '../../package.json';
import { NoAppError } from '../manifest/open-app';
import { UsageError, appOptionsOf, parse, rejectStrayFlags } from './arguments';
import { COMMANDS } from './commands';
import { helpFor } from './help';
import type { Outcome } from './invocation';
import { PLAIN, printable, type Terminal } from './terminal';

function dispatch(args: string[], terminal: Terminal, threadScript?: string): Outcome {
  const { values: flags, positionals } = parse(args);
  const [name, ...operands] = positionals;
  if (flags.help) return { status: 0, text: helpFor(name) };
  if (flags.version) return { status: 0, text: version };
  const command = COMMANDS.get(name ?? '');
  if (name === undefined || !command) {
    const problem = name === undefined ? 'No command given' : `Unknown command '${name}'`;
    throw new UsageError(
      `${problem}. Expected one of ${[...COMMANDS.keys()].join(', ')}. See --help.`,
    );
  }
  rejectStrayFlags(name, flags);
  return command({ operands, flags, options: appOptionsOf(flags), terminal, threadScript });
}

export function run(args: string[], terminal = PLAIN, threadScript?: string): Outcome {
  try {
    return dispatch(args, terminal, threadScript);
  } catch (error) {
    const isExpected = error instanceof UsageError || error instanceof NoAppError;
    if (!isExpected && process.env.NEXT_PAGES_ROUTER_DEBUG) throw error;
    const message = error instanceof Error ? error.message : String(error);
    return { status: 2, text: `next-pages-router: ${printable(message)}` };
  }
}
