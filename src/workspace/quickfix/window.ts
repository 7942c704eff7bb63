// Opening the window that shows a list (:help quickfix-window).
import type { Editor } from '../../editor/editor';
import type { QuickfixStack } from '../../editor/windows/quickfix';
import { editFile } from '../switching/edit';
import { leaveVisual } from '../buffers/visual';
import { setOption } from '../options/access';
import { goToWindow } from '../windows/enter';
import { setWindowSize } from '../../display/layout/sizes';
import { splitWindow } from '../windows/split';
import { fillListBuffer, showLine, showTitle } from './display';
import { listWindow } from './stacks';

const DEFAULT_SIZE = 10;

const BUFFER_OPTIONS = { swapfile: false, buftype: 'quickfix', bufhidden: 'hide' };

/** The quickfix window goes below the last window, and a location list window below its own, unless modifiers say where. */
function createWindow(editor: Editor, stack: QuickfixStack, size: number): boolean {
  const { window: origin, layout, modifiers } = editor;
  const isPlaced = modifiers.split !== undefined || modifiers.vertical;
  if (!stack.isLocation && !isPlaced) goToWindow(editor, layout.tab.windows.at(-1)!);
  const window = splitWindow(editor, { size, position: isPlaced ? modifiers.split : 'belowright' });
  if (window !== editor.window) return false;
  window.locationLists = stack.isLocation ? stack : undefined;
  const kept = stack.buffer?.exists ? stack.buffer : undefined;
  const target = kept ? { buffer: kept } : { name: '' };
  if (!editFile(editor, { ...target, hide: true, keepsText: true, line: 1, withoutWindowEnter: true })) return false;
  stack.buffer = window.buffer;
  window.buffer.file.isLocationList = stack.isLocation;
  if (window.buffer.options.buftype !== 'quickfix') {
    for (const [name, value] of Object.entries(BUFFER_OPTIONS)) setOption(editor, name, value, 'local');
  }
  Object.assign(window.options, { scrollbind: false, cursorbind: false, diff: false, winfixheight: true });
  setOption(editor, 'foldmethod', 'manual', 'local');
  if (window.tab === origin.tab && window.width === editor.options.columns)
    setWindowSize(editor, window, 'height', size);
  if (origin.exists && origin.tab === window.tab && origin !== window) window.tab.previousWindow = origin;
  return true;
}

/** As `:copen`. With a `size`, a window that is open already gets it. */
export function openListWindow(editor: Editor, stack: QuickfixStack, size?: number): void {
  const { modifiers } = editor;
  const existing = modifiers.tab === undefined ? listWindow(editor, stack) : undefined;
  leaveVisual(editor);
  if (existing) {
    goToWindow(editor, existing);
    const isResizable = modifiers.vertical || existing.pane.height < existing.tab.root.height;
    if (size !== undefined && isResizable)
      setWindowSize(editor, existing, modifiers.vertical ? 'width' : 'height', size);
  } else if (!createWindow(editor, stack, size ?? DEFAULT_SIZE)) return;
  showTitle(editor, stack);
  fillListBuffer(editor, stack, editor.buffer);
  showLine(editor, stack);
}
