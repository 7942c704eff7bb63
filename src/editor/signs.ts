// Signs sit on the line tree's anchors, so that they cost an edit nothing unless they are near it.
import type { Anchor, LineTree } from '../buffer/line-tree';
import type { Bytes } from '../text/bytes';
import type { LineRange } from '../text/position';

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

export interface Sign {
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

/** The signs in one buffer. A sign whose line is deleted goes with it. */
export class BufferSigns {
  version = 0;
  private readonly byKey = new Map<Bytes, Sign>();
  private readonly byAnchor = new Map<Anchor, Sign>();

  constructor(private readonly tree: LineTree) {}

  get count(): number {
    return this.byKey.size;
  }

  find(group: Bytes, id: number): PlacedSign | undefined {
    const sign = this.byKey.get(keyOf(group, id));
    const line = sign && this.tree.lineOf(sign.anchor);
    return line === undefined ? undefined : { sign: sign!, line };
  }

  /** Takes the place of any sign with that group and id. */
  place(group: Bytes, id: number, type: SignType, line: number, priority: number): void {
    const old = this.byKey.get(keyOf(group, id));
    if (old) this.remove(old);
    const anchor = this.tree.anchor(Math.min(line, this.tree.count));
    const sign = { id, group, type, priority, order: ++this.version, anchor };
    this.byKey.set(keyOf(group, id), sign);
    this.byAnchor.set(anchor, sign);
  }

  remove(sign: Sign): void {
    this.tree.release(sign.anchor);
    this.byKey.delete(keyOf(sign.group, sign.id));
    this.byAnchor.delete(sign.anchor);
    this.version++;
  }

  /** By line, and then the one that shows first. */
  within({ first, last }: LineRange): PlacedSign[] {
    if (this.count === 0) return [];
    const placed = this.tree
      .anchorsIn(first, last - first + 1)
      .map(([anchor, line]) => ({ sign: this.byAnchor.get(anchor)!, line }));
    return placed.filter(({ sign }) => sign).sort(inOrder);
  }

  all(): PlacedSign[] {
    for (const sign of this.byKey.values()) if (!sign.anchor.leaf) this.remove(sign);
    return this.within({ first: 1, last: this.tree.count });
  }
}
