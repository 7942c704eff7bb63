// Saves. VS Code does them, so that its formatters and listeners run and its tab is clean. Where a document can't hold a
// buffer's bytes or their form, the engine then writes those, whoever asked for the save.
import type { FileForm, SaveOutcome, TextBuffer } from '../../../face';
import { toUnicode } from '../../../text/bytes';
import { unsupported } from '../../../text/errors';
import { fitsDocument } from '../../sync/document-text';
import type { Session } from '../session';
import type { Binding } from './binding';
import { writesMark } from './encodings';
import { UnnoticedWrites } from './unnoticed-writes';

/** Opening a document takes a hundred times as long as writing its file. For more than these, one command does so only for a reason. */
const MOST_OPENED_TO_SAVE = 20;

export class Saves {
  private openedToSave = 0;
  private hasMetCrowd = false;
  /** Those whose BufWritePre has been fired for the save that is under way, and those whose file has its true bytes since. */
  private readonly prepared = new WeakSet<Binding>();
  private readonly corrected = new WeakMap<Binding, number>();

  readonly unnoticed: UnnoticedWrites;

  constructor(private readonly session: Session) {
    this.unnoticed = new UnnoticedWrites(session);
  }

  /** The engine has finished its commands. */
  rest(): void {
    this.openedToSave = 0;
    this.hasMetCrowd = false;
  }

  /** For `:write`. */
  save(buffer: TextBuffer, form: FileForm): SaveOutcome | undefined {
    const { bindings } = this.session;
    const known = bindings.of(buffer);
    if (known) return bindings.isOutdated(known) ? undefined : this.saveDocument(known, form);
    const binding = this.openToSave(buffer);
    try {
      return binding && this.saveDocument(binding, form);
    } finally {
      if (binding && !binding.isDirty && this.isExact(binding, form)) bindings.release(binding);
    }
  }

  /** The engine has written the buffer's file: the whole buffer in `form`, or else a part. */
  follow(buffer: TextBuffer, form: FileForm | undefined): void {
    const { vim, bindings, link } = this.session;
    // VS Code will not say that the vimrc has been saved.
    if (vim.files.isVimrc(buffer)) link.inbox.push({ event: 'reloadVimrc', args: [] });
    const binding = bindings.of(buffer);
    if (!binding?.sharesFile || bindings.isOutdated(binding)) return;
    if (form) return this.followWhole(binding, form);
    bindings.alignment.reload(binding, undefined, { discards: true });
    buffer.options.modified = true;
    this.session.panes.resendCursors();
  }

  /** VS Code is about to save a document of its own accord, and waits for the answer. */
  willSave(id: number, isAutomatic: boolean): void {
    const { vim, bindings, link, screen } = this.session;
    const binding = bindings.ofDocument(id);
    let mustWait = false;
    try {
      if (!binding) return;
      this.prepared.add(binding);
      binding.mirror.dropsBreakWhileEmpty ||= !isAutomatic && binding.buffer.isEmpty && binding.sharesFile;
      vim.files.prepareSave(binding.buffer, { isAutomatic });
      screen.showText();
      mustWait = this.unnoticed.has(binding) || this.mustCorrect(binding);
    } finally {
      if (!mustWait) link.send('readyToSave', id);
    }
    if (!mustWait) return;
    // Keys wait, so that the text that was saved is the one that is corrected.
    link.call('awaitSave', id);
    link.poll();
    const index = link.inbox.findIndex((news) => news.event === 'saved' && news.args[0] === id);
    if (index >= 0) link.inbox.unshift(...link.inbox.splice(index, 1));
  }

  /** VS Code has just saved a document. This can't wait for the command in progress, which may be one that quits. */
  noteWritten(id: number, version: number): void {
    const { vim, bindings, link } = this.session;
    const binding = bindings.ofDocument(id);
    link.inbox.push({ event: 'saved', args: [id, version] });
    if (!binding?.sharesFile || bindings.isOutdated(binding)) return;
    if (this.unnoticed.has(binding)) return this.unnoticed.putBack(binding);
    vim.files.noteOwnWrite(binding.buffer);
    if (binding.isInStep && this.mustCorrect(binding)) this.correct(binding);
  }

  /** The same news, between commands. */
  saved(binding: Binding, version: number): void {
    const { vim, flow } = this.session;
    const { buffer, mirror } = binding;
    if (this.unnoticed.has(binding)) return this.unnoticed.settle(binding);
    // VS Code calls a document saved even if it was edited while it was being written.
    let isCurrent =
      mirror.version === version && binding.isInStep && (!binding.sharesFile || vim.files.equalsFile(buffer));
    if (isCurrent) binding.isDirty = false;
    if (this.mustCorrect(binding)) {
      isCurrent = this.corrected.get(binding) === buffer.changedTick || this.correct(binding);
      if (isCurrent && flow.flush(binding, true)) this.followWhole(binding, vim.files.formOf(buffer));
    }
    this.corrected.delete(binding);
    // A save that came in the middle of a command could not wait for the autocommands.
    if (!this.prepared.delete(binding)) {
      const tick = buffer.changedTick;
      vim.files.prepareSave(buffer, { isAutomatic: true });
      isCurrent &&= buffer.changedTick === tick;
    }
    if (buffer.isLoaded) vim.files.noteSaved(buffer, { isCurrent });
  }

