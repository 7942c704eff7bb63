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
  next(depth: number, verbatim: boolean): Bytes | undefined;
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

  next(_depth: number, verbatim: boolean): Bytes | undefined {
    const { lines } = this;
    this.line = this.firstNumber + this.position;
    if (this.position >= lines.length) return undefined;
    let text = lines[this.position++];
    for (; !verbatim && this.position < lines.length; this.position++) {
      const next = lines[this.position];
      const start = skipBlanks(next);
      const code = start < next.length ? next.charCodeAt(start) : 0;
      if (code !== 92 && (code !== 34 || !next.startsWith('"\\ ', start))) break;
      if (this.editor.options.cpoptions.includes('C')) break;
      if (code === 92) text += next.slice(start + 1);
    }
    return this.convert ? this.convert(text) : text;
  }
}
