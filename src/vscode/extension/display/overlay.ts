// Drawing over the editor: boxes, popups, text that floats or is hidden, and column bands. The API has no property for any of
// these, so their CSS rides in `textDecoration`. It is undocumented, and all of it is here. Text that reaches it is
// escaped, and numbers are made whole.
import type * as vscode from 'vscode';
import type { Box, Colour, Sheet, Style } from '../../../face';
import { themeVariable } from './ink';
import { PLAIN_COLOUR } from '../../protocol/paint';

type Attachment = vscode.ThemableDecorationAttachmentRenderOptions;

const cssString = (text: string): string =>
  `"${text.replace(/[^a-z\d]/giu, (char) => `\\${char.codePointAt(0)!.toString(16).padStart(6, '0')}`)}"`;

/** `lines` is what `text-decoration` itself is to be. */
const riding = (declarations: readonly string[], lines = 'none'): string => [lines, ...declarations].join('; ');

const content = (text: string): string[] => [`content: ${cssString(text)} !important`, 'white-space: pre'];

export const HIDDEN: vscode.DecorationRenderOptions = { textDecoration: riding(['display: none']) };

export function insertedText({ text, gap = 0, overlays }: NonNullable<Style['inserted']>, lines?: string): Attachment {
  const textDecoration = riding([...content(text), ...(overlays ? ['position: absolute'] : [])], lines);
  return { contentText: ' ', margin: `0 0 0 ${Math.trunc(gap)}ch`, textDecoration };
}

export function columnBand(column: number): Attachment {
  const place = ['position: absolute', `left: ${Math.trunc(column)}ch`, 'width: 1ch', 'height: 100%'];
  return { contentText: ' ', textDecoration: riding(place) };
}

/** It looks like VS Code's own list of suggestions. */
export function box({ rows, row, column, selected = -1 }: Box): Attachment {
  const colour = (name: string) => `var(${themeVariable(`editorSuggestWidget.${name}`)})`;
  const [top, bottom] = [selected, selected + 1].map((at) => `${Math.trunc(at)}lh`);
  // The text has one colour, so the chosen row is only tinted. A high-contrast theme has just a border to tint it with.
  const tint = `var(${themeVariable('contrastActiveBorder')}, var(${themeVariable('focusBorder')}))`;
  const chosen = `color-mix(in srgb, ${tint} 35%, ${colour('background')})`;
  const band = `linear-gradient(transparent ${top}, ${chosen} ${top}, ${chosen} ${bottom}, transparent ${bottom})`;
  return {
    contentText: ' ',
    textDecoration: riding([
      ...content(rows.join('\n')),
      `position: absolute; top: ${Math.trunc(row)}lh; margin-left: ${Math.trunc(column)}ch; z-index: 10; padding: 0 1ch`,
      `color: ${colour('foreground')}; font-style: normal; font-weight: normal; tab-size: 8`,
      `outline: 1px solid ${colour('border')}; outline-offset: -1px; background: ${band}, ${colour('background')}`,
    ]),
  };
}

/** A high-contrast theme leaves some backgrounds out, and a tint then stands for them. */
function cssColour(colour: Colour): string {
  if (PLAIN_COLOUR.test(colour)) return colour;
  const tint = `color-mix(in srgb, var(${themeVariable('focusBorder')}) 35%, transparent)`;
  return /^[\w.]+$/.test(colour) ? `var(${themeVariable(colour)}, ${tint})` : 'transparent';
}

export function sheet({ row, column, width, height, level, rows, patches, isOutlined }: Sheet): Attachment {
  const size = (cells: number, unit: string) => (cells > 0 ? `${cells.toFixed(1)}${unit}` : '1px');
  const fills = patches.map((patch) => {
    const colour = cssColour(patch.colour);
    const place = `${patch.column.toFixed(1)}ch ${patch.row.toFixed(1)}lh`;
    return `linear-gradient(${colour}, ${colour}) ${place} / ${size(patch.width, 'ch')} ${size(patch.height, 'lh')} no-repeat`;
  });
  const declarations = [
    ...content(rows.join('\n')),
    `position: absolute; top: ${Math.trunc(row)}lh; left: ${Math.trunc(column)}ch; z-index: ${11 + Math.trunc(level)}`,
    `width: ${size(width, 'ch')}; height: ${size(height, 'lh')}; overflow: hidden; pointer-events: none`,
    `background: ${fills.reverse().join(', ') || 'none'}`,
    ...(isOutlined ? [`outline: 1px solid ${cssColour('editorSuggestWidget.border')}`] : []),
  ];
  return { contentText: ' ', textDecoration: riding(declarations) };
}
