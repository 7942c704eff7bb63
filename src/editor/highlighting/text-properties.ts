// Text properties (:help textprop). A property over several lines is one piece in each of them.
import type { EditableText, TextObserver } from '../../buffer/editable-text';
import type { Anchor } from '../../buffer/line-tree';
import type { LineSplice } from '../../buffer/marks';
import type { Bytes } from '../../text/bytes';
import type { LineRange } from '../../text/position';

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

export interface Property {
  readonly type: PropertyType;
  readonly id: number;
  /** A byte index; -1 for text that goes after, above or below the line. */
  col: number;
  length: number;
  readonly isStart: boolean;
  readonly isEnd: boolean;
  /** Text that shows without being in the buffer. */
  readonly virtual?: { readonly text: Bytes; readonly align?: Bytes; readonly wrap?: Bytes; readonly padding?: number };
}

/** The global property types. */
export class TextProperties {
  readonly types = new Map<Bytes, PropertyType>();
}

/** Moves properties over the one stretch in which a line's old and new text differ. */
function follow(properties: Property[], old: Bytes, text: Bytes): Property[] {
  const shorter = Math.min(old.length, text.length);
  let [start, tail] = [0, 0];
  while (start < shorter && old[start] === text[start]) start++;
  while (tail < shorter - start && old[old.length - 1 - tail] === text[text.length - 1 - tail]) tail++;
  const [oldEnd, newEnd] = [old.length - tail, text.length - tail];
  const move = (col: number, staysBefore: boolean): number => {
    if (col < start || (col === start && (staysBefore || oldEnd > start))) return col;
    return col >= oldEnd ? col - oldEnd + newEnd : Math.min(col, newEnd);
  };
  return properties.filter((property) => {
    const { col, length, type } = property;
    if (col < 0) return true;
    property.col = move(col, type.growsAtStart);
    property.length = Math.max(move(col + length, !type.growsAtEnd) - property.col, 0);
    return property.length > 0 || length === 0 || type.growsAtStart || type.growsAtEnd;
  });
}

/** One buffer's own types, and the properties on its lines. Those of a deleted line go with it. */
export class BufferProperties implements TextObserver {
  readonly types = new Map<Bytes, PropertyType>();
  version = 0;
  /** Virtual text gets ids below zero. */
  lastVirtualId = 0;
  private readonly byAnchor = new WeakMap<Anchor, Property[]>();

  constructor(private readonly text: EditableText) {}

  add(line: number, property: Property): void {
    const { tree, observers } = this.text;
    if (!observers.includes(this)) observers.push(this);
    const anchor = this.anchorsIn({ first: line, last: line })[0]?.[0] ?? tree.anchor(line);
    const properties = this.byAnchor.get(anchor) ?? [];
    const place = (each: Property): number => (each.col < 0 ? Infinity : each.col);
    const index = properties.findIndex((each) => (each.col >= 0 ? place(each) >= place(property) : property.col >= 0));
    properties.splice(index < 0 ? properties.length : index, 0, property);
    this.byAnchor.set(anchor, properties);
    this.version++;
  }

  within(range: LineRange): { line: number; property: Property }[] {
    return this.anchorsIn(range).flatMap(([anchor, line]) =>
      this.byAnchor.get(anchor)!.flatMap((property) => (property.type.isDeleted ? [] : { line, property })),
    );
  }

  /** Removes the properties that `picks` accepts. */
  remove(range: LineRange, picks: (property: Property) => boolean): void {
    for (const [anchor] of this.anchorsIn(range))
      this.keep(
        anchor,
        this.byAnchor.get(anchor)!.filter((each) => !picks(each)),
      );
    this.version++;
  }

  compare({ first, removed, added }: LineSplice, old: readonly Bytes[]): void {
    for (const [anchor, line] of this.anchorsIn({ first, last: first + Math.min(removed, added) - 1 })) {
      this.keep(anchor, follow(this.byAnchor.get(anchor)!, old[line - first], this.text.line(line)));
    }
  }

  private keep(anchor: Anchor, properties: Property[]): void {
    if (properties.length > 0) this.byAnchor.set(anchor, properties);
    else this.text.tree.release(anchor);
  }

  private anchorsIn({ first, last }: LineRange): [Anchor, number][] {
    if (this.version === 0) return [];
    return this.text.tree.anchorsIn(first, last - first + 1).filter(([anchor]) => this.byAnchor.has(anchor));
  }
}
