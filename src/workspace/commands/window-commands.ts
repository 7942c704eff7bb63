// What follows CTRL-W, and `:wincmd`.
import type { Editor } from '../../editor/editor';
import type { Axis } from '../../editor/windows/frame';
import type { Window } from '../../editor/windows/window';
import type { Side } from '../../editor/intents';
import type { Workbench } from '../../editor/workbench';
import { vimError } from '../../text/errors';
import { checkMayLeave, checkMayRearrange } from '../switching/abandon';
import { leaveVisual } from '../buffers/visual';
import { goToFile } from '../lookup/go-to-file';
import { openEntryAtCursor } from '../quickfix/jump';
import { searchIncludesForWord } from '../lookup/includes';
import { jumpToTagAtCursor } from '../tags/cursor';
import type { TagCommand } from '../tags/jump';
import { crossBack, crossEdge, crossOnwards } from '../windows/crossing';
import { goToWindow } from '../windows/enter';
import { neighbourOf, previewWindow, tabNumber } from '../../display/layout/find';
import { exchangeWindow, moveToNewTab, relocateWindow, rotateWindows } from '../windows/move';
import { editInNewWindow } from '../windows/show-buffer';
import { equalize, equalizeAll, setWindowSize } from '../../display/layout/sizes';
import { splitWindow } from '../windows/split';
import { goToTab, goToTabNumber, stepThroughTabs } from '../windows/tabs';

export interface WindowCommand {
  /** In key notation, without the CTRL-W. */
  readonly keys: readonly string[];
  readonly summary: string;
  /** `count` is 0 for none. A result of false rings the bell. */
  run(editor: Editor, count: number): unknown;
  /** What the key does first, when it is pressed in a workbench with no count. Returns whether that was all. */
  cross?(editor: Editor, workbench: Workbench): boolean;
}

const LARGEST = 9999;

/** A letter, and the same with CTRL. */
const either = (letter: string): string[] => [letter, `<C-${letter}>`];

function go(editor: Editor, window: Window | undefined): boolean {
  if (window) goToWindow(editor, window);
  return window !== undefined;
}

function split(editor: Editor, vertical: boolean, size: number): void {
  leaveVisual(editor);
  if (editor.buffer.options.buftype === 'quickfix') editInNewWindow(editor, { name: '' }, { vertical, size });
  else splitWindow(editor, { vertical, size });
}

function cycle(editor: Editor, count: number, step: 1 | -1): boolean {
  const { windows } = editor.layout.tab;
  if (windows.length === 1 && count !== 1) return false;
  return go(
    editor,
    count > 0
      ? (windows[count - 1] ?? windows.at(-1))
      : windows.at((windows.indexOf(editor.window) + step) % windows.length),
  );
}

function rotate(editor: Editor, count: number): boolean {
  checkMayRearrange(editor);
  return rotateWindows(editor.window, count);
}

function splitAtWord(editor: Editor, isDefinition: boolean, count: number): unknown {
  checkMayRearrange(editor);
  return searchIncludesForWord(editor, 'split', isDefinition, count || 1);
}

const exForm = (keys: string[], summary: string, command: string): WindowCommand => ({
  keys,
  summary,
  run(editor, count) {
    leaveVisual(editor);
    editor.commands.run(`${command} ${count || ''}`);
  },
});

const towards = (keys: string[], side: Side, axis: Axis, step: 1 | -1): WindowCommand => ({
  keys,
  summary: `Go to the [count]th window ${axis === 'width' ? 'to the ' : ''}${side}.`,
  cross: (editor, workbench) => crossEdge(workbench, side, neighbourOf(editor.window, axis, step) === editor.window),
  run: (editor, count) => go(editor, neighbourOf(editor.window, axis, step, count || 1)),
});

const toEdge = (key: string, edge: string, axis: Axis, after: boolean): WindowCommand => ({
  keys: [key],
  summary: `Move the window to the ${edge}, at full ${axis === 'height' ? 'width' : 'height'}.`,
  run(editor, size) {
    checkMayRearrange(editor);
    relocateWindow(editor, editor.window, { axis, after, size, beside: undefined });
    return editor.layout.tab.windows.length > 1;
  },
});

