// What a host needs in order to share the keyboard with Vim: which keys Vim wants, pastes, and the host's own edits.
import type { TextBuffer } from '../editor/buffers/buffer';
import type { Editor } from '../editor/editor';
import { isMapped } from '../editor/input/remapping';
import type { NativeEdit } from '../editor/workbench';
import { indentsAsYouType } from '../editing/auto-indent/reindent';
import { commandFor } from '../modes/insert/table';
import { noteNativeEdit } from '../modes/insert/typing/native';
import { isInserting } from '../navigation/cursor/cursor';
import { expandsSnippet } from '../plugins/snippet-keys';
import { isBlank } from '../text/ascii';
import type { Bytes } from '../text/bytes';
import { control, escapeKeys, Key, keyNotation, parseKeys } from '../text/keys';
import { charAt } from '../text/utf8';
import { asString } from '../values/convert';
import type { Input } from './input';
import { filteringPopups } from '../editor/input/popup-filters';

const SHIFT_TAB = parseKeys('<S-Tab>');

export class Typing {
  constructor(
    private readonly editor: Editor,
    private readonly input: Input,
  ) {}

  /** In Insert or Replace mode. */
  get isInserting(): boolean {
    return isInserting(this.editor);
  }

  /** Plain Insert mode waits for its next key, and none of Vim's completions has a claim on that. */
  get isOpenToHost(): boolean {
    const { mode, completion } = this.editor;
    return mode.current === 'insert' && this.input.isBetweenCommands && completion.kind === undefined;
  }

  /** A command line or an insert waits for its next key, which is no argument of the one before. */
  get takesText(): boolean {
    const { typeahead, completion } = this.editor;
    return typeahead.reader?.takes === 'text' && completion.kind !== 'ctrl_x';
  }

  get mayEdit(): boolean {
    return this.editor.buffer.options.modifiable;
  }

  /** The character before the cursor is ASCII and no blank, so that any editor's Backspace takes what Vim's would. */
  get followsPlainCharacter(): boolean {
    const { buffer, window } = this.editor;
    const code = buffer.line(window.cursor.line).charCodeAt(window.cursor.col - 1);
    return code < 0x80 && !isBlank(code);
  }

  /** Whether a mapping of the current mode would take this key next. */
  isMapped(key: Bytes): boolean {
    const { editor } = this;
    return isMapped(editor, key) || (editor.popups.all.length > 0 && filteringPopups(editor).length > 0);
  }

  expandsSnippet(key: Bytes): boolean {
    return isMapped(this.editor, key) && expandsSnippet(this.editor, key);
  }

  /** Whether Insert mode, as it is set up, does more with a key than insert it. */
  hasInsertCommand(key: Bytes): boolean {
    const { editor } = this;
    if (key === control('f')) return indentsAsYouType(editor);
    if (key === control('l')) return editor.options.insertmode;
    return key !== SHIFT_TAB && commandFor(key) !== undefined;
  }

  /** Changes whenever `mappedKeys` may have. */
  get mappingsStamp(): { readonly buffer: TextBuffer; readonly version: number } {
    const { buffer, mappings } = this.editor;
    return { buffer, version: mappings.version + buffer.mappings.version };
  }

  /** Every key of every mapping's left-hand side. */
  get mappedKeys(): Bytes[] {
    const { buffer, mappings } = this.editor;
    return [mappings, buffer.mappings].flatMap((table) => table.leftHandSides()).flatMap(({ keys }) => keys);
  }

  /** Keys as if from the keyboard, from within the host's work. */
  type(keys: Bytes): void {
    this.editor.typeahead.type(keys);
  }

  /** Runs keys in notation as the right-hand side of a mapping. */
  runAsMapping(notation: Bytes): void {
    const { variables, typeahead } = this.editor;
    const leader = keyNotation(asString(variables.global.entries.get('mapleader') ?? '\\'));
    typeahead.insert(parseKeys(notation.replaceAll('<Leader>', leader)));
  }

  /** The host's own undo and redo go through Vim's tree, in any mode that shows the text. */
  travel(direction: 'undo' | 'redo'): void {
    const { editor } = this;
    const { waitingFor } = this.input;
    if (waitingFor === 'line' || waitingFor === 'answer') return;
    const isUnderWay = editor.mode.visual !== undefined || waitingFor !== 'command';
    const prefix = waitingFor === 'text' ? control('\\') + control('o') : isUnderWay ? Key.Esc : '';
    editor.typeahead.insert(prefix + (direction === 'undo' ? 'u' : control('r')), { remap: false, typed: true });
  }

  /** Whether a paste must go to `paste`. Otherwise it is for the text, and the host makes it in its own way. */
  get takesPaste(): boolean {
    const { waitingFor } = this.input;
    return waitingFor === 'text' ? this.editor.mode.current !== 'insert' : waitingFor !== 'command';
  }

  /**
   * Gives text to whatever is reading it: all of it to a command line or to Replace mode, and its first character to `f`,
   * `r` or `getchar()`. None of it is ever taken for a command or for the answer to a question.
   */
  paste(text: Bytes): void {
    const { typeahead, mode, messages } = this.editor;
    const takes = mode.ex === 'plain' ? 'line' : typeahead.reader?.takes;
    const lines = (mode.current === 'command line' ? text.replace(/\n$/, '') : text).replaceAll('\n', Key.CR);
    if (takes === 'text') typeahead.type(Key.PasteStart + escapeKeys(lines) + Key.PasteEnd);
    else if (takes === 'line') typeahead.type(escapeKeys(/^[^\0-\x08\n-\x1f\x7f]*/.exec(lines)![0]));
    else if (takes === 'character' && /^[^\0-\x08\n-\x1f]/.test(lines)) typeahead.type(escapeKeys(charAt(lines, 0)));
    else messages.beep();
  }

  /** The host has made an edit at the cursor, which the buffer shows already. `.` and macros will repeat it. */
  noteEdit(edit: NativeEdit): void {
    const { typeahead } = this.editor;
    noteNativeEdit(this.editor, edit);
    // No key has come, and yet TextChangedI and CursorMovedI are due.
    if (typeahead.isEmpty) typeahead.isRoused = true;
  }
}
