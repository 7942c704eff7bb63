// What a register holds, as text and as the letters of a type.
import type { Register, RegisterKind } from '../../editor/modes/registers';
import type { Bytes } from '../../text/bytes';
import { displayWidth } from '../../text/columns';

/** Lines are joined by line feeds, and linewise text ends with one. */
export const registerText = ({ lines, kind }: Register): Bytes => lines.join('\n') + (kind === 'line' ? '\n' : '');

/** What `getregtype()` gives. */
export const registerType = ({ kind, width }: Register): Bytes =>
  kind === 'block' ? `\x16${width}` : kind === 'line' ? 'V' : 'v';

/** A block with no `width` is as wide as its longest line, in which a control char counts as one cell. */
export function registerFromLines(lines: readonly Bytes[], kind: RegisterKind, width?: number): Register {
  if (kind !== 'block') return { lines, kind, width: 0 };
  const cells = (line: Bytes) => displayWidth(line.replace(/[\x01-\x1f]/g, ' '));
  return { lines, kind, width: width ?? lines.reduce((most, line) => Math.max(most, cells(line)), 0) };
}

/** With no `kind`, text that ends in a line feed or a carriage return is linewise. */
export function registerFromText(text: Bytes, kind?: RegisterKind, width?: number): Register {
  const chosen = kind ?? (text.endsWith('\n') || text.endsWith('\r') ? 'line' : 'char');
  const lines = text.split('\n');
  if (chosen !== 'char' && text.endsWith('\n')) lines.pop();
  return registerFromLines(lines, chosen, width);
}

export interface Shape {
  kind?: RegisterKind;
  width?: number;
}

const KIND_OF_LETTER: Readonly<Record<Bytes, RegisterKind>> = {
  v: 'char',
  c: 'char',
  V: 'line',
  l: 'line',
  b: 'block',
  '\x16': 'block',
};

/** The last type among some option letters. */
export function shapeIn(letters: Bytes): Shape | undefined {
  const found = [...letters.matchAll(/[vcVl]|[b\x16]([0-9]*)/g)].at(-1);
  return found && { kind: KIND_OF_LETTER[found[0][0]], width: found[1] ? Number(found[1]) : undefined };
}
