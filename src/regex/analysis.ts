// Facts about a pattern that let most of the text go by without running the matcher.
import { isLetter } from '../text/ascii';
import type { Bytes } from '../text/bytes';
import { type CharTest, dependsOnOptions } from './char-test';
import { childrenOf, type ClassNode, type PatternNode, someNode, UNLIMITED } from './tree';

export const canCrossLines = (root: PatternNode): boolean =>
  someNode(root, (node) => node.kind === 'newline' || (node.kind === 'class' && node.withNewline));

const ASSERTIONS = new Set(['lineStart', 'lineEnd', 'wordStart', 'wordEnd', 'matchStart', 'matchEnd', 'place']);

export const isAssertion = (node: PatternNode): boolean =>
  node.kind === 'look' ? node.direction !== 'atomic' : ASSERTIONS.has(node.kind);

/** What a pattern has anywhere in it. */
export class Traits {
  /** Whether a match can take in, or look at, a line break. */
  isMultiline = false;
  /** The same, leaving out collections. Only then does `:s` look for a further match at the end of a line. */
  namesLineBreak = false;
  /** Whether a match depends on the text before it, or on where it is. */
  looksBack = false;
  hasLineEnd = false;
  usesOptions = false;

  constructor(root: PatternNode) {
    this.note(root);
  }

  private note(node: PatternNode): void {
    const { kind } = node;
    if (kind === 'literal') return;
    if (kind === 'class') {
      this.isMultiline ||= node.withNewline;
      this.namesLineBreak ||= node.withNewline && !node.isCollection;
      this.usesOptions ||= node.names.some(dependsOnOptions);
    } else if (kind === 'newline') this.isMultiline = this.namesLineBreak = true;
    else if (kind === 'lineEnd') this.hasLineEnd = true;
    else if (kind === 'lineStart' || kind === 'wordStart' || kind === 'wordEnd' || kind === 'place')
      this.looksBack = true;
    else {
      this.looksBack ||= kind === 'look' && node.direction === 'behind';
      childrenOf(node).forEach((child) => this.note(child));
    }
  }
}

/** The nodes that every match goes through, in order, with groups opened up. */
function spine(node: PatternNode, nodes: PatternNode[] = []): PatternNode[] {
  if (node.kind === 'sequence') node.items.forEach((item) => spine(item, nodes));
  else if (node.kind === 'group') spine(node.body, nodes);
  else nodes.push(node);
  return nodes;
}

export function isAnchored(root: PatternNode): boolean {
  for (const node of spine(root)) {
    if (node.kind === 'lineStart' || (node.kind === 'place' && node.place.test === 'fileStart')) return true;
    if (node.kind === 'choice') return node.branches.every(isAnchored);
    if (!isAssertion(node)) return false;
  }
  return false;
}

/** The literal that every match starts with, or nothing. */
export function leadingLiteral(root: PatternNode): Bytes {
  const first = spine(root).find((node) => !isAssertion(node));
  return first?.kind === 'literal' ? first.text : '';
}

/** The literals that every match has in its first line. */
export function requiredLiterals(root: PatternNode): Bytes[] {
  const literals: Bytes[] = [];
  for (const node of spine(root)) {
    if (node.kind === 'literal') literals.push(node.text);
    else if (canCrossLines(node) || node.kind === 'backReference') break;
  }
  return literals;
}

/** The class of a leading `x*` or `x\+`. When a match fails at the start of a run of it, it fails all along the run. */
export function leadingRun(root: PatternNode): ClassNode | undefined {
  const first = spine(root).at(0);
  if (first?.kind !== 'repeat' || first.body.kind !== 'class' || first.max !== UNLIMITED) return undefined;
  return someNode(root, (node) => node.kind === 'backReference') ? undefined : first.body;
}

/** An upper bound on the chars that a node can take. */
export function maxChars(node: PatternNode): number {
  switch (node.kind) {
    case 'literal':
      return node.text.length;
    case 'class':
    case 'marked':
    case 'newline':
    case 'skipMarks':
      return 1;
    case 'sequence':
    case 'optionalSequence':
      return node.items.reduce((sum, item) => Math.min(sum + maxChars(item), UNLIMITED), 0);
    case 'choice':
      return node.branches.reduce((most, branch) => Math.max(most, maxChars(branch)), 0);
    case 'repeat':
      return Math.min(node.max * maxChars(node.body), UNLIMITED);
    case 'backReference':
    case 'externalReference':
      return UNLIMITED;
    default:
      return 'body' in node && !isAssertion(node) ? maxChars(node.body) : 0;
  }
}

export function canBeEmpty(node: PatternNode): boolean {
  switch (node.kind) {
    case 'literal':
    case 'class':
    case 'marked':
    case 'newline':
      return false;
    case 'sequence':
      return node.items.every(canBeEmpty);
    case 'choice':
      return node.branches.some(canBeEmpty);
    case 'repeat':
      return node.min === 0 || canBeEmpty(node.body);
    default:
      return 'body' in node && !isAssertion(node) ? canBeEmpty(node.body) : true;
  }
}

/** In a set of first bytes, the place of the end of the line. */
export const LINE_END = 256;

/** 1 for each byte that a match of `root` can start with. Undefined if it can be any. */
export function firstBytes(
  root: PatternNode,
  ignoreCase: boolean,
  testFor: (node: ClassNode) => CharTest,
): Uint8Array | undefined {
  const bytes = new Uint8Array(LINE_END + 1);
  let isUnknown = false;

  /** Returns whether what follows the node can give the first byte too. */
  const add = (node: PatternNode): boolean => {
    switch (node.kind) {
      case 'literal': {
        const lead = node.text.charCodeAt(0);
        bytes[lead] = 1;
        if (!ignoreCase) return false;
        if (isLetter(lead)) bytes[lead ^ 32] = 1;
        // Some letters outside ASCII fold to ones inside it.
        bytes.fill(1, lead < 0x80 ? 0x80 : 0x41, LINE_END);
        return false;
      }
      case 'class': {
        const { ascii } = testFor(node);
        for (let code = 0; code < 0x80; code++) bytes[code] |= ascii[code];
        bytes.fill(1, 0x80, node.withNewline ? LINE_END + 1 : LINE_END);
        return false;
      }
      case 'newline':
        bytes[10] = bytes[LINE_END] = 1;
        return false;
      case 'lineEnd':
        bytes[LINE_END] = 1;
        return false;
      case 'sequence':
        return node.items.every(add);
      case 'optionalSequence':
        node.items.every(add);
        return true;
      case 'choice':
        return node.branches.map(add).includes(true);
      case 'repeat':
        return add(node.body) || node.min === 0;
      default:
        if (isAssertion(node)) return true;
        if ('body' in node) return add(node.body);
        isUnknown = true;
        return false;
    }
  };

  return add(root) || isUnknown ? undefined : bytes;
}
