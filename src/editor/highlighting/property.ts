// A text property (:help textprop), and how edits move it. One that lies over several lines is a piece in each of them.
import type { Bytes } from '../../text/bytes';
import type { Change } from '../../text/change';

export interface PropertyType {
  readonly name: Bytes;
  /** 0 for a global type. */
  readonly buffer: number;
  highlight: Bytes | undefined;
  priority: number;
  combine: boolean;
  override: boolean;
  /** Text that is inserted at its start, or at its end, becomes part of the property. */
  growsAtStart: boolean;
  growsAtEnd: boolean;
  isDeleted: boolean;
}

/** Text that shows without being in the buffer. */
export interface VirtualText {
  readonly text: Bytes;
  /** Undefined within the line. */
  readonly align: 'after' | 'right' | 'above' | 'below' | undefined;
  readonly wraps: boolean;
  readonly padding: number;
}

export interface Property {
  readonly type: PropertyType;
  readonly id: number;
  /** A byte index; -1 for text that goes after, above or below the line. */
  readonly col: number;
  readonly length: number;
  readonly isStart: boolean;
  readonly isEnd: boolean;
  readonly virtual?: VirtualText;
}

/** The pieces in one line. */
export type Row = readonly Property[];

/** What is put in at the start of a property: typed text joins it if its type says so, a substitute always, indent never. */
export type EditKind = 'typing' | 'substitute' | 'indent';

const growsAtEnd = ({ type, isEnd }: Property): boolean => type.growsAtEnd || !isEnd;

function growsAtStart({ type, isStart }: Property, kind: EditKind = 'typing'): boolean {
  return kind === 'substitute' || (kind === 'typing' && (type.growsAtStart || !isStart));
}

export const isSameProperty = (a: Property, b: Property): boolean => a.id === b.id && a.type === b.type;

function afterInserting(property: Property, at: number, count: number, kind: EditKind): Property {
  const { col, length } = property;
  const staysBefore = growsAtStart(property, kind) || (length === 0 && growsAtEnd(property));
  if (at < col || (at === col && !staysBefore)) return { ...property, col: col + count };
  const grows = !property.virtual && at < col + length + Number(growsAtEnd(property));
  return grows ? { ...property, length: length + count } : property;
}

function afterDeleting(property: Property, at: number, count: number, kind: EditKind): Property | [] {
  const { col, length } = property;
  if (col >= at + count) return { ...property, col: col - count };
  if (property.virtual ? col <= at : col + length <= at) return property;
  const left = length - (Math.min(col + length, at + count) - Math.max(col, at));
  const mayBeEmpty = !property.virtual && (growsAtStart(property, kind) || growsAtEnd(property));
  return left > 0 || mayBeEmpty ? { ...property, col: Math.min(col, at), length: left } : [];
}

/** Only the difference in length counts: text that is overwritten keeps its properties. */
function withinLine(row: Row, { start, end, lines: [text] }: Change, kind: EditKind): Row {
  const removed = end.col - start.col;
  const growth = text.length - removed;
  const at = start.col + (kind === 'substitute' ? 0 : Math.min(removed, text.length));
  if (growth === 0) return row;
  return row.flatMap((property) => {
    if (property.col < 0) return property;
    return growth > 0 ? afterInserting(property, at, growth, kind) : afterDeleting(property, at, -growth, kind);
  });
}

/** What is left of a piece in the first `kept` bytes of its line. */
function headOf(property: Property, kept: number): Property | undefined {
  const { col, length, virtual } = property;
  if (col < 0) return virtual!.align === 'above' ? property : undefined;
  const stays = col < kept || (col === kept && growsAtStart(property));
  return stays ? { ...property, length: virtual ? length : Math.min(length, kept - col) } : undefined;
}

/** What is left of a piece from `skipped` on, once that byte is at `to`. */
function tailOf(property: Property, skipped: number, to: number, keepsAbove: boolean): Property | undefined {
  const { col, length, virtual } = property;
  if (col < 0) return virtual!.align === 'above' && !keepsAbove ? undefined : property;
  const end = col + length;
  if (end < skipped || (end === skipped && length > 0 && (virtual || !growsAtEnd(property)))) return undefined;
  if (virtual && col === skipped && growsAtStart(property)) return undefined;
  return { ...property, col: Math.max(col - skipped, 0) + to, length: end - Math.max(col, skipped) };
}

/** The piece of a property that goes on through a whole line. */
export function throughLine(property: Property, text: Bytes): Property {
  return { ...property, col: 0, length: text.length + 1, isStart: false, isEnd: false };
}

/** The rows of the lines that a change leaves, from the rows of the first and the last line that it touches. */
export function rowsAfter(top: Row, bottom: Row, change: Change, kind: EditKind): Row[] {
  const { start, end, lines } = change;
  const [wasOne, isOne] = [start.line === end.line, lines.length === 1];
  if (wasOne && isOne) return [withinLine(top, change, kind)];
  const tailCol = (isOne ? start.col : 0) + lines[lines.length - 1].length;
  const tails = new Map(bottom.map((property) => [property, tailOf(property, end.col, tailCol, !wasOne)]));
  const rows = lines.map((): Property[] => []);
  const last = rows[rows.length - 1];
  for (const property of top) {
    const head = headOf(property, start.col);
    // Text beside a line that is joined to the next goes.
    if (!head || (isOne && head.col < 0)) continue;
    const sequel = wasOne
      ? property
      : bottom.find(
          (other) => !property.isEnd && !other.isStart && tails.get(other) && isSameProperty(other, property),
        );
    const tail = sequel && tails.get(sequel);
    if (sequel) tails.delete(sequel);
    if (!tail) rows[0].push({ ...head, isEnd: true });
    else if (isOne) last.push({ ...head, length: tail.col + tail.length - head.col, isEnd: tail.isEnd });
    else {
      rows[0].push({ ...head, isEnd: false });
      for (let index = 1; index < lines.length - 1; index++) rows[index].push(throughLine(head, lines[index]));
      last.push({ ...tail, isStart: false });
    }
  }
  for (const tail of tails.values()) if (tail) last.push({ ...tail, isStart: true });
  return rows;
}
