// Where text properties are kept, and how they hear of edits and of undo.
import type { EditableText, TextObserver } from '../../buffer/editable-text';
import type { Anchor } from '../../buffer/line-tree';
import type { LineSplice } from '../../buffer/marks';
import { isBlankLine } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import type { Change } from '../../text/change';
import { commonEnd, commonStart } from '../../text/difference';
import type { LineRange } from '../../text/position';
import {
  type EditKind,
  isSameProperty,
  type Property,
  type PropertyType,
  type Row,
  rowsAfter,
  throughLine,
} from './property';

export class TextProperties {
  /** The global types. */
  readonly types = new Map<Bytes, PropertyType>();
  /** Ids below zero are for virtual text, unless a script has taken one first. */
  hasOwnNegativeIds = false;
}

/** The one stretch in which two versions of the lines from `first` differ. */
function differenceOf(first: number, old: readonly Bytes[], lines: readonly Bytes[]): Change {
  const [before, after] = [old.join('\n'), lines.join('\n')];
  const head = Math.min(commonStart(before, after), old[0].length, lines[0].length);
  const [oldLast, newLast] = [old[old.length - 1], lines[lines.length - 1]];
  const tail = Math.min(commonEnd(before.slice(head), after.slice(head)), oldLast.length, newLast.length);
  const inserted = [...lines.slice(0, -1), newLast.slice(0, newLast.length - tail)];
  inserted[0] = inserted[0].slice(head);
  const end = { line: first + old.length - 1, col: oldLast.length - tail };
  return { start: { line: first, col: head }, end, lines: inserted };
}

/** One buffer's own types, and the properties on its lines. Those of a deleted line go with it. */
export class BufferProperties implements TextObserver {
  readonly types = new Map<Bytes, PropertyType>();
  /** Until a property is added, edits have nothing to tell. */
  isUsed = false;
  version = 0;
  /** Virtual text gets ids below zero. One is given again only if a script has removed it and all below it. */
  private readonly virtualIds: boolean[] = [];
  private readonly byAnchor = new WeakMap<Anchor, Row>();
  /** For lines that undo holds, the rows that they had. */
  private readonly saved = new WeakMap<readonly Bytes[], Row[]>();
  private replacedRows: Row[] = [];
  private isCarrying = false;

  constructor(private readonly text: EditableText) {}

  get hasVirtualText(): boolean {
    return this.virtualIds.length > 0;
  }

  newVirtualId(): number {
    return -this.virtualIds.push(true);
  }

  add(line: number, property: Property): void {
    if (!this.isUsed) this.text.observers.push(this);
    this.isUsed = true;
    const row = this.rowAt(line);
    const place = ({ col, virtual }: Property): number =>
      col >= 0 ? col : virtual!.align === 'above' ? -1 : 2 ** 31 + ['after', 'right', 'below'].indexOf(virtual!.align!);
    // Text follows what is at its place already, and any other property goes before it.
    const index = row.findIndex((each) => place(each) >= place(property) + Number(property.virtual !== undefined));
    this.setRow(line, row.toSpliced(index < 0 ? row.length : index, 0, property));
  }

  within(range: LineRange): { line: number; property: Property }[] {
    return this.anchorsIn(range).flatMap(([anchor, line]) =>
      this.byAnchor.get(anchor)!.flatMap((property) => (property.type.isDeleted ? [] : { line, property })),
    );
  }

  /** Removes the properties that `picks` accepts. */
  remove(range: LineRange, picks: (property: Property) => boolean = () => true): void {
    const { virtualIds } = this;
    for (const [anchor, line] of this.anchorsIn(range)) {
      const row = this.byAnchor.get(anchor)!;
      for (const each of row)
        if (each.virtual && -each.id <= virtualIds.length && picks(each)) virtualIds[-each.id - 1] = false;
      this.setRow(
        line,
        row.filter((each) => !picks(each)),
      );
    }
    while (virtualIds.at(-1) === false) virtualIds.pop();
  }

  /** Moves the properties by `changes`, which say to the byte what `edit` does. Other edits are judged by their result. */
  carry(changes: readonly Change[], kind: EditKind, edit: () => void): void {
    if (!this.isUsed || this.isCarrying || changes.length === 0) return edit();
    const first = changes[0].start.line;
    let rows = this.rowsIn(first, changes[changes.length - 1].end.line - first + 1);
    for (const change of changes.toReversed()) {
      const [top, bottom] = [change.start.line - first, change.end.line - first];
      rows = [...rows.slice(0, top), ...rowsAfter(rows[top], rows[bottom], change, kind), ...rows.slice(bottom + 1)];
    }
    this.putAfter(edit, first, rows);
  }

