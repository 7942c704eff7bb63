// Turns a tree into the matcher's flat operations.
import { isLetter } from '../text/ascii';
import type { Bytes } from '../text/bytes';
import { codePointAt, codePointLength, splitCodePoints } from '../text/utf8';
import { canBeEmpty, canCrossLines, firstBytes, maxChars } from './analysis';
import { CharTest, type OptionSets } from './char-test';
import { Code, Operation, type Program } from './matcher';
import {
  childrenOf,
  type ClassNode,
  type LookNode,
  type ParsedPattern,
  type PatternNode,
  type RepeatNode,
  UNLIMITED,
} from './tree';

/** A counted repeat is written out, and needs no counter, while it stays under this many nodes. */
const MAX_UNROLLED = 200;

const SIMPLE_CODES = {
  lineStart: Code.LineStart,
  lineEnd: Code.LineEnd,
  wordStart: Code.WordStart,
  wordEnd: Code.WordEnd,
  newline: Code.Newline,
  skipMarks: Code.SkipMarks,
} as const;

function unrolledSize(node: PatternNode): number {
  const size = childrenOf(node).reduce((sum, child) => sum + unrolledSize(child), 1);
  return node.kind === 'repeat' ? size * Math.max(node.max === UNLIMITED ? node.min + 1 : node.max, 1) : size;
}

export const hasCase = (text: Bytes): boolean => /[A-Za-z\x80-\xff]/.test(text);

export class Compiler {
  private readonly operations: Operation[] = [];
  private readonly decisiveSlots: number[] = [];
  private readonly tests = new Map<ClassNode, CharTest>();
  private slotCount: number;
  private lookDepth = 0;

  constructor(
    private readonly pattern: ParsedPattern,
    private readonly ignoreCase: boolean,
    private readonly sets: OptionSets,
    /** Lines are separate texts; in a string, a line break is a byte. */
    private readonly forLines: boolean,
  ) {
    this.slotCount = (pattern.lastGroup + 1) * 2;
  }

  compile(): Program {
    const { operations, decisiveSlots, ignoreCase } = this;
    this.node(this.pattern.root);
    this.emit(Code.Accept);
    operations.forEach((operation, index) => {
      if (operation.code === Code.Members || operation.code === Code.FewMembers)
        operation.value = this.byteAt(index + 1);
    });
    return { operations, slotCount: this.slotCount, decisiveSlots, ignoreCase, ignoreMarks: this.pattern.ignoreMarks };
  }

  readonly testFor = (node: ClassNode): CharTest => {
    let test = this.tests.get(node);
    if (!test) this.tests.set(node, (test = new CharTest(node, this.ignoreCase, this.sets, !this.forLines)));
    return test;
  };

  /** The byte that the operations from `index` must meet first, or -1. */
  private byteAt(index: number): number {
    const { code, value, text } = this.operations[index];
    if (code === Code.Save) return this.byteAt(index + 1);
    return code === Code.Byte ? value : code === Code.Literal ? text.charCodeAt(0) : -1;
  }

  private emit(code: Code, value = 0): Operation {
    const operation = new Operation(code);
    operation.value = value;
    this.operations.push(operation);
    return operation;
  }

  /** Points jumps at the next operation to be emitted. */
  private land(jumps: readonly Operation[]): void {
    for (const jump of jumps) jump.target = this.operations.length;
  }

  private node(node: PatternNode): void {
    switch (node.kind) {
      case 'literal':
        return this.literal(node.text);
      case 'class':
        if (node.withNewline && this.forLines)
          return this.choice([{ kind: 'newline' }, { ...node, withNewline: false }]);
        this.emit(Code.Member).test = this.testFor(node);
        return;
      case 'marked':
        this.emit(Code.MarkedChar).detail =
          this.pattern.ignoreMarks && node.base !== undefined ? { ...node, marks: [] } : node;
        return;
      case 'sequence':
        return node.items.forEach((item) => this.node(item));
      case 'choice':
        return this.choice(node.branches);
      case 'optionalSequence':
        return this.optionals(node.items, Code.Fork);
      case 'repeat':
        return this.repeat(node);
      case 'look':
        return this.look(node);
      case 'group':
        this.emit(Code.Save, node.number * 2);
        this.node(node.body);
        this.emit(Code.Save, node.number * 2 + 1);
        return;
      case 'matchStart':
        // It has no effect inside a look-around.
        if (this.lookDepth === 0) this.emit(Code.Save, 0);
        return;
      case 'matchEnd':
        this.emit(Code.Save, 1);
        return;
      case 'backReference':
        if (node.number > this.pattern.lastGroup) return;
        this.decisiveSlots.push(node.number * 2, node.number * 2 + 1);
        this.emit(Code.BackReference, node.number);
        return;
      case 'externalReference':
        this.emit(Code.ExternalReference, node.number);
        return;
      case 'place':
        this.emit(Code.Place).detail = node.place;
        return;
      default:
        this.emit(SIMPLE_CODES[node.kind]);
    }
  }

