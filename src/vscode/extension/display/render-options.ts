// A style as the options of a decoration type.
import * as vscode from 'vscode';
import { toBytes } from '../../../text/bytes';
import type { Sheet, Sign, Style, TextStyle } from '../../../face';
import { colourValue, editorInk, isHex, readableOn, suitsTheme } from './ink';
import { box, columnBand, HIDDEN, insertedText, sheet } from './overlay';

type Options = vscode.DecorationRenderOptions;

/** An image can't use the theme's colours. These grounds are as hard to read on as those of most light and dark themes. */
const GUTTERS = ['#f0f0f0', '#2b2b2b'];

const escapeXml = (text: string): string => text.replace(/[^a-z\d]/giu, (char) => `&#${char.codePointAt(0)};`);

function signOptions({ text, colours, background }: Sign): Options {
  const font = 'font-family="Menlo, Consolas, DejaVu Sans Mono, monospace" font-size="13" font-weight="bold"';
  const fill = isHex(background) ? background : undefined;
  const [light, dark] = colours.map((colour, side) => {
    const ink = readableOn(isHex(colour) ? colour : '#808080', fill ?? GUTTERS[side]);
    const svg =
      `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 18 18"><rect width="18" height="18" rx="2" fill="${fill ?? 'none'}"/>` +
      `<text x="9" y="13.5" text-anchor="middle" ${font} fill="${ink}">${escapeXml(text)}</text></svg>`;
    const gutterIconPath = vscode.Uri.parse(`data:image/svg+xml;base64,${btoa(toBytes(svg))}`);
    return { gutterIconPath, gutterIconSize: 'contain' };
  });
  return { light, dark };
}

const linesOf = ({ underline, strikethrough }: TextStyle): string | undefined =>
  [underline && 'underline', strikethrough && 'line-through'].filter(Boolean).join(' ') || undefined;

const shapeOf = (style: TextStyle) => ({
  fontWeight: style.bold ? 'bold' : undefined,
  fontStyle: style.italic ? 'italic' : undefined,
  textDecoration: linesOf(style),
});

function coloursOf(style: Style, isDark: boolean): Pick<Options, 'color' | 'backgroundColor'> {
  const { foreground, background, wholeLine } = style;
  // A band across the window that was made for the other kind of theme becomes a wash under the language's colours.
  if (wholeLine && !foreground && isHex(background) && !suitsTheme(background, isDark))
    return { backgroundColor: `${background}28` };
  return { color: editorInk(style, isDark), backgroundColor: colourValue(background) };
}

function sheetOptions(given: Sheet): Options {
  const { ink } = given;
  const [light, dark] = [false, true].map((isDark) => ({ before: { color: editorInk(ink, isDark) } }));
  // The underline of a sheet would run under its blanks too.
  const shape = { fontWeight: ink.bold ? 'bold' : 'normal', fontStyle: ink.italic ? 'italic' : 'normal' };
  return { before: { ...shape, ...sheet(given) }, light, dark };
}

export function renderOptions(style: Style): Options {
  const { sign, column, inserted } = style;
  if (sign) return signOptions(sign);
  if (style.box) return { before: box(style.box) };
  if (style.sheet) return sheetOptions(style.sheet);
  if (column !== undefined)
    return { before: { ...columnBand(column), backgroundColor: colourValue(style.background) } };
  const [light, dark] = [false, true].map((isDark) => ({
    ...coloursOf(style, isDark),
    before: inserted && coloursOf(inserted, isDark),
  }));
  return {
    ...shapeOf(style),
    ...(style.border && { outline: '1px solid', outlineColor: colourValue(style.border) }),
    ...(style.hidden && HIDDEN),
    before: inserted && { ...shapeOf(inserted), ...insertedText(inserted, linesOf(inserted)) },
    light,
    dark,
    isWholeLine: style.wholeLine,
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  };
}
