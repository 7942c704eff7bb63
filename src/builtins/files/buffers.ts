import { argumentName } from '../../workspace/arguments/arguments';
import { addBuffer } from '../../workspace/buffers/create';
import { rememberedPosition } from '../../workspace/buffers/cursors';
import { findBuffer, findBufferExactly } from '../../files/find-buffer';
import { loadBuffer } from '../../workspace/storage/load';
import { findTab, findWindow, windowNumber } from '../../display/layout/find';
import type { ArgumentList } from '../../editor/buffers/argument-list';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { builtin } from '../../script/builtin';
import { any, boolean, number, optional, string } from '../../script/parameters';
import { bufferScope } from '../../script/runtime/scopes';
import { varies } from '../../script/runtime/signatures';
import { vimError } from '../../text/errors';
import { asBoolean, asString } from '../../values/convert';
import type { DataRecord } from '../../values/data';
import { Dict, type Value } from '../../values/value';

const exactly = (name: string, summary: string, test: (buffer: TextBuffer) => boolean) =>
  builtin({
    name,
    summary,
    params: [any('buf', 'string|number')],
    returns: 'flag',
    run(editor, value) {
      const buffer = findBufferExactly(editor, value);
      return buffer !== undefined && test(buffer);
    },
  });

const firstWindow = (editor: Editor, value: Value) => {
  const buffer = findBuffer(editor, value);
  return editor.layout.tab.numbered.find((window) => window.buffer === buffer);
};

function describeBuffer(editor: Editor, buffer: TextBuffer): DataRecord {
  const { windows, isLoaded } = buffer;
  const signs = buffer.signs.all().map(({ sign, line }) => ({
    id: sign.id,
    group: sign.group,
    lnum: line,
    name: sign.type.name,
    priority: sign.priority,
  }));
  return {
    bufnr: buffer.number,
    name: buffer.path,
    lnum: (buffer === editor.buffer ? editor.window.cursor : rememberedPosition(buffer, editor.window))?.line ?? 0,
    linecount: isLoaded ? buffer.lineCount : 0,
    loaded: isLoaded,
    listed: buffer.options.buflisted,
    changed: buffer.isChanged,
    changedtick: buffer.changedTick,
    hidden: isLoaded && windows.length === 0,
    command: buffer === editor.commandLine.window?.buffer,
    variables: bufferScope(buffer),
    windows: editor.layout
      .allWindows()
      .filter((window) => window.buffer === buffer)
      .map(({ id }) => id),
    popups: windows.filter(({ kind }) => kind === 'popup').map(({ id }) => id),
    signs: signs.length > 0 ? signs : undefined,
    lastused: buffer.file.lastUsed,
  };
}

function pickBuffers(editor: Editor, which: Value | undefined): TextBuffer[] {
  if (which !== undefined && !(which instanceof Dict)) return [findBuffer(editor, which)].filter((buffer) => !!buffer);
  const [listed, loaded, changed] = ['buflisted', 'bufloaded', 'bufmodified'].map((key) =>
    asBoolean(which?.entries.get(key) ?? 0),
  );
  return editor.buffers
    .all()
    .filter(
      (buffer) =>
        (!listed || buffer.options.buflisted) && (!loaded || buffer.isLoaded) && (!changed || buffer.isChanged),
    );
}

const listOf = (editor: Editor, window = 0): ArgumentList | undefined =>
  window === -1 ? editor.arguments : findWindow(editor, window)?.arguments;