const resizing = (key: string, change: string, axis: Axis, sign: 1 | -1): WindowCommand => ({
  keys: [key],
  summary: `Make the window [count] cells ${change}.`,
  run: (editor, count) => setWindowSize(editor, editor.window, axis, editor.window[axis] + sign * (count || 1)),
});

const tagCommand = (keys: string[], summary: string, command: TagCommand): WindowCommand => ({
  keys,
  summary,
  run(editor, count) {
    checkMayLeave(editor);
    const { window } = editor;
    const isDone = jumpToTagAtCursor(editor, 1, { ...command, height: count || undefined });
    if (count > 0 && command.where === 'split' && editor.window !== window)
      setWindowSize(editor, editor.window, 'height', count);
    return isDone;
  },
});

const fileCommand = (keys: string[], { inTab, withLine }: { inTab: boolean; withLine: boolean }): WindowCommand => ({
  keys,
  summary: `Edit the file at the cursor in a new ${inTab ? 'tab page' : 'window'}${withLine ? ', at the line number after it' : ''}.`,
  run(editor, count) {
    checkMayLeave(editor);
    const { modifiers } = editor;
    if (inTab) editor.modifiers = { ...modifiers, tab: tabNumber(editor) };
    try {
      return goToFile(editor, count || 1, { withLine, splits: true });
    } finally {
      editor.modifiers = modifiers;
    }
  },
});

export const TAB_COMMANDS: readonly WindowCommand[] = [
  {
    keys: ['gt'],
    summary: 'Go to the next tab page, or to tab page [count].',
    run: (editor, count) => (count > 0 ? goToTabNumber(editor, count) : stepThroughTabs(editor, 1)),
  },
  {
    keys: ['gT'],
    summary: 'Show the tab page that is [count] to the left.',
    run: (editor, count) => stepThroughTabs(editor, -(count || 1)),
  },
  {
    keys: ['g<Tab>'],
    summary: 'Go to the tab page that was current before.',
    run: (editor) => goToTab(editor, editor.layout.previousTab),
  },
];

