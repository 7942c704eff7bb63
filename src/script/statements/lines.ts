// Where the parser gets its lines.
import type { Editor } from '../../editor/editor';
import { skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';

export interface LineSource {
  /** The number of the line that was read last; 0 if lines have no numbers. */
  readonly line: number;
  /** The user is typing them. */
  readonly isInteractive?: boolean;
  /** `depth` counts the open blocks. A `verbatim` line, as of a heredoc, is not joined to its continuation lines. */
  next(depth: number, verbatim: boolean, isVim9?: boolean): Bytes | undefined;
  /** The first of the lines to come that has Vim9 code. It stays unread. */
  peek?(): Bytes | undefined;
}

/** A `#` after a blank. `#{` is kept for the error that it deserves, but not the start of a fold. */
export function startsVim9Comment(text: Bytes, index: number): boolean {
  if (text.charCodeAt(index) !== 35 || (index > 0 && text.charCodeAt(index - 1) > 32)) return false;
  return text[index + 1] !== '{' || text[index + 2] === '{';
}

export function hasVim9Code(line: Bytes): boolean {
  const start = skipBlanks(line);
  return start < line.length && !startsVim9Comment(line, start);
}

function firstWithCode(lines: readonly Bytes[], from: number): Bytes | undefined {
  let position = from;
  while (position < lines.length && !hasVim9Code(lines[position])) position++;
  return lines[position];
}

export const NO_LINES: LineSource = { line: 0, next: () => undefined };

/** The body of a function. */
export class StoredLines implements LineSource {
  line = 0;
  private position = 0;

  constructor(private readonly source: { readonly lines: readonly Bytes[]; readonly numbers: readonly number[] }) {}

  next(): Bytes | undefined {
    this.line = this.source.numbers[this.position] ?? this.line;
    return this.source.lines[this.position++];
  }

  peek(): Bytes | undefined {
    return firstWithCode(this.source.lines, this.position);
  }
}

/** The lines of a script (:help line-continuation). */
export class ScriptLines implements LineSource {
  line: number;
  /** Set by `:scriptencoding`. */
  convert: ((line: Bytes) => Bytes) | undefined;
  private position = 0;

  constructor(
    private readonly editor: Editor,
    private readonly lines: readonly Bytes[],
    private readonly firstNumber = 1,
  ) {
    this.line = firstNumber - 1;
  }

  peek(): Bytes | undefined {
    return firstWithCode(this.lines, this.position);
  }

  next(_depth: number, verbatim: boolean, isVim9 = false): Bytes | undefined {
    const { lines } = this;
    this.line = this.firstNumber + this.position;
    if (this.position >= lines.length) return undefined;
    let text = lines[this.position++];
    for (; !verbatim && this.position < lines.length; this.position++) {
      const next = lines[this.position];
      if (!isVim9 && !next.includes('\\')) break;
      const start = skipBlanks(next);
      const code = start < next.length ? next.charCodeAt(start) : 0;
      const isBar = isVim9 && code === 124 && next[start + 1] !== '|';
      if (code !== 92 && !isBar && (code !== (isVim9 ? 35 : 34) || !next.startsWith('\\ ', start + 1))) break;
      if (this.editor.options.cpoptions.includes('C')) break;
      if (code === 92) text += next.slice(start + 1);
      else if (isBar) text += ` ${next.slice(start)}`;
    }
    return this.convert ? this.convert(text) : text;
  }
}
