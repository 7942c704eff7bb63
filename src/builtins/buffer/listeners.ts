// Callbacks that are told which lines have changed (:help listener_add()).
import type { TextObserver } from '../../buffer/editable-text';
import type { LineSplice } from '../../buffer/marks';
import { findBuffer } from '../../files/find-buffer';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { builtin } from '../../script/builtin';
import { any, boolean, callback, number, optional } from '../../script/parameters';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { asString } from '../../values/convert';
import { toValue } from '../../values/data';
import type { Funcref, Value } from '../../values/value';

type Change = { lnum: number; end: number; added: number; col: number };

function firstDifference(before: Bytes, after: Bytes): number {
  let index = 0;
  while (index < before.length && before[index] === after[index]) index++;
  return index;
}

class Listener implements TextObserver {
  private changes: Change[] = [];

  constructor(
    private readonly editor: Editor,
    private readonly buffer: TextBuffer,
    readonly id: number,
    private readonly callee: Funcref,
    private readonly isImmediate: boolean,
  ) {}

  /** Changes are told while their line numbers still hold, so before lines come or go above them. */
  willReplace({ first, removed, added }: LineSplice): void {
    if (removed !== added && this.changes.some(({ end }) => end >= first)) this.flush();
  }

  compare({ first, removed, added }: LineSplice, old: readonly Bytes[]): void {
    const col = removed === 1 && added === 1 ? firstDifference(old[0], this.buffer.line(first)) + 1 : 1;
    const count = this.changes.push({ lnum: first, end: first + removed, added: added - removed, col });
    if (this.isImmediate) this.flush();
    else if (count === 1) this.editor.timers.runSoon(() => this.flush());
  }

  flush(): void {
    const { changes, editor, buffer } = this;
    if (changes.length === 0 || !buffer.observers.includes(this)) return;
    this.changes = [];
    const start = changes.reduce((least, { lnum }) => Math.min(least, lnum), Infinity);
    const end = changes.reduce((most, change) => Math.max(most, change.end), 0);
    const added = changes.reduce((sum, change) => sum + change.added, 0);
    const args = [buffer.number, start, end, added, toValue(changes)];
    // An error must not unwind through the edit that is being made.
    editor.script.isolated(() => editor.locks.text.during(() => editor.script.call(this.callee, args)));
  }
}

const listenersOf = (buffer: TextBuffer): Listener[] =>
  buffer.observers.filter((observer) => observer instanceof Listener);

function bufferNamed(editor: Editor, name: Value | undefined): TextBuffer {
  const buffer = name === undefined ? editor.buffer : findBuffer(editor, name);
  if (!buffer) throw vimError('E158', asString(name!));
  return buffer;
}

export const listenerAdd = builtin({
  name: 'listener_add',
  summary: 'Have {callback} told of the changes to a buffer, when the editor next waits or with {unbuffered} at once.',
  params: [callback('callback'), optional(any('buf', 'string|number')), optional(boolean('unbuffered'))],
  methodBase: 2,
  returns: 'number',
  run(editor, callee, name, isImmediate = false) {
    const buffer = bufferNamed(editor, name);
    const id = editor.buffers.newListenerId();
    const funcref = typeof callee === 'string' ? editor.script.funcref(callee) : callee;
    buffer.observers.push(new Listener(editor, buffer, id, funcref, isImmediate));
    return id;
  },
});

export const listenerFlush = builtin({
  name: 'listener_flush',
  summary: "Tell a buffer's listeners of its changes now.",
  params: [optional(any('buf', 'string|number'))],
  returns: 'void',
  run(editor, name) {
    for (const listener of listenersOf(bufferNamed(editor, name))) listener.flush();
  },
});

export const listenerRemove = builtin({
  name: 'listener_remove',
  summary: 'Remove the listener {id}; false if there is none.',
  params: [number('id')],
  returns: 'flag',
  run({ buffers }, id) {
    return buffers.all().some(({ observers }) => {
      const index = observers.findIndex((observer) => observer instanceof Listener && observer.id === id);
      return index >= 0 && observers.splice(index, 1).length > 0;
    });
  },
});
