// The colours of VS Code's theme that stand for Vim's standard highlight groups, and the user's settings over them.
import { type Colour, settingColour, type Style, type TextStyle, type Theme } from '../../../face';
import type { Preferences } from '../preferences';

const CURRENT_MATCH: Style = { background: 'editor.findMatchBackground', border: 'editor.findMatchBorder' };
const MATCH: Style = { background: 'editor.findMatchHighlightBackground', border: 'editor.findMatchHighlightBorder' };
const FAULT: Style = { background: 'inputValidation.errorBackground', border: 'inputValidation.errorBorder' };
const ink = (foreground: Colour, more?: Style): Style => ({ foreground, ...more });
const wash = (background: Colour): Style => ({ background, border: 'contrastActiveBorder' });

const GROUPS: Theme['groups'] = {
  Search: MATCH,
  IncSearch: CURRENT_MATCH,
  CurSearch: CURRENT_MATCH,
  WildMenu: MATCH,
  Pmenu: ink('editorSuggestWidget.foreground', { background: 'editorSuggestWidget.background' }),
  PmenuSel: ink('editorSuggestWidget.selectedForeground', { background: 'editorSuggestWidget.selectedBackground' }),
  PmenuSbar: {},
  PmenuThumb: { background: 'scrollbarSlider.background' },
  Visual: wash('editor.selectionBackground'),
  MatchParen: { background: 'editorBracketMatch.background', border: 'editorBracketMatch.border' },
  CursorLine: wash('editor.hoverHighlightBackground'),
  CursorColumn: wash('editor.hoverHighlightBackground'),
  ColorColumn: wash('editor.hoverHighlightBackground'),
  DiffAdd: wash('diffEditor.insertedTextBackground'),
  DiffDelete: wash('diffEditor.removedTextBackground'),
  DiffChange: wash('editor.wordHighlightStrongBackground'),
  DiffText: CURRENT_MATCH,
  Error: FAULT,
  ErrorMsg: FAULT,
  Todo: { background: 'inputValidation.warningBackground', border: 'inputValidation.warningBorder', bold: true },
  WarningMsg: ink('editorWarning.foreground'),
  SpellBad: ink('editorError.foreground', { underline: true }),
  SpellCap: ink('editorInfo.foreground', { underline: true }),
  SpellRare: ink('charts.purple', { underline: true }),
  SpellLocal: ink('editorWarning.foreground', { underline: true }),
  Folded: ink('descriptionForeground'),
  Conceal: ink('descriptionForeground'),
  NonText: ink('editorLineNumber.foreground'),
  SpecialKey: ink('editorLineNumber.foreground'),
  LineNr: ink('editorLineNumber.foreground'),
  SignColumn: ink('editorLineNumber.activeForeground'),
  Directory: ink('textLink.foreground'),
  Underlined: ink('textLink.foreground', { underline: true }),
  Title: ink('textLink.foreground', { bold: true }),
  MoreMsg: ink('charts.green'),
  Question: ink('charts.green'),
  Added: ink('charts.green'),
  Changed: ink('charts.blue'),
  Removed: ink('charts.red'),
  Comment: ink('editorCodeLens.foreground', { italic: true }),
  Constant: ink('debugTokenExpression.string'),
  Identifier: ink('symbolIcon.variableForeground'),
  Statement: ink('charts.purple'),
  PreProc: ink('terminal.ansiMagenta'),
  Type: ink('terminal.ansiCyan'),
  Special: ink('symbolIcon.classForeground'),
};

const COLOURS: Theme['colours'] = {
  foreground: 'editor.foreground',
  background: 'editor.background',
  faint: 'disabledForeground',
  error: 'editorError.foreground',
  warning: 'editorWarning.foreground',
  info: 'editorInfo.foreground',
};

const TERMINAL = ['', 'Bright'].flatMap((shade) =>
  ['Black', 'Red', 'Green', 'Yellow', 'Blue', 'Magenta', 'Cyan', 'White'].map((name) => `terminal.ansi${shade}${name}`),
);

export function themeFor(preferences: Preferences): Theme {
  /** The colours of the settings `vim.{name}Color` and `vim.{name}TextColor`. */
  const chosen = (name: 'searchHighlight' | 'searchMatch' | 'substitution'): TextStyle => {
    const [background, foreground] = (['Color', 'TextColor'] as const).map((end) =>
      settingColour(preferences.values[`${name}${end}`]),
    );
    return { ...(background && { background }), ...(foreground && { foreground }) };
  };
  const { inccommand } = preferences.values;
  const substitution = {
    keepsOld: inccommand === 'append',
    old: { background: 'diffEditor.removedTextBackground', strikethrough: true },
    new: { background: 'diffEditor.insertedTextBackground', ...chosen('substitution') },
  };
  return {
    groups: GROUPS,
    colours: COLOURS,
    terminal: TERMINAL,
    cursor: { background: 'editorCursor.foreground', foreground: 'editor.background' },
    match: chosen('searchHighlight'),
    currentMatch: chosen('searchMatch'),
    substitution: inccommand === '' ? undefined : substitution,
  };
}
