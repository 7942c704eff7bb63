// The engine's requests of VS Code.
import { noteJump } from '../../navigation/cursor/jumps';
import type { TextBuffer } from '../../editor/buffers/buffer';
import { noteSaved } from '../../editor/history/changes';
import type { Workbench } from '../../editor/workbench';
import { noteNativeEdit } from '../../modes/insert/typing/native';
import { type Bytes, toUnicode } from '../../text/bytes';
import type { Value } from '../../values/value';
import { fromJson, toJson } from './json';
import { absorbAll, adoptLayout } from './reactions';
import type { Session } from './session';
import { typeNatively } from './typing';

function save(session: Session, buffer: TextBuffer): 'saved' | 'failed' | undefined {
  const { bindings, flow, link } = session;
  const binding = bindings.of(buffer);
  if (
    !binding ||
    bindings.isOutdated(binding) ||
    binding.document.kind === 'untitled' ||
    binding.document.kind === 'scratch'
  ) {
    // The engine writes the file itself, so VS Code will not say that the vimrc has been saved.
    if (buffer.path === session.editor.environment.get('MYVIMRC')) link.inbox.push({ event: 'reloadVimrc', args: [] });
    return undefined;
  }
  binding.mirror.dropsBreakWhileEmpty = buffer.isEmpty;
  session.screen.showText();
  if (!flow.flush(binding, true)) return 'failed';
  const version = link.call('save', binding.document.id);
  link.poll();
  const edit = binding.mirror.hasIncoming && flow.absorb(binding);
  if (edit) noteNativeEdit(session.editor, edit);
  binding.isDirty = version === undefined;
  session.panes.resendCursors();
  return version === undefined ? 'failed' : 'saved';
}

function load({ bindings, panes }: Session, buffer: TextBuffer): boolean {
  if (bindings.of(buffer)) panes.resendCursors();
  return bindings.load(buffer);
}

function refresh({ link, bindings, panes, flow }: Session, buffer: TextBuffer): void {
  const binding = bindings.of(buffer);
  if (binding?.document.kind !== 'file' || buffer.isChanged || panes.current?.buffer !== buffer) return;
  if (!link.call('refresh', binding.document.id)) return;
  link.poll();
  flow.absorb(binding);
  binding.isDirty = false;
  noteSaved(buffer);
  buffer.markUnchanged();
  panes.resendCursors();
}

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

function runCommand(session: Session, id: Bytes, args: readonly Value[] = []): Value {
  const { link, panes, bindings, cursor, screen } = session;
  const before = screen.showText();
  const { window, buffer } = session.editor;
  const from = window.cursor;
  const { result, layout } = link.call('execute', toUnicode(id), args.map(toJson));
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
  return fromJson(result);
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
    runCommand: (id, args) => runCommand(session, id, args),
    languageIndent: (buffer, line) => session.languages.indentOf(buffer, line),
  };
}
