import type { Unicode } from '../../text/bytes';

/** The values of the `vim.mode` context. */
export type ModeContext =
  | 'Normal'
  | 'Insert'
  | 'Replace'
  | 'Visual'
  | 'VisualLine'
  | 'VisualBlock'
  | 'SearchInProgressMode'
  | 'CommandlineInProgress';

export interface Status {
  readonly context: ModeContext;
  /** The mode and any recording. */
  readonly mode: Unicode;
  readonly modeColour?: string;
  /** The command line with its caret, or else the last message. */
  readonly line: Unicode;
  readonly severity?: 'error' | 'warning';
  /** A `#rrggbb` colour, or the id of a theme colour. */
  readonly colour?: string;
  /** The command line's completions. */
  readonly choices: Unicode;
  readonly pendingKeys: Unicode;
}

export interface Problem {
  readonly path: Unicode;
  /** From 1. */
  readonly line: number;
  readonly message: Unicode;
}

export interface StatusCalls {
  status(status: Status): void;
  /** Output of several lines; undefined takes it away. The panel opens for it only if `reveals`. */
  output(text: Unicode | undefined, reveals: boolean): void;
  /** The errors of the vimrc and the plugins. They replace the last ones. */
  problems(problems: Problem[]): void;
}
