// Calling a completion function (:help complete-functions).
import type { CompletionItem } from '../../editor/modes/completion';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { asInteger } from '../../values/convert';
import { Dict, type Funcref, List, type Value } from '../../values/value';
import { optionCallback } from '../../editor/scripting/option-expression';
import { itemsFrom } from './items';

export type Completer = Funcref | Bytes;

export function completerOf(editor: Editor, option: 'completefunc' | 'omnifunc' | 'thesaurusfunc'): Completer {
  const completer = optionCallback(editor, option);
  if (completer === undefined && option === 'omnifunc' && editor.workbench) return 'vscode_complete';
  if (completer === undefined) throw vimError('E764', option);
  return completer;
}

/** The function may move the cursor, which is put back, but not change the text. */
function call(editor: Editor, completer: Completer, args: Value[]): Value {
  const { window } = editor;
  const { cursor } = window;
  try {
    return editor.locks.text.during(() => editor.script.call(completer, args));
  } finally {
    window.cursor = cursor;
  }
}

/** Where the function's matches start. It may decline, and with 'cancel' also end CTRL-X mode. */
export function findStart(editor: Editor, completer: Completer): number | 'decline' | 'cancel' {
  const { col } = editor.window.cursor;
  const start = asInteger(call(editor, completer, [1, '']));
  return start === -2 ? 'decline' : start === -3 ? 'cancel' : start < 0 ? col : Math.min(start, col);
}

export function findMatches(editor: Editor, completer: Completer, base: Bytes): CompletionItem[] {
  const { completion } = editor;
  const added = (completion.added = []);
  try {
    const result = call(editor, completer, [0, base]);
    const words = result instanceof Dict ? result.entries.get('words') : result;
    if (result instanceof Dict && result.entries.get('refresh') === 'always' && completion.matches)
      completion.matches.refreshes = true;
    return [...added, ...(words instanceof List ? itemsFrom(words.items) : [])];
  } finally {
    completion.added = undefined;
  }
}
