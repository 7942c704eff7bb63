// Output that is longer than a page (:help more-prompt). No command waits for the reader: all has been said by the time
// that it is shown, so a key that has no meaning here goes on to be a command.
import type { Bytes } from '../../text/bytes';
import { Key } from '../../text/keys';
import { clamp } from '../../text/position';

/** By how many rows a key moves, for a page of `size` rows. */
const MOVES: [keys: Bytes[], rows: (size: number) => number][] = [
  [[Key.CR, '\n', 'j', Key.Down], () => 1],
  [['d'], (size) => size >> 1],
  [[' ', 'f', '\x06', Key.PageDown], (size) => size],
  [['G'], () => Infinity],
  [[Key.BS, 'k', Key.Up], () => -1],
  [['u'], (size) => -(size >> 1)],
  [['b', '\x02', Key.PageUp], (size) => -size],
  [['g'], () => -Infinity],
];

export class Pager {
  /** The first row that is shown. Undefined until a key has moved it. */
  private top: number | undefined;

  /** Output starts at its top, unless a prompt is waiting below its end or 'more' is off. */
  topOf(rows: number, size: number, staysAtEnd: boolean): number {
    return clamp(this.top ?? (staysAtEnd ? Infinity : 0), 0, Math.max(rows - size, 0));
  }

  /** What becomes of a key. In those two cases only the page keys are the pager's. */
  press(key: Bytes, rows: number, size: number, staysAtEnd: boolean): 'moved' | 'closed' | 'passed' {
    const top = this.topOf(rows, size, staysAtEnd);
    const isOwn = rows > size && (!staysAtEnd || key === Key.PageUp || key === Key.PageDown);
    const closes = key === 'q' || key === Key.Esc || (top + size >= rows && (key === ' ' || key === Key.CR));
    const move = MOVES.find(([keys]) => keys.includes(key))?.[1];
    this.top = isOwn && move && !closes ? top + move(size) : undefined;
    return !isOwn ? 'passed' : closes ? 'closed' : move ? 'moved' : 'passed';
  }
}
