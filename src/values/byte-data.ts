// Raw bytes as scripts hold them: in a Blob, or in lines where a line feed stands for a NUL.
import { binary } from '../text/binary';
import type { Bytes } from '../text/bytes';
import { Blob } from './value';

export const bytesOf = ({ bytes }: Blob): Bytes => binary.fromArray(new Uint8Array(bytes));

export const blobOf = (text: Bytes): Blob => new Blob(Array.from(binary.toArray(text)));

/** Text that ends in a line feed ends in an empty line. */
export function toLines(text: Bytes): Bytes[] {
  const lines = text.split('\n');
  return text.includes('\0') ? lines.map((line) => line.replaceAll('\0', '\n')) : lines;
}

export const fromLines = (lines: readonly Bytes[]): Bytes =>
  lines.map((line) => (line.includes('\n') ? line.replaceAll('\n', '\0') : line)).join('\n');
