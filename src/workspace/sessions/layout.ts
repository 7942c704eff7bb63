// Buffers, windows and tab pages as the commands that would bring them back, as far as 'sessionoptions' asks.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { type Frame, Pane } from '../../editor/windows/frame';
import type { TabPage } from '../../editor/windows/layout';
import type { Window } from '../../editor/windows/window';
import type { Bytes } from '../../text/bytes';
import { quote } from '../../values/show';
import { rememberedPosition } from '../buffers/cursors';
import { escapeFileName } from '../../files/escape';
import { foldLines, optionLines } from '../../display/view/saved-view';
import { localOptionCommands, mappingCommands } from './settings';

export const savesPart = ({ options }: Editor, part: string): boolean =>
  options.sessionoptions.split(',').includes(part);

/** Starts in the frame's only window, and ends in its last. */
function splitCommands(frame: Frame): Bytes[] {
  if (frame instanceof Pane) return [];
  const others = frame.children.length - 1;
  const split = frame.axis === 'height' ? 'aboveleft split' : 'aboveleft vsplit';
  const filled = frame.children.flatMap((child, index) => [
    ...splitCommands(child),
    ...(index < others ? ['wincmd w'] : []),
  ]);
  return [...new Array<Bytes>(others).fill(split), ...filled];
}

function windowCommands(editor: Editor, window: Window, index: number): Bytes[] {
  const { buffer, cursor, view, directory, argumentIndex } = window;
  const alternate = editor.buffers.get(window.alternate);
  const isInArguments = argumentIndex > 0 && argumentIndex < editor.arguments.entries.length;
  const hasFile = buffer.path !== '' && buffer.options.buftype === '';
  const savesOptions = hasFile && (savesPart(editor, 'options') || savesPart(editor, 'localoptions'));
  return [
    `${index + 1}wincmd w`,
    ...(isInArguments && window.arguments === editor.arguments ? [`silent hide argument ${argumentIndex + 1}`] : []),
    hasFile ? `hide edit ${escapeFileName(editor, buffer.path)}` : 'hide enew',
    ...(alternate?.path && alternate.options.buflisted ? [`balt ${escapeFileName(editor, alternate.path)}`] : []),
    ...(savesOptions ? [...localOptionCommands(editor, window), ...mappingCommands(buffer.mappings, true)] : []),
    ...(hasFile && savesPart(editor, 'folds') ? [...optionLines(window, ['folds']), ...foldLines(window)] : []),
    ...(directory ? [`lcd ${escapeFileName(editor, directory)}`] : []),
    `call winrestview({'lnum': ${cursor.line}, 'col': ${cursor.col}, 'topline': ${view.topLine}})`,
  ];
}

function tabCommands(editor: Editor, { root, windows, window }: TabPage): Bytes[] {
  const sizes = windows.map(
    ({ height, width }, index) => `${index + 1}resize ${height} | vertical ${index + 1}resize ${width}`,
  );
  return [
    ...splitCommands(root),
    ...windows.flatMap((each, index) => windowCommands(editor, each, index)),
    `${Math.max(windows.indexOf(window), 0) + 1}wincmd w`,
    ...(windows.length > 1 && savesPart(editor, 'winsize') ? sizes : []),
  ];
}

/** The global Strings and Numbers whose names have a capital first and a small letter later. */
function variableCommands({ variables }: Editor): Bytes[] {
  return [...variables.global.entries].flatMap(([name, value]) => {
    if (!/^[A-Z].*[a-z]/.test(name) || typeof value === 'object') return [];
    return `let g:${name} = ${typeof value === 'string' ? value.split('\n').map(quote).join(' .. "\\n" .. ') : value}`;
  });
}

function additionCommand(editor: Editor, buffer: TextBuffer): Bytes {
  const line = rememberedPosition(buffer, editor.window)?.line ?? 1;
  return `badd +${line} ${escapeFileName(editor, buffer.path)}`;
}

export function sessionCommands(editor: Editor): Bytes[] {
  const { layout } = editor;
  const tabs = savesPart(editor, 'tabpages') ? layout.tabs : [layout.tab];
  const listed = editor.buffers
    .all()
    .filter(({ options, path }) => options.buflisted && options.buftype === '' && path !== '');
  const names = editor.arguments.entries.map(({ name }) => escapeFileName(editor, name));
  const directory = savesPart(editor, 'sesdir') ? '<sfile>:p:h' : escapeFileName(editor, editor.directory);
  return [
    'let g:SessionLoad = 1',
    "if exists('#SessionLoadPre') | doautocmd <nomodeline> SessionLoadPre | endif",
    'let v:this_session = expand("<sfile>:p")',
    ...(savesPart(editor, 'globals') ? variableCommands(editor) : []),
    ...(savesPart(editor, 'tabpages') ? ['silent tabonly'] : []),
    'silent only',
    // An empty buffer that the session is loaded from goes at the end.
    "let s:blank = bufname() == '' && !&modified && getline(1, 2) == [''] ? bufnr() : 0",
    ...(savesPart(editor, 'buffers') ? listed.map((buffer) => additionCommand(editor, buffer)) : []),
    // Changing the directory shortens the names of the buffers.
    ...(savesPart(editor, 'sesdir') || savesPart(editor, 'curdir') ? [`cd ${directory}`] : []),
    '%argdelete',
    ...names.map((name) => `$argadd ${name}`),
    ...tabs.slice(1).map(() => 'tab split'),
    ...tabs.flatMap((tab, index) => [
      ...(tabs.length > 1 ? [`tabnext ${index + 1}`] : []),
      ...tabCommands(editor, tab),
    ]),
    ...(tabs.length > 1 ? [`tabnext ${tabs.indexOf(layout.tab) + 1}`] : []),
    "if s:blank && bufexists(s:blank) && bufname(s:blank) == '' && empty(win_findbuf(s:blank))",
    "  silent execute 'bwipeout' s:blank",
    'endif',
    'doautoall SessionLoadPost',
    'unlet g:SessionLoad',
  ];
}
