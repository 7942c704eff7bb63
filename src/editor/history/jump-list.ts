import type { Mark } from '../../buffer/marks';
import type { Position } from '../../text/position';
import type { TextBuffer } from '../buffers/buffer';

const MOST_JUMPS = 100;

/** A place that follows the edits to its buffer. */
export class Jump {
  private readonly mark: Mark;

  constructor(
    readonly buffer: TextBuffer,
    position: Position | undefined,
    survives = true,
  ) {
    this.mark = buffer.marks.track(position, survives);
  }

  get position(): Position | undefined {
    return this.mark.position;
  }

  release(): void {
    this.buffer.marks.release(this.mark);
  }
}

/** A window's jumps and its previous context mark. */
export class JumpList {
  /** Oldest first. Duplicates stay until `tidy`. */
  entries: Jump[] = [];
  /** Where CTRL-O and CTRL-I are; the length when they haven't been used. */
  index = 0;
  private context: Jump | undefined;
  private earlierContext: Jump | undefined;

  /** The `''` mark, which starts at the top. */
  get previousContext(): Position | undefined {
    return this.context ? this.context.position : { line: 1, col: 0 };
  }

  /** Sets the `''` mark alone. */
  setPreviousContext(buffer: TextBuffer, position: Position | undefined): void {
    this.forgetEarlierContext();
    this.context?.release();
    this.context = new Jump(buffer, position, false);
  }

  /** Adds a jump and makes it the `''` mark. With `asStack`, the jumps after the current one go. */
  add(buffer: TextBuffer, position: Position, asStack = false): void {
    this.earlierContext?.release();
    this.earlierContext = this.context;
    this.context = new Jump(buffer, position, false);
    if (asStack) for (const jump of this.entries.splice(this.index + 1)) jump.release();
    if (this.entries.length === MOST_JUMPS) this.entries.shift()!.release();
    this.index = this.entries.push(new Jump(buffer, position));
  }

  /** After a command: a jump that went nowhere leaves the `''` mark as it was. */
  settle(cursor: Position): void {
    const { earlierContext, context } = this;
    if (!earlierContext) return;
    const from = context?.position;
    if (earlierContext.position && (!from || (from.line === cursor.line && from.col === cursor.col))) {
      this.context = earlierContext;
      this.earlierContext = context;
    }
    this.forgetEarlierContext();
  }

  /** Keeps the jump just added as the `''` mark even if the cursor stays, as `m'` does. */
  forgetEarlierContext(): void {
    this.earlierContext?.release();
    this.earlierContext = undefined;
  }

  /** Keeps only the newest jump to each line, and none to a buffer that is gone. */
  tidy(): void {
    const { entries } = this;
    const isRepeated = (jump: Jump, at: number): boolean =>
      entries.some(
        (later, index) => index > at && later.buffer === jump.buffer && later.position?.line === jump.position?.line,
      );
    this.remove((jump, at) => !jump.buffer.exists || !jump.position || isRepeated(jump, at));
  }

  remove(isUnwanted: (jump: Jump, at: number) => boolean): void {
    const current = this.index;
    this.entries = this.entries.filter((jump, at) => {
      if (!isUnwanted(jump, at)) return true;
      jump.release();
      if (at < current) this.index--;
      return false;
    });
  }

  clear(): void {
    this.remove(() => true);
  }

  /** For a window that is split off from `other`'s. */
  copyFrom(other: JumpList): void {
    this.clear();
    this.entries = other.entries.map(({ buffer, position }) => new Jump(buffer, position));
    this.index = other.index;
    if (other.context) this.setPreviousContext(other.context.buffer, other.context.position);
  }

  /** For a window that closes. */
  release(): void {
    this.clear();
    this.forgetEarlierContext();
    this.context?.release();
  }
}
