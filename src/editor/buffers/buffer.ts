import { EditableText } from '../../buffer/editable-text';
import { type BufferOptions, createBufferOptions } from '../../options/values';
import type { Bytes } from '../../text/bytes';
import { type CharSet, parseCharSet } from '../../text/char-set';
import type { TabStops } from '../../text/columns';
import { vimError } from '../../text/errors';
import { type PackedLines, unpackLines } from '../../text/packed-lines';
import type { Position } from '../../text/position';
import { Dict, type Funcref } from '../../values/value';
import { fire } from '../autocommands/fire';
import type { BufferTerminal } from '../background/terminals';
import { noteChangedPosition, openRevision } from '../history/changes';
import type { Editor } from '../editor';
import { FileState } from './file-state';
import type { BufferListeners } from './listeners';
import { Mappings } from '../input/mappings';
import type { VisualArea } from '../modes/mode';
import { BufferSigns } from '../highlighting/signs';
import { Syntax } from '../highlighting/syntax';
import { BufferProperties } from '../highlighting/text-properties';
import { UserCommands } from '../scripting/user-commands';
import { WindowMemory } from '../screen/view';
import type { Window } from '../windows/window';

const TYPES_WITHOUT_FILE = ['nofile', 'nowrite', 'terminal', 'prompt', 'popup'];

export class TextBuffer extends EditableText {
  /** The file's name as `:ls` shows it, and its full path. Both are empty for a buffer with no name. */
  name: Bytes = '';
  path: Bytes = '';
  isLoaded = false;
  /** False once it has been wiped out. */
  exists = true;
  readonly options: BufferOptions;
  readonly variables = new Dict();
  readonly file = new FileState();
  /** The windows that show it, in any tab page. */
  readonly windows: Window[] = [];
  readonly mappings = new Mappings();
  /** The keys that 'keymap' has mapped. */
  readonly keymapKeys: Bytes[] = [];
  readonly userCommands = new UserCommands();
  readonly syntax = new Syntax();
  readonly memory = new WindowMemory();
  readonly signs = new BufferSigns(this.tree);
  readonly properties = new BufferProperties(this);
  listeners: BufferListeners | undefined;
  /** For 'buftype' "prompt". */
  readonly prompt: { text: Bytes; onLine?: Funcref; onInterrupt?: Funcref } = { text: '% ' };
  terminal: BufferTerminal | undefined;
  /** With the marks `<` and `>`, which hold its anchor and its cursor, the last Visual area. */
  lastVisual: { kind: VisualArea['kind']; wantedColumn: number } | undefined;
  /** What `visualmode()` gives. */
  lastVisualMode: VisualArea['kind'] | undefined;
  private parsedKeywords: { value: Bytes; set: CharSet } | undefined;
  /** While it is being loaded or unloaded, which is no edit. */
  isBeingFilled = false;

  constructor(
    private readonly editor: Editor,
    readonly number: number,
  ) {
    super();
    this.options = createBufferOptions(editor.options);
  }

  get tabStops(): TabStops {
    const { tabstop, vartabstop } = this.options;
    return vartabstop === '' || vartabstop === '0' ? tabstop : vartabstop.split(',').map(Number);
  }

  /** 'iskeyword', with the dash that 'lisp' adds. */
  get keywords(): CharSet {
    const value = this.options.lisp ? `45,${this.options.iskeyword}`.replace(/,$/, '') : this.options.iskeyword;
    if (this.parsedKeywords?.value !== value) {
      this.parsedKeywords = { value, set: parseCharSet(value) ?? new Uint8Array(256) };
    }
    return this.parsedKeywords.set;
  }

  /** Whether 'buftype' rules out writing it. */
  get isScratch(): boolean {
    return TYPES_WITHOUT_FILE.includes(this.options.buftype);
  }

  /** What `&modified` gives: the text or its form differs from the file's, and there is a file to differ from. */
  get isChanged(): boolean {
    return (this.options.modified || this.hasOtherForm) && (!this.isScratch || this.options.buftype === 'prompt');
  }

  /** Makes the text and its present form count as what the file holds, as `:set nomodified` does. */
  markUnchanged(): void {
    const { fileformat, fileencoding, endofline, endoffile, bomb } = this.options;
    this.options.modified = false;
    this.file.savedForm = { fileformat, fileencoding, endofline, endoffile, bomb };
  }

  /** Replaces the text from `first` on as loading does: with no undo record, and with the marks staying on their line numbers. */
  fill(lines: readonly Bytes[], first = 1): void {
    if (this.properties.isUsed) this.properties.remove({ first: 1, last: this.lineCount });
    this.isBeingFilled = true;
    try {
      this.overwrite(first, this.lineCount - first + 1, lines);
    } finally {
      this.isBeingFilled = false;
    }
  }

  /** `fill` for lines that can stay packed. */
  fillPacked(packs: readonly PackedLines[]): void {
    if (packs.length < 2 || this.lineCount > packs[0].count) return this.fill(packs.flatMap(unpackLines));
    this.fill(unpackLines(packs[0]));
    this.isBeingFilled = true;
    this.appendPacks(packs.slice(1));
    this.isBeingFilled = false;
  }

  private get hasOtherForm(): boolean {
    const { options, file } = this;
    const saved = file.savedForm;
    if (!saved || !this.isLoaded || (file.isNew && this.lineCount === 1 && this.line(1) === '')) return false;
    if (saved.fileformat !== options.fileformat || saved.fileencoding !== options.fileencoding) return true;
    const endDiffers = saved.endofline !== options.endofline || saved.endoffile !== options.endoffile;
    return (
      (endDiffers && (options.binary || !options.fixendofline)) || (!options.binary && saved.bomb !== options.bomb)
    );
  }

  /** W10, before the first change. FileChangedRO gets a chance to make the file writable. */
  warnOfReadOnly(): void {
    const { editor, options, file } = this;
    if (!options.readonly || options.modified || file.hasWarnedOfReadOnly || editor.autocommands.running) return;
    editor.locks.currentBuffer.during(() => {
      fire(editor, 'FileChangedRO', { buffer: this });
    });
    if (!options.readonly) return;
    file.hasWarnedOfReadOnly = true;
    editor.messages.warn('W10: Warning: Changing a readonly file');
  }

  noteChange(at: Position): void {
    this.options.modified = true;
    if (!this.editor.modifiers.keepjumps) noteChangedPosition(this, at);
    this.listeners?.noteChange(at);
  }

  override replaceText(line: number, start: number, end: number, text: Bytes): void {
    if (this.properties.isUsed) this.replaceAmongProperties(line, start, end, text);
    else super.replaceText(line, start, end, text);
  }

  private replaceAmongProperties(line: number, start: number, end: number, text: Bytes): void {
    const change = { start: { line, col: start }, end: { line, col: end }, lines: [text] };
    this.properties.carry([change], 'typing', () => super.replaceText(line, start, end, text));
  }

  linesForUndo(first: number, count: number): Bytes[] {
    const lines = this.tree.slice(first, count);
    if (this.properties.isUsed) this.properties.save(first, lines);
    return lines;
  }

  protected prepareChange(): void {
    const { locks } = this.editor;
    if (!this.options.modifiable) throw vimError('E21');
    if (locks.sandbox.isHeld) throw vimError('E48');
    if (locks.text.isHeld) throw vimError('E565');
    if (this.options.readonly) this.warnOfReadOnly();
    if (!this.undo.isOpen) openRevision(this.editor, this);
  }

  protected get movesMarks(): boolean {
    return !this.isBeingFilled && !this.editor.modifiers.lockmarks;
  }
}
