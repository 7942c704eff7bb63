import { checkMayLeave } from '../../workspace/switching/abandon';
import { editFile } from '../../workspace/switching/edit';
import { requireFileInPath } from '../../files/find';
import { closeOtherWindows, closeWindow, closeWindowSafely } from '../../workspace/windows/close';
import { WINDOW_COMMANDS, type WindowCommand } from '../../workspace/commands/window-commands';
import { goToWindow } from '../../workspace/windows/enter';
import { previewWindow } from '../../display/layout/find';
import { leavesCommandWindow } from '../../workspace/windows/quit';
import { editInNewWindow, inPreviewWindow } from '../../workspace/windows/show-buffer';
import { setWindowSize } from '../../display/layout/sizes';
import { splitWindow } from '../../workspace/windows/split';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { exCommand, type Invocation } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { control, parseKeys } from '../../text/keys';
import { countOf } from '../files/buffers';
import { ANY_NUMBER, editingOf, EDITS, ONE_FILE, viewing } from '../files/edit';

const WINDOW_RANGE = { range: { unit: 'windows', default: 'current' }, count: true, bang: true } as const;
const LARGEST = 9999;

const BY_KEYS: ReadonlyMap<Bytes, WindowCommand> = new Map(
  WINDOW_COMMANDS.flatMap((command) => command.keys.map((keys) => [parseKeys(keys), command] as const)),
);

function windowOf({ window, layout: { tab } }: Editor, { addressCount, range }: Invocation): Window {
  return addressCount === 0 ? window : (tab.numbered[Math.max(range.last, 1) - 1] ?? tab.windows.at(-1)!);
}

/** Opens a window: on a file, on a new buffer, or with no `name` on the current buffer. */
export function openWindow(editor: Editor, invocation: Invocation, name: Bytes | undefined, size = 0): boolean {
  const splitting = { size, vertical: invocation.name[0] === 'v' || undefined };
  const isList = editor.buffer.options.buftype === 'quickfix' && editor.modifiers.tab === undefined;
  if (name !== undefined || isList)
    return editInNewWindow(editor, { ...editingOf(invocation), name: name ?? '', keepsText: true }, splitting);
  splitWindow(editor, splitting);
  if (invocation.plusCommand !== undefined) editor.commands.run(invocation.plusCommand);
  return true;
}

const opening = (
  names: string[],
  summary: string,
  run: (editor: Editor, invocation: Invocation, size: number) => unknown,
) =>
  exCommand({
    names,
    summary,
    ...EDITS,
    range: ANY_NUMBER,
    argument: ONE_FILE,
    run: (editor, invocation) => run(editor, invocation, countOf(invocation, 0)),
  });

function resize(editor: Editor, invocation: Invocation): void {
  const { argument } = invocation;
  const window = windowOf(editor, invocation);
  const axis = editor.modifiers.vertical ? 'width' : 'height';
  const amount = parseInt(argument) || 0;
  setWindowSize(
    editor,
    window,
    axis,
    /^[+-]/.test(argument) ? window[axis] + amount : argument === '' ? LARGEST : amount,
  );
}

/** The key is one character, or two after `g`, even if it is a bar or a quote. */
const keysLength = (text: Bytes): number => Math.min(text[0] === 'g' || text[0] === control('g') ? 2 : 1, text.length);

/** The keys whose count is a window's number, which `:wincmd` checks when it is given as a range. */
const NAME_A_WINDOW = 'wWxcqo\x17\x18\x03\x11\x0f';

