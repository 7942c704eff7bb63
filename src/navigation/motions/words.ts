// Word motions (:help word-motions). An empty line is a word for `w` and `b`, and a closed fold is one char.
import type { Editor } from '../../editor/editor';
import type { Folds } from '../../editor/folding/folds';
import { BLANK_CLASS, charClass, PUNCTUATION_CLASS } from '../../text/char-class';
import type { CharSet } from '../../text/char-set';
import type { Position } from '../../text/position';
import { codePointAt, lastCharStart } from '../../text/utf8';
import { type Step, Walker } from './walker';

/** Each motion returns false if it runs out of text, and stays where it got to. */
export class WordWalker extends Walker {
  private readonly keywords: CharSet;
  private readonly folds: Folds;

  /** With `big`, a word is any run of non-blanks. */
  constructor(
    { window }: Editor,
    private readonly big: boolean,
    from: Position = window.cursor,
  ) {
    super(window.buffer, from);
    this.keywords = window.buffer.keywords;
    this.folds = window.folds;
  }

  get wordClass(): number {
    const found = charClass(codePointAt(this.text, this.col), this.keywords);
    return this.big && found !== BLANK_CLASS ? PUNCTUATION_CLASS : found;
  }

  get isInSpace(): boolean {
    return this.wordClass === BLANK_CLASS;
  }

  /** With `staysInLine`, the last word ends at its line's break and not on the next line. */
  toNextStart(count: number, staysInLine: boolean): boolean {
    for (let left = count; left > 0; left--) {
      this.leaveFoldForward();
      const startClass = this.wordClass;
      const isLastLine = this.line === this.buffer.lineCount;
      const stops = (step: Step): boolean => step === 'stuck' || (step !== 'within' && staysInLine && left === 1);
      const first = this.forward();
      if (first !== 'within' && isLastLine) return false;
      if (stops(first)) return true;
      while (startClass !== BLANK_CLASS && this.wordClass === startClass) if (stops(this.forward())) return true;
      while (this.isInSpace && this.text !== '') if (stops(this.forward())) return true;
    }
    return true;
  }

  /** With `mayStay`, being at the start of a word already counts as the first. */
  toPreviousStart(count: number, mayStay = false): boolean {
    for (let done = 0; done < count; done++) {
      const fold = this.folds.closedAt(this.line);
      if (fold) this.goTo(fold.first, 0);
      const startClass = this.wordClass;
      if (this.backward() === 'stuck') return false;
      if (!mayStay || done > 0 || startClass === this.wordClass || startClass === BLANK_CLASS) {
        while (this.isInSpace && this.text !== '') if (this.backward() === 'stuck') return true;
        if (this.text === '') continue;
        for (const wanted = this.wordClass; this.wordClass === wanted;) if (this.backward() === 'stuck') return true;
      }
      this.forward();
    }
    return true;
  }

  /** With `mayStay`, being at the end of a word already counts as the first. */
  toNextEnd(count: number, mayStay = false, stopsOnEmptyLine = false): boolean {
    for (let done = 0; done < count; done++) {
      this.leaveFoldForward();
      const startClass = this.wordClass;
      if (this.forward() === 'stuck') return false;
      if (!mayStay || done > 0 || startClass === this.wordClass || startClass === BLANK_CLASS) {
        while (this.isInSpace && !(stopsOnEmptyLine && this.text === '')) if (this.forward() === 'stuck') return false;
        if (this.text === '') continue;
        for (const wanted = this.wordClass; this.wordClass === wanted;) this.forward();
      }
      this.backward();
    }
    return true;
  }

  /** With `staysInLine`, it stops on the break of the line above. */
  toPreviousEnd(count: number, staysInLine = false): boolean {
    const stops = (step: Step): boolean => step === 'stuck' || (staysInLine && step === 'crossed');
    for (let done = 0; done < count; done++) {
      const startClass = this.wordClass;
      const first = this.backward();
      if (stops(first)) return first !== 'stuck';
      while (startClass !== BLANK_CLASS && this.wordClass === startClass) if (stops(this.backward())) return true;
      while (this.isInSpace && this.text !== '') if (stops(this.backward())) return true;
    }
    return true;
  }

  /** To the start of the word or the blanks that it is in, within the line. */
  toRunStart(): void {
    const wanted = this.wordClass;
    while (this.col > 0) {
      const { col } = this;
      this.backward();
      if (this.wordClass === wanted) continue;
      this.col = col;
      return;
    }
  }

  private leaveFoldForward(): void {
    const fold = this.folds.closedAt(this.line);
    if (fold) this.goTo(fold.last, lastCharStart(this.buffer.line(fold.last)));
  }
}
