// Lines in a counted B+tree, so that reading, inserting and deleting cost O(log n) wherever they happen. The leaf last
// used is remembered, which makes a walk through neighbouring lines O(1) a line. Lines are numbered from 1.
// A leaf may hold its lines packed, until one of them is asked for.
import type { Bytes } from '../text/bytes';
import {
  LINES_PER_PACK,
  lineStarts,
  MOST_LINES_PER_PACK,
  type PackedLines,
  packLines,
  unpackLines,
} from '../text/packed-lines';
import type { LineRange } from '../text/position';

const LEAF_SIZE = LINES_PER_PACK;
const BRANCH_SIZE = 32;
const LONGEST_JOINED = 2 ** 20;

const NO_LINES: Bytes[] = [];

/** The lines of one leaf, from the line `first`. */
export interface Pack extends PackedLines {
  readonly first: number;
  readonly hasAnchors: boolean;
}

/** Follows one line as others come and go, at no cost to edits outside its leaf. */
export class Anchor {
  /** Undefined once its line is deleted or it is released. */
  leaf: Leaf | undefined;
  index = 0;
}

class Leaf {
  parent: Branch | undefined;
  anchors: Anchor[] | undefined;
  /** The bytes in its lines, or -1 until someone asks again. */
  private bytes = -1;
  /** Its lines, if they have not changed since they were packed. */
  packed: PackedLines | undefined;
  /** Its lines, or none while they are only packed. */
  constructor(public unpacked: Bytes[]) {}

  get lines(): Bytes[] {
    if (this.unpacked === NO_LINES) this.unpacked = this.packed!.text.split('\n');
    return this.unpacked;
  }

  pack(packed: PackedLines): this {
    this.packed = packed;
    this.unpacked = NO_LINES;
    this.bytes = packed.text.length - packed.count + 1;
    return this;
  }

  get size(): number {
    if (this.bytes < 0) this.bytes = this.lines.reduce((sum, line) => sum + line.length, 0);
    return this.bytes;
  }

  /** Its lines, for changing them. */
  edit(): Bytes[] {
    const { lines } = this;
    this.packed = undefined;
    this.bytes = -1;
    return lines;
  }

  get count(): number {
    return this.packed ? this.packed.count : this.unpacked.length;
  }
}

class Branch {
  parent: Branch | undefined;
  count = 0;
  constructor(public children: TreeNode[]) {
    for (const child of children) {
      child.parent = this;
      this.count += child.count;
    }
  }

  get size(): number {
    return this.children.reduce((sum, child) => sum + child.size, 0);
  }
}

type TreeNode = Leaf | Branch;

/** Cuts `items` into the fewest even pieces of at most `size`. */
function pieces<Item>(items: Item[], size: number): Item[][] {
  const length = Math.ceil(items.length / Math.ceil(items.length / size));
  const result: Item[][] = [];
  for (let start = 0; start < items.length; start += length) result.push(items.slice(start, start + length));
  return result;
}

const withNuls = (line: Bytes): Bytes => (line.includes('\n') ? line.replaceAll('\n', '\0') : line);

function attach(anchor: Anchor, leaf: Leaf, index: number): void {
  anchor.leaf = leaf;
  anchor.index = index;
  (leaf.anchors ??= []).push(anchor);
}

export class LineTree {
  private leaf = new Leaf([]);
  /** The number of lines before `leaf`. */
  private before = 0;
  private root = new Branch([this.leaf]);

  constructor(lines: readonly Bytes[] = []) {
    this.insert(0, lines);
  }

  get count(): number {
    return this.root.count;
  }

  /** A line outside the tree is empty. */
  get(line: number): Bytes {
    const index = line - 1 - this.before;
    if (index >= 0 && index < this.leaf.unpacked.length) return this.leaf.unpacked[index];
    if (!(line >= 1 && line <= this.root.count)) return '';
    const found = this.seek(line);
    return this.leaf.lines[found];
  }

  set(line: number, text: Bytes): void {
    const index = this.seek(line);
    this.leaf.edit()[index] = text;
  }

  /** The first and the last line of the pack that a line is in. */
  packRange(line: number): LineRange {
    this.seek(line);
    return { first: this.before + 1, last: this.before + this.leaf.count };
  }

  /** Undefined if one of its lines has a NUL, or they are too long to be worth joining. */
  packAt(line: number): Pack | undefined {
    this.seek(line);
    const { packed, unpacked, count, anchors } = this.leaf;
    if (!packed && (this.leaf.size > LONGEST_JOINED || unpacked.some((text) => text.includes('\n')))) return undefined;
    const text = packed?.text ?? unpacked.join('\n');
    return { text, count, starts: packed?.starts, first: this.before + 1, hasAnchors: Boolean(anchors?.length) };
  }

