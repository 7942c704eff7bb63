import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';

export interface PutOptions {
  readonly before?: boolean;
  readonly count?: number;
  /** 'after' is for `gp`; 'last line' is for `:put`. */
  readonly cursor?: 'after' | 'last line';
  /** Any register is put as whole lines. */
  readonly asLines?: boolean;
  /** Whole lines go between the two halves of the cursor's line. */
  readonly splitsLine?: boolean;
  /** The lines take the indent of the cursor's line, as for `]p`. */
  readonly fixesIndent?: boolean;
  /** A block's lines are not padded to its width, as for `zp`. */
  readonly unpadded?: boolean;
  /** Whole lines go beside the cursor's line, and not beside the closed fold that it is in. */
  readonly ignoresFolds?: boolean;
  /** Text within one line is put in each line down to this one, in the same column. */
  readonly downTo?: number;
}

/** The most bytes, or lines, that one put may add. */
const MOST_PUT = 2 ** 28;

export function checkPutSize(size: number): void {
  if (size > MOST_PUT) throw vimError('E1240');
}

export function repeated(text: Bytes, count: number): Bytes {
  checkPutSize(text.length * count);
  return text.repeat(count);
}
