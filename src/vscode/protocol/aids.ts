// What VS Code would do with the keys that we take. Only the window knows what is on screen, so a key has a binding for
// each state that matters, and that names its aid. The worker, which alone knows the mode, decides whether it applies.

export type AidRole =
  /** In Insert mode, ahead of mappings. If it changes nothing, the key does its own work. */
  | 'accept'
  /** As 'accept', and the key is used up in any case. */
  | 'choose'
  /** Closes the widgets of `DISMISSALS`, in any mode. The key does its own work too. */
  | 'dismiss'
  /** In Normal mode with nothing else to end. The key does its own work too. */
  | 'close'
  /** In Insert and Normal mode, unless the key is mapped. */
  | 'submit'
  /** Where neither Vim nor a mapping has a use for the key. */
  | 'own'
  | 'paste'
  /** The key types what it does without its modifier. */
  | 'text'
  /** The binding lets the key through, so the character that it types follows it. */
  | 'character';

export interface Aid {
  /** VS Code's command, or for a role that has none, its name. */
  readonly command: string;
  readonly role: AidRole;
  /** 'cursor' edits or moves there, and 'editors' may move the focus: later keys wait for both. 'other' may take long. */
  readonly reach: 'cursor' | 'editors' | 'other';
  /** Empty for always. */
  readonly when: string;
}

const aids =
  (role: AidRole, reach: Aid['reach']) =>
  (states: Record<string, string>): Aid[] =>
    Object.entries(states).map(([command, when]) => ({ command, role, reach, when }));

const accept = aids('accept', 'cursor');
const choose = aids('choose', 'cursor');
const close = aids('close', 'editors');
const submit = aids('submit', 'editors');
const edit = (command: string, when = '') => aids('own', 'cursor')({ [command]: when });
const start = (command: string, when = '') => aids('own', 'other')({ [command]: when });
const only = (role: AidRole, when = '') => aids(role, 'other')({ [role]: when });

/** macOS has Cmd or Option in the place of Ctrl. */
const PC = '!isMac';
const BY_CHARACTER = '!editorColumnSelection';
const SUGGESTING = 'suggestWidgetVisible';
const SUGGESTION_CHOSEN = `${SUGGESTING} && suggestWidgetHasFocusedSuggestion`;
const SIGNATURES = 'parameterHintsVisible && parameterHintsMultipleSignatures';
const COMPLETES_BY_TAB = `config.editor.tabCompletion == 'on' && !inSnippetMode && !${SUGGESTING}`;
const PEEK_CLOSES = '!config.editor.stablePeek';
const CONSOLE = 'isCompositeNotebook && !notebookCellListFocused';
const ENTER_RUNS = `${CONSOLE} && !config.interactiveWindow.executeWithShiftEnter`;
const inHistory = (edge: string) =>
  `${CONSOLE} && (interactiveInputCursorAtBoundary == '${edge}' || interactiveInputCursorAtBoundary == 'both')`;

/** What helps with typing, and so ends with it. */
export const DISMISSALS = {
  hideSuggestWidget: SUGGESTING,
  closeParameterHints: 'parameterHintsVisible',
  'editor.action.inlineSuggest.hide': 'inlineSuggestionVisible || inlineEditIsVisible',
  leaveSnippet: 'inSnippetMode',
  cancelLinkedEditingInput: 'LinkedEditingInputVisible',
  'editor.hidePasteWidget': 'pasteWidgetVisible',
  'editor.hideDropWidget': 'dropWidgetVisible',
  leaveEditorMessage: 'messageVisible',
  'editor.action.hideHover': 'editorHoverVisible',
};

