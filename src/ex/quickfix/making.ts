// What every command that makes a list does around that.
import { updateDisplay } from '../../workspace/quickfix/display';
import { jumpToEntry } from '../../workspace/quickfix/jump';
import { outputReader } from '../../workspace/quickfix/parse-output';
import { isInUse } from '../../workspace/buffers/release-quickfix';
import { ensureStack, startList } from '../../workspace/quickfix/stacks';
import { fire } from '../../editor/autocommands/fire';
import type { Editor } from '../../editor/editor';
import type { QuickfixList } from '../../editor/windows/quickfix';
import type { Invocation } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import type { VimError } from '../../text/errors';
import { checkMaySwitch } from '../../workspace/switching/abandon';

/** The entries come from `fill`, which runs once there is a list for them. */
export interface ListSource {
  /** The default is the command line. */
  readonly title?: Bytes;
  /** The error to give if the list has no entries at the end. */
  readonly ifEmpty?: VimError;
  fill(list: QuickfixList): void;
}

export interface Making {
  readonly isLocation: boolean;
  readonly appends: boolean;
  readonly jumps: boolean;
}

export function fromOutput(editor: Editor, lines: readonly Bytes[], errorFormat: Bytes, title?: Bytes): ListSource {
  const read = outputReader(editor, errorFormat);
  return { title, fill: (list) => read(list, lines) };
}

/** `prepare` runs after QuickFixCmdPre. A new list is dropped again if it can't be filled. */
export function makeList(
  editor: Editor,
  { name, source, bang }: Invocation,
  making: Making,
  prepare: () => ListSource,
): void {
  fire(editor, 'QuickFixCmdPre', { match: name, force: true });
  const { title = `:${source}`, ifEmpty, fill } = prepare();
  const stack = ensureStack(editor, making.isLocation);
  const { lists, position } = stack;
  const list = (making.appends && stack.current) || startList(editor, stack, title);
  try {
    fill(list);
  } catch (error) {
    Object.assign(stack, { lists, position });
    throw error;
  } finally {
    list.changedTick++;
  }
  updateDisplay(editor, stack);
  fire(editor, 'QuickFixCmdPost', { match: name, force: true });
  if (!stack.lists.includes(list) || !isInUse(editor, stack)) return;
  if (list.entries.length === 0 && ifEmpty) throw ifEmpty;
  if (list.entries.length === 0 || !making.jumps) return;
  stack.position = stack.lists.indexOf(list);
  checkMaySwitch(editor.window, bang);
  jumpToEntry(editor, stack, undefined, { force: bang });
}
