// What Select mode and 'keymodel' make of a key before it is looked up.
import { noteModeChange } from '../../../display/screen/idle-events';
import { endVisual, startVisual } from '../../../navigation/cursor/visual';
import type { Editor } from '../../../editor/editor';
import type { Bytes } from '../../../text/bytes';
import { control, isSpecialKey, Key, parseKeys } from '../../../text/keys';

/** The keys that move the cursor without extending a selection, by their shifted forms. */
const UNSHIFTED = new Map(
  'Left Right Up Down Home End PageUp PageDown C-Left C-Right C-Home C-End'
    .split(' ')
    .map((name) => [parseKeys(`<S-${name}>`), parseKeys(`<${name}>`)]),
);
const PLAIN_KEYS = new Set([...UNSHIFTED.values(), ...[...'bfnp'].map(control)]);

/** Whether 'keymodel' lets the key start a selection. */
export const isSelectingKey = ({ options }: Editor, key: Bytes): boolean =>
  options.keymodel.includes('startsel') && UNSHIFTED.has(key);

const isText = (key: Bytes): boolean =>
  !isSpecialKey(key) && ((key >= ' ' && key !== '\x7f') || key === Key.CR || key === Key.NL);

/** Gives the key to look up. Text typed in Select mode goes back to the typeahead, behind a command that clears the area. */
export function adaptToSelection(editor: Editor, key: Bytes): Bytes {
  const { mode, options, typeahead } = editor;
  if (mode.visual?.select && isText(key) && editor.normal.pendingKeys === '') {
    const typed = typeahead.lastWasTyped && typeahead.recordingRegister === '';
    if (typeahead.lastWasStuffed) typeahead.stuff(key);
    else typeahead.insert(typeahead.lastKeypadKey ?? key, { typed });
    editor.mode.toInsert.awaitMapping(false);
    return mode.resume ? 'd' : 'c';
  }
  if (mode.visual && options.keymodel.includes('stopsel') && PLAIN_KEYS.has(key)) endVisual(editor);
  if (!isSpecialKey(key)) return key;
  const unshifted = isSelectingKey(editor, key) ? UNSHIFTED.get(key) : undefined;
  if (unshifted && !mode.visual && !editor.normal.hasOperator) {
    startVisual(
      editor,
      'char',
      editor.window.cursor,
      options.selectmode.includes('key') && !typeahead.hasStuffed && !typeahead.hasMapped,
    );
    noteModeChange(editor);
  }
  return unshifted ?? key;
}