  /** The pack that starts at `line`, if there is one and it ends by `last`. */
  wholePackAt(line: number, last: number): Pack | undefined {
    return this.seek(line) === 0 && line + this.leaf.count - 1 <= last ? this.packAt(line) : undefined;
  }

  /** Replaces the pack that a line is in. Anchors stay at their indexes, so if it has any it must keep its length. */
  setPack(line: number, packed: PackedLines): void {
    this.seek(line);
    const { leaf } = this;
    for (let node = leaf.parent; node; node = node.parent) node.count += packed.count - leaf.count;
    if (packed.count <= MOST_LINES_PER_PACK) return void leaf.pack(packed);
    const leaves = packLines(packed.text).map((piece, index) => (index === 0 ? leaf : new Leaf(NO_LINES)).pack(piece));
    this.replace(leaf, leaf.parent!, leaves);
  }

  /** Moves the line after a pack into it, if that unpacks nothing and moves no anchor. `last` is the pack's last line. */
  extendPack(last: number): boolean {
    if (last >= this.count) return false;
    const [upper, lower] = [last, last + 1].map((line) => (this.seek(line), this.leaf));
    const [head, tail] = [upper.packed, lower.packed];
    if (!head || !tail || head.count >= MOST_LINES_PER_PACK || tail.count === 1 || lower.anchors?.length) return false;
    const cut = lineStarts(tail)[1];
    const starts = lineStarts(tail)
      .subarray(1)
      .map((start) => start - cut);
    this.setPack(last + 1, { text: tail.text.slice(cut), count: tail.count - 1, starts });
    this.setPack(last, {
      text: `${head.text}\n${tail.text.slice(0, cut - 1)}`,
      count: head.count + 1,
      starts: undefined,
    });
    return true;
  }

  append(packs: readonly PackedLines[]): void {
    const leaves = packs.map((packed) => new Leaf(NO_LINES).pack(packed));
    const added = packs.reduce((sum, { count }) => sum + count, 0);
    this.seek(this.count);
    const { leaf } = this;
    for (let node = leaf.parent; node; node = node.parent) node.count += added;
    this.replace(leaf, leaf.parent!, [leaf, ...leaves]);
  }

  slice(first: number, count: number): Bytes[] {
    const result = new Array<Bytes>(Math.max(count, 0));
    for (let index = 0; index < count; index++) result[index] = this.get(first + index);
    return result;
  }

  /** Gives a way to read these lines later, as they are now. It unpacks no whole pack. */
  snapshot({ first, last }: LineRange): () => Bytes[] {
    const parts: (PackedLines | Bytes[])[] = [];
    for (let line = first; line <= Math.min(last, this.count); line = this.before + this.leaf.count + 1) {
      const index = this.seek(line);
      const { leaf } = this;
      const end = last - this.before;
      parts.push(leaf.packed && index === 0 && end >= leaf.count ? leaf.packed : leaf.lines.slice(index, end));
    }
    return () => parts.flatMap((part) => (Array.isArray(part) ? part : unpackLines(part)));
  }

  /** Lines as a Unix file has them: line feeds part them, and a NUL is itself again. It unpacks no whole pack. */
  joined({ first, last }: LineRange): Bytes {
    const parts: Bytes[] = [];
    for (let line = first; line <= last; line = this.before + this.leaf.count + 1) {
      const index = this.seek(line);
      const { leaf } = this;
      const end = last - this.before;
      if (leaf.packed && index === 0 && end >= leaf.count) parts.push(leaf.packed.text);
      else parts.push(leaf.lines.slice(index, end).map(withNuls).join('\n'));
    }
    return parts.join('\n');
  }

  /** The bytes in the lines before `line`, without their line breaks. */
  bytesBefore(line: number): number {
    const index = this.seek(line);
    let bytes = 0;
    for (let above = 0; above < index; above++) bytes += this.leaf.lines[above].length;
    for (let node: TreeNode = this.leaf; node.parent; node = node.parent) {
      const children: TreeNode[] = node.parent.children;
      for (let sibling = 0; children[sibling] !== node; sibling++) bytes += children[sibling].size;
    }
    return bytes;
  }

  insert(after: number, lines: readonly Bytes[]): void {
    if (lines.length === 0) return;
    const index = this.seek(Math.max(after, 1)) + Math.min(after, 1);
    const { leaf } = this;
    const old = leaf.edit();
    if (lines.length === 1) old.splice(index, 0, lines[0]);
    else leaf.unpacked = old.slice(0, index).concat(lines, old.slice(index));
    if (leaf.anchors) for (const anchor of leaf.anchors) if (anchor.index >= index) anchor.index += lines.length;
    for (let node = leaf.parent; node; node = node.parent) node.count += lines.length;
    if (leaf.count > LEAF_SIZE) this.splitLeaf(leaf);
  }

