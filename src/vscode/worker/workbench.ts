// The engine's requests of VS Code.
import { noteJump } from '../../navigation/cursor/jumps';
import type { Workbench } from '../../editor/workbench';
import { toUnicode } from '../../text/bytes';
import { commandFor } from './intents';
import { fromJson, toJson } from './json';
import { absorbAll, adoptLayout } from './reactions';
import { load, refresh, save } from './saving';
import type { Session } from './session';
import { typeNatively } from './typing';

function quit(session: Session, scope: 'buffer' | 'all', force: boolean): void {
  const { editor, link, bindings, panes } = session;
  if (!force) session.screen.showText();
  for (const binding of bindings.all().filter(({ buffer }) => scope === 'all' || buffer === editor.buffer)) {
    link.call('close', binding.document.id, force || binding.document.kind === 'scratch' || !binding.buffer.isChanged);
    binding.buffer.options.modified = false;
    panes.forget(binding.buffer);
  }
  if (force) editor.buffer.options.modified = false;
  adoptLayout(
    session,
    scope === 'all' ? link.call('execute', 'workbench.action.closeAllEditors', []).layout : link.call('layout'),
  );
}

function runCommand(session: Session, id: string, args: unknown[]): unknown {
  const { link, panes, bindings, cursor, screen } = session;
  const before = screen.showText();
  const { window, buffer } = session.editor;
  const from = window.cursor;
  const { result, layout } = link.call('execute', id, args);
  link.poll();
  const version = before && bindings.of(before.buffer)?.mirror.version;
  absorbAll(session);
  const editorBefore = before?.editor?.id;
  adoptLayout(session, layout);
  const pane = panes.current;
  const mirror = pane && bindings.of(pane.buffer)?.mirror;
  if (pane && mirror && pane.editor!.id === editorBefore) {
    const hasEdited = mirror.version !== version && !session.editor.mode.visual;
    cursor.follow(pane, mirror, pane.editor!.selections, hasEdited ? 'edit' : 'command');
  }
  const isNewEditor = pane?.editor!.id !== editorBefore;
  if (isNewEditor && window.buffer === buffer && window === session.editor.window && window.cursor.line !== from.line)
    noteJump(session.editor, from);
  return result;
}

export function createWorkbench(session: Session): Workbench {
  return {
    redraw() {
      session.screen.redraw();
      session.inputMethod.followMode();
    },
    takeEdits: () => absorbAll(session),
    typeNatively: (key) => typeNatively(session, key),
    load: (buffer) => load(session, buffer),
    refresh: (buffer) => refresh(session, buffer),
    save: (buffer) => save(session, buffer),
    quit: (scope, force) => quit(session, scope, force),
    perform(intent, ...given) {
      const [id, ...args] = commandFor(intent, ...given);
      runCommand(session, id, args);
    },
    runCommand: (id, args = []) => fromJson(runCommand(session, toUnicode(id), args.map(toJson))),
    languageIndent: (buffer, line) => session.languages.indentOf(buffer, line),
  };
}