  /** Whether a document can hold the buffer's text, byte for byte. */
  fits(buffer: TextBuffer): boolean {
    return fitsDocument(this.session.vim.files.textOf(buffer));
  }

  private isExact({ buffer, form: held, document }: Binding, form: FileForm): boolean {
    const { vim, bindings } = this.session;
    if (!this.fits(buffer)) return false;
    if (document.kind !== 'file') return true;
    return (
      held.encoding === bindings.alignment.encodingOf(form) &&
      writesMark(held.encoding) === (form.bomb && /^u(tf|cs)/.test(vim.files.encodingOf(form))) &&
      form.fileformat === (held.isCrlf ? 'dos' : 'unix') &&
      (form.endofline === buffer.options.endofline || buffer.isEmpty) &&
      !form.endoffile &&
      vim.files.isEncodable(buffer, form)
    );
  }

  private mustCorrect(binding: Binding): boolean {
    const { vim, bindings } = this.session;
    return (
      binding.sharesFile && !bindings.isOutdated(binding) && !this.isExact(binding, vim.files.formOf(binding.buffer))
    );
  }

  private correct(binding: Binding): boolean {
    const { files, messages } = this.session.vim;
    return !!messages.attempt(() => {
      files.correct(binding.buffer);
      return this.corrected.set(binding, binding.buffer.changedTick);
    });
  }

  private openToSave(buffer: TextBuffer): Binding | undefined {
    const { vim, bindings } = this.session;
    const isFile = buffer.options.buftype === '' && vim.files.system.status(buffer.path)?.kind === 'file';
    if (!isFile || !buffer.isChanged || !this.fits(buffer)) return undefined;
    if (this.isCrowded() && !this.needsDocument(buffer)) return undefined;
    this.openedToSave++;
    return bindings.tryToRequire(buffer);
  }

  private needsDocument({ path }: TextBuffer): boolean {
    const { link, unopened } = this.session;
    return unopened.surveyOf(path)?.hasSaveActions ?? link.call('needsDocumentToSave', toUnicode(path));
  }

  /** Counts the documents that the command has opened, and those that it may go on to open. */
  private isCrowded(): boolean {
    const { vim, bindings } = this.session;
    const waiting = () => vim.bufferList.all.filter((buffer) => buffer.isChanged && !bindings.of(buffer)).length;
    return (this.hasMetCrowd ||= this.openedToSave + waiting() > MOST_OPENED_TO_SAVE);
  }

  private saveDocument(binding: Binding, form: FileForm): SaveOutcome | undefined {
    const { vim, link, flow, panes } = this.session;
    const { buffer, mirror, document } = binding;
    if (document.kind === 'untitled' || document.kind === 'scratch') return undefined;
    if (document.kind === 'file') {
      buffer.options.endofline ||= form.endofline;
      mirror.dropsBreakWhileEmpty ||= buffer.isEmpty;
    }
    if (!flow.flush(binding, true)) return binding.sharesFile ? undefined : 'failed';
    if (!binding.sharesFile && !this.isExact(binding, form))
      throw unsupported('saving a carriage return, an invalid byte or another encoding where only VS Code can write');
    if (binding.sharesFile && (binding.isDirty ? binding.lagsFile : !this.isExact(binding, form))) return undefined;
    const outcome = link.call('save', document.id, this.unnoticed.wasContested(binding));
    link.poll();
    if (mirror.hasIncoming) vim.buffers.noteTyped(flow.absorb(binding));
    panes.resendCursors();
    if (outcome === 'skipped') return binding.sharesFile ? undefined : 'saved';
    binding.isDirty = outcome === 'failed';
    if (outcome === 'failed') return binding.sharesFile ? 'refused' : 'failed';
    const now = { ...form, endofline: buffer.options.endofline };
    return binding.sharesFile && !this.isExact(binding, now) ? 'approximated' : 'saved';
  }

  /** The document reads the file that the engine has written, or VS Code would take that for another program's work. */
  private followWhole(binding: Binding, form: FileForm): void {
    const { vim, bindings, flow, link, panes } = this.session;
    const { buffer, mirror } = binding;
    bindings.alignment.reload(binding, form, { discards: true });
    panes.resendCursors();
    if (!binding.isDirty) {
      vim.files.breakLines(buffer, { isLoading: false });
      if (!mirror.agree() && bindings.alignment.followFile(binding, { form })) buffer.undo.clear();
    } else if (this.isExact(binding, form) && flow.flush(binding, true)) {
      // A tab that is not in front can't be reverted. VS Code saves it with no question, as the file has its text.
      binding.isDirty = link.call('save', binding.document.id, this.unnoticed.wasContested(binding)) !== 'saved';
      binding.lagsFile &&= binding.isDirty;
      vim.files.noteOwnWrite(buffer);
    }
  }
}
