// Which buffer mirrors which document. A buffer that a script only visits has none: it gets one when it is shown, or
// left with changes.
import { HELP_LANGUAGE } from '../protocol/documents';
import type { TextBuffer, Vim } from '../../face';
import { toBytes, toUnicode } from '../../text/bytes';
import { VimError } from '../../text/errors';
import type { DocumentContents, DocumentInfo, DocumentRequest } from '../protocol/documents';
import type { Places } from '../protocol/places';
import { toDocumentText } from '../sync/document-text';
import type { ExtensionLink } from './extension-link';
import { Alignment } from './files/alignment';
import { Binding } from './files/binding';
import { scratchTitle } from './files/scratch-title';
import type { UnopenedFiles } from './files/unopened';
import type { Languages } from './languages';

export type { Binding };

const isScratch = ({ options: { buftype } }: TextBuffer): boolean => buftype !== '';

export class Bindings {
  readonly alignment: Alignment;
  private readonly byBuffer = new Map<TextBuffer, Binding>();
  /** The document that VS Code has just shown, whose buffer is about to be loaded. */
  private readonly offered = new WeakMap<TextBuffer, number>();

  constructor(
    private readonly vim: Vim,
    private readonly link: ExtensionLink,
    private readonly languages: Languages,
    private readonly places: Places,
    private readonly unopened: UnopenedFiles,
  ) {
    this.alignment = new Alignment(vim, link);
    link.immediate.update = (id, update) => {
      const binding = this.ofDocument(id);
      if (!binding || update.version <= binding.since) return;
      binding.mirror.receive(update);
      binding.isDirty = true;
    };
  }

  all(): Binding[] {
    return [...this.byBuffer.values()];
  }

  of(buffer: TextBuffer): Binding | undefined {
    return this.byBuffer.get(buffer);
  }

  /** It may have yet to be bound. */
  hasDocumentFor(buffer: TextBuffer): boolean {
    return this.byBuffer.has(buffer) || this.offered.has(buffer);
  }

  ofDocument(id: number): Binding | undefined {
    for (const binding of this.byBuffer.values()) if (binding.document.id === id) return binding;
    return undefined;
  }

  /** Gives the engine's first buffer to a document, if nothing has used it. It has yet to be loaded. */
  nameFirstBuffer({ id, kind, path }: DocumentInfo): boolean {
    const { buffers } = this.vim;
    if (kind !== 'file' || this.of(buffers.current) || !buffers.nameFirst(toBytes(path))) return false;
    this.offered.set(buffers.current, id);
    return true;
  }

  /** The buffer for a document that VS Code shows. Entering it loads it. */
  bufferFor(document: DocumentInfo): TextBuffer {
    const { id, kind } = document;
    const { buffers } = this.vim;
    if (document.path === '' && !this.ofDocument(id)) {
      const traits = { isScratch: kind === 'scratch', listed: kind === 'untitled' };
      return buffers.createNameless(traits, (buffer) => this.join(buffer, id));
    }
    let buffer = this.ofDocument(id)?.buffer ?? buffers.forFile(toBytes(document.path), { listed: kind !== 'other' });
    // Two versions of one file, as in a diff, differ only in a part of their URIs that the name leaves out.
    if (kind === 'other' && (this.of(buffer)?.document.id ?? id) !== id)
      buffer = buffers.forFile(`${buffer.path}#${id}`, { listed: false });
    if (!buffer.isLoaded) this.offered.set(buffer, id);
    else if (!this.of(buffer) && !buffer.isChanged) this.vim.files.check(buffer);
    if (buffer.isLoaded && this.of(buffer)?.document.id !== id) this.join(buffer, id);
    return buffer;
  }

  /** A document that has just read a newer file would let auto save overwrite that. It gets the changes after a question. */
  holdIfContested({ buffer, isDirty }: Binding): void {
    if (isDirty || !buffer.isChanged || buffer.file.isInQuestion || !this.vim.files.hasOtherWriter(buffer)) return;
    buffer.file.isInQuestion = true;
    this.link.inbox.push({ event: 'conflict', args: [buffer.number] });
  }

