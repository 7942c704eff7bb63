// Going from one tab page to another.
import type { Editor } from '../../editor/editor';
import type { TabPage } from '../../editor/windows/layout';
import { checkMayLeave } from '../switching/abandon';
import { enterTab } from './enter';

/** False if there is no such tab page. */
export function goToTab(editor: Editor, tab: TabPage | undefined): boolean {
  checkMayLeave(editor);
  if (tab?.exists) enterTab(editor, tab);
  return tab?.exists ?? false;
}

/** Goes forward, or back if negative, round the ends. With one tab page, VS Code's own tabs stand in for them. */
export function stepThroughTabs(editor: Editor, steps: number): void {
  const { layout, workbench } = editor;
  const { length } = layout.tabs;
  if (workbench && length === 1) {
    const intent = steps > 0 ? 'goToNextTab' : 'goToPreviousTab';
    for (let left = Math.min(Math.abs(steps), 100); left > 0; left--) workbench.perform(intent);
  } else goToTab(editor, layout.tabs.at((layout.tabs.indexOf(layout.tab) + steps) % length));
}

/** Goes to a tab page by its number. False if there is none. */
export function goToTabNumber(editor: Editor, number: number): boolean {
  const { layout, workbench } = editor;
  if (!workbench || layout.tabs.length > 1) return goToTab(editor, layout.tabs[number - 1]);
  workbench.perform('goToTab', number);
  return true;
}
