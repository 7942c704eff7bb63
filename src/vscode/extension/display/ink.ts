// Makes a script's colours readable on what is really behind them. The API doesn't tell a theme's colours, but the page
// has them as CSS variables, so the sum is done by CSS, which also follows a change of theme.
import * as vscode from 'vscode';
import type { Colour, TextStyle } from '../../../face';
import { PLAIN_COLOUR } from '../../protocol/paint';

/** The ratio of luminances that WCAG asks of text, and the least at which a script's own pair is left as it is. */
const CONTRAST = 4.5;
const BEARABLE = 3;
/** White reads better than black on a ground up to this luminance. */
const DARK_UP_TO = 0.2;
/** A lighter colour would have no hue left. */
const LIGHTEST = 0.85;
const WEIGHTS = [0.2126, 0.7152, 0.0722];

/** Hues for the theme's colours, whose values can't be had, by a word in their ids. */
const HUES: [RegExp, Colour][] = [
  [/red|error/i, '#e5484d'],
  [/green/i, '#2ea043'],
  [/yellow|warning|class/i, '#d29922'],
  [/blue|info|link|variable/i, '#3794ff'],
  [/magenta|purple/i, '#bc3fbc'],
  [/cyan/i, '#11a8cd'],
  [/string/i, '#ce7150'],
];

export const isHex = (colour: Colour | undefined): colour is Colour => /^#[\da-f]{6}$/i.test(colour ?? '');
export const themeVariable = (id: string): string => `--vscode-${id.replaceAll('.', '-')}`;
const hueOf = (colour: Colour): Colour | undefined =>
  PLAIN_COLOUR.test(colour) ? colour : HUES.find(([word]) => word.test(colour))?.[1];

/** Red, green and blue as amounts of light, from 0 to 1. */
function lightsOf(hex: Colour): number[] {
  const values = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);
  return values.map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
}

function hexOf(lights: number[]): Colour {
  const values = lights.map((light) => (light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055));
  return `#${values
    .map((value) =>
      Math.round(value * 255)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}

const luminanceOf = (hex: Colour): number => lightsOf(hex).reduce((sum, light, at) => sum + light * WEIGHTS[at], 0);

function contrastOf(...colours: [Colour, Colour]): number {
  const [low, high] = colours.map((colour) => luminanceOf(colour) + 0.05).sort((a, b) => a - b);
  return high / low;
}

/** A colour mixed with just enough white or black to be read on a ground. Both are `#rrggbb`. */
export function readableOn(colour: Colour, ground: Colour): Colour {
  if (contrastOf(colour, ground) >= CONTRAST) return colour;
  const [own, behind] = [colour, ground].map(luminanceOf);
  if (behind > DARK_UP_TO)
    return hexOf(lightsOf(colour).map((light) => (light * ((behind + 0.05) / CONTRAST - 0.05)) / own));
  const white = Math.max(Math.min((behind + 0.05) * CONTRAST - 0.05, 1) - own, 0) / (1 - own || 1);
  return hexOf(lightsOf(colour).map((light) => light + (1 - light) * white));
}

/** As `readableOn`, for a ground that only CSS knows. */
function readableByCss(colour: Colour, ground: string): string {
  const own = Math.min(Math.max(luminanceOf(colour), 0.001), 0.999).toFixed(4);
  const behind = `(${WEIGHTS[0]} * r + ${WEIGHTS[1]} * g + ${WEIGHTS[2]} * b + 0.05)`;
  const isDark = `clamp(0, (${DARK_UP_TO + 0.05} - ${behind}) * 10000, 1)`;
  const white = `max(0, (min(${behind} * ${CONTRAST} - 0.05, ${LIGHTEST}) - ${own}) / (1 - ${own}))`;
  const kept = `min(1, (${behind} / ${CONTRAST} - 0.05) / ${own})`;
  const channels = lightsOf(colour)
    .map((light) => light.toFixed(4))
    .map((light) => `calc(${isDark} * (${light} + (1 - ${light}) * ${white}) + (1 - ${isDark}) * ${light} * ${kept})`);
  return `color(from ${ground} srgb-linear ${channels.join(' ')} / 1)`;
}

/** What VS Code takes for a colour. Nothing else gets into its CSS. */
export function colourValue(colour: Colour | undefined): string | vscode.ThemeColor | undefined {
  if (colour === undefined || PLAIN_COLOUR.test(colour)) return colour;
  return /^[\w.]+$/.test(colour) ? new vscode.ThemeColor(colour) : undefined;
}

export function statusInk(colour: Colour | undefined): string | undefined {
  const hue = colour && hueOf(colour);
  if (!isHex(hue)) return hue;
  const { debug, workspace } = vscode;
  const state = debug.activeDebugSession
    ? 'debuggingBackground'
    : workspace.workspaceFolders
      ? 'background'
      : 'noFolderBackground';
  // A high-contrast theme gives the bar no colour of its own.
  return readableByCss(hue, `var(${themeVariable(`statusBar.${state}`)}, var(${themeVariable('editor.background')}))`);
}

function inkOnHex(foreground: Colour | undefined, ground: Colour, isDark: boolean): Colour | undefined {
  const plain = luminanceOf(ground) > DARK_UP_TO ? '#000000' : '#ffffff';
  // The language's colours stay on a ground that is much like the theme's.
  if (foreground === undefined) return suitsTheme(ground, isDark) ? undefined : plain;
  const hue = hueOf(foreground) ?? plain;
  // Text in the colour of its ground is hidden on purpose.
  return !isHex(hue) || hue === ground || contrastOf(hue, ground) >= BEARABLE ? hue : readableOn(hue, ground);
}

export const suitsTheme = (ground: Colour, isDark: boolean): boolean =>
  isDark ? luminanceOf(ground) < 0.06 : luminanceOf(ground) > 0.55;

/** The colour of a style's text in an editor, under a dark theme or a light one. */
export function editorInk({ foreground, background }: TextStyle, isDark: boolean): ReturnType<typeof colourValue> {
  if (isHex(background)) return inkOnHex(foreground, background, isDark);
  // The theme's other backgrounds are washes, through which the editor's shows.
  const ground = background === 'editor.foreground' ? background : 'editor.background';
  const isOnOwnGround = background !== undefined && PLAIN_COLOUR.test(background);
  if (isHex(foreground) && !isOnOwnGround) return readableByCss(foreground, `var(${themeVariable(ground)})`);
  if (!/^terminal\.\w+$/.test(foreground ?? '') || isOnOwnGround) return colourValue(foreground);
  const isOnDark = isDark === (ground === 'editor.background');
  return `lch(from var(${themeVariable(foreground!)}) ${isOnDark ? 'max(l, 60)' : 'min(l, 45)'} c h)`;
}
