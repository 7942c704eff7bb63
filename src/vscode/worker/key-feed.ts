// Turns what was pressed into the engine's keys, or into VS Code's own action where that has the better claim. Only here,
// at the key's turn, is the mode known.
import type { TextBuffer } from '../../face';
import { type Bytes, toBytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { parseKeys } from '../../text/keys';
import { type Aid, AIDS } from '../protocol/aids';
import { BOUND_KEYS } from '../protocol/bound-keys';
import type { CompositionStep, KeyPress, SpecialPress } from '../protocol/input';
import { Composition, keysOfText } from './composition';
import type { Session } from './session';
import { keysForAction, SettingError } from './settings/remap-keys';
import { pasteAtCursor, runAtCursor } from './typing';
import { runCommand } from './workbench';

const TRAVELS: Readonly<Record<string, 'undo' | 'redo'>> = { '<Undo>': 'undo', '<Redo>': 'redo' };

const withModifiers = (notation: string): Bytes => parseKeys(`<*${notation.slice(1)}`);

/** A terminal's form would make an accented letter of Alt with a letter, and drop the Shift of Ctrl+Shift. */
const keysOfNotation = (notation: string): Bytes =>
  /M-|C-S-/.test(notation) ? withModifiers(notation) : parseKeys(notation);

export const keysOf = (press: KeyPress): Bytes =>
  'text' in press ? keysOfText(press.text) : 'notation' in press ? keysOfNotation(press.notation) : '';

const aidOf = ({ aid }: SpecialPress): Aid | undefined => (aid === undefined ? undefined : AIDS.get(aid));

export class KeyFeed {
  private readonly composition: Composition;
  private announced: { buffer: TextBuffer; version: number; keys: string } | undefined;
  private takesPastes = false;
  /** A mapping has taken an Option key, whose character comes next. */
  private dropsText = false;
  private readonly notations = new Map<Bytes, string[]>();

  constructor(private readonly session: Session) {
    this.composition = new Composition(session);
  }

  /** Whether a press must go to `press`, once every key before it has been read. */
  dependsOnMode(press: KeyPress): boolean {
    if (this.dropsText || 'text' in press) return this.dropsText;
    return !('notation' in press) || press.notation in TRAVELS || press.aid !== undefined || press.isBorrowed === true;
  }

  /** Whether the start of a mapping must be taken as it is before such a press. */
  endsMapping(press: KeyPress): boolean {
    if (!('notation' in press)) return !('text' in press);
    const { typing } = this.session.vim;
    const role = aidOf(press)?.role;
    return ((role === 'accept' || role === 'choose') && typing.isOpenToHost) || !typing.isMapped(keysOf(press));
  }

  press(press: KeyPress): void {
    const { vim } = this.session;
    const { dropsText } = this;
    this.dropsText = false;
    if ('action' in press) return this.act(press.action);
    if ('paste' in press) return this.paste(press.paste);
    if ('notation' in press && press.notation in TRAVELS) return vim.typing.travel(TRAVELS[press.notation]);
    if ('text' in press ? dropsText && !/^[a-z\d]$/i.test(press.text) : this.isVsCodes(press)) return;
    vim.typing.type(keysOf(press));
  }

  compose(step: CompositionStep): void {
    this.dropsText = false;
    this.composition.take(step);
  }

  /** Tells the extension which of the bindable keys the mappings use, and where a paste would go. */
  announce(): void {
    const { vim, link } = this.session;
    this.announcePastes();
    const { buffer, version } = vim.typing.mappingsStamp;
    if (this.announced?.buffer === buffer && this.announced.version === version) return;
    if (this.notations.size === 0) this.learnNotations();
    const mapped = [...new Set(vim.typing.mappedKeys.flatMap((key) => this.notations.get(key) ?? []))].sort();
    if (mapped.join() !== (this.announced?.keys ?? '')) link.send('mappedKeys', mapped);
    this.announced = { buffer, version, keys: mapped.join() };
  }

  private announcePastes(): void {
    const { vim, link } = this.session;
    const takes = vim.typing.takesPaste && vim.input.waitingFor !== 'nothing';
    if (takes !== this.takesPastes) link.send('takesPastes', (this.takesPastes = takes));
  }

  /** Does what VS Code would for a key, where that applies. Returns whether the key is used up. */
  private isVsCodes(press: SpecialPress): boolean {
    const { vim, link, configuration } = this.session;
    const { typing, input } = vim;
    const aid = aidOf(press);
    const key = keysOf(press);
    const isIdle = input.waitingFor === 'command' && !vim.cursor.isVisual;
    const isUnmapped = !typing.isMapped(key);
    switch (aid?.role) {
      case 'accept':
      case 'choose':
        if (typing.isOpenToHost && typing.expandsSnippet(key)) {
          link.send('dismissWidgets');
          return false;
        }
        // A suggestion that changes nothing was either closed already or typed in full: the key does its own work.
        return typing.isOpenToHost && (this.run(aid, { joinsMove: true }) || aid.role === 'choose');
      case 'dismiss':
        link.send('dismissWidgets');
        return false;
      case 'close':
        if (isIdle && !input.holdsWindow) this.run(aid);
        return false;
      case 'submit':
        if (!isUnmapped || !(isIdle || typing.isOpenToHost)) return false;
        this.run(aid);
        return true;
      case 'paste':
        // Ctrl+V is Vim's for those who have a vimrc, and wherever it means more than "take the next key as it is".
        if (!isUnmapped || !(press.isBorrowed || (typing.takesText && !configuration.hasVimrc))) return false;
        this.paste(undefined);
        return true;
      case 'character':
        this.dropsText = !isUnmapped;
        return isUnmapped;
      case 'text':
        return false;
      case 'own': {
        const isFree = press.isBorrowed
          ? input.isBetweenCommands
          : typing.isOpenToHost && !typing.hasInsertCommand(key);
        if (isUnmapped && isFree) this.run(aid);
        return isUnmapped && isFree;
      }
      case undefined:
        // Vim would insert the key's name, or for Alt an accented letter.
        return press.isBorrowed === true && isUnmapped && input.waitingFor === 'text' && !typing.hasInsertCommand(key);
    }
  }

  /** Returns whether the command has changed an insert. */
  private run({ command, reach }: Aid, manner?: { joinsMove: boolean }): boolean {
    const { session } = this;
    const { vim, link, screen } = session;
    vim.messages.clear();
    if (reach === 'cursor') {
      const outcome = runAtCursor(session, command, undefined, manner);
      if (typeof outcome === 'object') vim.typing.noteEdit(outcome);
      return typeof outcome === 'object';
    }
    if (reach === 'editors') runCommand(session, command, []);
    else {
      screen.showText();
      link.send('startCommand', command);
    }
    return false;
  }

  private paste(paste: number | undefined): void {
    const { vim, link } = this.session;
    this.announcePastes();
    if (!vim.typing.takesPaste && vim.typing.mayEdit) return pasteAtCursor(this.session, paste);
    const text = link.call('takePaste', paste);
    if (!vim.typing.takesPaste) throw vimError('E21');
    vim.typing.paste(toBytes((text ?? link.call('readClipboard')).replace(/\r\n?/g, '\n')));
  }

  private act(action: unknown): void {
    const { vim } = this.session;
    vim.messages.clear();
    try {
      vim.typing.runAsMapping(toBytes(keysForAction(action)));
    } catch (error) {
      throw error instanceof SettingError ? vimError('E475', toBytes(`vim.remap: ${error.message}`)) : error;
    }
  }

  private learnNotations(): void {
    for (const { notation } of BOUND_KEYS) {
      for (const key of new Set([keysOfNotation(notation), withModifiers(notation)]))
        this.notations.set(key, [...(this.notations.get(key) ?? []), notation]);
    }
  }
}
