// Opens and reads documents for the engine, and tells it of their changes.
import * as vscode from 'vscode';
import type { DocumentContents, DocumentInfo, DocumentRequest } from '../protocol/documents';
import type { EngineLink } from './engine-link';
import { Identities } from './identities';
import { toPoint } from './points';
import { SCRATCH_SCHEME, ScratchFiles } from './scratch-files';
import { exists, kindOf, pathOf, tabsOf, uriOf } from './uris';

const { workspace, commands } = vscode;

/** VS Code calls an untitled document dirty from the start. */
export const hasChanges = (document: vscode.TextDocument): boolean =>
  document.isDirty && !(document.isUntitled && document.getText() === '');

export class Documents {
  readonly ids = new Identities(() => workspace.textDocuments);
  readonly subscriptions: vscode.Disposable[];
  /** The change events that have come since a write of the engine's began. */
  readonly held = new Map<vscode.TextDocument, Change[]>();
  private readonly tracked = new WeakSet<vscode.TextDocument>();
  /** The names of documents that are not files leave out parts of their URIs, which a jump back to one needs. */
  private readonly provided = new Map<string, vscode.Uri>();
  readonly scratch = new ScratchFiles();

  constructor(private readonly link: EngineLink) {
    link.serve({
      read: (id) => this.read(id),
      find: (path) => this.find(path),
      open: async (request) => this.ids.idOf(await this.open(request)),
      breakpoints: (id) => breakpointsOf(this.ids.find(id)),
      setLanguage: async (id, language) => {
        if (!(await vscode.languages.getLanguages()).includes(language)) return;
        await vscode.languages.setTextDocumentLanguage(this.require(id), language);
      },
    });
    this.subscriptions = [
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

  describe(document: vscode.TextDocument): DocumentInfo {
    const { uri, languageId } = document;
    const isReadOnly = uri.scheme === 'output' || workspace.fs.isWritableFileSystem(uri.scheme) === false;
    return { id: this.ids.idOf(document), kind: kindOf(uri), path: pathOf(uri), languageId, isReadOnly };
  }

  announce(document: vscode.TextDocument, { version, contentChanges }: Change): void {
    const edits = contentChanges.map(({ range, text }) => ({
      start: toPoint(range.start),
      end: toPoint(range.end),
      text,
    }));
    this.link.emit('update', this.ids.idOf(document), { version, edits });
  }

  private changed({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    if (!this.isTracked(document)) return;
    const { version } = document;
    if (contentChanges.length > 0) {
      const held = this.held.get(document);
      if (held) held.push({ version, contentChanges });
      else this.announce(document, { version, contentChanges });
      // A reload leaves the document clean. So does an edit, until the next event.
      if (!held && !document.isDirty)
        void commands.executeCommand('noop').then(() => this.tellIfClean(document, version));
    } else this.tellIfClean(document, version);
  }

  private tellIfClean(document: vscode.TextDocument, version: number): void {
    if (!document.isDirty && document.version === version)
      this.link.emit('clean', this.ids.idOf(document), version, false);
  }

  private read(id: number): DocumentContents | undefined {
    const document = this.ids.find(id);
    if (!document) return undefined;
    this.tracked.add(document);
    if (kindOf(document.uri) === 'other') this.provided.set(pathOf(document.uri), document.uri);
    const { version, eol } = document;
    return {
      ...this.describe(document),
      text: document.getText(),
      version,
      isDirty: hasChanges(document),
      isCrlf: eol === vscode.EndOfLine.CRLF,
    };
  }

  private async find(path: string): Promise<number | undefined> {
    const open = workspace.textDocuments.find(({ uri }) => pathOf(uri) === path && kindOf(uri) !== 'untitled');
    // VS Code keeps a document for a while after its tab has closed, without following the file.
    if (open && (open.isDirty || kindOf(open.uri) === 'other' || tabsOf(open.uri).length > 0))
      return this.ids.idOf(open);
    const provided = this.provided.get(path);
    if (provided) return this.ids.idOf(await workspace.openTextDocument(provided));
    const uri = uriOf(path);
    return uri.scheme !== 'file' && (await exists(uri))
      ? this.ids.idOf(await workspace.openTextDocument(uri))
      : undefined;
  }

  private async open(request: DocumentRequest): Promise<vscode.TextDocument> {
    if (request.kind === 'untitled') return workspace.openTextDocument();
    if (request.kind === 'scratch') return workspace.openTextDocument(this.scratch.create(request.name, request.text));
    const uri = uriOf(request.path);
    return workspace.openTextDocument((await exists(uri)) ? uri : uri.with({ scheme: 'untitled' }));
  }
}

export interface Change {
  readonly version: number;
  readonly contentChanges: readonly vscode.TextDocumentContentChangeEvent[];
}

function breakpointsOf(document: vscode.TextDocument | undefined): number[] {
  return vscode.debug.breakpoints.flatMap((point) =>
    point instanceof vscode.SourceBreakpoint && point.location.uri.toString() === document?.uri.toString()
      ? [point.location.range.start.line + 1]
      : [],
  );
}
