// Writing for people. What comes from the user's files must not steer their terminal.

export interface Terminal {
  readonly hasColour: boolean;
  /** Standard output is a terminal, and not a pipe or a file. */
  readonly isInteractive: boolean;
  /** Shows how far a long run is, and with no text wipes that. */
  readonly progress: (text?: string) => void;
}

export const PLAIN: Terminal = {
  hasColour: false,
  isInteractive: false,
  progress: () => undefined,
};

const QUIET_MS = 1000;
const REDRAW_MS = 100;

export function terminalOf(
  stdout: { readonly isTTY?: boolean },
  stderr: { readonly isTTY?: boolean; write(text: string): unknown },
  env: NodeJS.ProcessEnv,
): Terminal {
  const isDumb = env.TERM === 'dumb';
  let next = Date.now() + QUIET_MS;
  let isShown = false;
  return {
    // As in Node.js, FORCE_COLOR wins over NO_COLOR.
    hasColour:
      env.FORCE_COLOR === undefined
        ? stdout.isTTY === true && !env.NO_COLOR && !isDumb
        : /^(?:[123]|true|)$/.test(env.FORCE_COLOR),
    isInteractive: stdout.isTTY === true,
    progress(text) {
      if (!stderr.isTTY || isDumb || (text === undefined ? !isShown : Date.now() < next)) return;
      stderr.write(`\r\x1b[K${text ?? ''}`);
      isShown = text !== undefined;
      next = Date.now() + REDRAW_MS;
    },
  };
}

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

export const paint = ({ hasColour }: Terminal, style: keyof typeof STYLES, text: string): string =>
  hasColour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;

/** Spells out control characters, line breaks and marks that turn the direction of text. Tabs stay. */
export const printable = (text: string): string =>
  text.replace(
    /(?!\t)[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;
