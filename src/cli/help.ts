import { table } from './table';

type Rows = readonly (readonly [string, string])[];

interface Help {
  readonly operands: string;
  readonly summary: string;
  readonly options: Rows;
  readonly examples: Rows;
  /** When the status is 1. */
  readonly fails?: string;
}

const COMMANDS: Record<string, Help> = {
  check: {
    operands: '[PATH...]',
    summary: 'Report broken routes, links and images',
    options: [
      ['--strict', 'Use the rules of the strict preset'],
      ['--format NAME', 'text, json, github or sarif'],
      ['--unread', 'List the places whose route could not be read'],
    ],
    examples: [
      ['', 'Every app in this folder'],
      ['apps/web --format github', 'One app, with annotations for GitHub Actions'],
    ],
    fails: 'there are problems',
  },
  links: {
    operands: '[ROUTE] [DIR]',
    summary: 'List what leads to a route, or count that for each route',
    options: [['--unlinked', 'List the routes that nothing is seen to lead to']],
    examples: [['pages/login.tsx', 'What leads to this page']],
  },
  relink: {
    operands: '[OLD NEW] [DIR]',
    summary: 'Mend the links after pages have moved',
    options: [
      ['--write', 'Change the files, in place of printing a diff'],
      ['--since REF', 'Take the moves after a commit from git'],
    ],
    examples: [
      ['', 'Ask git what has moved, and print the diff'],
      ['posts articles --write', 'Rewrite /posts to /articles'],
    ],
    fails: 'something is left that will probably break',
  },
  routes: {
    operands: '[DIR]',
    summary: "List the app's config, its routes and what could not be read",
    options: [],
    examples: [['apps/web --json', 'The routes of one app, for a script']],
  },
  explain: {
    operands: 'URL [DIR]',
    summary: 'Say what serves a URL, written as for router.push',
    options: [],
    examples: [['/fr/posts/7', 'The page, its parameters and its locale']],
    fails: 'nothing serves the URL',
  },
};

const SHARED_OPTIONS: Rows = [
  ['--json', 'Print JSON'],
  ['--pages-dir DIR', 'The pages folder'],
  ['--next-config-path FILE', 'The next.config file'],
  ['--no-read-next-config', 'Read no config, and assume nothing about it'],
  ['--base-path PATH', 'Override the basePath'],
  ['--locales A,B', 'Override the locales'],
  ['--additional-routes A,B', 'Patterns that something else serves'],
  ['-h, --help', 'Print this text'],
  ['-v, --version', 'Print the version'],
];

const section = (title: string, rows: Rows): string => [title, ...table(rows, '  ')].join('\n');

const exitStatus = (fails?: string): string =>
  section('Exit status', [
    ['0', 'success'],
    ...(fails ? [['1', fails] as const] : []),
    ['2', 'wrong usage, no app or an internal error'],
  ]);

/** The help of a command or, for any other word, the overview. */
export function helpFor(word: string | undefined): string {
  const all = Object.entries(COMMANDS);
  const [name, help] = all.find(([each]) => each === word) ?? [];
  const parts = help
    ? [
        `${help.summary}.`,
        `Usage\n  next-pages-router ${name} ${help.operands}`,
        section('Options', [...help.options, ...SHARED_OPTIONS]),
        section(
          'Examples',
          help.examples.map(([args, does]) => [`next-pages-router ${name} ${args}`, does]),
        ),
        exitStatus(help.fails),
      ]
    : [
        "Checks the routes of a Next.js Pages Router app. None of the app's code is run.",
        section(
          'Usage: next-pages-router COMMAND',
          all.map(([each, { operands, summary }]) => [`${each} ${operands}`, summary]),
        ),
        section('Options', SHARED_OPTIONS),
        'Each command has more options, and examples: next-pages-router check --help',
      ];
  return parts.join('\n\n');
}
