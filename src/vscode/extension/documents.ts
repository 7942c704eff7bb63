// Opens and reads documents for the engine, and tells it of their changes.
import * as vscode from 'vscode';
import type { DocumentContents, DocumentForm, DocumentInfo, DocumentRequest } from '../protocol/documents';
import type { EngineLink } from './engine-link';
import { Identities } from './identities';
import { PerFolder } from './per-folder';
import { toPoint } from './points';
import { SCRATCH_SCHEME, ScratchFiles } from './scratch-files';
import { exists, isOnDisk, kindOf, pathOf, tabsOf, untitledUriFor, uriOf } from './uris';

const { workspace, window, commands, TextDocumentChangeReason } = vscode;

/** VS Code calls an untitled document dirty from the start. */
export const hasChanges = (document: vscode.TextDocument): boolean =>
  document.isDirty && !(document.isUntitled && document.getText() === '');

const formOf = ({ encoding, eol }: vscode.TextDocument): DocumentForm => ({
  encoding,
  isCrlf: eol === vscode.EndOfLine.CRLF,
});

const configuredEncoding = (scope: vscode.ConfigurationScope): string =>
  workspace.getConfiguration('files', scope).get('encoding', 'utf8');

export function openAt(path: string): vscode.TextDocument | undefined {
  // On Windows the engine may spell a separator or a drive in another way than VS Code.
  const names = [path, pathOf(uriOf(path))];
  return workspace.textDocuments.find(({ uri }) => names.includes(pathOf(uri)) && kindOf(uri) !== 'untitled');
}

/** VS Code keeps a document for a while after its tab has closed, without following the file. */
const isLeftOver = (document: vscode.TextDocument): boolean =>
  !document.isDirty &&
  kindOf(document.uri) === 'file' &&
  tabsOf(document.uri).length === 0 &&
  !window.visibleTextEditors.some((editor) => editor.document === document);

/** What the engine has been told of a document. */
interface Told {
  form: DocumentForm;
  /** The version and the encoding in which it is known to equal its file. */
  cleanAt?: string;
}

export class Documents {
  readonly ids = new Identities(() => workspace.textDocuments);
  readonly subscriptions: vscode.Disposable[];
  /** The change events that have come since a write of the engine's began. */
  readonly held = new Map<vscode.TextDocument, Change[]>();
  private readonly tracked = new WeakMap<vscode.TextDocument, Told>();
  /** The encodings that are the engine's choice, and the documents that are being read in one. */
  private readonly imposed = new WeakMap<vscode.TextDocument, string>();
  private readonly rereading = new Set<vscode.TextDocument>();
  /** The names of documents that are not files leave out parts of their URIs, which a jump back to one needs. */
  private readonly provided = new Map<string, vscode.Uri>();
  /** A document that has no tab can close at any moment, and is then opened again to be shown. */
  private readonly uris = new Map<number, vscode.Uri>();
  readonly encodings = new PerFolder(configuredEncoding);
  readonly scratch = new ScratchFiles();

  constructor(private readonly link: EngineLink) {
    link.serve({
      read: (id) => this.read(id),
      find: (path) => this.find(path),
      encodingFor: (path) => this.encodingFor(path),
      open: async (request) => this.ids.idOf(await this.open(request)),
      changedFiles: () =>
        workspace.textDocuments
          .filter(({ isDirty, uri }) => isDirty && kindOf(uri) === 'file')
          .map((document) => this.describe(document)),
      breakpoints: (id) => breakpointsOf(this.ids.find(id)),
      setLanguage: async (id, wanted) => {
        const known = await vscode.languages.getLanguages();
        const language = wanted.find((each) => known.includes(each)) ?? 'plaintext';
        const document = this.ids.find(id);
        if (document && document.languageId !== language)
          await vscode.languages.setTextDocumentLanguage(document, language);
        return language;
      },
    });
    this.subscriptions = [
      this.encodings,
      workspace.registerFileSystemProvider(SCRATCH_SCHEME, this.scratch, { isCaseSensitive: true }),
      workspace.onDidChangeTextDocument((event) => this.changed(event)),
      // A change of language closes a document and opens the same one again.
      workspace.onDidOpenTextDocument((document) => {
        if (this.isTracked(document)) link.emit('language', this.ids.idOf(document), document.languageId);
      }),
      workspace.onDidCloseTextDocument((document) => {
        if (document.isClosed && this.isTracked(document)) link.emit('closed', this.ids.idOf(document));
      }),
    ];
  }

  isTracked(document: vscode.TextDocument): boolean {
    return this.tracked.has(document);
  }

  require(id: number): vscode.TextDocument {
    const document = this.ids.find(id);
    if (!document) throw new Error('The document has been closed');
    return document;
  }

  /** For a document that the engine has read. */
  uriOf(id: number): vscode.Uri {
    return this.uris.get(id) ?? this.require(id).uri;
  }

