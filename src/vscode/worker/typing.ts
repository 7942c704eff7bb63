// Insert mode's keys that VS Code types itself, so that pairs, suggestions, snippets and language indent work.
import type { Editor } from '../../editor/editor';
import type { NativeEdit, NativeKey } from '../../editor/workbench';
import { isBlank } from '../../text/ascii';
import { toUnicode } from '../../text/bytes';
import type { Session } from './session';

/** VS Code deletes blanks by tab stops and takes composed characters apart, where Vim has its own rules. */
function backspacesAlike({ buffer, window: { cursor } }: Editor): boolean {
  const code = buffer.line(cursor.line).charCodeAt(cursor.col - 1);
  return code < 0x80 && !isBlank(code);
}

/** Runs one of VS Code's typing commands at the cursor. Undefined if it did nothing there. */
export function runTypingCommand(session: Session, command: string, args?: unknown): NativeEdit | undefined {
  const { editor, link, bindings, flow, cursor } = session;
  const pane = session.screen.showText();
  const binding = bindings.of(editor.buffer);
  if (!pane || !binding || binding.mirror.hasIncoming || binding.mirror.dropsBreakWhileEmpty) return undefined;
  const { mirror } = binding;
  const selections = link.call('typeInto', pane.editor!.id, mirror.version, command, args);
  link.poll();
  if (!selections) return undefined;
  const edit = flow.absorb(binding, () => mirror.toPosition(selections[0].active));
  cursor.keepNative(pane, mirror, selections);
  return edit;
}

export function typeNatively(session: Session, key: NativeKey): NativeEdit | undefined {
  const { editor, panes, languages } = session;
  if (!editor.buffer.options.modifiable) return undefined;
  if (typeof key === 'object') return runTypingCommand(session, 'default:type', { text: toUnicode(key.text) });
  const selections = panes.current?.nativeSelections?.selections ?? [];
  const hasSelection = selections.some(
    ({ anchor, active }) => anchor.line !== active.line || anchor.character !== active.character,
  );
  if (key === 'enter') {
    const isWanted = hasSelection || languages.rulesOf(editor.buffer)?.autoIndents;
    return isWanted ? runTypingCommand(session, 'default:type', { text: '\n' }) : undefined;
  }
  return key === 'backspace' && (hasSelection || backspacesAlike(editor))
    ? runTypingCommand(session, 'deleteLeft')
    : undefined;
}
