// Turns what was pressed into the engine's keys, or into VS Code's own action where a widget has the better claim.
import { isInserting } from '../../navigation/cursor/cursor';
import type { TextBuffer } from '../../editor/buffers/buffer';
import { noteNativeEdit } from '../../modes/insert/typing/native';
import { type Bytes, toBytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { control, escapeKeys, Key, keyNotation, parseKeys } from '../../text/keys';
import { asString } from '../../values/convert';
import { BOUND_KEYS } from '../protocol/bound-keys';
import type { CompositionStep, KeyPress } from '../protocol/input';
import type { Session } from './session';
import { keysForAction, SettingError } from './settings/remap-keys';
import { runTypingCommand } from './typing';

/** These have done their work even when the text and the cursor stay as they were. */
const NAVIGATING_AIDS = /^(select|show|hide|jumpTo)/;

const keysOfText = (text: string): Bytes => escapeKeys(toBytes(text.replace(/\r?\n/g, '\r')));

/** Alt with a letter stays a modifier and a letter: the short form is an accented letter. */
const keysOfNotation = (notation: string): Bytes =>
  parseKeys(notation.includes('M-') ? `<*${notation.slice(1)}` : notation);

export const keysOf = (press: KeyPress): Bytes =>
  'text' in press ? keysOfText(press.text) : 'notation' in press ? keysOfNotation(press.notation) : '';

/** Whether a key's meaning depends on the mode, so that every key before it must have been read. */
export const dependsOnMode = (press: KeyPress): boolean =>
  'action' in press ||
  ('notation' in press &&
    (press.notation === '<Undo>' || press.notation === '<Redo>' || (press.aid ?? 'dismiss') !== 'dismiss'));

export class KeyFeed {
  /** Outside Insert mode, an input method's composition becomes keys once it is finished. */
  private composition: { text: string; isNative: boolean } | undefined;
  private announced: { buffer: TextBuffer; version: number; keys: string } | undefined;
  private readonly notations = new Map<Bytes, string[]>();

  constructor(private readonly session: Session) {}

  press(press: KeyPress): void {
    const { editor } = this.session;
    editor.messages.shown = [];
    if ('action' in press) return this.act(press.action);
    const { notation, aid } = { notation: '', aid: undefined, ...press };
    if (notation === '<Undo>' || notation === '<Redo>') return this.travel(notation === '<Undo>' ? 'u' : control('r'));
    if (
      aid &&
      editor.mode.current === 'insert' &&
      this.session.vim.input.isBetweenCommands &&
      !editor.completion.isActive
    ) {
      const edit = runTypingCommand(this.session, aid);
      if (edit) noteNativeEdit(editor, edit);
      // An accepted suggestion that changes nothing was either closed already or typed in full: the key does its own work.
      if (edit || NAVIGATING_AIDS.test(aid)) return;
    }
    editor.typeahead.type(keysOf(press));
  }

  /**
   * Each step gives the whole composition so far. VS Code's counts of what it replaces go wrong when the engine moves
   * the cursor as it starts, so the length of the last step is used in their place.
   */
  compose({ command, args }: CompositionStep): void {
    const { editor } = this.session;
    const inserts = editor.mode.current === 'insert' && this.session.vim.input.isBetweenCommands;
    if (command === 'compositionStart') this.composition = { text: '', isNative: inserts };
    const composition = this.composition ?? { text: '', isNative: inserts };
    // Holding a key on macOS offers accents, which replace the letter that it typed.
    const replaceCharCnt =
      composition.text.length || Math.min(args?.replaceCharCnt ?? args?.replacePrevCharCnt ?? 0, 1);
    const hasText = command !== 'compositionStart' && command !== 'compositionEnd';
    if (hasText) composition.text = args?.text ?? '';
    if (command === 'compositionEnd') this.composition = undefined;
    if (composition.isNative) {
      const step = hasText ? (replaceCharCnt > 0 ? 'replacePreviousChar' : 'type') : command;
      const edit = runTypingCommand(this.session, `default:${step}`, { text: composition.text, replaceCharCnt });
      if (edit) noteNativeEdit(editor, edit);
      // Where VS Code takes none of it, the finished text still comes as keys.
      else if (step === 'type' && composition.text !== '') composition.isNative = false;
    } else if (!this.composition) editor.typeahead.type(keysOfText(composition.text));
  }

  /** Tells the extension which of the bindable keys the mappings use. */
  announceMappedKeys(): void {
    const { editor, link } = this.session;
    const { buffer, mappings } = editor;
    const version = mappings.version + buffer.mappings.version;
    if (this.announced?.buffer === buffer && this.announced.version === version) return;
    if (this.notations.size === 0) this.learnNotations();
    const used = [mappings, buffer.mappings].flatMap((table) => table.leftHandSides()).flatMap(({ keys }) => keys);
    const mapped = [...new Set(used.flatMap((key) => this.notations.get(key) ?? []))].sort();
    if (mapped.join() !== (this.announced?.keys ?? '')) link.send('mappedKeys', mapped);
    this.announced = { buffer, version, keys: mapped.join() };
  }

  private act(action: unknown): void {
    const { editor } = this.session;
    const leader = keyNotation(asString(editor.variables.global.entries.get('mapleader') ?? '\\'));
    try {
      editor.typeahead.insert(parseKeys(toBytes(keysForAction(action)).replaceAll('<Leader>', leader)));
    } catch (error) {
      throw error instanceof SettingError ? vimError('E475', toBytes(`vim.remap: ${error.message}`)) : error;
    }
  }

  private learnNotations(): void {
    for (const { notation } of BOUND_KEYS) {
      const key = keysOfNotation(notation);
      this.notations.set(key, [...(this.notations.get(key) ?? []), notation]);
    }
  }

  /** Ctrl+Z and its redo go through the engine's own undo tree. */
  private travel(key: Bytes): void {
    const { editor } = this.session;
    const { mode, typeahead } = editor;
    if (mode.current === 'command line' || mode.current === 'prompt') return;
    const prefix = isInserting(editor)
      ? control('\\') + control('o')
      : mode.visual || !this.session.vim.input.isBetweenCommands
        ? Key.Esc
        : '';
    typeahead.insert(prefix + key, { remap: false, typed: true });
  }
}
