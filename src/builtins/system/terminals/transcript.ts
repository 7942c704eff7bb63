// What a program has printed on a terminal, as lines. It is no grid: lines don't wrap, and the cursor moves only from where it
// is, which is enough for progress bars and for test runners that redraw their last lines. A full-screen program leaves nothing.
import { type Bytes, toBytes, toUnicode, type Unicode } from '../../../text/bytes';

interface Row {
  text: Unicode;
  /** For each code unit of the text, its colour as a hex digit. */
  colours: string;
}

export interface ColouredSpan {
  readonly line: number;
  readonly col: number;
  readonly length: number;
  /** One of a terminal's first sixteen. */
  readonly colour: number;
}

const PLAIN = ' ';
const TAB_WIDTH = 8;
const FURTHEST_MOVE = 1000;
/** An escape sequence that has not ended by then never will. */
const LONGEST_SEQUENCE = 4096;

const PIECE =
  /([^\0-\x1f\x7f]+)|\x1b\[([0-?]*)[ -/]*([@-~])|\x1b[\]P_^]([^\x07\x1b]*)(?:\x07|\x1b\\)|\x1b[ -/]*[0-~]|[^]/g;
const UNFINISHED =
  /(?:\x1b(?:\[[0-?]*[ -/]*|[\]P_^][^\x07\x1b]*\x1b?|[ -/]*)|[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]?|[\xf0-\xf4][\x80-\xbf]{0,2})$/;

const overlay = (old: string, col: number, text: string): string =>
  old.slice(0, col).padEnd(col) + text + old.slice(col + text.length);

export class Transcript {
  title: Bytes = '';
  private readonly rows: Row[] = [{ text: '', colours: '' }];
  private row = 0;
  private col = 0;
  private colour = PLAIN;
  private isFullScreen = false;
  private held: Bytes = '';
  private firstChanged = Infinity;

  add(output: Bytes): void {
    const text = this.held + output;
    this.held = UNFINISHED.exec(text.slice(-LONGEST_SEQUENCE))?.[0] ?? '';
    const whole = text.slice(0, text.length - this.held.length);
    for (const [piece, plain, parameters, command, message] of whole.matchAll(PIECE)) {
      if (/^[02];/.test(message ?? '')) this.title = message.slice(2);
      else if (/^\?(47|104[79])$/.test(parameters ?? '')) this.isFullScreen = command === 'h';
      else if (this.isFullScreen) continue;
      else if (plain) this.write(toUnicode(plain));
      else if (command) this.obey(command, parameters.split(';').map(Number));
      else if (piece === '\n') this.moveTo(this.row + 1, 0);
      else if (piece === '\r') this.col = 0;
      else if (piece === '\b') this.moveTo(this.row, this.col - 1);
      else if (piece === '\t') this.col += TAB_WIDTH - (this.col % TAB_WIDTH);
    }
  }

  /** Drops the oldest tenth when there are more than `most`. */
  limit(most: number): void {
    if (this.rows.length <= most) return;
    const dropped = this.rows.splice(0, this.rows.length - Math.ceil(most * 0.9)).length;
    this.row = Math.max(this.row - dropped, 0);
    this.firstChanged = 0;
  }

  /** The lines from the first that has changed since the last call, without the empty ones at the end. */
  takeChanges(lineCount: number): { first: number; lines: Bytes[] } | undefined {
    if (this.firstChanged === Infinity) return undefined;
    const end = this.rows.findLastIndex(({ text }) => text !== '') + 1;
    const start = Math.max(Math.min(this.firstChanged, lineCount - 1, end - 1), 0);
    this.firstChanged = Infinity;
    return { first: start + 1, lines: this.rows.slice(start, end).map(({ text }) => toBytes(text)) };
  }

  *colouredSpans(): Generator<ColouredSpan> {
    for (const [index, { text, colours }] of this.rows.entries()) {
      let col = 0;
      for (const { 0: run, index: start } of colours.matchAll(/(.)\1*/g)) {
        const { length } = toBytes(text.slice(start, start + run.length));
        if (run[0] !== PLAIN) yield { line: index + 1, col, length, colour: parseInt(run[0], 16) };
        col += length;
      }
    }
  }

  private get changing(): Row {
    this.firstChanged = Math.min(this.firstChanged, this.row);
    return this.rows[this.row];
  }

  private write(text: Unicode): void {
    const { changing, col } = this;
    changing.text = overlay(changing.text, col, text);
    changing.colours = overlay(changing.colours, col, this.colour.repeat(text.length));
    this.col += text.length;
  }

  private moveTo(row: number, col: number): void {
    this.row = Math.max(row, 0);
    this.col = Math.max(col, 0);
    while (this.rows.length <= this.row) this.rows.push({ text: '', colours: '' });
  }

  private eraseFrom(col: number): void {
    const { changing } = this;
    changing.text = changing.text.slice(0, col);
    changing.colours = changing.colours.slice(0, col);
  }

  private obey(command: string, numbers: number[]): void {
    const { row, col } = this;
    const count = Math.min(numbers[0] || 1, FURTHEST_MOVE);
    if (command === 'A' || command === 'F') this.moveTo(row - count, command === 'A' ? col : 0);
    else if (command === 'B' || command === 'E') this.moveTo(row + count, command === 'B' ? col : 0);
    else if (command === 'C' || command === 'D') this.moveTo(row, command === 'C' ? col + count : col - count);
    else if (command === 'G') this.moveTo(row, count - 1);
    else if (command === 'K') this.eraseFrom(numbers[0] === 0 ? col : 0);
    else if (command === 'm') this.setColour(numbers);
    else if (command === 'J' && numbers[0] === 0) {
      this.eraseFrom(col);
      this.rows.length = row + 1;
    }
  }

  private setColour(numbers: number[]): void {
    for (let at = 0; at < numbers.length; at++) {
      const code = numbers[at];
      if (code === 0 || code === 39) this.colour = PLAIN;
      else if (code >= 30 && code <= 37) this.colour = (code - 30).toString(16);
      else if (code >= 90 && code <= 97) this.colour = (code - 82).toString(16);
      else if (code === 38 || code === 48) {
        const isIndexed = numbers[at + 1] === 5;
        if (code === 38) this.colour = isIndexed && numbers[at + 2] < 16 ? numbers[at + 2].toString(16) : PLAIN;
        at += isIndexed ? 2 : 4;
      }
    }
  }
}
