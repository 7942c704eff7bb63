// Values so big that making them would exhaust the engine's memory are refused before any work is done.
import { vimError } from '../text/errors';

export const MOST_BYTES = 2 ** 28;
const MOST_ITEMS = 2 ** 25;

export function checkStringSize(bytes: number): void {
  if (bytes > MOST_BYTES) throw vimError('E342', BigInt(bytes));
}

/** For a List, a Tuple or a Blob. */
export function checkItemCount(items: number): void {
  if (items > MOST_ITEMS) throw vimError('E342', BigInt(items) * 8n);
}
