// The keys that can't come through `type`. `npm run generate` writes package.json's keybindings from this table.
//
// No `when` clause names the Vim mode: contexts reach the window late, and a key that slipped past us would overtake
// the ones that we hold. For the same reason the usual keys hang on contexts that are off until they are set.

export interface BoundKey {
  /** In Vim's notation. */
  readonly notation: string;
  /** In VS Code's. */
  readonly binding: string;
  /** 'mapped' keys stay VS Code's until a mapping or `vim.handleKeys` asks for them. */
  readonly taken: 'always' | 'mapped';
  /** When VS Code keeps the key all the same. */
  readonly unless?: string;
  /** What VS Code would run for the key in Insert mode, by the state of its widgets. Later ones win. */
  readonly aids?: Readonly<Record<string, string>>;
}

const SUGGESTING = 'suggestWidgetVisible';
const SUGGESTION_CHOSEN = `${SUGGESTING} && suggestWidgetHasFocusedSuggestion`;
const SIGNATURES = 'parameterHintsVisible && parameterHintsMultipleSignatures';

/** Esc closes these as well as doing its own work. */
export const DISMISSALS = {
  hideSuggestWidget: SUGGESTING,
  closeParameterHints: 'parameterHintsVisible',
  'editor.action.inlineSuggest.hide': 'inlineSuggestionVisible',
  leaveSnippet: 'inSnippetMode',
  closeFindWidget: 'findWidgetVisible',
  closeMarkersNavigation: 'markersNavigationVisible',
  closeReferenceSearch: 'referenceSearchVisible',
  'editor.action.hideHover': 'editorHoverVisible',
};

const NAMES: Record<string, string> = {
  escape: 'Esc',
  enter: 'CR',
  tab: 'Tab',
  backspace: 'BS',
  delete: 'Del',
  insert: 'Insert',
  space: 'Space',
  home: 'Home',
  end: 'End',
  pageup: 'PageUp',
  pagedown: 'PageDown',
  left: 'Left',
  right: 'Right',
  up: 'Up',
  down: 'Down',
  '\\': 'Bslash',
};
const MODIFIERS: Record<string, string> = { ctrl: 'C-', shift: 'S-', alt: 'M-', cmd: 'D-' };

function key(binding: string, taken: BoundKey['taken'], rest: Partial<BoundKey> = {}): BoundKey {
  const parts = binding.split('+');
  const name = parts.pop()!;
  const modifiers = parts.map((part) => MODIFIERS[part]).join('');
  return { notation: `<${modifiers}${NAMES[name] ?? name.replace(/^f(?=\d)/, 'F')}>`, binding, taken, ...rest };
}

const each = (prefix: string, names: string, taken: BoundKey['taken']): BoundKey[] =>
  names.split(' ').map((name) => key(prefix + name, taken));

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'].join(' ');
const FUNCTION_KEYS = Array.from({ length: 12 }, (_, index) => `f${index + 1}`).join(' ');
const ARROWS = 'left right up down';

export const BOUND_KEYS: readonly BoundKey[] = [
  key('escape', 'always', {
    unless: 'inlineEditIsVisible',
    aids: { dismiss: `(${Object.values(DISMISSALS).join(' || ')})` },
  }),
  key('enter', 'always', {
    aids: { acceptSelectedSuggestion: `${SUGGESTION_CHOSEN} && acceptSuggestionOnEnter && suggestionMakesTextEdit` },
  }),
  key('tab', 'always', {
    unless: 'inlineEditIsVisible || editorTabMovesFocus',
    aids: {
      'editor.emmet.action.expandAbbreviation': 'config.emmet.triggerExpansionOnTab',
      jumpToNextSnippetPlaceholder: 'inSnippetMode && hasNextTabstop',
      'editor.action.inlineSuggest.commit': 'inlineSuggestionVisible && inlineSuggestionHasIndentationLessThanTabSize',
      acceptSelectedSuggestion: SUGGESTION_CHOSEN,
    },
  }),
  key('shift+tab', 'always', {
    unless: 'editorTabMovesFocus',
    aids: { jumpToPrevSnippetPlaceholder: 'inSnippetMode && hasPrevTabstop' },
  }),
  key('down', 'always', { aids: { showNextParameterHint: SIGNATURES, selectNextSuggestion: SUGGESTING } }),
  key('up', 'always', { aids: { showPrevParameterHint: SIGNATURES, selectPrevSuggestion: SUGGESTING } }),
  key('pagedown', 'always', { aids: { selectNextPageSuggestion: SUGGESTING } }),
  key('pageup', 'always', { aids: { selectPrevPageSuggestion: SUGGESTING } }),
  key('ctrl+n', 'always', { aids: { selectNextSuggestion: SUGGESTING } }),
  key('ctrl+p', 'always', { aids: { selectPrevSuggestion: SUGGESTING } }),
  key('ctrl+y', 'always', { aids: { acceptSelectedSuggestion: SUGGESTION_CHOSEN } }),
  key('ctrl+e', 'always', { aids: { hideSuggestWidget: SUGGESTING } }),
  key('ctrl+6', 'always', { notation: '<C-^>' }),
  key('shift+backspace', 'always', { notation: '<BS>' }),
  ...each('', 'backspace delete insert home end left right', 'always'),
  ...each('ctrl+', 'a b c d f g h i j k l m o q r t u v w x [ ] \\ left right home end', 'always'),
  ...each('ctrl+', 's z space enter tab backspace delete up down pageup pagedown / - = , . ;', 'mapped'),
  ...each('shift+', `${ARROWS} home end enter space insert delete ${FUNCTION_KEYS}`, 'mapped'),
  ...each('alt+', `${LETTERS} 0 1 2 3 4 5 6 7 8 9 ${ARROWS} enter backspace , . / - = [ ]`, 'mapped'),
  ...each('ctrl+shift+', `${LETTERS} ${ARROWS} tab`, 'mapped'),
  ...each('shift+alt+', LETTERS, 'mapped'),
  ...each('cmd+', `${LETTERS} /`, 'mapped'),
  ...each('', FUNCTION_KEYS, 'mapped'),
  ...each('ctrl+', FUNCTION_KEYS, 'mapped'),
];

/** VSCodeVim's ids, by which people remove bindings. */
export function commandOf({ binding }: BoundKey): string {
  const odd: Record<string, string> = { 'ctrl+l': 'navigateCtrlL', 'ctrl+q': 'winCtrlQ' };
  return `extension.vim_${odd[binding] ?? binding}`;
}
