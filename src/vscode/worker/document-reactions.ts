import { fire } from '../../editor/autocommands/fire';
import { noteSaved } from '../../editor/history/changes';
import { isInserting } from '../../navigation/cursor/cursor';
import { withBuffer } from '../../workspace/buffers/context';
import type { Reactions } from './reactions';

export const DOCUMENT_REACTIONS: Reactions = {
  willSave({ editor, link, bindings, screen }, id) {
    try {
      const buffer = bindings.ofDocument(id)?.buffer;
      if (!isInserting(editor)) buffer?.undo.close();
      if (buffer) withBuffer(editor, buffer, () => fire(editor, 'BufWritePre'));
      screen.showText();
    } finally {
      link.send('readyToSave', id);
    }
  },
  clean({ editor, bindings }, id, version, wasSaved) {
    const binding = bindings.ofDocument(id);
    if (!binding || binding.document.kind === 'scratch') return;
    const { buffer, mirror } = binding;
    if (mirror.version === version) binding.isDirty = false;
    if (mirror.version === version && buffer.isChanged && mirror.outgoing().length === 0) {
      noteSaved(buffer);
      buffer.markUnchanged();
    }
    if (wasSaved) withBuffer(editor, buffer, () => fire(editor, 'BufWritePost'));
  },
};
