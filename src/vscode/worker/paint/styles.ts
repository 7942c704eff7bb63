// How a highlight group looks. A standard group follows the theme until a script gives it colours; then its GUI
// colours count, and failing those its terminal colours.
import type { Editor } from '../../../editor/editor';
import type { HighlightGroup, HighlightKey } from '../../../editor/highlighting/highlights';
import type { Bytes } from '../../../text/bytes';
import type { Colour, Style } from '../../protocol/paint';
import { guiColour, terminalColour } from './colours';

export const CURRENT_MATCH: Style = { background: 'editor.findMatchBackground', border: 'editor.findMatchBorder' };
const MATCH: Style = { background: 'editor.findMatchHighlightBackground', border: 'editor.findMatchHighlightBorder' };
const FAULT: Style = { background: 'inputValidation.errorBackground', border: 'inputValidation.errorBorder' };
const ink = (foreground: Colour, more?: Style): Style => ({ foreground, ...more });
const wash = (background: Colour): Style => ({ background, border: 'contrastActiveBorder' });

const THEMED: Readonly<Record<string, Style | undefined>> = {
  Search: MATCH,
  IncSearch: CURRENT_MATCH,
  WildMenu: MATCH,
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

const SHAPE_KEYS: readonly HighlightKey[] = ['term', 'cterm', 'gui'];

export const followsTheme = ({ isStandard, customized, name }: HighlightGroup): boolean =>
  isStandard && name in THEMED && [...customized].every((key) => SHAPE_KEYS.includes(key));

/** Of a GUI key and its terminal twin, the one that a script has set, or else the GUI's. */
function choose({ settings, customized }: HighlightGroup, gui: HighlightKey, terminal: HighlightKey): HighlightKey {
  return settings[gui] === undefined || (customized.has(terminal) && !customized.has(gui)) ? terminal : gui;
}

/** With `exact` it is never one of the theme's terminal colours. */
export function colourOf(group: HighlightGroup, part: 'fg' | 'bg', exact = false): Colour | undefined {
  const key = choose(group, `gui${part}`, `cterm${part}`);
  const value = group.settings[key];
  if (value === undefined) return undefined;
  return key.startsWith('gui') ? guiColour(value) : terminalColour(Number(value), exact);
}

function shapeOf(attributes: Bytes): Style {
  const has = (word: string) => attributes.includes(word) || undefined;
  return { bold: has('bold'), italic: has('italic'), underline: has('under'), strikethrough: has('strikethrough') };
}

const withoutGaps = (style: Style): Style =>
  Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));

export function styleOf(given: HighlightGroup): Style {
  const group = given.resolved;
  const attributes = group.settings[choose(group, 'gui', 'cterm')] ?? '';
  if (followsTheme(group))
    return { ...THEMED[group.name], ...withoutGaps(group.customized.size > 0 ? shapeOf(attributes) : {}) };
  const [foreground, background] = [colourOf(group, 'fg'), colourOf(group, 'bg')];
  const colours = /reverse|standout/.test(attributes)
    ? { foreground: background ?? 'editor.background', background: foreground ?? 'editor.foreground' }
    : { foreground, background };
  return withoutGaps({ ...colours, ...shapeOf(attributes) });
}

/** A group that doesn't exist has no look. */
export function styleNamed(editor: Editor, name: Bytes | undefined): Style {
  const group = name === undefined ? undefined : editor.highlights.find(name);
  return group ? styleOf(group) : {};
}