  private literal(text: Bytes): void {
    if (this.pattern.ignoreMarks) {
      for (const piece of splitCodePoints(text)) this.node({ kind: 'marked', base: codePointAt(piece, 0), marks: [] });
    } else if (this.ignoreCase && hasCase(text)) this.emit(Code.FoldedLiteral).text = text;
    else if (text.length === 1) this.emit(Code.Byte, text.charCodeAt(0));
    else this.emit(Code.Literal).text = text;
  }

  private choice(branches: readonly PatternNode[]): void {
    const exits = branches.slice(0, -1).map((branch) => {
      const fork = this.emit(Code.Fork);
      if (!this.pattern.ignoreMarks) fork.firstBytes = firstBytes(branch, this.ignoreCase, this.testFor);
      this.node(branch);
      const exit = this.emit(Code.Jump);
      this.land([fork]);
      return exit;
    });
    this.node(branches[branches.length - 1]);
    this.land(exits);
  }

  /** Each item is tried only after the one before it has matched. */
  private optionals(items: readonly PatternNode[], forkCode: Code): void {
    const forks = items.map((item) => {
      const fork = this.emit(forkCode);
      this.node(item);
      return fork;
    });
    this.land(forks);
  }

  /** The class that a repeated node amounts to, if it always takes one char of one line. */
  private singleClass(node: PatternNode): ClassNode | undefined {
    if (node.kind === 'class') return node.withNewline && this.forLines ? undefined : node;
    if (node.kind !== 'literal' || codePointLength(node.text, 0) !== node.text.length) return undefined;
    // A letter may carry composing marks, which a class would swallow and a literal must not.
    const code = codePointAt(node.text, 0);
    if (code >= 0x80 || isLetter(code)) return undefined;
    return { kind: 'class', negated: false, ranges: [code, code], names: [], withNewline: false };
  }

  private repeat(node: RepeatNode): void {
    const { body, min, max, greedy } = node;
    const single = this.singleClass(body);
    if (single && (greedy || max === UNLIMITED)) {
      const test = this.testFor(single);
      if (greedy || min > 0) Object.assign(this.emit(Code.Members), { test, min, max: greedy ? max : min });
      if (!greedy) this.emit(Code.FewMembers).test = test;
      return;
    }
    const forkCode = greedy ? Code.Fork : Code.LazyFork;
    const isOnce = max === 1 || (min === 0 && max === UNLIMITED);
    if (!isOnce && unrolledSize(node) > MAX_UNROLLED) return this.countedLoop(node, forkCode);
    for (let count = 0; count < min; count++) this.node(body);
    if (max !== UNLIMITED) return this.optionals(new Array<PatternNode>(max - min).fill(body), forkCode);
    const head = this.operations.length;
    const fork = this.emit(forkCode);
    this.iteration(body, head);
    this.land([fork]);
  }

  /** One turn of a loop. A turn that takes no text is the last. */
  private iteration(body: PatternNode, head: number): void {
    const slot = canBeEmpty(body) ? this.slotCount++ : undefined;
    if (slot !== undefined) this.emit(Code.Save, slot);
    this.node(body);
    this.emit(slot === undefined ? Code.Jump : Code.JumpIfMoved, slot).target = head;
  }

  private countedLoop({ body, min, max }: RepeatNode, forkCode: Code): void {
    const counter = this.slotCount++;
    this.decisiveSlots.push(counter);
    this.emit(Code.ResetCounter, counter);
    const head = this.operations.length;
    const tooFew = Object.assign(this.emit(Code.JumpIfCounted, counter), { min: 0, max: min - 1 });
    const enough = Object.assign(this.emit(Code.JumpIfCounted, counter), { min: max, max: UNLIMITED });
    const fork = this.emit(forkCode);
    // With no upper limit, counting stops at the lower one, so that later turns all look alike.
    const uncounted = max === UNLIMITED ? [this.emit(Code.Jump)] : [];
    this.land([tooFew]);
    this.emit(Code.Count, counter);
    this.land(uncounted);
    this.iteration(body, head);
    this.land([enough, fork]);
  }

  private look(node: LookNode): void {
    const look = this.emit(Code.Look, Number(canCrossLines(node.body)));
    look.detail = node;
    look.max = maxChars(node.body);
    const depth = this.lookDepth;
    if (node.direction !== 'atomic') this.lookDepth++;
    this.node(node.body);
    this.lookDepth = depth;
    this.emit(Code.Return);
    this.land([look]);
  }
}
