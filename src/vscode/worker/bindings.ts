// Which buffer mirrors which document. A buffer that a script only visits has none: it gets one when it is shown, or
// left with changes.
import { addBuffer, assignName, setListed } from '../../workspace/buffers/create';
import { bufferForFile } from '../../files/find-buffer';
import { initializeOptions } from '../../workspace/storage/load';
import { shortPath, tailOf } from '../../files/paths';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { type Bytes, toBytes, toUnicode } from '../../text/bytes';
import type { DocumentInfo, DocumentRequest } from '../protocol/documents';
import { toDocumentText } from '../sync/document-text';
import { Mirror } from '../sync/mirror';
import type { ExtensionLink } from './extension-link';
import type { Languages } from './languages';

export interface Binding {
  readonly document: DocumentInfo;
  readonly buffer: TextBuffer;
  readonly mirror: Mirror;
  /** The buffer's path when they were joined. Another one calls for another document. */
  readonly path: Bytes;
  isDirty: boolean;
  isCrlf: boolean;
  /** Whether the buffer has had its tab and indent sizes from an editor. */
  hasIndentation: boolean;
}

const BUFFER_TYPE_NAMES: Readonly<Record<string, string>> = { quickfix: 'Quickfix List' };

const isScratch = ({ options: { buftype } }: TextBuffer): boolean => buftype !== '';

export class Bindings {
  private readonly byBuffer = new Map<TextBuffer, Binding>();
  /** The document that VS Code has just shown, whose buffer is about to be loaded. */
  private readonly offered = new WeakMap<TextBuffer, number>();

  constructor(
    private readonly editor: Editor,
    private readonly link: ExtensionLink,
    private readonly languages: Languages,
  ) {
    link.immediate.update = (id, update) => {
      const binding = this.ofDocument(id);
      binding?.mirror.receive(update);
      if (binding) binding.isDirty = true;
    };
  }

  all(): Binding[] {
    return [...this.byBuffer.values()];
  }

  of(buffer: TextBuffer): Binding | undefined {
    return this.byBuffer.get(buffer);
  }

  ofDocument(id: number): Binding | undefined {
    for (const binding of this.byBuffer.values()) if (binding.document.id === id) return binding;
    return undefined;
  }

  /**
   * Makes the first buffer that of the first file, as starting Vim on a file does, so that the vimrc's `<buffer>`
   * mappings and local options are that file's. Returns whether it did; the buffer has yet to be loaded.
   */
  nameFirstBuffer({ id, kind, path }: DocumentInfo): boolean {
    const { editor } = this;
    const { buffer } = editor;
    const isUnused = buffer.number === 1 && buffer.path === '' && buffer.isEmpty && !this.of(buffer);
    if (!isUnused || kind !== 'file' || bufferForFile(editor, toBytes(path))) return false;
    assignName(editor, buffer, shortPath(editor, toBytes(path)));
    if (editor.arguments.entries.length === 0)
      editor.arguments.entries.push({ name: buffer.name, buffer: buffer.number });
    this.offered.set(buffer, id);
    return true;
  }

  /** The buffer for a document that VS Code shows. Entering it loads it. */
  bufferFor(document: DocumentInfo): TextBuffer {
    const { editor } = this;
    const known = this.ofDocument(document.id)?.buffer;
    if (known) return known;
    if (document.path === '') return this.namelessBufferFor(document);
    let buffer = addBuffer(editor, shortPath(editor, toBytes(document.path)), { listed: document.kind !== 'other' });
    // Two versions of one file, as in a diff, differ only in a part of their URIs that the name leaves out.
    if (document.kind === 'other' && this.of(buffer)) buffer = addBuffer(editor, `${buffer.path}#${document.id}`);
    if (buffer.isLoaded) this.join(buffer, document.id);
    else this.offered.set(buffer, document.id);
    return buffer;
  }

