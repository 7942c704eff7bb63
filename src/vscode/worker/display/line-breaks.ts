// Where VS Code's word wrap breaks a line, for a font of fixed width. Inlay hints and concealed text are not counted.
import { skipBlanks } from '../../../text/ascii';
import { type Bytes, toBytes } from '../../../text/bytes';
import { columnOf, tabWidth } from '../../../text/columns';
import { codePointAt, codePointLength } from '../../../text/utf8';
import { codePointWidth } from '../../../text/width';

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

/** The byte column at which each row starts. */
export function breakLine(text: Bytes, rules: WrapRules): number[] {
  const starts = [0];
  if (text.length <= rules.width && !text.includes('\t')) return starts;
  const laterWidth = rules.width - indentOf(text, rules);
  let [limit, column] = [rules.width, 0];
  let chance: { col: number; column: number } | undefined;
  let previous: Kind | undefined;
  for (let col = 0; col < text.length; col += codePointLength(text, col)) {
    const code = codePointAt(text, col);
    const kind = KINDS.get(code) ?? (isIdeograph(code) ? 'ideograph' : 'plain');
    const isWide = code > 0xffff || (code > 0xff && codePointWidth(code) === 2);
    const end = column + (code === 9 ? tabWidth(column, rules.tabSize) : isWide ? 2 : 1);
    if (previous && code !== 32 && mayBreakBetween(previous, kind)) chance = { col, column };
    if (end > limit && col > 0) {
      const start = chance && end - chance.column <= laterWidth ? chance : { col, column };
      starts.push(start.col);
      limit = start.column + laterWidth;
      chance = undefined;
    }
    column = end;
    previous = kind;
  }
  return starts;
}