const ESCAPE = [
  ...close({
    'workbench.action.closeModalEditor': 'editorPartModal',
    'workbench.action.hideComment': 'commentEditorFocused',
    'editor.action.cancelSelectionAnchor': 'selectionAnchorSet',
    'editor.gotoNextSymbolFromResult.cancel': 'hasSymbols',
    'editor.debug.action.closeExceptionWidget': 'exceptionWidgetVisible',
    closeBreakpointWidget: 'breakpointWidgetVisible',
    'editor.closeTestPeek': `(testing.isInPeek || testing.isPeekVisible) && ${PEEK_CLOSES}`,
    closeFindWidget: 'findWidgetVisible',
    closeMarkersNavigation: 'markersNavigationVisible',
    closeQuickDiff: 'dirtyDiffVisible',
    'editor.closeCallHierarchy': `callHierarchyVisible && ${PEEK_CLOSES}`,
    'editor.closeTypeHierarchy': `typeHierarchyVisible && ${PEEK_CLOSES}`,
    closeReferenceSearch: `(referenceSearchVisible || inReferenceSearchEditor) && ${PEEK_CLOSES}`,
    'diffEditor.exitCompareMove': 'comparingMovedCode',
    'notifications.hideToasts': 'notificationToastsVisible',
    'notifications.hideList': 'notificationCenterVisible',
  }),
  ...only('dismiss', `(${Object.values(DISMISSALS).join(' || ')})`),
];

