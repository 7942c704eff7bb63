// What the engine's reading, writing and undo ask of VS Code.
import type { Documents } from '../../../face';
import { toUnicode } from '../../../text/bytes';
import type { Session } from '../session';
import { vimEncoding } from './encodings';
import { undoInAllFiles } from './shared-edits';

export function createDocuments(session: Session): Documents {
  const { vim, link, bindings, panes, saves, unopened } = session;
  link.immediate.willSave = (...args) => {
    const binding = bindings.ofDocument(args[0]);
    if (binding) saves.unnoticed.look(binding);
    link.inbox.push({ event: 'willSave', args });
  };
  link.immediate.saved = (id, version) => saves.noteWritten(id, version);
  return {
    encodingFor(buffer) {
      const survey = bindings.hasDocumentFor(buffer) ? undefined : unopened.surveyOf(buffer.path);
      const encoding = vimEncoding(survey?.encoding ?? link.call('encodingFor', toUnicode(buffer.path)));
      return encoding === 'utf-8' ? undefined : encoding;
    },
    load(buffer, wasRead) {
      const binding = bindings.of(buffer);
      // Only the tab in front can be reverted, so `:bufdo edit!` brings each one there.
      if (binding?.isDirty && vim.buffers.isInFront(buffer) && panes.current?.buffer !== buffer)
        session.arranger.arrange();
      if (binding) panes.resendCursors();
      return bindings.load(buffer, wasRead);
    },
    awaitSave(buffer) {
      const binding = bindings.of(buffer);
      // A save that finds a newer file fails, and no event tells of that.
      if (binding && !saves.unnoticed.wasContested(binding)) link.call('awaitSave', binding.document.id);
      link.poll();
    },
    save: (buffer, form) => saves.save(buffer, form),
    follow: (buffer, form) => saves.follow(buffer, form),
    undoInAllFiles: (buffer, isBack) => undoInAllFiles(session, buffer, isBack),
  };
}