function runWindowCommand(editor: Editor, invocation: Invocation): void {
  const { argument } = invocation;
  const [, digits, rest] = /^(\d*)[ \t]*([^]*)$/.exec(argument)!;
  const keys = rest.slice(0, keysLength(rest));
  if (keys === 'g' || keys === '' || !/^[ \t]*("|$)/.test(rest.slice(keys.length))) throw vimError('E474');
  if (keys.length === 1 && NAME_A_WINDOW.includes(keys) && countOf(invocation, 0) > editor.layout.tab.windows.length)
    throw vimError('E16');
  const count = Number(digits) || countOf(invocation, 0);
  const command = BY_KEYS.get(keys.replace(control('g'), (key) => (keys.length > 1 ? 'g' : key)));
  if (!command)
    editor.script.asLegacy(() => editor.keys.runNormal(`${count || ''}${control('w')}${keys}`, { remap: false }));
  else if (command.run(editor, count) === false) editor.messages.fail();
}

function endOfWindowCommand(text: Bytes): number {
  const start = /^\d*[ \t]*/.exec(text)![0].length;
  const after = start + keysLength(text.slice(start));
  return after + /^[ \t]*(?:"[^\n]*|[^|\n]*)/.exec(text.slice(after))![0].length;
}

export const windowCommands = [
  opening(
    ['sp[lit]', 'vs[plit]'],
    'Split the window, one above the other or with :vsplit side by side, and edit any {file}.',
    (editor, invocation, size) => openWindow(editor, invocation, invocation.argument || undefined, size),
  ),
  opening(
    ['new', 'vne[w]'],
    'Open a window on a new buffer or on {file}; :vnew puts it at the side.',
    (editor, invocation, size) => openWindow(editor, invocation, invocation.argument, size),
  ),
  opening(['sv[iew]'], "Open a window on {file} with 'readonly'.", (editor, invocation, size) =>
    viewing(editor, () => openWindow(editor, invocation, invocation.argument || undefined, size)),
  ),
  exCommand({
    names: ['sf[ind]'],
    summary: "Open a window on a file that is found in 'path'.",
    ...EDITS,
    range: ANY_NUMBER,
    argument: { ...ONE_FILE, required: true, completes: 'file_in_path' },
    run: (editor, invocation) =>
      openWindow(editor, invocation, requireFileInPath(editor, invocation.argument, countOf(invocation))),
  }),
  exCommand({
    names: ['ped[it]'],
    summary: 'Edit {file} in the preview window, and stay in the current one.',
    ...EDITS,
    argument: ONE_FILE,
    run: (editor, invocation) =>
      inPreviewWindow(editor, () =>
        editFile(editor, { ...editingOf(invocation), isPreview: true, name: invocation.argument || undefined }),
      ),
  }),
  exCommand({
    names: ['pc[lose]'],
    summary: 'Close the preview window.',
    bang: true,
    run(editor, { bang }) {
      if (editor.commandLine.window) throw vimError('E11');
      const window = previewWindow(editor);
      if (window) closeWindowSafely(editor, window, bang);
    },
  }),
  exCommand({
    names: ['clo[se]'],
    summary: 'Close the current window, or window [count], unless it is the last.',
    ...WINDOW_RANGE,
    run(editor, invocation) {
      if (leavesCommandWindow(editor)) return;
      checkMayLeave(editor);
      closeWindowSafely(editor, windowOf(editor, invocation), invocation.bang);
    },
  }),
  exCommand({
    names: ['hid[e]'],
    summary: 'Close the current window, or window [count], and keep its buffer loaded.',
    ...WINDOW_RANGE,
    argument: {},
    leavesBuffer: true,
    run: (editor, invocation) => closeWindow(editor, windowOf(editor, invocation)),
  }),
  exCommand({
    names: ['on[ly]'],
    summary: 'Close all windows but the current one, or window [count].',
    ...WINDOW_RANGE,
    leavesBuffer: true,
    run(editor, invocation) {
      goToWindow(editor, windowOf(editor, invocation));
      closeOtherWindows(editor, invocation.bang);
    },
  }),
  exCommand({
    names: ['res[ize]'],
    summary: "Set a window's height, or with :vertical its width, to N or by +N or -N.",
    range: ANY_NUMBER,
    argument: {},
    run: resize,
  }),
  exCommand({
    names: ['winp[os]', 'wi[nsize]'],
    summary: "Accepted, and without effect: the program's window is not the editor's to move or size.",
    argument: {},
    run(_editor, { name, argument }) {
      if (argument === '' && name === 'winpos') throw vimError('E188');
      if (name === 'winsize' && !/^\d/.test(argument)) throw vimError('E475', argument);
      if (!/^-?\d+[ \t]+-?\d+$/.test(argument)) throw vimError(name === 'winpos' ? 'E466' : 'E465');
    },
  }),
  exCommand({
    names: ['winc[md]'],
    summary: 'Do what CTRL-W {key} does.',
    range: { unit: 'windows', default: 'current', allowZero: true, unchecked: true },
    argument: { required: true, ends: endOfWindowCommand },
    run: runWindowCommand,
  }),
];
