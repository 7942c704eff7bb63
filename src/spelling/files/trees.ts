// Word trees in files. A node's slots are followed by the nodes that they lead to, but for one that a slot names by its
// index because it stands elsewhere.
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { idOf, LONGEST_WORD, prefixEntry, prefixParts, regionsOf, Trait } from '../entry';
import { ROOT, WordTree } from '../word-tree';
import { encodeNumber, type Reader } from './binary';

/** No word has these bytes, so they mark the other kinds of slot. */
const [PLAIN_END, SHARED, END_WITH_TRAITS, END_WITH_MORE_TRAITS] = [0, 1, 2, 3];
const FOLLOWS = -1;

export type TreeKind = 'words' | 'prefixes';

function readEntry(reader: Reader, marker: number, kind: TreeKind): number {
  const first = marker === PLAIN_END ? 0 : reader.number();
  if (kind === 'prefixes') return prefixEntry(reader.number(), reader.number(2), first);
  const traits = marker === END_WITH_MORE_TRAITS ? first | (reader.number() << 8) : first;
  const regions = traits & Trait.Regional ? reader.number() : 0;
  return traits | (regions << 16) | (traits & Trait.HasId ? reader.number() << 24 : 0);
}

function encodeEntry(entry: number, kind: TreeKind): Bytes {
  const bytes = (...values: number[]): Bytes => String.fromCharCode(...values);
  if (kind === 'prefixes') {
    const { id, condition, traits } = prefixParts(entry);
    return (traits ? bytes(END_WITH_TRAITS, traits, id) : bytes(PLAIN_END, id)) + encodeNumber(condition, 2);
  }
  if (entry === 0) return bytes(PLAIN_END);
  const [low, high] = [entry & 0xff, (entry >> 8) & 0xff];
  return (
    (high ? bytes(END_WITH_MORE_TRAITS, low, high) : bytes(END_WITH_TRAITS, low)) +
    (entry & Trait.Regional ? bytes(regionsOf(entry)) : '') +
    (entry & Trait.HasId ? bytes(idOf(entry)) : '')
  );
}

const [IS_NODE, IS_SOUND] = [1, 2];

/** Every link must lead to a node, and no way may be longer than a word, so that no walk leaves the tree or goes in a circle. */
function checkLinks(tree: WordTree, states: Uint8Array, node = ROOT, depth = 0): void {
  const { bytes, links } = tree;
  if (states[node] !== IS_NODE || depth > LONGEST_WORD + 1) throw vimError('E759');
  for (let slot = node + 1; slot <= node + bytes[node]; slot++)
    if (bytes[slot] !== 0 && states[links[slot]] !== IS_SOUND) checkLinks(tree, states, links[slot], depth + 1);
  states[node] = IS_SOUND;
}

export function readTree(reader: Reader, kind: TreeKind): WordTree {
  const size = reader.number(4);
  if (size === 0) return new WordTree();
  if (size > reader.left) throw vimError('E758');
  const [bytes, links, states] = [new Uint8Array(size), new Int32Array(size), new Uint8Array(size)];

  /** Returns the index after the node and all that follows it. */
  function readNode(node: number, depth: number): number {
    const last = node + (bytes[node] = reader.number());
    if (last <= node || last >= size || depth > LONGEST_WORD + 1) throw vimError('E759');
    for (let slot = node + 1; slot <= last; slot++) {
      const marker = reader.number();
      if (marker > END_WITH_MORE_TRAITS) {
        bytes[slot] = marker;
        links[slot] = FOLLOWS;
      } else if (marker === SHARED) {
        links[slot] = reader.number(3);
        bytes[slot] = reader.number();
      } else links[slot] = readEntry(reader, marker, kind);
      const isInOrder = slot === node + 1 || bytes[slot - 1] === 0 || bytes[slot - 1] < bytes[slot];
      if (!isInOrder) throw vimError('E759');
    }
    let next = last + 1;
    for (let slot = node + 1; slot <= last; slot++)
      if (bytes[slot] !== 0 && links[slot] === FOLLOWS) next = readNode((links[slot] = next), depth + 1);
    states[node] = IS_NODE;
    return next;
  }

  readNode(ROOT, 0);
  const tree = new WordTree(bytes, links);
  checkLinks(tree, states);
  return tree;
}

interface Node {
  readonly serial: number;
  readonly entries: readonly number[];
  readonly next: readonly (readonly [byte: Bytes, node: Node])[];
  /** Once it has been written. */
  index?: number;
}

/** Equal endings become one node. */
function buildGraph(words: ReadonlyMap<Bytes, readonly number[]>): Node {
  const sorted = [...words.keys()].sort();
  const known = new Map<string, Node>();
  function build(from: number, to: number, depth: number): Node {
    const entries = sorted[from].length === depth ? words.get(sorted[from])! : [];
    const next: [Bytes, Node][] = [];
    for (let start = sorted[from].length === depth ? from + 1 : from, end = start; start < to; start = end) {
      while (end < to && sorted[end][depth] === sorted[start][depth]) end++;
      next.push([sorted[start][depth], build(start, end, depth + 1)]);
    }
    const key = `${entries.join()};${next.map(([byte, node]) => `${byte}${node.serial},`).join('')}`;
    if (!known.has(key)) known.set(key, { serial: known.size, entries, next });
    return known.get(key)!;
  }
  return build(0, sorted.length, 0);
}

/** The entries of each word must be in order. */
export function encodeTree(words: ReadonlyMap<Bytes, readonly number[]>, kind: TreeKind): Bytes {
  if (words.size === 0) return encodeNumber(0, 4);
  const pieces: Bytes[] = [];
  let size = 0;
  function write(node: Node): void {
    const { entries, next } = node;
    node.index = size;
    size += 1 + entries.length + next.length;
    const place = pieces.push('') - 1;
    const slots = next.map(([byte, child]) => {
      if (child.index !== undefined) return encodeNumber(SHARED) + encodeNumber(child.index, 3) + byte;
      write(child);
      return byte;
    });
    const ends = entries.map((entry) => encodeEntry(entry, kind));
    pieces[place] = encodeNumber(ends.length + slots.length) + ends.join('') + slots.join('');
  }
  write(buildGraph(words));
  return encodeNumber(size, 4) + pieces.join('');
}
