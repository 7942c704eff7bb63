import type { TextBuffer } from '../../editor/buffers/buffer';
import { noteSaved } from '../../editor/history/changes';
import { noteNativeEdit } from '../../modes/insert/typing/native';
import type { Session } from './session';

export function save(session: Session, buffer: TextBuffer): 'saved' | 'failed' | undefined {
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

export function load({ bindings, panes }: Session, buffer: TextBuffer): boolean {
  if (bindings.of(buffer)) panes.resendCursors();
  return bindings.load(buffer);
}

export function refresh({ link, bindings, panes, flow }: Session, buffer: TextBuffer): void {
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
