// A formatted status line, and the padding and cutting that fit it to a width.
import type { Bytes } from '../../text/bytes';
import { displayWidth } from '../../text/columns';
import { splitChars } from '../../text/utf8';
import type { Width } from './parse';

export interface Piece {
  readonly text: Bytes;
  readonly group?: Bytes;
  /** `%=` and `%<` are pieces with no text. */
  readonly marker?: 'separator' | 'truncation';
}

export const widthOf = (pieces: readonly Piece[]): number =>
  pieces.reduce((sum, { text }) => sum + displayWidth(text), 0);

/** Removes at least `cells` cells, from the piece at index `from` on, and marks the cut with `<`. */
function cutStart(pieces: readonly Piece[], cells: number, from = 0): Piece[] {
  let left = cells + 1;
  const rest = pieces.slice(from).map((piece) => {
    const chars = splitChars(piece.text);
    let dropped = 0;
    while (left > 0 && dropped < chars.length) left -= displayWidth(chars[dropped++]);
    return { ...piece, text: chars.slice(dropped).join('') };
  });
  return [...pieces.slice(0, from), { text: '<', group: rest.find(({ text }) => text !== '')?.group }, ...rest];
}

function cutEnd(pieces: readonly Piece[], width: number): Piece[] {
  let left = width - 1;
  const kept = pieces.map((piece) => ({
    ...piece,
    text: splitChars(piece.text)
      .filter((char) => (left -= displayWidth(char)) >= 0)
      .join(''),
  }));
  return [...kept, { text: '>', group: kept.findLast(({ text }) => text !== '')?.group }];
}

/** Applies the `-0{minwid}.{maxwid}` of an item or a group. */
export function fitField(pieces: Piece[], { least, most, leftAligned }: Width, group: Bytes | undefined): Piece[] {
  const width = widthOf(pieces);
  const fitted = width > most ? cutStart(pieces, width - most) : pieces;
  const padding = { text: ' '.repeat(Math.max(Math.min(least, most) - widthOf(fitted), 0)), group };
  return leftAligned ? [...fitted, padding] : [padding, ...fitted];
}

/** Cuts a whole line that is wider than `width`: at its `%<`, or else at the start. */
export function truncate(pieces: Piece[], width: number): Piece[] {
  const excess = widthOf(pieces) - width;
  if (excess <= 0) return pieces;
  const from = Math.max(
    pieces.findIndex(({ marker }) => marker === 'truncation'),
    0,
  );
  return widthOf(pieces.slice(0, from)) >= width ? cutEnd(pieces, width) : cutStart(pieces, excess, from);
}

/** The parts between the `%=` marks, with neighbouring pieces of one colour joined. */
export function sectionsOf(pieces: readonly Piece[]): Piece[][] {
  const sections: Piece[][] = [[]];
  for (const { text, group, marker } of pieces) {
    const section = sections[sections.length - 1];
    const last = section.at(-1);
    if (marker === 'separator') sections.push([]);
    else if (last && last.group === group) section[section.length - 1] = { text: last.text + text, group };
    else if (text !== '') section.push({ text, group });
  }
  return sections;
}
