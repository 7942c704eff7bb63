import type { Bytes } from '../../text/bytes';
import type { LineRange, Position } from '../../text/position';
import { countChars, nextCharStart } from '../../text/utf8';
import { fire } from '../autocommands/fire';
import type { TextBuffer } from '../buffers/buffer';
import type { Editor } from '../editor';
import type { Window } from '../windows/window';

/** As `getcmdtype()` gives it: `@` is `input()`, and `-` a line of `:append`. */
type CommandLineType = ':' | '/' | '?' | '=' | '@' | '-' | '>';

export interface CommandLineRequest {
  readonly type: CommandLineType;
  /** Shown in place of the type. */
  readonly prompt?: Bytes;
  /** What the line starts with. */
  readonly text?: Bytes;
  /** For `input()`: a value of `:command-complete`. */
  readonly completion?: Bytes;
  /** Shown as stars, and kept out of the history. */
  readonly secret?: boolean;
  /** The count of a search, for 'incsearch'. */
  readonly count?: number;
}

/** The matches of a completion, while the keys that step through them are being used. */
export interface LineCompletion {
  readonly matches: readonly Bytes[];
  /** -1 stands for the text that was typed. */
  selected: number;
  /** Where the completed word starts, and what it was. */
  readonly start: number;
  readonly original: Bytes;
  /** The whole line as it was. */
  readonly line: Bytes;
  readonly kind: string;
  /** 'wildmenu' shows the matches. */
  showsMenu: boolean;
}

/** One line being typed. A host paints `prompt`, `text`, `caret`, `completion` and `preview`. */
export class EditedLine {
  readonly type: CommandLineType;
  readonly prompt: Bytes;
  text: Bytes;
  /** A byte index. */
  caret: number;
  overstrikes = false;
  usesLanguage = false;
  /** Typed by a `<silent>` mapping: not to be shown. */
  isSilent = false;
  /** Shown at the caret while a key waits for its argument: `"` after CTRL-R, `^` after CTRL-V. */
  pendingChar: Bytes = '';
  completion: LineCompletion | undefined;
  /** 'incsearch': the pattern so far, and the match that the cursor is on, whose end is exclusive. */
  preview:
    | { readonly pattern: Bytes; readonly range?: LineRange; readonly match?: { start: Position; end: Position } }
    | undefined;
  /** Set by `setcmdpos()`: where the caret goes once the expression is done. */
  requestedCaret: number | undefined;
  /** It has just been recalled, and `wildtrigger()` leaves it alone once. */
  isFromHistory = false;
  /** The text that `CmdlineChanged` last told of. */
  announced: Bytes;
  readonly depth: number;

  constructor(
    readonly request: CommandLineRequest,
    /** The line that waits for this one, as `:` waits for the `=` of CTRL-R. */
    readonly outer: EditedLine | undefined,
  ) {
    this.type = request.type;
    this.prompt = request.prompt ?? ('@-'.includes(request.type) ? '' : request.type);
    this.text = request.text ?? '';
    this.caret = this.text.length;
    this.announced = this.text;
    this.depth = (outer?.depth ?? 0) + 1;
  }

  /** Replaces the bytes from `start` up to `end`, and leaves the caret after the new ones. */
  replace(start: number, end: number, text: Bytes): void {
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    this.caret = start + text.length;
  }

  /** At the caret, and over as many characters when overstriking. */
  insert(text: Bytes): void {
    let end = this.caret;
    if (this.overstrikes) for (let left = countChars(text); left > 0; left--) end = nextCharStart(this.text, end);
    this.replace(this.caret, end, text);
  }

  setText(text: Bytes): void {
    this.replace(0, this.text.length, text);
  }
}

export function announceLineChange(editor: Editor, line: EditedLine, always = false): void {
  if (line.text === line.announced && !always) return;
  line.announced = line.text;
  fire(editor, 'CmdlineChanged', { match: line.type });
}

export interface CommandWindow {
  readonly type: CommandLineType;
  readonly window: Window;
  readonly buffer: TextBuffer;
  /** The window that it was opened from. */
  readonly origin: Window;
  /** Set it to leave: run the cursor's line, go on editing it, or drop it (as `:quit` does). */
  result: 'execute' | 'edit' | 'abandon' | undefined;
}

export const showsPopup = ({ commandLine, options }: Editor): boolean =>
  commandLine.current?.completion?.showsMenu === true && options.wildoptions.includes('pum');

/** The line being typed after : / ? or a prompt. */
export class CommandLine {
  current: EditedLine | undefined;
  /** Where the search that was just typed must start, when CTRL-G or CTRL-T chose its match. */
  searchStart: Position | undefined;
  /** How many `:` lines the user has typed. */
  typedCount = 0;
  /** The command-line window, while it is open. */
  window: CommandWindow | undefined;
}
