// Vim's colour names and terminal numbers, as `#rrggbb`.
import { asciiLower } from '../text/ascii';
import type { Colour } from './look';

const ANSI_VALUES =
  '000000 cd3131 0dbc79 b5ba00 2472c8 bc3fbc 11a8cd c0c0c0 666666 f14c4c 23d18b f5f543 3b8eea d670d6 29b8db ffffff';

const NAMED = new Map(
  (
    'black 000000,white ffffff,red ff0000,darkred 8b0000,lightred ffbbbb,green 00ff00,darkgreen 006400,lightgreen 90ee90,' +
    'blue 0000ff,darkblue 00008b,lightblue add8e6,cyan 00ffff,darkcyan 008b8b,lightcyan e0ffff,magenta ff00ff,' +
    'darkmagenta 8b008b,lightmagenta ffbbff,yellow ffff00,darkyellow bbbb00,lightyellow ffffe0,brown a52a2a,gray bebebe,' +
    'darkgray a9a9a9,lightgray d3d3d3,orange ffa500,darkorange ff8c00,purple a020f0,violet ee82ee,seagreen 2e8b57,' +
    'slateblue 6a5acd,pink ffc0cb,hotpink ff69b4,deeppink ff1493,gold ffd700,goldenrod daa520,khaki f0e68c,salmon fa8072,' +
    'coral ff7f50,tomato ff6347,orangered ff4500,firebrick b22222,indianred cd5c5c,maroon b03060,navy 000080,' +
    'skyblue 87ceeb,steelblue 4682b4,royalblue 4169e1,dodgerblue 1e90ff,deepskyblue 00bfff,turquoise 40e0d0,teal 008080,' +
    'limegreen 32cd32,forestgreen 228b22,springgreen 00ff7f,palegreen 98fb98,olivedrab 6b8e23,chartreuse 7fff00,' +
    'tan d2b48c,wheat f5deb3,beige f5f5dc,ivory fffff0,orchid da70d6,plum dda0dd,slategray 708090,darkslategray 2f4f4f,dimgray 696969'
  )
    .split(',')
    .map((entry) => entry.split(' ') as [string, string]),
);

const hex = (...parts: number[]): Colour => `#${parts.map((part) => part.toString(16).padStart(2, '0')).join('')}`;

/** Undefined for a name that isn't known. The numbered shades of X11, such as "Red3", get the plain colour. */
export function guiColour(value: string): Colour | undefined {
  const name = asciiLower(value).replaceAll(' ', '').replace('grey', 'gray');
  if (/^#[\da-f]{6}$/.test(name)) return name;
  const grey = Math.round(Math.min(Number(/^gray(\d+)$/.exec(name)?.[1]), 100) * 2.55);
  const known = NAMED.get(name.replace(/\d$/, ''));
  return grey >= 0 ? hex(grey, grey, grey) : known && `#${known}`;
}

export function terminalColour(number: number): Colour | undefined {
  if (number < 16) return `#${ANSI_VALUES.split(' ')[number]}`;
  if (number > 255) return undefined;
  if (number >= 232) return hex(...[0, 0, 0].fill(8 + (number - 232) * 10));
  const steps = [36, 6, 1].map((unit) => Math.floor((number - 16) / unit) % 6);
  return hex(...steps.map((step) => (step === 0 ? 0 : 55 + step * 40)));
}

/** A colour from the user's settings: hex, `rgb()` and its kin, or a name. Anything else is ignored. */
export function settingColour(value: unknown): Colour | undefined {
  if (typeof value !== 'string') return undefined;
  if (/^(#[\da-fA-F]{3,8}|(rgb|hsl)a?\([\d.,%/ ]*\))$/.test(value)) return value;
  return guiColour(value) ?? (value === 'transparent' ? '#00000000' : undefined);
}
