// Buffers, windows and tab pages as the commands that would bring them back, as far as 'sessionoptions' asks.
import type { ArgumentList } from '../../editor/buffers/argument-list';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { type Frame, Pane } from '../../editor/windows/frame';
import type { TabPage } from '../../editor/windows/layout';
import type { Window } from '../../editor/windows/window';
import type { Bytes } from '../../text/bytes';
import { quote } from '../../values/show';
import { Float } from '../../values/value';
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

/** A name as a command's argument. With "slash" in 'sessionoptions', backslashes become slashes. */
const fileArgument = (editor: Editor, name: Bytes): Bytes =>
  escapeFileName(editor, savesPart(editor, 'slash') ? name.replaceAll('\\', '/') : name);

const argumentCommands = (editor: Editor, { entries }: ArgumentList): Bytes[] => [
  '%argdelete',
  ...entries.map(({ name, buffer }) => `$argadd ${fileArgument(editor, editor.buffers.get(buffer)?.path || name)}`),
];

/** Buffers whose options are all that makes them what they are. */
const PLAIN_TYPES = ['', 'nofile', 'nowrite', 'acwrite'];

function bufferCommands(editor: Editor, { path, name, options }: TextBuffer): Bytes[] {
  if (path === '' || !PLAIN_TYPES.includes(options.buftype)) return ['hide enew'];
  if (options.buftype === '') return [`hide edit ${fileArgument(editor, path)}`];
  return [
    `if bufexists(${quote(name)})`,
    `  execute 'hide buffer' bufadd(${quote(name)})`,
    'else',
    '  hide enew',
    `  silent file ${fileArgument(editor, name)}`,
    'endif',
    `setlocal buftype=${options.buftype}`,
  ];
}

function windowCommands(editor: Editor, window: Window, index: number): Bytes[] {
  const { buffer, cursor, view, directory, argumentIndex } = window;
  const alternate = editor.buffers.get(window.alternate);
  const isInArguments = argumentIndex > 0 && argumentIndex < window.arguments.entries.length;
  const isPlain = PLAIN_TYPES.includes(buffer.options.buftype);
  const hasFile = buffer.path !== '' && buffer.options.buftype === '';
  const savesOptions = isPlain && (savesPart(editor, 'options') || savesPart(editor, 'localoptions'));
  const savesFolds = isPlain && savesPart(editor, 'folds');
  return [
    `${index + 1}wincmd w`,
    ...(window.arguments === editor.arguments ? [] : ['arglocal', ...argumentCommands(editor, window.arguments)]),
    ...(isInArguments ? [`silent hide argument ${argumentIndex + 1}`] : []),
    ...bufferCommands(editor, buffer),
    ...(alternate?.path && alternate.options.buflisted ? [`balt ${fileArgument(editor, alternate.path)}`] : []),
    ...(savesOptions ? [...localOptionCommands(editor, window), ...mappingCommands(buffer.mappings, true)] : []),
    ...(savesFolds ? optionLines(window, ['folds']) : []),
    ...(savesFolds && hasFile ? foldLines(window) : []),
    ...(directory ? [`lcd ${fileArgument(editor, directory)}`] : []),
    `call winrestview({'lnum': ${cursor.line}, 'col': ${cursor.col}, 'topline': ${view.topLine}})`,
  ];
}

function tabCommands(editor: Editor, { root, windows, window, directory }: TabPage): Bytes[] {
  const sizes = windows.map(
    ({ height, width }, index) => `${index + 1}resize ${height} | vertical ${index + 1}resize ${width}`,
  );
  return [
    ...(directory && savesPart(editor, 'curdir') ? [`tcd ${fileArgument(editor, directory)}`] : []),
    ...splitCommands(root),
    ...windows.flatMap((each, index) => windowCommands(editor, each, index)),
    `${Math.max(windows.indexOf(window), 0) + 1}wincmd w`,
    ...(windows.length > 1 && savesPart(editor, 'winsize') ? sizes : []),
  ];
}

/** The global Strings, Numbers and Floats whose names have a capital first and a small letter later. */
function variableCommands({ variables }: Editor): Bytes[] {
  return [...variables.global.entries].flatMap(([name, value]) => {
    if (!/^[A-Z].*[a-z]/.test(name)) return [];
    if (value instanceof Float)
      return Number.isFinite(value.value) ? `let g:${name} = ${value.value.toExponential(17)}` : [];
    if (typeof value === 'object') return [];
    return `let g:${name} = ${typeof value === 'string' ? value.split('\n').map(quote).join(' .. "\\n" .. ') : value}`;
  });
}

function additionCommand(editor: Editor, buffer: TextBuffer): Bytes {
  const line = rememberedPosition(buffer, editor.window)?.line ?? 1;
  return `badd +${line} ${fileArgument(editor, buffer.path)}`;
}

export function sessionCommands(editor: Editor): Bytes[] {
  const { layout, options, search } = editor;
  const tabs = savesPart(editor, 'tabpages') ? layout.tabs : [layout.tab];
  const listed = editor.buffers
    .all()
    .filter(({ options, path }) => options.buflisted && options.buftype === '' && path !== '');
  const directory = savesPart(editor, 'sesdir')
    ? '<sfile>:p:h'
    : fileArgument(editor, layout.globalDirectory ?? editor.directory);
  return [
    'let g:SessionLoad = 1',
    "if exists('#SessionLoadPre') | doautocmd <nomodeline> SessionLoadPre | endif",
    'let v:this_session = expand("<sfile>:p")',
    ...(savesPart(editor, 'globals') ? variableCommands(editor) : []),
    ...(savesPart(editor, 'tabpages') ? ['silent tabonly'] : []),
    'silent only',
    'setlocal nowinfixbuf',
    ...(savesPart(editor, 'resize') ? [`set lines=${options.lines} columns=${options.columns}`] : []),
    // An empty buffer that the session is loaded from goes at the end.
    "let s:blank = bufname() == '' && !&modified && getline(1, 2) == [''] ? bufnr() : 0",
    ...(savesPart(editor, 'buffers') ? listed.map((buffer) => additionCommand(editor, buffer)) : []),
    // Changing the directory shortens the names of the buffers.
    ...(savesPart(editor, 'sesdir') || savesPart(editor, 'curdir') ? [`cd ${directory}`] : []),
    'argglobal',
    ...argumentCommands(editor, editor.arguments),
    ...tabs.slice(1).map(() => 'tab split'),
    ...tabs.flatMap((tab, index) => [
      ...(tabs.length > 1 ? [`tabnext ${index + 1}`] : []),
      ...tabCommands(editor, tab),
    ]),
    ...(tabs.length > 1 ? [`tabnext ${tabs.indexOf(layout.tab) + 1}`] : []),
    "if s:blank && bufexists(s:blank) && bufname(s:blank) == '' && empty(win_findbuf(s:blank))",
    "  silent execute 'bwipeout' s:blank",
    'endif',
    ...(search.highlightOff ? ['nohlsearch'] : []),
    'doautoall SessionLoadPost',
    'unlet g:SessionLoad',
  ];
}