  describe(document: vscode.TextDocument): DocumentInfo {
    const { uri, languageId } = document;
    const isReadOnly = uri.scheme === 'output' || workspace.fs.isWritableFileSystem(uri.scheme) === false;
    const file = { kind: kindOf(uri), path: pathOf(uri), isOnDisk: isOnDisk(uri) };
    return { id: this.ids.idOf(document), ...file, languageId, isReadOnly };
  }

  announce(document: vscode.TextDocument, { version, contentChanges, reason }: Change): void {
    const edits = contentChanges.map(({ range, text }) => ({
      start: toPoint(range.start),
      end: toPoint(range.end),
      text,
    }));
    const how = reason && (reason === TextDocumentChangeReason.Undo ? 'undo' : 'redo');
    this.link.emit('update', this.ids.idOf(document), { version, edits, reason: how });
  }

  read(id: number): DocumentContents | undefined {
    const document = this.ids.find(id);
    if (!document) return undefined;
    const form = formOf(document);
    this.tracked.set(document, { ...this.tracked.get(document), form });
    if (kindOf(document.uri) === 'file') this.uris.set(id, document.uri);
    if (kindOf(document.uri) === 'other') this.provided.set(pathOf(document.uri), document.uri);
    const { version } = document;
    return { ...this.describe(document), text: document.getText(), version, isDirty: hasChanges(document), form };
  }

  /** The engine knows why the document is clean, and needs no news of that. */
  noteKnownClean(document: vscode.TextDocument): void {
    const told = this.tracked.get(document);
    if (told) told.cleanAt = `${document.version} ${document.encoding}`;
  }

  /**
   * Has an unchanged document read its file again. Nothing but a change of encoding does that to a document by name, so
   * the way to the same encoding leads through another spelling of it.
   */
  async readAgain(document: vscode.TextDocument, encoding = document.encoding): Promise<void> {
    const isSame = encoding === document.encoding;
    if (!isSame) this.imposed.set(document, encoding);
    this.rereading.add(document);
    try {
      for (const name of isSame ? [encoding.toUpperCase(), encoding] : [encoding])
        await workspace.openTextDocument(document.uri, { encoding: name });
    } catch (error) {
      // VS Code refuses a document that has been changed meanwhile.
      if (!document.isDirty) throw error;
    } finally {
      this.rereading.delete(document);
    }
  }

  private changed({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): void {
    const told = this.tracked.get(document);
    if (!told) return;
    const { version } = document;
    const held = this.held.get(document);
    if (contentChanges.length > 0 && held) return void held.push({ version, contentChanges, reason });
    if (contentChanges.length > 0) this.announce(document, { version, contentChanges, reason });
    const form = formOf(document);
    if (!this.rereading.has(document) && JSON.stringify(form) !== JSON.stringify(told.form))
      this.link.emit('form', this.ids.idOf(document), version, (told.form = form));
    // An edit leaves the document clean until the next event, and a save makes it so before it is announced.
    if (!document.isDirty && ['file', 'untitled'].includes(kindOf(document.uri)))
      void commands.executeCommand('noop').then(() => this.tellIfClean(document, version));
  }

  private tellIfClean(document: vscode.TextDocument, version: number): void {
    const isKnown = this.tracked.get(document)?.cleanAt === `${version} ${document.encoding}`;
    if (isKnown || document.isDirty || document.version !== version || this.rereading.has(document)) return;
    this.noteKnownClean(document);
    this.link.emit('clean', this.ids.idOf(document), version);
  }

  /** The Unicode encodings that a document has are no wish of anyone's: a byte order mark gives them. */
  private encodingFor(path: string): string {
    const open = openAt(path);
    if (open && !open.encoding.startsWith('utf') && this.imposed.get(open) !== open.encoding) return open.encoding;
    return open ? configuredEncoding(open) : this.encodings.for(uriOf(path));
  }

  private async find(path: string): Promise<number | undefined> {
    const open = openAt(path);
    if (open && !isLeftOver(open)) return this.ids.idOf(open);
    const provided = this.provided.get(path);
    return provided && this.ids.idOf(await workspace.openTextDocument(provided));
  }

  private async open(request: DocumentRequest): Promise<vscode.TextDocument> {
    if (request.kind === 'untitled') return workspace.openTextDocument();
    if (request.kind === 'scratch') return workspace.openTextDocument(this.scratch.create(request.name, request.text));
    const uri = uriOf(request.path);
    if (!(await exists(uri))) {
      const untitled = untitledUriFor(uri);
      return untitled ? workspace.openTextDocument(untitled) : workspace.openTextDocument();
    }
    const open = openAt(request.path);
    if (open && isLeftOver(open)) await this.readAgain(open);
    return workspace.openTextDocument(uri);
  }
}

export interface Change {
  readonly version: number;
  readonly contentChanges: readonly vscode.TextDocumentContentChangeEvent[];
  readonly reason: vscode.TextDocumentChangeReason | undefined;
}

function breakpointsOf(document: vscode.TextDocument | undefined): number[] {
  return vscode.debug.breakpoints.flatMap((point) =>
    point instanceof vscode.SourceBreakpoint && point.location.uri.toString() === document?.uri.toString()
      ? [point.location.range.start.line + 1]
      : [],
  );
}