export const WINDOW_COMMANDS: readonly WindowCommand[] = [
  {
    keys: [...either('s'), 'S'],
    summary: 'Split the window in two, one above the other.',
    run: (editor, count) => split(editor, editor.modifiers.vertical ?? false, count),
  },
  {
    keys: either('v'),
    summary: 'Split the window in two, side by side.',
    run: (editor, count) => split(editor, true, count),
  },
  {
    keys: either('n'),
    summary: 'Split, with a blank buffer in the new half.',
    run(editor, size) {
      checkMayLeave(editor);
      editInNewWindow(editor, { name: '' }, { size });
    },
  },
  {
    keys: either('^'),
    summary: 'Open a window on the alternate buffer, or on buffer [count].',
    run(editor, count) {
      const buffer = editor.buffers.get(count || editor.window.alternate);
      if (!buffer) throw count > 0 ? vimError('E92', count) : vimError('E23');
      editInNewWindow(editor, { buffer, keepsText: true });
    },
  },
  {
    keys: ['<CR>'],
    summary: 'In a quickfix window, open the entry at the cursor in a new window.',
    run: (editor) => void (editor.buffer.options.buftype === 'quickfix' && openEntryAtCursor(editor, true)),
  },
  exForm(either('q'), 'Quit the window, or window [count].', 'quit'),
  exForm(['c'], 'Close the window, or window [count].', 'close'),
  exForm(either('o'), 'Close all other windows.', 'only'),
  exForm(either('z'), 'Close the preview window.', 'pclose'),
  towards([...either('j'), '<Down>'], 'below', 'height', 1),
  towards([...either('k'), '<Up>'], 'above', 'height', -1),
  towards([...either('h'), '<Left>', '<BS>'], 'left', 'width', -1),
  towards([...either('l'), '<Right>'], 'right', 'width', 1),
  {
    keys: either('w'),
    summary: 'Go to the next window, or to window [count].',
    cross: crossOnwards,
    run: (editor, count) => cycle(editor, count, 1),
  },
  {
    keys: ['W'],
    summary: 'Go to the previous window, or to window [count].',
    run: (editor, count) => cycle(editor, count, -1),
  },
  {
    keys: either('t'),
    summary: 'Go to the top left window.',
    run: (editor) => go(editor, editor.layout.tab.windows[0]),
  },
  {
    keys: either('b'),
    summary: 'Go to the bottom right window.',
    run: (editor) => go(editor, editor.layout.tab.windows.at(-1)),
  },
  {
    keys: either('p'),
    summary: 'Go to the window that was current before.',
    cross: crossBack,
    run: (editor) => go(editor, editor.layout.tab.previousWindow),
  },
  {
    keys: ['P'],
    summary: 'Go to the preview window.',
    run(editor) {
      if (!go(editor, previewWindow(editor))) throw vimError('E441');
    },
  },
  { keys: either('x'), summary: 'Exchange the window with the next, or with the [count]th.', run: exchangeWindow },
  {
    keys: either('r'),
    summary: 'Rotate the windows down or to the right.',
    run: (editor, count) => rotate(editor, count || 1),
  },
  {
    keys: ['R'],
    summary: 'Rotate the windows up or to the left.',
    run: (editor, count) => rotate(editor, -(count || 1)),
  },
  toEdge('K', 'top', 'height', false),
  toEdge('J', 'bottom', 'height', true),
  toEdge('H', 'far left', 'width', false),
  toEdge('L', 'far right', 'width', true),
  { keys: ['T'], summary: 'Move the window to a new tab page.', run: moveToNewTab },
  {
    keys: ['='],
    summary: 'Make all windows about the same size.',
    run(editor) {
      const { vertical, horizontal } = editor.modifiers;
      if (vertical === horizontal) equalizeAll(editor);
      else equalize(editor, vertical ? 'height' : 'width');
    },
  },
  resizing('+', 'higher', 'height', 1),
  resizing('-', 'lower', 'height', -1),
  resizing('>', 'wider', 'width', 1),
  resizing('<lt>', 'narrower', 'width', -1),
  {
    keys: either('_'),
    summary: 'Make the window [count] lines high, or as high as it can be.',
    run: (editor, count) => setWindowSize(editor, editor.window, 'height', count || LARGEST),
  },
  {
    keys: ['<Bar>'],
    summary: 'Make the window [count] columns wide, or as wide as it can be.',
    run: (editor, count) => setWindowSize(editor, editor.window, 'width', count || LARGEST),
  },
  tagCommand(either(']'), 'Go to the tag at the cursor in a new window.', { where: 'split' }),
  tagCommand(['g]'], 'Choose among the tags at the cursor, for a new window.', { where: 'split', asks: 'always' }),
  tagCommand(['g<C-]>'], 'Go to the tag at the cursor in a new window, asking if there are several.', {
    where: 'split',
    asks: 'if several',
  }),
  tagCommand(['}'], 'Show the tag at the cursor in the preview window.', { where: 'preview' }),
  tagCommand(['g}'], 'Preview the tag at the cursor, asking if there are several.', {
    where: 'preview',
    asks: 'if several',
  }),
  {
    keys: either('i'),
    summary: 'Open a window on the first line with the word at the cursor, in this file or those it includes.',
    run: (editor, count) => splitAtWord(editor, false, count),
  },
  {
    keys: either('d'),
    summary: 'Open a window on the definition of the macro at the cursor.',
    run: (editor, count) => splitAtWord(editor, true, count),
  },
  fileCommand(either('f'), { inTab: false, withLine: false }),
  fileCommand(['F'], { inTab: false, withLine: true }),
  fileCommand(['gf'], { inTab: true, withLine: false }),
  fileCommand(['gF'], { inTab: true, withLine: true }),
  ...TAB_COMMANDS,
];
