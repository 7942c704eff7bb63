// Saves documents for the engine, and tells it of the saves that others ask for.
import * as vscode from 'vscode';
import { looseName } from '../protocol/documents';
import { type Documents, openAt } from './documents';
import type { EngineLink } from './engine-link';
import { PerFolder } from './per-folder';
import type { Selections } from './selections';
import { kindOf, pathOf, tabsOf, uriOf } from './uris';
import { Moment } from './waiting';

const { commands, window, workspace, TextDocumentSaveReason } = vscode;

/** VS Code stops calling a save participant that takes 1.5 seconds. */
const LONGEST_SAVE_DELAY_MS = 1200;
/** No event tells of a save that has failed. */
export const LONGEST_SAVE_MS = 4000;
const SCRATCH_SAVE_DELAY_MS = 150;

/** The settings that have VS Code change a document as it saves it. */
const SAVE_ACTIONS = [
  'editor.formatOnSave',
  'editor.codeActionsOnSave',
  'files.trimTrailingWhitespace',
  'files.insertFinalNewline',
  'files.trimFinalNewlines',
];

/** In any language, since only a document knows its own. */
function hasSaveActions(uri: vscode.Uri): boolean {
  const isOn = (value: unknown) => value === true || Object.keys(value ?? {}).length > 0;
  return SAVE_ACTIONS.some((name) =>
    [undefined, ...(workspace.getConfiguration(undefined, uri).inspect(name)?.languageIds ?? [])].some((languageId) =>
      isOn(workspace.getConfiguration(undefined, languageId ? { uri, languageId } : uri).get(name)),
    ),
  );
}

const notebookOf = (document: vscode.TextDocument): vscode.NotebookDocument | undefined =>
  workspace.notebookDocuments.find((notebook) => notebook.getCells().some((cell) => cell.document === document));

/** Writes an unchanged document too, as `:write` does, which only its tab can. */
async function saveDocument(document: vscode.TextDocument): Promise<'saved' | 'skipped' | 'failed'> {
  const notebook = notebookOf(document);
  if (notebook) return (await notebook.save()) && !notebook.isDirty ? 'saved' : 'failed';
  if (!workspace.fs.isWritableFileSystem(document.uri.scheme)) return 'failed';
  if (!document.isDirty && tabsOf(document.uri).length === 0) return 'skipped';
  const isSaved = await (document.isDirty ? document.save() : workspace.save(document.uri));
  return isSaved && !document.isDirty ? 'saved' : 'failed';
}

export function serveSaving(link: EngineLink, documents: Documents, selections: Selections): vscode.Disposable[] {
  /** With the version that has been written so far. */
  const savedByEngine = new Map<vscode.TextDocument, number | undefined>();
  /** The saves that others have begun. */
  const underWay = new Map<number, { readonly ready: Moment; readonly end: Moment }>();
  const saveActions = new PerFolder(hasSaveActions);
  const scratchTimers = new Map<vscode.TextDocument, ReturnType<typeof setTimeout>>();

  async function awaitSave(id: number): Promise<void> {
    underWay.get(id)?.ready.pass();
    await underWay.get(id)?.end.passed;
  }

  link.serve({
    async save(id, wasDoomed) {
      const document = documents.ids.find(id);
      if (!document) return 'failed';
      if (wasDoomed) underWay.delete(id);
      const attempt = () =>
        link.unlessInterrupted(selections.quietly(() => awaitSave(id).then(() => saveDocument(document))));
      savedByEngine.set(document, undefined);
      try {
        // VS Code turns a save down while another is in its participants, and the news of that may have been on its way.
        let outcome = await attempt();
        while (outcome === 'failed' && underWay.has(id)) outcome = await attempt();
        return outcome;
      } catch (error) {
        // The engine has stopped waiting, and must not take the file for another program's work.
        const written = savedByEngine.get(document);
        if (written !== undefined) link.emit('saved', id, written);
        throw error;
      } finally {
        savedByEngine.delete(document);
      }
    },
    awaitSave,
    readyToSave: (id) => underWay.get(id)?.ready.pass(),
    survey: (path) => ({
      encoding: documents.encodings.for(uriOf(path)),
      hasSaveActions: saveActions.for(uriOf(path)),
      openNames: workspace.textDocuments.map(({ uri }) => looseName(pathOf(uri))),
    }),
    needsDocumentToSave: (path) => saveActions.for(uriOf(path)) || openAt(path)?.isDirty === true,
  });

  function saveScratchSoon(document: vscode.TextDocument): void {
    clearTimeout(scratchTimers.get(document));
    const save = () => {
      scratchTimers.delete(document);
      if (document.isClosed || !document.isDirty) return;
      // The command saves the tab in front, or the editor inside it that has the focus.
      const isInFront =
        window.activeTextEditor?.document === document && window.activeTextEditor.viewColumn !== undefined;
      void (isInFront ? commands.executeCommand('workbench.action.files.saveWithoutFormatting') : document.save());
    };
    scratchTimers.set(document, setTimeout(save, SCRATCH_SAVE_DELAY_MS));
  }

  const concernsEngine = (document: vscode.TextDocument) =>
    documents.isTracked(document) && !savedByEngine.has(document) && kindOf(document.uri) !== 'scratch';

  function announceSaved(document: vscode.TextDocument): void {
    const id = documents.ids.idOf(document);
    documents.noteKnownClean(document);
    if (savedByEngine.has(document)) savedByEngine.set(document, document.version);
    if (concernsEngine(document)) link.emit('saved', id, document.version);
    underWay.get(id)?.end.pass();
    underWay.delete(id);
  }

  return [
    saveActions,
    workspace.onDidOpenTextDocument(() => link.noteUpheaval()),
    workspace.onDidChangeConfiguration(() => link.noteUpheaval()),
    // The round trip also lets the keys that were typed before Ctrl+S finish.
    workspace.onWillSaveTextDocument((event) => {
      const { document } = event;
      const isAutomatic = event.reason !== TextDocumentSaveReason.Manual;
      if (!concernsEngine(document) && !(isAutomatic && savedByEngine.has(document))) return;
      const id = documents.ids.idOf(document);
      const save = { ready: new Moment(LONGEST_SAVE_DELAY_MS), end: new Moment(LONGEST_SAVE_MS) };
      underWay.set(id, save);
      void save.end.passed.then(() => underWay.get(id) === save && underWay.delete(id));
      if (!concernsEngine(document) || !link.isRunning) return;
      event.waitUntil(save.ready.passed);
      link.emit('willSave', id, isAutomatic);
    }),
    workspace.onDidSaveTextDocument(announceSaved),
    workspace.onDidSaveNotebookDocument((notebook) =>
      notebook.getCells().forEach(({ document }) => announceSaved(document)),
    ),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0 && kindOf(document.uri) === 'scratch') saveScratchSoon(document);
    }),
  ];
}
