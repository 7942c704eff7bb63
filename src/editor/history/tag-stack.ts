import type { Bytes } from '../../text/bytes';
import type { Position } from '../../text/position';
import type { Value } from '../../values/value';

export interface TagJump {
  readonly name: Bytes;
  /** Where the jump started. */
  from: { readonly buffer: number; readonly position: Position };
  /** Which of the matching tags was taken, from 0, and the buffer whose own tags came first. */
  match: number;
  buffer: number;
  userData?: Value;
}

const MAX_JUMPS = 20;

/** A window's tag jumps. */
export class TagStack {
  jumps: TagJump[] = [];
  /** The jumps before this index have been made; CTRL-T has undone the rest. */
  index = 0;

  push(jump: TagJump): void {
    this.jumps = [...this.jumps.slice(0, this.index), jump].slice(-MAX_JUMPS);
    this.index = this.jumps.length;
  }

  /** Drops the jumps from a buffer that is wiped out. */
  forgetBuffer(number: number): void {
    this.index -= this.jumps.slice(0, this.index).filter(({ from }) => from.buffer === number).length;
    this.jumps = this.jumps.filter(({ from }) => from.buffer !== number);
  }

  copyFrom(other: TagStack): void {
    this.jumps = other.jumps.map((jump) => ({ ...jump }));
    this.index = other.index;
  }
}
