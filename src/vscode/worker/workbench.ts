// The engine's requests of VS Code.
import type { Workbench } from '../../face';
import { type Bytes, toBytes, toUnicode } from '../../text/bytes';
import { commandFor } from './intents';
import { dismiss, quitAll, quitTab } from './layout/quitting';
import { absorbAll, adoptLayout } from './reactions';
import { createDocuments } from './files/documents';
import { createProject } from './project';
import type { Session } from './session';
import { actOnSelection, typeNatively } from './typing';

/** In milliseconds. A command that edits or moves has ended by then, so that the keys after it find that done. */
const MOMENT = 1000;

export function runCommand(session: Session, id: string, args: unknown[], patience?: number): unknown {
  const { link, panes, bindings, cursor, screen } = session;
  session.vim.cursors.noteHostCommand();
  const before = screen.showText();
  const { windows } = session.vim;
  const window = windows.current;
  const { buffer, cursor: from } = window;
  const { result, layout } = link.call('execute', before?.editor?.id, id, args, patience);
  link.poll();
  const version = before && bindings.of(before.buffer)?.mirror.version;
  absorbAll(session);
  const editorBefore = before?.editor?.id;
  adoptLayout(session, layout);
  const pane = panes.current;
  const mirror = pane && bindings.of(pane.buffer)?.mirror;
  if (pane && mirror && pane.editor!.id === editorBefore) {
    const hasEdited = mirror.version !== version && !session.vim.cursor.isVisual;
    cursor.follow(pane, mirror, pane.editor!.selections, hasEdited ? 'edit' : 'command');
  }
  const isNewEditor = pane?.editor!.id !== editorBefore;
  if (isNewEditor && window.buffer === buffer && window === windows.current && window.cursor.line !== from.line)
    windows.noteJumpFrom(from);
  return result;
}

export function createWorkbench(session: Session): Workbench {
  const titles = new Map<Bytes, Bytes>();
  return {
    redraw() {
      session.screen.redraw();
      session.inputMethod?.followMode();
    },
    takeEdits: () => absorbAll(session),
    typeNatively: (key) => typeNatively(session, key),
    actOnSelection: (action) => actOnSelection(session, action),
    project: createProject(session),
    terminals: session.terminals.areAvailable ? session.terminals : undefined,
    documents: createDocuments(session),
    buffersChangedElsewhere: () =>
      session.link
        .call('changedFiles')
        .filter(({ id }) => !session.bindings.ofDocument(id))
        .map((document) => session.bindings.bufferFor(document)),
    dismiss: (window) => dismiss(session, window),
    quit: (scope, force) => (scope === 'all' ? quitAll(session, force) : quitTab(session, force)),
    perform(intent, ...given) {
      const [id, ...args] = commandFor(intent, ...given);
      runCommand(session, id, args);
    },
    runCommand: (id, args = []) => runCommand(session, toUnicode(id), args),
    commandIds: () => session.link.call('commandIds').map(toBytes),
    startCommand: (id, args = []) => void runCommand(session, toUnicode(id), args, MOMENT),
    titleOf(id) {
      if (!titles.has(id)) titles.set(id, toBytes(session.link.call('commandTitle', toUnicode(id)) ?? ''));
      return titles.get(id) || undefined;
    },
    giveFileType: (buffer) => session.languages.setFileType(buffer, { overrules: false }),
    languageIndent: (buffer, line) => session.languages.indentOf(buffer, line),
  };
}
