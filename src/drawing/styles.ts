// How a highlight group looks. A standard group follows the theme until a script gives it colours; then its GUI
// colours count, and failing those its terminal colours.
import type { Editor } from '../editor/editor';
import type { HighlightGroup, HighlightKey } from '../editor/highlighting/highlights';
import { asciiLower } from '../text/ascii';
import type { Bytes } from '../text/bytes';
import type { Colour, Style, Theme } from './look';
import { guiColour, terminalColour } from './colours';

const SHAPE_KEYS: readonly HighlightKey[] = ['term', 'cterm', 'gui'];

export const followsTheme = ({ isStandard, customized, name }: HighlightGroup, theme: Theme): boolean =>
  isStandard && name in theme.groups && [...customized].every((key) => SHAPE_KEYS.includes(key));

/** Of a GUI key and its terminal twin, the one that a script has set, or else the GUI's. */
function choose({ settings, customized }: HighlightGroup, gui: HighlightKey, terminal: HighlightKey): HighlightKey {
  return settings[gui] === undefined || (customized.has(terminal) && !customized.has(gui)) ? terminal : gui;
}

/** With no theme it is `#rrggbb`, or nothing. */
export function colourOf(group: HighlightGroup, part: 'fg' | 'bg', theme?: Theme): Colour | undefined {
  const key = choose(group, `gui${part}`, `cterm${part}`);
  const value = group.settings[key];
  if (value === undefined) return undefined;
  if (!key.startsWith('gui')) return theme?.terminal[Number(value)] ?? terminalColour(Number(value));
  if (/^(fg|foreground)$/.test(asciiLower(value))) return theme?.colours.foreground;
  return /^(bg|background)$/.test(asciiLower(value)) ? theme?.colours.background : guiColour(value);
}

function shapeOf(attributes: Bytes): Style {
  const has = (word: string) => attributes.includes(word) || undefined;
  return { bold: has('bold'), italic: has('italic'), underline: has('under'), strikethrough: has('strikethrough') };
}

const withoutGaps = (style: Style): Style =>
  Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));

export function styleOf(given: HighlightGroup, theme: Theme): Style {
  const group = given.resolved;
  const attributes = group.settings[choose(group, 'gui', 'cterm')] ?? '';
  if (followsTheme(group, theme))
    return { ...theme.groups[group.name], ...withoutGaps(group.customized.size > 0 ? shapeOf(attributes) : {}) };
  const isReversed = /reverse|standout/.test(attributes);
  // A background of a known colour lets the host choose text that can be read on it.
  const ground = isReversed ? 'fg' : 'bg';
  const background = colourOf(group, ground) ?? colourOf(group, ground, theme);
  const foreground = colourOf(group, isReversed ? 'bg' : 'fg', theme);
  const colours = isReversed
    ? { foreground: foreground ?? theme.colours.background, background: background ?? theme.colours.foreground }
    : { foreground, background };
  return withoutGaps({ ...colours, ...shapeOf(attributes) });
}

/** A group that doesn't exist has no look. */
export function styleNamed(editor: Editor, name: Bytes | undefined, theme: Theme): Style {
  const group = name === undefined ? undefined : editor.highlights.find(name);
  return group ? styleOf(group, theme) : {};
}
