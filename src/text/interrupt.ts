import { Interrupt } from './errors';

/** One number in memory that is shared with the host, which sets it on Ctrl-C. */
export type InterruptFlag = Int32Array;

/** Throws once for each Ctrl-C. Call it in every loop whose length a user or a script decides. */
export function checkInterrupt(flag: InterruptFlag): void {
  if (flag[0] === 0) return;
  flag[0] = 0;
  throw new Interrupt();
}
