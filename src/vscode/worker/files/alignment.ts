// Brings a buffer and a document that have each read a file into step. The engine's reading counts, since it keeps every
// byte: the document is read again in that encoding. A document that has changes, or can't follow, gives its text instead.
import type { FileForm, Vim } from '../../../face';
import { fitsDocument, fromDocumentText, toDocumentText } from '../../sync/document-text';
import type { ExtensionLink } from '../extension-link';
import type { Binding } from './binding';
import { documentEncoding, vimEncoding, writesMark } from './encodings';

export class Alignment {
  constructor(
    private readonly vim: Vim,
    private readonly link: ExtensionLink,
  ) {}

  encodingOf(form: FileForm): string {
    return documentEncoding(this.vim.files.encodingOf(form), form.bomb);
  }

  /** Has VS Code read the file again. With `discards` it drops the changes that the buffer knows of, where it can. */
  reload(binding: Binding, form: FileForm | undefined, { discards = false } = {}): void {
    const { document, mirror } = binding;
    const encoding = form && binding.sharesFile ? this.encodingOf(form) : undefined;
    const contents = this.link.call('reload', document.id, encoding, discards ? mirror.version : undefined);
    if (contents) binding.restart(contents);
    // Changes that stay are still mirrored, with any that have come meanwhile.
    this.link.poll();
  }

  /** For the tab in front, whose buffer has read a newer file: VS Code refuses Ctrl+S until it has read that too. */
  catchUp(binding: Binding): void {
    const { buffer, mirror } = binding;
    if (mirror.hasIncoming || this.vim.files.hasOtherWriter(buffer)) return;
    this.reload(binding, buffer.file.savedForm, { discards: true });
  }

  /** For a buffer with no changes of its own, whose mirror has just started. Returns whether it got another text. */
  followFile(binding: Binding, { isLoading = false, form = binding.buffer.file.savedForm } = {}): boolean {
    const { buffer, mirror } = binding;
    const { files } = this.vim;
    if (!binding.sharesFile || !buffer.file.statusWhenRead || !form) return this.takeText(binding, { withForm: true });
    const isSameEncoding = () => binding.form.encoding === this.encodingOf(form);
    const agrees = (): boolean => {
      files.breakLines(buffer, { isLoading });
      return isSameEncoding() && mirror.agree();
    };
    if (agrees()) return this.noteAgreed(binding);
    if (!binding.isDirty) this.reload(binding, form);
    if (agrees()) return this.noteAgreed(binding);
    if (!isSameEncoding()) {
      files.refill(buffer, vimEncoding(binding.form.encoding));
      files.breakLines(buffer, { isLoading: true });
    }
    return this.takeText(binding, { withForm: false }) || !isSameEncoding();
  }

  /** For a buffer that has changes, whose mirror has just started. A document that has some too keeps them. */
  mergeChanges(binding: Binding, text: string): void {
    const { buffer, mirror } = binding;
    const { savedForm } = buffer.file;
    if (!binding.sharesFile || !savedForm || mirror.showsAs(fromDocumentText(text))) return;
    if (!binding.isDirty) {
      if (binding.form.encoding !== this.encodingOf(savedForm)) this.reload(binding, savedForm);
      binding.fileformat = savedForm.fileformat;
      return;
    }
    const base = this.vim.files.baseTextOf(buffer);
    if (base === undefined) return;
    const { version } = mirror;
    mirror.restart(toDocumentText(base.split('\n')), version - 1);
    const end = { line: mirror.shadow.count - 1, character: Infinity };
    mirror.receive({ version, edits: [{ start: { line: 0, character: 0 }, end, text }] });
  }

  /** Gives the buffer the document's text. Returns whether it had another. */
  takeText(binding: Binding, { withForm }: { withForm: boolean }): boolean {
    const { buffer, mirror, document, form } = binding;
    const { options } = buffer;
    const differs = mirror.reset({ isFile: document.path !== '' && document.kind !== 'other' });
    if (withForm && (document.kind === 'file' || form.encoding !== 'utf8'))
      Object.assign(options, { fileencoding: vimEncoding(form.encoding), bomb: writesMark(form.encoding) });
    if (withForm || (options.fileformat !== 'mac' && fitsDocument(this.vim.files.textOf(buffer))))
      options.fileformat = form.isCrlf ? 'dos' : 'unix';
    this.vim.buffers.clampCursors(buffer);
    this.noteUnchanged(binding);
    return differs;
  }

  /** A file that has no line end yet gets the kind that VS Code's settings ask for. */
  private noteAgreed(binding: Binding): false {
    const { buffer, form } = binding;
    const hasNoEnd = buffer.lineCount === 1 && (buffer.isEmpty || !buffer.options.endofline);
    if (hasNoEnd && form.isCrlf) buffer.options.fileformat = 'dos';
    this.noteUnchanged(binding);
    return false;
  }

  private noteUnchanged(binding: Binding): void {
    const { buffer, isDirty } = binding;
    binding.fileformat = buffer.options.fileformat;
    buffer.markUnchanged();
    buffer.options.modified = buffer.file.wasLoadedWithChanges = isDirty;
  }
}