  /** Brings a buffer that has just read its file in step with the file's document, if there is one. */
  load(buffer: TextBuffer, wasRead: boolean): boolean {
    const old = this.of(buffer);
    const id = old?.document.id ?? this.offered.get(buffer) ?? this.findDocument(buffer);
    this.offered.delete(buffer);
    if (id === undefined || (old && (old.document.kind !== 'file' || old.path !== buffer.path))) return false;
    const known = old?.mirror.version;
    if (old && (old.isDirty || !old.sharesFile)) this.alignment.reload(old, buffer.file.savedForm, { discards: true });
    const contents = this.link.call('read', id);
    if (!contents) return false;
    old?.restart(contents);
    // Only the tab in front can be reverted. Another's document takes the file's text as an edit.
    if (old?.sharesFile && wasRead && contents.isDirty && contents.version === known) return (old.lagsFile = true);
    const binding = old ?? this.bind(buffer, contents);
    if (wasRead) this.alignment.followFile(binding, { isLoading: true });
    else this.alignment.takeText(binding, { withForm: true });
    return true;
  }

  /** The buffer's binding, with a document opened for it if need be. */
  require(buffer: TextBuffer): Binding | undefined {
    return this.of(buffer) ?? this.join(buffer, this.link.call('open', this.requestFor(buffer)));
  }

  /** `require` for a buffer that can do without: VS Code opens no binary file, for one. */
  tryToRequire(buffer: TextBuffer): Binding | undefined {
    try {
      return this.require(buffer);
    } catch (error) {
      if (error instanceof VimError) return undefined;
      throw error;
    }
  }

  /** Whether the buffer has been unloaded, renamed or given another 'buftype', or has got a file at last. */
  isOutdated({ buffer, document, path }: Binding): boolean {
    if (!buffer.exists || !buffer.isLoaded || buffer.path !== path) return true;
    if (document.kind === 'untitled') return isScratch(buffer) || (path !== '' && this.hasFile(buffer));
    return document.kind === 'scratch' && !isScratch(buffer) && buffer.options.modified;
  }

  release(binding: Binding): void {
    if (this.of(binding.buffer) !== binding) return;
    binding.mirror.detach();
    this.byBuffer.delete(binding.buffer);
  }

  private findDocument({ path }: TextBuffer): number | undefined {
    return this.unopened.surveyOf(path) ? undefined : this.link.call('find', toUnicode(path));
  }

  /** This is asked after every key, so a file system that is far away is not. */
  private hasFile({ path, file }: TextBuffer): boolean {
    const isLocal = this.places.locate(path).folder === undefined;
    return (isLocal ? this.vim.files.system.status(path) : file.statusWhenRead) !== undefined;
  }

  private requestFor(buffer: TextBuffer): DocumentRequest {
    const { options, path } = buffer;
    const isDirectory = path !== '' && this.vim.files.system.status(path)?.kind === 'directory';
    // A buffer that autocommands read and write has a name but no file.
    if (isScratch(buffer) || isDirectory || path.includes('://')) {
      const title = scratchTitle(buffer, this.vim.buffers.title(buffer));
      const folder = options.buftype === 'help' ? `${HELP_LANGUAGE}/` : '';
      return { kind: 'scratch', name: folder + toUnicode(title), text: toDocumentText(buffer.lines()) };
    }
    return path === '' ? { kind: 'untitled' } : { kind: 'file', path: toUnicode(path) };
  }

  /** Joins a buffer that has text to a document. */
  private join(buffer: TextBuffer, id: number): Binding | undefined {
    const contents = this.link.call('read', id);
    if (!contents) return undefined;
    const { kind, form } = contents;
    const hasOwnText = buffer.isChanged || (kind !== 'file' && kind !== 'other' && !buffer.isEmpty);
    if (kind === 'scratch' || (kind === 'untitled' && buffer.path === '')) buffer.options.endofline = false;
    const binding = this.bind(buffer, contents);
    if (hasOwnText) {
      this.alignment.mergeChanges(binding, contents.text);
      this.holdIfContested(binding);
      return binding;
    }
    // Only a document knows what VS Code guesses a file's encoding to be, or its language asks for.
    const { savedForm, isEncodingGiven } = buffer.file;
    const isOtherEncoding =
      savedForm && form.encoding !== 'utf8' && form.encoding !== this.alignment.encodingOf(savedForm);
    if (binding.sharesFile && isOtherEncoding && !isEncodingGiven && buffer.undo.size === 0)
      this.vim.files.refill(buffer);
    if (this.alignment.followFile(binding)) buffer.undo.clear();
    return binding;
  }

  private bind(buffer: TextBuffer, contents: DocumentContents): Binding {
    const old = this.of(buffer);
    if (old) this.release(old);
    const binding = new Binding(buffer, contents);
    binding.hasIndentation = !!old?.hasIndentation;
    this.byBuffer.set(buffer, binding);
    this.languages.describe(buffer, contents.languageId);
    if (contents.isReadOnly) buffer.options.modifiable = false;
    return binding;
  }
}
