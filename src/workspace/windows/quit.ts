// Quitting a window, and leaving the editor.
import { fire } from '../../editor/autocommands/fire';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { confirmChoice } from '../../editor/input/confirm';
import type { Window } from '../../editor/windows/window';
import { Exit, vimError } from '../../text/errors';
import { checkMayLeave, mayAbandon, offerToSave } from '../switching/abandon';
import { displayName, plural } from '../../files/buffer-names';
import { replaceBuffer } from '../switching/switch';
import { staysLoaded } from '../buffers/unload';
import { asksFirst, autoWrite } from '../storage/save';
import { closeWindow } from './close';
import { enterWindow } from './enter';
import { windowOnBuffer } from '../../display/layout/find';

/** Fires the events of leaving, once, and stops the jobs. An error in one of them doesn't keep the others from running. */
export function shutDown(editor: Editor, code: number): void {
  const { buffers, messages, layout, autocommands } = editor;
  if (layout.isExiting) return;
  layout.isExiting = true;
  editor.variables.set('exiting', code);
  messages.tryDepth = 0;
  editor.script.runAllDeferred();
  autocommands.running = undefined;
  for (const buffer of new Set(layout.allWindows().map((window) => window.buffer)))
    fire(editor, 'BufWinLeave', { buffer });
  for (const buffer of buffers.all()) if (buffer.exists && buffer.isLoaded) fire(editor, 'BufUnload', { buffer });
  autocommands.blocked = 0;
  fire(editor, 'VimLeavePre');
  fire(editor, 'VimLeave');
  editor.jobs.stopAll();
}

/** Ends the program. In VS Code it closes the editors, and the engine runs on. */
export function exitEditor(editor: Editor, code: number, force: boolean): void {
  if (editor.workbench) return editor.workbench.quit('all', force);
  editor.layout.wasAskedToExit = true;
  shutDown(editor, code);
  throw new Exit(code);
}

/** Whether quitting the window would end the program: help and preview windows don't keep it running. */
function isLastWindow({ layout }: Editor, window: Window): boolean {
  const isAuxiliary = ({ buffer, options }: Window) =>
    (buffer.options.buftype === 'help' && window.buffer.options.buftype !== 'help') || options.previewwindow;
  return layout.tabs.length === 1 && layout.tab.windows.every((other) => other === window || isAuxiliary(other));
}

/** Shows the first buffer whose changes would be lost, and throws E162 for it. False if the user cancels. */
function mayDiscardAll(editor: Editor, { hiddenOnly = false } = {}): boolean {
  const { layout, buffers, options, messages } = editor;
  const inOrder = new Set([
    editor.buffer,
    ...[...layout.tab.windows, ...layout.allWindows()].map(({ buffer }) => buffer),
    ...buffers.all(),
  ]);
  const isAtRisk = (buffer: TextBuffer) =>
    buffer.exists && buffer.isChanged && (!hiddenOnly || buffer.windows.length === 0);
  for (const buffer of inOrder) {
    if (!isAtRisk(buffer) || (options.autowriteall && autoWrite(editor, buffer))) continue;
    if (asksFirst(editor) && options.write) {
      if (offerToSave(editor, buffer, [...inOrder].filter(isAtRisk).length > 1)) continue;
      return false;
    }
    messages.report(vimError('E37'));
    const window = windowOnBuffer(editor, buffer, true);
    if (window) enterWindow(editor, window);
    else
      replaceBuffer(
        editor,
        buffer,
        hiddenOnly || !(staysLoaded(editor, editor.buffer) || editor.buffer.isChanged) ? 'unload' : 'hide',
      );
    throw vimError('E162', buffer.name || displayName(editor, buffer));
  }
  return true;
}

/** E173, which a second try overrides. */
function mayLeaveArguments(editor: Editor): boolean {
  const { arguments: list, argumentIndex } = editor.window;
  const left = list.entries.length - argumentIndex - 1;
  if (list.entries.length <= 1 || left <= 0 || list.hasReachedEnd || list.hasWarned) return true;
  if (asksFirst(editor))
    return confirmChoice(editor, `${plural(left, 'more file')} to edit.  Quit anyway?`, '&Yes\n&No', 1) === 1;
  list.hasWarned = true;
  throw vimError(left === 1 ? 'E173' : 'E173b', left);
}

/** Fires QuitPre, and ExitPre if the program is to end, or in a workbench every editor is to close. False if they have closed the window. */
function announceQuitting(editor: Editor, window: Window, quitsAll: boolean): boolean {
  const mayGoOn = () => window.exists && !(window.buffer.windows.length === 1 && window.buffer.file.locks.inUse.isHeld);
  fire(editor, 'QuitPre', { buffer: window.buffer });
  if (mayGoOn() && (quitsAll || (!editor.workbench && isLastWindow(editor, window)))) fire(editor, 'ExitPre');
  return mayGoOn();
}

/** In the command-line window, a command that would close it ends it instead. */
export function leavesCommandWindow({ commandLine, window }: Editor, target = window): boolean {
  if (commandLine.window?.window !== target) return false;
  commandLine.window.result = 'abandon';
  return true;
}

/** As `:quit`. `write` runs first, and stops it by returning false. */
export function quitWindow(editor: Editor, window: Window, force: boolean, write?: () => boolean): void {
  if (leavesCommandWindow(editor)) return;
  checkMayLeave(editor);
  if ((write && !write()) || !announceQuitting(editor, window, false)) return;
  if (editor.workbench?.dismiss(window)) return;
  const { buffer } = window;
  const isLast = isLastWindow(editor, window) && window.kind !== 'autocmd';
  const hides = staysLoaded(editor, buffer) && !(isLast && editor.workbench);
  if (!hides && !mayAbandon(editor, buffer, { force, writes: 'autowriteall' })) return;
  if (isLast && editor.workbench) return editor.workbench.quit('buffer', force);
  if (isLast && !((force || mayLeaveArguments(editor)) && mayDiscardAll(editor, { hiddenOnly: force }))) return;
  if (isLast && isLastWindow(editor, window)) exitEditor(editor, 0, force);
  else closeWindow(editor, window, { unload: !hides || force });
}

/** As `:qall`. `write` runs first, and stops it by returning false. */
export function quitAll(editor: Editor, force: boolean, write?: () => boolean): void {
  if (leavesCommandWindow(editor)) return editor.typeahead.stuff(`:${write ? 'w' : ''}qall${force ? '!' : ''}\r`);
  checkMayLeave(editor);
  if (!announceQuitting(editor, editor.window, true) || (write && !write())) return;
  if (force || mayDiscardAll(editor)) exitEditor(editor, 0, force);
}
