// A set of words as a graph over their bytes, in which equal endings are shared. A node is an index into two arrays:
// `bytes[node]` counts its slots, which follow in order of their bytes. A slot with byte 0 ends a word and links to an
// entry; any other links to a node. Spell files refer to these indexes, so the layout is theirs.
import type { Bytes } from '../text/bytes';
import { sequenceLength } from '../text/utf8';
import { LONGEST_WORD } from './entry';

export const ROOT = 0;
export const NOWHERE = -1;

export class WordTree {
  private counts: Int32Array | undefined;

  constructor(
    readonly bytes = new Uint8Array(1),
    readonly links = new Int32Array(1),
  ) {}

  get isEmpty(): boolean {
    return this.bytes[ROOT] === 0;
  }

  endsWord(node: number): boolean {
    return this.bytes[node] > 0 && this.bytes[node + 1] === 0;
  }

  entries(node: number): number[] {
    const found: number[] = [];
    for (let slot = node + 1; slot <= node + this.bytes[node] && this.bytes[slot] === 0; slot++)
      found.push(this.links[slot]);
    return found;
  }

  /** The node that `text` leads to, or NOWHERE. */
  follow(from: number, text: Bytes): number {
    const { bytes, links } = this;
    let node = from;
    for (let at = 0; at < text.length; at++) {
      const byte = text.charCodeAt(at);
      let slot = node + bytes[node];
      while (slot > node && bytes[slot] > byte) slot--;
      if (slot === node || bytes[slot] !== byte || byte === 0) return NOWHERE;
      node = links[slot];
    }
    return node;
  }

  /** Visits each whole code point that can come next, in order. */
  forEachNext(node: number, visit: (char: Bytes, next: number) => void, begun: Bytes = ''): void {
    const { bytes, links } = this;
    for (let slot = node + 1; slot <= node + bytes[node]; slot++) {
      if (bytes[slot] === 0) continue;
      const char = begun + String.fromCharCode(bytes[slot]);
      if (char.length < sequenceLength(char.charCodeAt(0))) this.forEachNext(links[slot], visit, char);
      else visit(char, links[slot]);
    }
  }

  /** Visits the words that start with `word`, which leads to `node`, in order. */
  forEachWord(visit: (word: Bytes, node: number) => void, node = ROOT, word: Bytes = ''): void {
    const { bytes, links } = this;
    if (this.endsWord(node)) visit(word, node);
    for (let slot = node + 1; slot <= node + bytes[node] && word.length < LONGEST_WORD; slot++)
      if (bytes[slot] !== 0) this.forEachWord(visit, links[slot], word + String.fromCharCode(bytes[slot]));
  }

  /** How many words come before this one, which must be in the tree. */
  numberOf(word: Bytes): number {
    const { bytes, links } = this;
    let number = 0;
    for (let at = 0, node = ROOT; at < word.length; at++) {
      if (this.endsWord(node)) number++;
      let slot = node + 1;
      for (; bytes[slot] !== word.charCodeAt(at); slot++) if (bytes[slot] !== 0) number += this.count(links[slot]);
      node = links[slot];
    }
    return number;
  }

  /** The word that has `number` words before it. */
  wordNumbered(number: number): { word: Bytes; node: number } | undefined {
    const { bytes, links } = this;
    let [word, node, left] = ['', ROOT, number];
    while (word.length <= LONGEST_WORD) {
      if (this.endsWord(node) && left-- === 0) return { word, node };
      let slot = node + 1;
      for (; slot <= node + bytes[node]; slot++) {
        const below = bytes[slot] === 0 ? 0 : this.count(links[slot]);
        if (left < below) break;
        left -= below;
      }
      if (slot > node + bytes[node]) break;
      word += String.fromCharCode(bytes[slot]);
      node = links[slot];
    }
    return undefined;
  }

  private count(node: number): number {
    const { bytes, links } = this;
    const counts = (this.counts ??= new Int32Array(bytes.length));
    if (counts[node] > 0) return counts[node];
    let total = this.endsWord(node) ? 1 : 0;
    for (let slot = node + 1; slot <= node + bytes[node]; slot++)
      if (bytes[slot] !== 0) total += this.count(links[slot]);
    return (counts[node] = total);
  }
}
