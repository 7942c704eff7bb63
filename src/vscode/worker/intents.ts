// Which of VS Code's commands serves each thing that the engine may ask for.
import type { Intent, Intents } from '../../face';

type Call = readonly [id: string, ...args: unknown[]];

const PARTS = { sideBar: 'SideBar', panel: 'Panel', secondarySideBar: 'AuxiliaryBar' };
const SIDES = { left: 'Left', right: 'Right', above: 'Up', below: 'Down' };

const COMMANDS: { readonly [Name in Intent]: string | ((...args: Intents[Name]) => Call) } = {
  goToDefinition: 'editor.action.revealDefinition',
  goToDeclaration: 'editor.action.revealDeclaration',
  peekDefinition: 'editor.action.peekDefinition',
  goBack: 'workbench.action.navigateBack',
  goToNextProblem: 'editor.action.marker.next',
  goToPreviousProblem: 'editor.action.marker.prev',
  showHover: 'editor.action.showHover',
  rename: 'editor.action.rename',
  pickAction: 'editor.action.quickFix',
  goToOtherSide: 'workbench.action.compareEditor.focusOtherSide',
  goToPart: (part) => [`workbench.action.focus${PARTS[part]}`],
  goBeyond: (side) => [`workbench.action.navigate${SIDES[side]}`],
  openLink: 'editor.action.openLink',
  selectNextMatch: 'editor.action.addSelectionToNextFindMatch',
  growSelection: 'editor.action.smartSelect.expand',
  goToOutline: 'outline.focus',
  pickFile: 'workbench.action.quickOpen',
  revealFile: 'workbench.files.action.showActiveFileInExplorer',
  goToNextTab: 'workbench.action.nextEditorInGroup',
  goToPreviousTab: 'workbench.action.previousEditorInGroup',
  goToLastTab: 'workbench.action.lastEditorInGroup',
  closeOtherTabs: 'workbench.action.closeOtherEditors',
  goToTab: (number) => ['workbench.action.openEditorAtIndex', number - 1],
  goToNextCell: 'notebook.focusNextEditor',
  goToPreviousCell: 'notebook.focusPreviousEditor',
  leaveCell: 'notebook.cell.quitEdit',
  goToTerminal: 'workbench.action.terminal.focus',
  openTerminal: 'workbench.action.terminal.new',
};

export function commandFor<Name extends Intent>(intent: Name, ...args: Intents[Name]): Call {
  const command: string | ((...args: Intents[Name]) => Call) = COMMANDS[intent];
  return typeof command === 'string' ? [command] : command(...args);
}
