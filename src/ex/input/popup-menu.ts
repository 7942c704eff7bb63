// `:popup`: choosing one of a menu's items from a list at the cursor.
import type { Editor } from '../../editor/editor';
import type { MenuMode } from '../../editor/input/menus';
import { promptKey } from '../../editor/input/prompt';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { Key } from '../../text/keys';
import { clamp } from '../../text/position';
import { asInteger } from '../../values/convert';
import { toValue } from '../../values/data';
import { menusAlong, splitMenuPath } from '../../workspace/mappings/menus';

const STEPS = new Map<Bytes, number>([
  ['j', 1],
  [Key.Down, 1],
  ['k', -1],
  [Key.Up, -1],
]);

/** The index of the label that the user takes with Enter. None is selected at first. */
function choose(editor: Editor, labels: Bytes[]): number | undefined {
  const look = { line: 'cursor+1', col: 'cursor', padding: [0, 1, 0, 1] };
  const popup = editor.popups.withId(asInteger(editor.script.call('popup_create', [toValue(labels), toValue(look)])))!;
  try {
    for (let line = 0; ;) {
      const key = promptKey(editor);
      if (key === Key.CR || key === Key.NL) return line > 0 ? line - 1 : undefined;
      if (key === Key.Esc || key === Key.CtrlC) return undefined;
      if (!STEPS.has(key)) continue;
      line = clamp(line + STEPS.get(key)!, 1, labels.length);
      popup.cursorline = true;
      popup.window.moveTo({ line, col: 0 });
    }
  } finally {
    popup.finish(-1);
  }
}

export function showMenu(editor: Editor, path: Bytes): void {
  const names = splitMenuPath(path);
  const found = menusAlong(editor, names);
  const menu = found.at(-1)!;
  const isWhole = found.length > names.length;
  if (menu.actions.size > 0) throw vimError(isWhole ? 'E336' : 'E327');
  if (!isWhole) throw vimError('E337');
  const { visual, current } = editor.mode;
  const mode: MenuMode = visual ? 'v' : current === 'insert' ? 'i' : 'n';
  const items = menu.children.filter((item) => !item.isSeparator && item.actions.get(mode)?.isEnabled);
  if (items.length === 0) throw vimError('E328');
  const chosen = choose(
    editor,
    items.map(({ display }) => display),
  );
  const action = chosen === undefined ? undefined : items[chosen].actions.get(mode);
  if (action) editor.typeahead.insert(action.keys, { remap: action.remap, silent: action.silent });
}
