/** What a workbench has around its windows. */
export type Part = 'sideBar' | 'panel' | 'secondarySideBar';

export type Side = 'left' | 'right' | 'above' | 'below';

/** The requests that need no more than the cursor or the Visual area. */
export type PlainIntent =
  | 'goToDefinition'
  | 'goToDeclaration'
  | 'peekDefinition'
  | 'goBack'
  | 'goToNextProblem'
  | 'goToPreviousProblem'
  | 'showHover'
  | 'rename'
  | 'pickAction'
  | 'goToOtherSide'
  | 'openLink'
  | 'selectNextMatch'
  | 'growSelection'
  | 'goToOutline'
  | 'pickFile'
  | 'revealFile'
  | 'goToNextTab'
  | 'goToPreviousTab'
  | 'goToLastTab'
  | 'closeOtherTabs'
  | 'goToNextCell'
  | 'goToPreviousCell'
  | 'leaveCell'
  | 'goToTerminal'
  | 'openTerminal';

/** What the engine may ask of the workbench's own features, with the arguments of each. */
export interface Intents extends Record<PlainIntent, []> {
  goToPart: [part: Part];
  /** To whatever shows on that side of the windows, if anything does. */
  goBeyond: [side: Side];
  /** Counted from 1. */
  goToTab: [number: number];
}

export type Intent = keyof Intents;