  /** Fills a buffer from its document, if it has one. Reading it again drops the document's changes. */
  load(buffer: TextBuffer): boolean {
    const old = this.of(buffer);
    const id = old?.document.id ?? this.offered.get(buffer) ?? this.link.call('find', toUnicode(buffer.path));
    this.offered.delete(buffer);
    if (id === undefined || (old && old.document.kind !== 'file')) return false;
    if (old) this.link.call('revert', id);
    const binding = this.bind(buffer, id);
    // Only the active editor can be reverted. For another, the engine reads the file and the document follows.
    if (!binding || (old && binding.isDirty)) return false;
    this.takeText(binding);
    return true;
  }

  /** The buffer's binding, with a document opened for it if need be. */
  require(buffer: TextBuffer): Binding | undefined {
    return this.of(buffer) ?? this.join(buffer, this.link.call('open', this.requestFor(buffer)));
  }

  /** Whether the buffer has been unloaded, renamed or given another 'buftype', or has got a file at last. */
  isOutdated({ buffer, document, path }: Binding): boolean {
    if (!buffer.exists || !buffer.isLoaded || buffer.path !== path) return true;
    if (document.kind === 'untitled')
      return isScratch(buffer) || (path !== '' && !!this.editor.host.files.status(path));
    return document.kind === 'scratch' && !isScratch(buffer) && buffer.options.modified;
  }

  release(binding: Binding): void {
    binding.mirror.detach();
    this.byBuffer.delete(binding.buffer);
  }

  private namelessBufferFor(document: DocumentInfo): TextBuffer {
    const buffer = this.editor.buffers.create();
    initializeOptions(this.editor, buffer);
    if (document.kind === 'scratch') buffer.options.buftype = 'nofile';
    buffer.isLoaded = true;
    this.join(buffer, document.id);
    setListed(this.editor, buffer, document.kind === 'untitled');
    return buffer;
  }

  private requestFor(buffer: TextBuffer): DocumentRequest {
    const { options, path, name } = buffer;
    const isDirectory = path !== '' && this.editor.host.files.status(path)?.kind === 'directory';
    // A buffer that autocommands read and write has a name but no file.
    if (isScratch(buffer) || isDirectory || path.includes('://')) {
      const title =
        tailOf(this.editor, isDirectory ? path.replace(/[\\/]+$/, '') : name) ||
        BUFFER_TYPE_NAMES[options.buftype] ||
        'Scratch';
      return { kind: 'scratch', name: toUnicode(title), text: toDocumentText(buffer.lines()) };
    }
    return path === '' ? { kind: 'untitled' } : { kind: 'file', path: toUnicode(path) };
  }

  /** Joins a buffer that has text to a document. The document's text wins unless the buffer has text of its own. */
  private join(buffer: TextBuffer, id: number): Binding | undefined {
    const binding = this.bind(buffer, id);
    if (!binding) return undefined;
    const { kind } = binding.document;
    const hasOwnText = buffer.options.modified || (kind !== 'file' && kind !== 'other' && !buffer.isEmpty);
    if (kind === 'scratch' || (kind === 'untitled' && buffer.path === '')) buffer.options.endofline = false;
    if (!hasOwnText && this.takeText(binding)) buffer.undo.clear();
    return binding;
  }

  private bind(buffer: TextBuffer, id: number): Binding | undefined {
    const old = this.of(buffer);
    if (old) this.release(old);
    const contents = this.link.call('read', id);
    if (!contents) return undefined;
    const { text, version, isDirty, isCrlf, ...document } = contents;
    const mirror = new Mirror(buffer, text, version);
    const binding = {
      document,
      buffer,
      mirror,
      path: buffer.path,
      isDirty,
      isCrlf,
      hasIndentation: !!old?.hasIndentation,
    };
    this.byBuffer.set(buffer, binding);
    this.languages.describe(buffer, document.languageId);
    if (document.isReadOnly) buffer.options.modifiable = false;
    return binding;
  }

  private takeText({ buffer, mirror, isCrlf, isDirty }: Binding): boolean {
    const differs = mirror.reset();
    buffer.options.fileformat = isCrlf ? 'dos' : 'unix';
    buffer.markUnchanged();
    buffer.options.modified = isDirty;
    return differs;
  }
}
