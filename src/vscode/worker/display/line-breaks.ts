// Where VS Code's word wrap breaks a line, for a font of fixed width. Inlay hints and concealed text are not counted.
import { skipBlanks } from '../../../text/ascii';
import { type Bytes, toBytes } from '../../../text/bytes';
import { columnOf, tabWidth } from '../../../text/columns';
import { commonEnd, commonStart } from '../../../text/difference';
import { codePointAt, codePointLength } from '../../../text/utf8';
import { usualWidth } from '../../../text/width';

export interface WrapRules {
  /** The cells in a row. */
  readonly width: number;
  readonly tabSize: number;
  /** The tab stops by which later rows are indented more than the first. Undefined is no indent at all. */
  readonly indent: number | undefined;
}

type Kind = 'plain' | 'opens' | 'closes' | 'ideograph';

const kinds = (chars: string, kind: Kind) => [...chars].map((char) => [codePointAt(toBytes(char), 0), kind] as const);

const KINDS = new Map([
  ...kinds('([{+£¥‘“〈《「『【〔（［｛', 'opens'),
  ...kinds(' \t)]}?|/&.,;¢°”〉》」』】〕）］｝、。，．：；？！％・ー々', 'closes'),
]);

const isIdeograph = (code: number): boolean =>
  (code >= 0x3040 && code <= 0x30ff) || (code >= 0x3400 && code <= 0x4dbf) || (code >= 0x4e00 && code <= 0x9fff);

function mayBreakBetween(before: Kind, after: Kind): boolean {
  if (before === 'closes') return after !== 'closes';
  if (after === 'opens' || after === 'ideograph') return before !== 'opens';
  return before === 'ideograph' && after !== 'closes';
}

/** The cells before the text of a line's later rows. An indent that would leave no room is dropped. */
export function indentOf(text: Bytes, { width, tabSize, indent }: WrapRules): number {
  const end = skipBlanks(text);
  if (indent === undefined || end === text.length) return 0;
  let cells = columnOf(text, end, tabSize);
  for (let stop = 0; stop < indent; stop++) cells += tabWidth(cells, tabSize);
  return cells + 2 > width ? 0 : cells;
}

/** Adds the starts of the rows after the last of `starts`, until one `isKnown`. Past the first row, tabs are not measured. */
function breakOn(text: Bytes, rules: WrapRules, starts: number[], isKnown?: (start: number) => boolean): number[] {
  const laterWidth = rules.width - indentOf(text, rules);
  const from = starts.at(-1)!;
  let [limit, column] = [from === 0 ? rules.width : laterWidth, 0];
  let [chanceCol, chanceColumn] = [-1, 0];
  let previous: Kind | undefined;
  for (let col = from; col < text.length; col += codePointLength(text, col)) {
    const code = codePointAt(text, col);
    const kind = KINDS.get(code) ?? (isIdeograph(code) ? 'ideograph' : 'plain');
    const isWide = code > 0xffff || (code > 0xff && usualWidth(code) === 2);
    const end = column + (code === 9 ? tabWidth(column, rules.tabSize) : isWide ? 2 : 1);
    if (previous && code !== 32 && mayBreakBetween(previous, kind)) {
      chanceCol = col;
      chanceColumn = column;
    }
    if (end > limit && col > from) {
      const takesChance = chanceCol >= 0 && end - chanceColumn <= laterWidth;
      const start = takesChance ? chanceCol : col;
      if (isKnown?.(start)) break;
      starts.push(start);
      limit = (takesChance ? chanceColumn : column) + laterWidth;
      chanceCol = -1;
    }
    column = end;
    previous = kind;
  }
  return starts;
}

/** The byte column at which each row starts. */
export const breakLine = (text: Bytes, rules: WrapRules): number[] =>
  text.length <= rules.width && !text.includes('\t') ? [0] : breakOn(text, rules, [0]);

/** The row, from 0, that holds a byte column. */
export function rowOf(starts: readonly number[], col: number): number {
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= col) low = middle;
    else high = middle - 1;
  }
  return low;
}

export interface BrokenLine {
  readonly text: Bytes;
  readonly starts: readonly number[];
}

/** `breakLine` for a text that is much like another: the rows before an edit stay, and those after it soon fall in step. */
export function breakLike(old: BrokenLine, text: Bytes, rules: WrapRules): number[] {
  const hasTabs = text.includes('\t') || old.text.includes('\t');
  if (hasTabs || indentOf(text, rules) !== indentOf(old.text, rules)) return breakLine(text, rules);
  const growth = text.length - old.text.length;
  const sameFrom = text.length - commonEnd(old.text, text);
  // Where a row ends depends on the text of the next one.
  const kept = Math.max(rowOf(old.starts, commonStart(old.text, text)) - 1, 1);
  let resumes = old.starts.length;
  const starts = breakOn(text, rules, old.starts.slice(0, kept), (start) => {
    const row = start > sameFrom ? rowOf(old.starts, start - growth) : 0;
    if (row > 0 && old.starts[row] === start - growth) resumes = row;
    return resumes === row;
  });
  for (let row = resumes; row < old.starts.length; row++) starts.push(old.starts[row] + growth);
  return starts;
}
