// Signs sit on the line tree's anchors, so that they cost an edit nothing unless they are near it.
import type { TextObserver } from '../../buffer/editable-text';
import { Anchor, type LineTree } from '../../buffer/line-tree';
import { lineAfterSplice, type LineSplice } from '../../buffer/marks';
import type { Bytes } from '../../text/bytes';
import { type LineRange, MAX_LINE } from '../../text/position';

export const DEFAULT_PRIORITY = 10;

export interface SignType {
  readonly name: Bytes;
  /** Padded to two cells. */
  text?: Bytes;
  icon?: Bytes;
  linehl?: Bytes;
  texthl?: Bytes;
  culhl?: Bytes;
  numhl?: Bytes;
  priority?: number;
  /** False after `:sign undefine`; it may still be placed. */
  isDefined: boolean;
}

interface Sign {
  readonly id: number;
  /** Empty for the global group. */
  readonly group: Bytes;
  type: SignType;
  priority: number;
  /** Among signs of equal priority on a line, the one placed last comes first. */
  order: number;
  readonly anchor: Anchor;
}

export interface PlacedSign {
  readonly sign: Sign;
  readonly line: number;
}

/** The defined signs. */
export class Signs {
  readonly types = new Map<Bytes, SignType>();
  /** The next id to try in each group. */
  readonly nextIds = new Map<Bytes, number>();
  version = 0;
}

const keyOf = (group: Bytes, id: number): Bytes => `${id} ${group}`;

const inOrder = (a: PlacedSign, b: PlacedSign): number =>
  a.line - b.line || b.sign.priority - a.sign.priority || b.sign.order - a.sign.order;

/** The signs in one buffer. A sign whose line is deleted keeps its line number, even past the end of the buffer. */
export class BufferSigns implements TextObserver {
  version = 0;
  private readonly byKey = new Map<Bytes, Set<Sign>>();
  private readonly byAnchor = new Map<Anchor, Sign>();
  /** The signs that have a number but no line. */
  private readonly loose = new Map<Sign, number>();

  constructor(private readonly tree: LineTree) {}

  get count(): number {
    return this.byAnchor.size;
  }

  /** Signs on different lines may share an id. */
  find(group: Bytes, id: number): PlacedSign[] {
    const signs = [...(this.byKey.get(keyOf(group, id)) ?? [])];
    return signs.map((sign) => ({ sign, line: this.tree.lineOf(sign.anchor) ?? this.loose.get(sign)! })).sort(inOrder);
  }

  /** Takes the place of any sign with that group and id on the line. */
  place(group: Bytes, id: number, type: SignType, line: number, priority: number): void {
    const old = this.within({ first: line, last: line }).find(({ sign }) => sign.group === group && sign.id === id);
    if (old) this.remove(old.sign);
    const sign = { id, group, type, priority, order: ++this.version, anchor: new Anchor() };
    this.byKey.set(keyOf(group, id), (this.byKey.get(keyOf(group, id)) ?? new Set<Sign>()).add(sign));
    this.byAnchor.set(sign.anchor, sign);
    this.put(sign, line);
  }

  remove(sign: Sign): void {
    this.tree.release(sign.anchor);
    const key = keyOf(sign.group, sign.id);
    const namesakes = this.byKey.get(key);
    namesakes?.delete(sign);
    if (namesakes?.size === 0) this.byKey.delete(key);
    this.byAnchor.delete(sign.anchor);
    this.loose.delete(sign);
    this.version++;
  }

  all(): PlacedSign[] {
    return this.within();
  }

  /** By line, and then the one that shows first. */
  within({ first, last }: LineRange = { first: 1, last: MAX_LINE }): PlacedSign[] {
    const placed = this.anchored(first, last - first + 1);
    for (const [sign, line] of this.loose) if (line >= first && line <= last) placed.push({ sign, line });
    return placed.sort(inOrder);
  }

  removing(first: number, count: number): void {
    for (const { sign, line } of this.anchored(first, count)) this.loose.set(sign, line);
  }

  spliced(splice: LineSplice): void {
    for (const [sign, line] of this.loose) {
      const moved = lineAfterSplice(line, splice) ?? line;
      this.put(sign, moved <= this.tree.count ? moved : line);
    }
  }

  moved(): void {
    for (const sign of this.loose.keys()) if (sign.anchor.leaf) this.loose.delete(sign);
  }

  private anchored(first: number, count: number): PlacedSign[] {
    if (this.count === 0) return [];
    return this.tree.anchorsIn(first, count).flatMap(([anchor, line]) => {
      const sign = this.byAnchor.get(anchor);
      return sign ? { sign, line } : [];
    });
  }

  private put(sign: Sign, line: number): void {
    if (line > this.tree.count) this.loose.set(sign, line);
    else {
      this.loose.delete(sign);
      this.tree.anchor(line, sign.anchor);
    }
  }
}
