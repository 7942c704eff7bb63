// Vim has no selection in Insert mode, but VS Code's mouse, keys and snippets make one. It is VS Code's to act on.
import type { Editor } from '../../../editor/editor';
import type { SelectionAction } from '../../../editor/workbench';
import type { Bytes } from '../../../text/bytes';
import { parseKeys } from '../../../text/keys';
import { samePosition } from '../../../text/position';
import { recordNativeEdit } from './native';

const KEYS: Readonly<Record<Exclude<SelectionAction, 'clear'>, string>> = {
  erase: '<BS> <C-H> <C-W> <C-U>',
  'erase forwards': '<Del>',
  'break line': '<CR> <NL>',
  tab: '<Tab>',
  indent: '<C-T>',
  unindent: '<C-D>',
  copy: '<C-C>',
  cut: '<C-X>',
  left: '<Left>',
  right: '<Right>',
  up: '<Up>',
  down: '<Down>',
  'word left': '<C-Left>',
  'word right': '<C-Right>',
  'line start': '<Home>',
  'line end': '<End>',
  'page up': '<PageUp>',
  'page down': '<PageDown>',
  top: '<C-Home>',
  bottom: '<C-End>',
};

const ACTIONS: ReadonlyMap<Bytes, SelectionAction> = new Map(
  Object.entries(KEYS).flatMap(([action, keys]) =>
    keys.split(' ').map((key) => [parseKeys(key), action as SelectionAction] as const),
  ),
);

/** It lasts until the engine moves the cursor or changes the text. */
export function noteSelection({ insert, window, buffer }: Editor, exists: boolean): void {
  insert.run.selection = exists ? { cursor: window.cursor, changedTick: buffer.changedTick } : undefined;
}

export function hasSelection({ insert, window, buffer }: Editor): boolean {
  const { selection } = insert.run;
  return selection?.changedTick === buffer.changedTick && samePosition(selection.cursor, window.cursor);
}

function act(editor: Editor, action: SelectionAction | undefined): boolean {
  const outcome = action && editor.workbench?.actOnSelection(action);
  if (typeof outcome === 'object') recordNativeEdit(editor, outcome);
  return outcome !== undefined;
}

/** Returns whether there is a selection, and the key has had its effect on that. */
export function actsOnSelection(editor: Editor, key: Bytes): boolean {
  if (!hasSelection(editor)) return false;
  const action = ACTIONS.get(key);
  // Only a key of the user's is the clipboard's, and on macOS not even that.
  const isClipboards = editor.typeahead.lastWasTyped && editor.host.system !== 'mac';
  return (isClipboards || (action !== 'copy' && action !== 'cut')) && act(editor, action);
}

/** Comes before the engine inserts text, which then takes the selection's place. */
export function clearSelection(editor: Editor): void {
  if (hasSelection(editor)) act(editor, 'clear');
}
