import type { TextBuffer } from '../../editor/buffers/buffer';
import { isBlank, skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import type { Position } from '../../text/position';
import { charLength, previousCharStart } from '../../text/utf8';

/** What one step did: stayed on the line's chars, reached its line break, crossed to another line, or could not move. */
export type Step = 'within' | 'line end' | 'crossed' | 'stuck';

/** A position that steps through a buffer char by char. The line break is a place too. */
export class Walker {
  line = 0;
  col = 0;
  text: Bytes = '';

  constructor(
    readonly buffer: TextBuffer,
    from: Position,
  ) {
    this.goTo(from.line, from.col);
  }

  get position(): Position {
    return { line: this.line, col: this.col };
  }

  set position({ line, col }: Position) {
    this.goTo(line, col);
  }

  /** The first byte of the char here; empty on the line break. */
  get char(): Bytes {
    return this.text.charAt(this.col);
  }

  get isOnBlank(): boolean {
    return isBlank(this.text.charCodeAt(this.col));
  }

  /** On a blank before the line's first non-blank. */
  get isInIndent(): boolean {
    return skipBlanks(this.text) > this.col;
  }

  isOn(chars: Bytes): boolean {
    return this.col < this.text.length && chars.includes(this.text[this.col]);
  }

  isAt({ line, col }: Position): boolean {
    return this.line === line && this.col === col;
  }

  goTo(line: number, col: number): void {
    this.line = line;
    this.text = this.buffer.line(line);
    this.col = Math.min(col, this.text.length);
  }

  clone(): Walker {
    return new Walker(this.buffer, this);
  }

  forward(): Step {
    const { text } = this;
    if (this.col < text.length) return (this.col += charLength(text, this.col)) < text.length ? 'within' : 'line end';
    if (this.line >= this.buffer.lineCount) return 'stuck';
    this.goTo(this.line + 1, 0);
    return 'crossed';
  }

  backward(): Step {
    if (this.col > 0) {
      this.col = previousCharStart(this.text, this.col);
      return 'within';
    }
    if (this.line <= 1) return 'stuck';
    this.goTo(this.line - 1, Infinity);
    return 'crossed';
  }

  /** `forward` that doesn't stop on the break of a line that has text. */
  nextChar(): Step {
    const step = this.forward();
    return step === 'line end' ? this.forward() : step;
  }

  /** `backward` that doesn't stop on the break of a line that has text. */
  previousChar(): Step {
    const step = this.backward();
    return step === 'crossed' && this.col > 0 ? this.backward() : step;
  }
}