  /** Notes the properties of lines that undo is about to keep. */
  save(first: number, lines: readonly Bytes[]): void {
    if (this.anchorsIn({ first, last: first + lines.length - 1 }).length > 0)
      this.saved.set(lines, this.rowsIn(first, lines.length));
  }

  /** `edit` puts back lines that undo has kept, and they get the properties that they had then. */
  restore(first: number, lines: readonly Bytes[], edit: () => void): void {
    this.putAfter(edit, first, this.saved.get(lines) ?? lines.map(() => []));
  }

  willReplace({ first, removed }: LineSplice): void {
    if (!this.isCarrying) this.replacedRows = this.rowsIn(first, removed);
  }

  compare({ first, removed, added }: LineSplice, old: readonly Bytes[]): void {
    if (this.isCarrying) return;
    const rows = this.replacedRows;
    if (removed === 0) return this.continueThrough(first, added);
    if (rows.every((row) => row.length === 0)) return;
    if (removed !== added && Math.min(removed, added) === 1) this.follow(first, rows, old, added);
    else
      for (let index = 0; index < Math.min(removed, added); index++)
        this.follow(first + index, [rows[index]], [old[index]], 1);
    this.mendAbove(first);
    if (added > 0) this.mendAbove(first + added);
  }

  private follow(first: number, rows: Row[], old: readonly Bytes[], count: number): void {
    const change = differenceOf(first, old, this.text.tree.slice(first, count));
    const isIndent = isBlankLine(old[0].slice(0, change.start.col) + change.lines[0]);
    rowsAfter(rows[0], rows[rows.length - 1], change, isIndent ? 'indent' : 'typing').forEach((row, index) =>
      this.setRow(first + index, row),
    );
  }

  /** Lines that come in the middle of a property are part of it. */
  private continueThrough(first: number, count: number): void {
    const open = this.rowAt(first - 1).filter(({ isEnd }) => !isEnd);
    for (let line = first; line < first + count && open.length > 0; line++)
      this.setRow(
        line,
        open.map((property) => throughLine(property, this.text.line(line))),
      );
  }

  /** A piece whose other part has gone from across the line break above `line` now starts or ends the property. */
  private mendAbove(line: number): void {
    const [above, below] = [this.rowAt(line - 1), this.rowAt(line)];
    const goesOn = (upper: Property, lower: Property) => !upper.isEnd && !lower.isStart && isSameProperty(upper, lower);
    this.setRow(
      line - 1,
      above.map((upper) => ({ ...upper, isEnd: !below.some((lower) => goesOn(upper, lower)) })),
    );
    this.setRow(
      line,
      below.map((lower) => ({ ...lower, isStart: !above.some((upper) => goesOn(upper, lower)) })),
    );
  }

  private putAfter(edit: () => void, first: number, rows: readonly Row[]): void {
    this.isCarrying = true;
    try {
      edit();
    } finally {
      this.isCarrying = false;
    }
    rows.forEach((row, index) => this.setRow(first + index, row));
  }

  private rowAt(line: number): Row {
    return this.rowsIn(line, 1)[0];
  }

  private rowsIn(first: number, count: number): Row[] {
    const rows = new Array<Row>(count).fill([]);
    for (const [anchor, line] of this.anchorsIn({ first, last: first + count - 1 }))
      rows[line - first] = this.byAnchor.get(anchor)!;
    return rows;
  }

  private setRow(line: number, row: Row): void {
    const { tree } = this.text;
    const anchor = this.anchorsIn({ first: line, last: line }).at(0)?.[0];
    if (row.length > 0 && line <= tree.count) this.byAnchor.set(anchor ?? tree.anchor(line), row);
    else if (anchor) tree.release(anchor);
    this.version++;
  }

  private anchorsIn(range: LineRange): [Anchor, number][] {
    const [first, last] = [Math.max(range.first, 1), Math.min(range.last, this.text.lineCount)];
    if (!this.isUsed || last < first) return [];
    return this.text.tree.anchorsIn(first, last - first + 1).filter(([anchor]) => this.byAnchor.has(anchor));
  }
}