  /** Anchors on the deleted lines come loose. */
  delete(first: number, count: number): void {
    for (let left = count; left > 0;) {
      const index = this.seek(first);
      const { leaf } = this;
      const taken = Math.min(left, leaf.count - index);
      if (taken <= 0) throw new RangeError(`no line ${first}`);
      leaf.edit().splice(index, taken);
      if (leaf.anchors) dropAnchors(leaf.anchors, index, taken);
      for (let node = leaf.parent; node; node = node.parent) node.count -= taken;
      if (leaf.count === 0) this.prune(leaf);
      left -= taken;
    }
  }

  /** Puts an anchor, a new one by default, on a line. */
  anchor(line: number, anchor = new Anchor()): Anchor {
    this.release(anchor);
    const index = this.seek(line);
    attach(anchor, this.leaf, index);
    return anchor;
  }

  /** Undefined for an anchor that has come loose. */
  lineOf({ leaf, index }: Anchor): number | undefined {
    if (!leaf) return undefined;
    if (leaf === this.leaf) return this.before + index + 1;
    let line = index + 1;
    for (let node: TreeNode = leaf; node.parent; node = node.parent) {
      for (const sibling of node.parent.children) {
        if (sibling === node) break;
        line += sibling.count;
      }
    }
    return line;
  }

  release(anchor: Anchor): void {
    const anchors = anchor.leaf?.anchors;
    anchors?.splice(anchors.indexOf(anchor), 1);
    anchor.leaf = undefined;
  }

  /** The anchors on `count` lines, each with its line, in the order of the lines. */
  anchorsIn(first: number, count: number): [Anchor, number][] {
    const found: [Anchor, number][] = [];
    const end = Math.min(first + count, this.count + 1);
    for (let line = first; line < end; line = this.before + this.leaf.count + 1) {
      this.seek(line);
      for (const anchor of this.leaf.anchors ?? []) {
        const at = this.before + anchor.index + 1;
        if (at >= first && at < end) found.push([anchor, at]);
      }
    }
    return found.sort((a, b) => a[1] - b[1]);
  }

  /** Makes the leaf that holds `line` the current one, and returns the line's index in it. */
  private seek(line: number): number {
    let index = line - 1 - this.before;
    if (index >= 0 && index < this.leaf.count) return index;
    index = line - 1;
    let node: TreeNode = this.root;
    while (node instanceof Branch) {
      const children: TreeNode[] = node.children;
      let child = 0;
      while (child < children.length - 1 && index >= children[child].count) index -= children[child++].count;
      node = children[child];
    }
    this.leaf = node;
    this.before = line - 1 - index;
    return index;
  }

  private splitLeaf(leaf: Leaf): void {
    const [kept, ...others] = pieces(leaf.lines, LEAF_SIZE);
    const leaves = [leaf, ...others.map((lines) => new Leaf(lines))];
    const { anchors = [] } = leaf;
    leaf.unpacked = kept;
    leaf.anchors = undefined;
    for (const anchor of anchors) {
      attach(anchor, leaves[Math.floor(anchor.index / kept.length)], anchor.index % kept.length);
    }
    this.replace(leaf, leaf.parent!, leaves);
  }

  /** Puts `nodes`, which hold the same lines, in the place of `old`, and splits the branches that overflow. */
  private replace(old: TreeNode, parent: Branch, nodes: TreeNode[]): void {
    const index = parent.children.indexOf(old);
    parent.children = parent.children.slice(0, index).concat(nodes, parent.children.slice(index + 1));
    for (const node of nodes) node.parent = parent;
    if (parent.children.length <= BRANCH_SIZE) return;
    const above = parent.parent ?? (this.root = new Branch([parent]));
    const branches = pieces(parent.children, BRANCH_SIZE).map((children) => new Branch(children));
    this.replace(parent, above, branches);
  }

  private prune(empty: Leaf): void {
    this.leaf = new Leaf([]);
    this.before = 0;
    if (this.root.count === 0) {
      this.root = new Branch([this.leaf]);
      return;
    }
    for (let node: TreeNode = empty; node.count === 0; node = node.parent!) {
      const siblings = node.parent!.children;
      siblings.splice(siblings.indexOf(node), 1);
    }
  }
}

function dropAnchors(anchors: Anchor[], index: number, count: number): void {
  let kept = 0;
  for (const anchor of anchors) {
    if (anchor.index >= index + count) anchor.index -= count;
    else if (anchor.index >= index) anchor.leaf = undefined;
    if (anchor.leaf) anchors[kept++] = anchor;
  }
  anchors.length = kept;
}
