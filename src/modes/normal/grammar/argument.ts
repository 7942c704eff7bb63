// The keys of a command after its first. They are never mapped.
import { readDigraph } from '../../../editing/input/digraphs';
import type { Editor } from '../../../editor/editor';
import { applyLangmap } from '../../../editor/input/langmap';
import { peekKey, readKey, type ReadOptions } from '../../../editor/input/read-key';
import type { Bytes } from '../../../text/bytes';
import { control, isSpecialKey, Key } from '../../../text/keys';
import { codePointAt } from '../../../text/utf8';
import { isComposing } from '../../../text/width';

const UNMAPPED = { map: false, early: true } as const;
const TEXT = { ...UNMAPPED, takes: 'character' } as const;
const LANGUAGE = { ...TEXT, map: 'language' } as const;

/** Undefined if the key cancels the command: Esc, an interrupt, or CTRL-\ CTRL-N. */
function readPlain(editor: Editor, options: ReadOptions): Bytes | undefined {
  let key = readKey(editor, options);
  while (key === Key.Ignore) key = readKey(editor, options);
  if (key === Key.Esc || (key === Key.CtrlC && editor.typeahead.lastWasTyped)) return undefined;
  if (key === control('\\') && peekKey(editor, UNMAPPED) === control('n')) {
    readKey(editor, UNMAPPED);
    editor.mode.resume = undefined;
    return undefined;
  }
  editor.normal.addKey(key);
  return key;
}

/** A key that is part of a command's name, or that names a register or a mark. */
export function readCommandKey(editor: Editor): Bytes | undefined {
  const key = readPlain(editor, UNMAPPED);
  return key === undefined ? key : applyLangmap(editor, key);
}

const composes = (key: Bytes | undefined): boolean =>
  key !== undefined && !isSpecialKey(key) && isComposing(codePointAt(key, 0));

/** A character to find or to put in the text. */
export function readTextKey(editor: Editor): Bytes | undefined {
  let key = readPlain(editor, editor.buffer.options.iminsert === 1 ? LANGUAGE : TEXT);
  if (key === control('k') && !editor.options.cpoptions.includes('D')) key = readDigraph(editor);
  if (key === undefined) return undefined;
  while (composes(peekKey(editor, UNMAPPED))) key += readKey(editor, UNMAPPED);
  // Vim's recordings have this after the character, and scripts compare registers.
  if (editor.typeahead.recordingRegister !== '') editor.typeahead.record(Key.Ignore);
  return key;
}
