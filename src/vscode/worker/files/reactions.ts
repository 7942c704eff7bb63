// What the engine does about news of documents and their files. All of it runs between commands.
import { toBytes } from '../../../text/bytes';
import type { Reactions } from '../reactions';
import { vimEncoding, writesMark } from './encodings';
import { noteSharedEdit } from './shared-edits';

export const FILE_REACTIONS: Reactions = {
  willSave: ({ saves }, id, isAutomatic) => saves.willSave(id, isAutomatic),
  saved({ bindings, saves }, id, version) {
    const binding = bindings.ofDocument(id);
    if (binding?.buffer.isLoaded) saves.saved(binding, version);
  },
  clean({ vim, bindings, panes }, id, version) {
    const binding = bindings.ofDocument(id);
    if (!binding || bindings.isOutdated(binding) || binding.mirror.version !== version) return;
    if (binding.movedAt === version) return;
    binding.isDirty = binding.lagsFile = false;
    if (!binding.isInStep) return;
    vim.messages.quietly(() => vim.files.noteReloaded(binding.buffer, vimEncoding(binding.form.encoding)));
    panes.resendCursors();
  },
  merged({ vim, bindings }, id, text) {
    const buffer = bindings.ofDocument(id)?.buffer;
    if (buffer?.isChanged) vim.files.noteMerged(buffer, text);
  },
  form({ bindings }, id, version, form) {
    const binding = bindings.ofDocument(id);
    if (!binding || version < binding.since || !binding.buffer.isLoaded) return;
    const { buffer, form: old } = binding;
    binding.form = form;
    if (form.encoding !== old.encoding)
      Object.assign(buffer.options, { fileencoding: vimEncoding(form.encoding), bomb: writesMark(form.encoding) });
    if (form.isCrlf === old.isCrlf || version === binding.since) return;
    buffer.options.fileformat = binding.fileformat = form.isCrlf ? 'dos' : 'unix';
    // Choosing one kind of line end does away with the others.
    buffer.file.brokenLines = undefined;
    buffer.lines().forEach((line, index) => line.endsWith('\r') && buffer.setLine(index + 1, line.slice(0, -1)));
  },
  sharedEdit({ bindings }, id, version, fileCount) {
    const binding = bindings.ofDocument(id);
    if (binding) noteSharedEdit(binding, version, fileCount);
  },
  conflict({ vim, bindings, saves }, number) {
    const buffer = vim.bufferList.all.find((each) => each.number === number);
    const binding = buffer && bindings.of(buffer);
    if (binding) saves.unnoticed.ask(binding);
    else if (buffer) buffer.file.isInQuestion = false;
  },
  willMove: ({ moves }, from, to) => moves.expect(toBytes(from), toBytes(to)),
  moved({ moves, link }, from, to) {
    moves.confirm(toBytes(from), toBytes(to));
    const layout = link.call('layout');
    moves.settle(layout);
    link.inbox.unshift({ event: 'layout', args: [layout] });
  },
};