/** By the key, in VS Code's notation. Later ones win. */
export const AIDS_OF_KEYS: Readonly<Record<string, readonly Aid[]>> = {
  escape: ESCAPE,
  'ctrl+[': ESCAPE.slice(-1),
  enter: [
    ...submit({
      'interactive.execute': `${ENTER_RUNS} && activeEditor == 'workbench.editor.interactive'`,
      'repl.execute': `${ENTER_RUNS} && activeEditor == 'workbench.editor.repl'`,
      'breakpointWidget.action.acceptInput': 'inBreakpointWidget',
    }),
    ...accept({
      acceptSelectedSuggestion: `${SUGGESTION_CHOSEN} && acceptSuggestionOnEnter && suggestionMakesTextEdit`,
    }),
  ],
  tab: [
    ...accept({
      'editor.emmet.action.expandAbbreviation': 'config.emmet.triggerExpansionOnTab',
      // The prefix may still be on its way to the window, so the setting decides and not `hasSnippetCompletions`.
      insertSnippet: "(hasSnippetCompletions || config.editor.tabCompletion == 'onlySnippets') && !inSnippetMode",
    }),
    ...choose({
      insertBestCompletion: `${COMPLETES_BY_TAB} && atEndOfWord`,
      insertNextSuggestion: `${COMPLETES_BY_TAB} && hasOtherSuggestions`,
      jumpToNextSnippetPlaceholder: 'inSnippetMode && hasNextTabstop',
    }),
    ...accept({
      'editor.action.inlineSuggest.commit': 'inlineSuggestionVisible && inlineSuggestionHasIndentationLessThanTabSize',
      acceptSelectedSuggestion: SUGGESTION_CHOSEN,
    }),
  ],
  'shift+tab': [
    ...edit('outdent'),
    ...choose({
      insertPrevSuggestion: `${COMPLETES_BY_TAB} && hasOtherSuggestions`,
      jumpToPrevSnippetPlaceholder: 'inSnippetMode && hasPrevTabstop',
    }),
    ...accept({ acceptAlternativeSelectedSuggestion: SUGGESTION_CHOSEN }),
  ],
  down: [
    ...submit({ 'interactive.history.next': inHistory('bottom') }),
    ...choose({ showNextParameterHint: SIGNATURES, selectNextSuggestion: SUGGESTING }),
  ],
  up: [
    ...submit({ 'interactive.history.previous': inHistory('top') }),
    ...choose({ showPrevParameterHint: SIGNATURES, selectPrevSuggestion: SUGGESTING }),
  ],
  pagedown: choose({ selectNextPageSuggestion: SUGGESTING }),
  pageup: choose({ selectPrevPageSuggestion: SUGGESTING }),
  'ctrl+n': choose({ selectNextSuggestion: SUGGESTING }),
  'ctrl+p': choose({ selectPrevSuggestion: SUGGESTING }),
  'ctrl+y': accept({ acceptSelectedSuggestion: SUGGESTION_CHOSEN }),
  'ctrl+e': choose({ hideSuggestWidget: SUGGESTING }),
  'ctrl+right': accept({
    'editor.action.inlineSuggest.acceptNextWord': `${PC} && inlineSuggestionVisible && cursorBeforeGhostText`,
  }),

  'ctrl+v': only('paste', PC),
  'shift+insert': only('paste'),
  'ctrl+shift+v': only('paste', PC),
  'cmd+v': only('paste', 'isMac'),
  'shift+space': only('text'),
  'shift+enter': only('text'),

  'shift+left': edit('cursorLeftSelect', BY_CHARACTER),
  'shift+right': edit('cursorRightSelect', BY_CHARACTER),
  'shift+up': edit('cursorUpSelect', BY_CHARACTER),
  'shift+down': edit('cursorDownSelect', BY_CHARACTER),
  'shift+home': edit('cursorHomeSelect'),
  'shift+end': edit('cursorEndSelect'),
  'ctrl+shift+left': edit('cursorWordLeftSelect', PC),
  'ctrl+shift+right': edit('cursorWordEndRightSelect', PC),
  'ctrl+backspace': edit('deleteWordLeft', PC),
  'ctrl+delete': edit('deleteWordRight', PC),
  'alt+backspace': edit('deleteWordLeft', 'isMac'),
  'alt+left': edit('cursorWordLeft', 'isMac'),
  'alt+right': edit('cursorWordEndRight', 'isMac'),
  'alt+up': edit('editor.action.moveLinesUpAction'),
  'alt+down': edit('editor.action.moveLinesDownAction'),
  'ctrl+l': edit('expandLineSelection', PC),
  'ctrl+shift+k': edit('editor.action.deleteLines', PC),
  'ctrl+enter': edit('editor.action.insertLineAfter', `${PC} && !notebookEditorFocused`),
  'ctrl+/': edit('editor.action.commentLine', PC),
  'cmd+/': edit('editor.action.commentLine', 'isMac'),
  'cmd+a': edit('editor.action.selectAll', 'isMac'),
  'cmd+c': edit('editor.action.clipboardCopyAction', 'isMac'),
  'cmd+x': edit('editor.action.clipboardCutAction', 'isMac'),

  'ctrl+b': start('workbench.action.toggleSidebarVisibility', PC),
  'ctrl+f': start('actions.find', PC),
  'cmd+f': start('actions.find', 'isMac'),
  'ctrl+s': start('workbench.action.files.save', PC),
  'cmd+s': start('workbench.action.files.save', 'isMac'),
  'ctrl+z': start('vim.undo', PC),
  'ctrl+shift+z': start('vim.redo', PC),
  'ctrl+space': start('editor.action.triggerSuggest'),
  'ctrl+.': start('editor.action.quickFix', PC),
  'ctrl+,': start('workbench.action.openSettings', PC),
  'ctrl+up': start('scrollLineUp', PC),
  'ctrl+down': start('scrollLineDown', PC),
  'ctrl+pageup': start('workbench.action.previousEditor', PC),
  'ctrl+pagedown': start('workbench.action.nextEditor', PC),
  'ctrl+shift+f': start('workbench.action.findInFiles', PC),
  'ctrl+shift+p': start('workbench.action.showCommands', PC),
  f1: start('workbench.action.showCommands'),
  f2: start('editor.action.rename'),
  f3: start('editor.action.nextMatchFindAction'),
  f5: [...start('workbench.action.debug.start'), ...start('workbench.action.debug.continue', 'inDebugMode')],
  f8: start('editor.action.marker.nextInFiles'),
  f10: start('workbench.action.debug.stepOver'),
  f12: start('editor.action.revealDefinition'),
};

/** On macOS, Option with a letter, a digit or a sign types a character: `@` on a German keyboard. */
export const OPTION_CHARACTER = only('character', 'isMac');

/** By the name that a binding passes. */
export const AIDS: ReadonlyMap<string, Aid> = new Map(
  [...Object.values(AIDS_OF_KEYS).flat(), ...OPTION_CHARACTER].map((aid) => [aid.command, aid]),
);
