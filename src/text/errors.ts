import type { Bytes } from './bytes';
import { ERROR_MESSAGES } from './error-messages';

/**
 * What a script can catch. Throwing one ends the current command, and whoever runs commands reports it.
 * It is no JavaScript `Error`: scripts use errors for control flow, and a stack trace costs more than most commands.
 */
export class VimError {
  constructor(public message: Bytes) {}
}

/** What `:catch` catches. It is no VimError, so that commands on its way up don't take it for their own failure. */
export abstract class Exception {}

/** Ctrl-C. It unwinds to a `:try`, or else to the mode that reads keys. */
export class Interrupt {}

/**
 * The user has turned to something else in the middle of a command. Scripts see Ctrl-C. With `endsMode`, Insert mode and
 * the command-line window end too.
 */
export class Cancellation extends Interrupt {
  constructor(readonly endsMode: boolean) {
    super();
  }
}

/** For a script that goes on asking after it has been cancelled: `:finally` runs, but no `:catch` takes it. */
export class Abandonment {}

/** Ends the engine. Nothing but the program's entry catches it. */
export class Exit {
  constructor(readonly code: number) {}
}

type ErrorCode = keyof typeof ERROR_MESSAGES;

type Blanks<Text> = Text extends `${string}%s${infer Rest}` ? [Bytes | number | bigint, ...Blanks<Rest>] : [];

/** Vim's error of that number, with each `%s` filled in. A letter after the number picks another wording. */
export function vimError<Code extends ErrorCode>(
  code: Code,
  ...values: Blanks<(typeof ERROR_MESSAGES)[Code]>
): VimError {
  const text = ERROR_MESSAGES[code]
    .split('%s')
    .reduce((done, piece, index) => done + String((values as unknown[])[index - 1]) + piece);
  return new VimError(`${code.replace(/[a-z]$/, '')}: ${text}`);
}

/** The error for a part of Vim that Vimwright lacks. */
export const unsupported = (what: Bytes): VimError => new VimError(`E319: Not available in Vimwright: ${what}`);
