import { findBuffer } from '../../files/find-buffer';
import type { TextBuffer } from '../../editor/buffers/buffer';
import { BufferListeners, type Callback } from '../../editor/buffers/listeners';
import type { Editor } from '../../editor/editor';
import { builtin } from '../../script/builtin';
import { any, boolean, callback, dict, number, optional } from '../../script/parameters';
import { vimError } from '../../text/errors';
import { asString } from '../../values/convert';
import type { Value } from '../../values/value';

function bufferNamed(editor: Editor, name: Value | undefined): TextBuffer {
  const buffer = name === undefined ? editor.buffer : findBuffer(editor, name);
  if (!buffer) throw vimError('E158', asString(name!));
  return buffer;
}

/** The function need not exist yet. */
const callableAnywhere = ({ script }: Editor, callee: Callback): Callback =>
  typeof callee === 'string' ? script.qualify(callee) : callee;

export const listenerAdd = builtin({
  name: 'listener_add',
  summary: 'Have {callback} told of the changes to a buffer, when the editor next waits or with {unbuffered} at once.',
  params: [callback('callback'), optional(any('buf', 'string|number')), optional(boolean('unbuffered'))],
  methodBase: 2,
  returns: 'number',
  run(editor, callee, name, isImmediate = false) {
    if (editor.listeners.telling.isHeld) throw vimError('E1569');
    const buffer = bufferNamed(editor, name);
    buffer.listeners ??= new BufferListeners(editor, buffer);
    return buffer.listeners.add(callableAnywhere(editor, callee), isImmediate);
  },
});

export const listenerFlush = builtin({
  name: 'listener_flush',
  summary: "Tell a buffer's listeners of its changes now.",
  params: [optional(any('buf', 'string|number'))],
  returns: 'void',
  run: (editor, name) => bufferNamed(editor, name).listeners?.flush(),
});

export const listenerRemove = builtin({
  name: 'listener_remove',
  summary: 'Remove the listener {id}; false if there is none.',
  params: [number('id')],
  returns: 'flag',
  run: ({ buffers }, id) => buffers.all().some(({ listeners }) => listeners?.remove(id)),
});

export const redrawListenerAdd = builtin({
  name: 'redraw_listener_add',
  summary: 'Have "on_start" and "on_end" of {opts} called around each redraw.',
  params: [dict('opts')],
  returns: 'number',
  run(editor, { entries }) {
    const { listeners } = editor;
    if (listeners.tellingOfRedraw.isHeld) throw vimError('E1570');
    const [onStart, onEnd] = ['on_start', 'on_end'].map((key) =>
      entries.has(key)
        ? callableAnywhere(editor, callback(key).convert(entries.get(key)!, 1, 'redraw_listener_add'))
        : undefined,
    );
    if (!onStart && !onEnd) throw vimError('E1571');
    const id = listeners.newId();
    listeners.ofRedraw.set(id, { onStart, onEnd });
    return id;
  },
});

export const redrawListenerRemove = builtin({
  name: 'redraw_listener_remove',
  summary: 'Remove the redraw listener {id}; false if there is none.',
  params: [number('id')],
  returns: 'flag',
  run: ({ listeners }, id) => listeners.ofRedraw.delete(id),
});
