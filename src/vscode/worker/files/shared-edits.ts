// An edit that VS Code makes to several files at once, as a rename is, can be undone in all of them only by VS Code. The
// buffers then take the same step in their own undo trees.
import type { TextBuffer, Vim } from '../../../face';
import { fromDocumentText } from '../../sync/document-text';
import type { ExtensionLink } from '../extension-link';
import type { Session } from '../session';
import type { Binding } from './binding';

/** The news that an edit was shared comes a round trip after it, and a save's edits may come in between. */
const STEPS_KEPT = 4;

export function noteForeignStep(binding: Binding, revision = binding.buffer.undo.current): void {
  binding.foreignSteps = [...binding.foreignSteps, { revision, version: binding.mirror.version }].slice(-STEPS_KEPT);
}

export function noteSharedEdit({ buffer, foreignSteps }: Binding, version: number, fileCount: number): void {
  const revision = foreignSteps.find((step) => step.version >= version)?.revision;
  if (revision && revision !== buffer.undo.root) revision.fileCount = fileCount;
}

/** Takes VS Code's undo or redo of a shared edit as the buffer's own. Returns whether that is what has come. */
export function followSharedUndo({ buffers }: Vim, link: ExtensionLink, binding: Binding): boolean {
  const { buffer, mirror } = binding;
  const reason = mirror.pending.at(0)?.reason;
  const isBack = reason === 'undo';
  const revision = reason && buffers.nextRevision(buffer, isBack);
  if (!revision || revision.fileCount === 1 || mirror.outgoing().length > 0) return false;
  const contents = link.call('read', binding.document.id);
  buffers.step(buffer, isBack);
  if (!contents || !mirror.showsAs(fromDocumentText(contents.text))) {
    buffers.step(buffer, !isBack);
    return false;
  }
  binding.restart({ ...contents, isDirty: true });
  mirror.agree();
  noteForeignStep(binding, revision);
  return true;
}

/** VS Code's own undo reaches the edit only while the document has had no other since. */
export function undoInAllFiles(session: Session, buffer: TextBuffer, isBack: boolean): boolean {
  const { vim, link, bindings, flow, panes } = session;
  const binding = bindings.of(buffer);
  const last = binding?.foreignSteps.at(-1);
  if (!binding?.isInStep || !last || last.revision !== vim.buffers.nextRevision(buffer, isBack)) return false;
  if (!link.call('undo', binding.document.id, last.version, isBack)) return false;
  link.poll();
  for (const each of bindings.all()) if (each.mirror.hasIncoming && each.buffer.isLoaded) flow.absorb(each);
  panes.resendCursors();
  return true;
}
