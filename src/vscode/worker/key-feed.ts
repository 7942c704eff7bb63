// Turns what was pressed into the engine's keys, or into VS Code's own action where a widget has the better claim.
import { isInserting } from '../../editing/cursor';
import type { TextBuffer } from '../../editor/buffer';
import { noteNativeEdit } from '../../modes/insert/native';
import { type Bytes, toBytes } from '../../text/bytes';
import { control, escapeKeys, Key, parseKeys } from '../../text/keys';
import { BOUND_KEYS } from '../protocol/bound-keys';
import type { CompositionStep, KeyPress } from '../protocol/input';
import { isBetweenCommands } from './readiness';
import type { Session } from './session';
import { runTypingCommand } from './typing';

/** These have done their work even when the text and the cursor stay as they were. */
const NAVIGATING_AIDS = /^(select|show|hide|jumpTo)/;

const keysOfText = (text: string): Bytes => escapeKeys(toBytes(text.replace(/\r?\n/g, '\r')));

/** Alt with a letter stays a modifier and a letter: the short form is an accented letter. */
const keysOfNotation = (notation: string): Bytes =>
  parseKeys(notation.includes('M-') ? `<*${notation.slice(1)}` : notation);

export const keysOf = (press: KeyPress): Bytes =>
  'text' in press ? keysOfText(press.text) : keysOfNotation(press.notation);

/** Whether a key's meaning depends on the mode, so that every key before it must have been read. */
export const dependsOnMode = (press: KeyPress): boolean =>
  'notation' in press &&
  (press.notation === '<Undo>' || press.notation === '<Redo>' || (press.aid ?? 'dismiss') !== 'dismiss');

export class KeyFeed {
  /** The text of an input method's composition outside Insert mode, where it becomes keys once it is finished. */
  private composed: string | undefined;
  private announced: { buffer: TextBuffer; version: number; keys: string } | undefined;
  private readonly notations = new Map<Bytes, string[]>();

  constructor(private readonly session: Session) {}

  press(press: KeyPress): void {
    const { editor } = this.session;
    const { notation, aid } = { notation: '', aid: undefined, ...press };
    if (notation === '<Undo>' || notation === '<Redo>') return this.travel(notation === '<Undo>' ? 'u' : control('r'));
    if (aid && editor.mode.current === 'insert' && isBetweenCommands(editor) && !editor.completion.isActive) {
      const edit = runTypingCommand(this.session, aid);
      if (edit) noteNativeEdit(editor, edit);
      // An accepted suggestion that changes nothing was either closed already or typed in full: the key does its own work.
      if (edit || NAVIGATING_AIDS.test(aid)) return;
    }
    editor.typeahead.type(keysOf(press));
  }

  compose({ command, args }: CompositionStep): void {
    const { editor } = this.session;
    if (command === 'compositionStart')
      this.composed = editor.mode.current === 'insert' && isBetweenCommands(editor) ? undefined : '';
    if (this.composed === undefined) {
      const edit = runTypingCommand(this.session, `default:${command}`, args);
      if (edit) noteNativeEdit(editor, edit);
      else if (command === 'type' && args) editor.typeahead.type(keysOfText(args.text));
    } else if (command === 'compositionEnd') {
      editor.typeahead.type(keysOfText(this.composed));
      this.composed = undefined;
    } else if (args) {
      const replaced = args.replaceCharCnt ?? args.replacePrevCharCnt ?? 0;
      this.composed = this.composed.slice(0, Math.max(this.composed.length - replaced, 0)) + args.text;
    }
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

  private learnNotations(): void {
    for (const { notation } of BOUND_KEYS) {
      const key = keysOfNotation(notation);
      this.notations.set(key, [...(this.notations.get(key) ?? []), notation]);
    }
  }

  /** Ctrl+Z and its redo go through the engine's own undo tree. */
  private travel(key: Bytes): void {
    const { editor } = this.session;
    const { mode, normal, typeahead } = editor;
    if (mode.current === 'command line' || mode.current === 'prompt') return;
    const prefix = isInserting(editor) ? control('\\') + control('o') : mode.visual || !normal.isIdle ? Key.Esc : '';
    typeahead.insert(prefix + key, { remap: false, typed: true });
  }
}
