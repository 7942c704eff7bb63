// Where the keys of CTRL-W lead in a workbench, which has more than Vim's windows. Each returns whether it has gone there.
import type { Editor } from '../../editor/editor';
import { isInScript } from '../../editor/input/waiting';
import type { Side } from '../../editor/intents';
import type { Workbench } from '../../editor/workbench';

/** A script, a macro and the rest of an insert count on staying among the windows. */
export const mayCross = (editor: Editor): boolean =>
  !isInScript(editor) && editor.typeahead.executingRegister === '' && !editor.mode.resume && !editor.commandLine.window;

export function crossEdge(workbench: Workbench, side: Side, isAtEdge: boolean): boolean {
  const { diffSide } = workbench.project;
  if ((side === 'left' && diffSide === 'modified') || (side === 'right' && diffSide === 'original'))
    workbench.perform('goToOtherSide');
  else if (isAtEdge) workbench.perform('goBeyond', side);
  else return false;
  return true;
}

/** Several windows go round among themselves, as in Vim. */
export function crossOnwards({ layout: { tab } }: Editor, workbench: Workbench): boolean {
  if (tab.windows.length > 1) return false;
  workbench.perform('goToPart', tab.previousPart ?? 'sideBar');
  return true;
}

export function crossBack({ layout: { tab } }: Editor, workbench: Workbench): boolean {
  if (!tab.previousPart) return false;
  workbench.perform('goToPart', tab.previousPart);
  return true;
}