export const bufferBuiltins = [
  exactly('bufexists', 'Whether there is a buffer with that number or exactly that name.', () => true),
  exactly('buffer_exists', 'An old name for bufexists().', () => true),
  exactly('buflisted', 'Whether that buffer exists and is listed.', ({ options }) => options.buflisted),
  exactly('bufloaded', 'Whether that buffer exists and is loaded.', ({ isLoaded }) => isLoaded),
  ...['bufname', 'buffer_name'].map((name) =>
    builtin({
      name,
      summary: 'The name of a buffer, as :ls shows it.',
      params: [optional(any('buf', 'string|number'))],
      returns: 'string',
      run: (editor, value = '') => findBuffer(editor, value)?.name,
    }),
  ),
  ...['bufnr', 'buffer_number'].map((name) =>
    builtin({
      name,
      summary: 'The number of a buffer, or -1; with {create}, a buffer is made for a name that has none.',
      params: [optional(any('buf', 'string|number')), optional(boolean('create'))],
      returns: 'number',
      failure: -1,
      run: (editor, value = '', creates) =>
        (findBuffer(editor, value) ?? (creates ? addBuffer(editor, asString(value), { line: 1 }) : undefined))
          ?.number ?? -1,
    }),
  ),
  builtin({
    name: 'last_buffer_nr',
    summary: 'An old name for bufnr("$").',
    params: [],
    returns: 'number',
    run: ({ buffers }) => buffers.all().at(-1)?.number,
  }),
  builtin({
    name: 'bufadd',
    summary: 'The number of the buffer for a file, which is made, unlisted and unloaded, if there is none.',
    params: [string('name')],
    returns: 'number',
    run: (editor, name) => addBuffer(editor, name).number,
  }),
  builtin({
    name: 'bufload',
    summary: 'Load a buffer without showing it.',
    params: [any('buf', 'string|number')],
    returns: 'void',
    run(editor, value) {
      const buffer = findBuffer(editor, value);
      if (!buffer) throw vimError('E158', asString(value));
      loadBuffer(editor, buffer);
    },
  }),
  builtin({
    name: 'bufwinid',
    summary: 'The id of the first window on a buffer in the current tab page, or -1.',
    params: [any('buf', 'string|number')],
    returns: 'number',
    failure: -1,
    run: (editor, value) => firstWindow(editor, value)?.id ?? -1,
  }),
  builtin({
    name: 'bufwinnr',
    summary: 'The number of the first window on a buffer in the current tab page, or -1.',
    params: [any('buf', 'string|number')],
    returns: 'number',
    failure: -1,
    run(editor, value) {
      const window = firstWindow(editor, value);
      return window ? windowNumber(window) : -1;
    },
  }),
  builtin({
    name: 'getbufinfo',
    summary: 'A Dict about each buffer: all of them, one, or those that a Dict of conditions picks.',
    params: [optional(any('buf', 'string|number|dict'))],
    returns: 'list<dict>',
    run: (editor, which) => pickBuffers(editor, which).map((buffer) => describeBuffer(editor, buffer)),
  }),
  builtin({
    name: 'argc',
    summary: "The length of a window's argument list, or with -1 of the global one.",
    params: [optional(number('winid'))],
    returns: 'number',
    run: (editor, window) => listOf(editor, window)?.entries.length ?? -1,
  }),
  builtin({
    name: 'argidx',
    summary: 'The index of the current argument, from 0.',
    params: [],
    returns: 'number',
    run: ({ window }) => window.argumentIndex,
  }),
  builtin({
    name: 'arglistid',
    summary: "The id of a window's argument list; 0 is the global one.",
    params: [optional(number('winnr')), optional(number('tabnr'))],
    returns: 'number',
    run(editor, window = 0, tabNumber) {
      const tab = tabNumber === undefined ? undefined : findTab(editor, tabNumber);
      return tabNumber !== undefined && !tab ? -1 : (findWindow(editor, window, tab)?.arguments.id ?? -1);
    },
  }),
  builtin({
    name: 'argv',
    summary: 'The argument with index {nr}, or the whole list.',
    params: [optional(number('nr')), optional(number('winid'))],
    returns: 'string',
    resultType: varies,
    run(editor, index = -1, window) {
      const entries = listOf(editor, window)?.entries ?? [];
      if (index === -1) return entries.map((entry) => argumentName(editor, entry));
      return entries[index] && argumentName(editor, entries[index]);
    },
  }),
];
