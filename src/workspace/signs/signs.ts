// What `:sign` and the sign functions share. A group of `*` stands for every group.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { DEFAULT_PRIORITY, type PlacedSign, type SignType } from '../../editor/highlighting/signs';
import type { Bytes } from '../../text/bytes';
import { displayWidth } from '../../text/columns';
import { vimError } from '../../text/errors';
import { clamp } from '../../text/position';
import { printable } from '../../text/printable';
import { editFile } from '../switching/edit';
import { moveToFirstNonBlank } from '../../navigation/cursor/cursor';
import { openFoldsAtCursor } from '../../display/folds/open';
import { enterWindow } from '../windows/enter';
import { windowOnBuffer } from '../../display/layout/find';

export const SIGN_HIGHLIGHTS = ['linehl', 'texthl', 'culhl', 'numhl'] as const;

export type SignAttributes = Omit<SignType, 'name' | 'isDefined'>;

export function signType({ signs }: Editor, name: Bytes): SignType {
  const type = signs.types.get(name);
  if (!type) throw vimError('E155', name);
  return type;
}

function paddedText(text: Bytes): Bytes {
  const width = displayWidth(text);
  if (width < 1 || width > 2 || printable(text) !== text) throw vimError('E239', text);
  return width === 1 ? `${text} ` : text;
}

/** Makes a sign, or changes those of its attributes that are given. */
export function defineSign({ signs, highlights }: Editor, name: Bytes, given: SignAttributes): void {
  const type = signs.types.get(name) ?? { name, isDefined: true };
  signs.types.set(name, type);
  signs.version++;
  type.icon = given.icon ?? type.icon;
  if (given.priority !== undefined) type.priority = given.priority < 0 ? undefined : given.priority;
  if (given.text !== undefined) type.text = paddedText(given.text);
  for (const key of SIGN_HIGHLIGHTS) {
    const group = given[key];
    if (group !== undefined) type[key] = group === '' ? undefined : highlights.obtain(group).name;
  }
}

export function undefineSign(editor: Editor, name: Bytes): void {
  signType(editor, name).isDefined = false;
  editor.signs.types.delete(name);
  editor.signs.version++;
}

export interface Placement {
  /** 0 picks a free one. */
  readonly id: number;
  readonly group: Bytes;
  readonly name: Bytes;
  /** Without one, the sign must be placed already, and changes its type. */
  readonly line: number | undefined;
  readonly priority: number | undefined;
}

/** Returns the sign's id, or -1 for the group `*`. */
export function placeSign(
  editor: Editor,
  { signs, observers }: TextBuffer,
  { id, group, name, line, priority }: Placement,
): number {
  if (group === '*') return -1;
  const type = signType(editor, name);
  const { nextIds } = editor.signs;
  let chosen = id;
  if (id === 0) {
    for (chosen = nextIds.get(group) ?? 1; signs.find(group, chosen).length > 0;) chosen++;
    nextIds.set(group, chosen + 1);
  }
  const target = line ?? signs.find(group, chosen)[0]?.line;
  if (target === undefined) throw vimError('E885', name);
  if (!observers.includes(signs)) observers.push(signs);
  signs.place(group, chosen, type, target, priority ?? type.priority ?? DEFAULT_PRIORITY);
  return chosen;
}

interface SignFilter {
  readonly group: Bytes;
  /** 0 for any. */
  readonly id?: number;
  readonly line?: number;
}

export function signsIn({ signs }: TextBuffer, { group, id = 0, line = 0 }: SignFilter): PlacedSign[] {
  const byId = id > 0 && group !== '*';
  const candidates = byId ? signs.find(group, id) : signs.within(line > 0 ? { first: line, last: line } : undefined);
  return candidates.filter(
    (each) =>
      (group === '*' || each.sign.group === group) &&
      (id <= 0 || each.sign.id === id) &&
      (line <= 0 || each.line === line),
  );
}

export const buffersWithSigns = ({ buffers }: Editor): TextBuffer[] =>
  buffers.all().filter(({ signs }) => signs.count > 0);

/** From one buffer, or from all. Returns false if a sign that was named by its id isn't there. */
export function unplaceSigns(editor: Editor, buffer: TextBuffer | undefined, filter: SignFilter): boolean {
  let found = false;
  for (const each of buffer ? [buffer] : buffersWithSigns(editor)) {
    for (const { sign } of signsIn(each, filter).slice(0, filter.id && filter.group !== '*' ? 1 : undefined)) {
      each.signs.remove(sign);
      found = true;
    }
  }
  // Once every sign is gone, the ids start again.
  if (!filter.id && buffersWithSigns(editor).length === 0) editor.signs.nextIds.clear();
  return found || !filter.id;
}

/** Returns the sign's line. */
export function jumpToSign(editor: Editor, buffer: TextBuffer, group: Bytes, id: number): number {
  const [placed] = signsIn(buffer, { group, id });
  if (!placed) throw vimError('E157', id);
  const window = editor.buffer === buffer ? editor.window : windowOnBuffer(editor, buffer);
  if (window) enterWindow(editor, window);
  else if (buffer.name === '') throw vimError('E934');
  else editFile(editor, { buffer, line: placed.line });
  if (editor.buffer !== buffer) return placed.line;
  moveToFirstNonBlank(editor.window, clamp(placed.line, 1, buffer.lineCount));
  openFoldsAtCursor(editor);
  return placed.line;
}
