// Turns the engine's strokes into decorations. Floating and hidden text need CSS that the API has no property for; it
// rides in `textDecoration`, so everything that reaches it is checked or escaped.
import * as vscode from 'vscode';
import type { Colour, Style, TextStyle } from '../../face';
import { PLAIN_COLOUR, type Stroke } from '../protocol/paint';
import { Folding } from './display/folding';
import { StatusLine } from './display/status-line';
import { serveViewport } from './display/viewport';
import type { Editors } from './editors';
import type { EngineLink } from './engine-link';

/** Types that no editor uses are dropped once there are this many. */
const MOST_TYPES = 300;

function colourOf(colour: Colour | undefined): string | vscode.ThemeColor | undefined {
  if (colour === undefined || PLAIN_COLOUR.test(colour)) return colour;
  return /^[\w.]+$/.test(colour) ? new vscode.ThemeColor(colour) : undefined;
}

const cssString = (text: string): string =>
  `"${text.replace(/[^a-z\d]/giu, (char) => `\\${char.codePointAt(0)!.toString(16).padStart(6, '0')}`)}"`;

function textOptions({ foreground, background, bold, italic, underline, strikethrough }: TextStyle) {
  const lines = [underline && 'underline', strikethrough && 'line-through'].filter(Boolean).join(' ');
  return {
    color: colourOf(foreground),
    backgroundColor: colourOf(background),
    fontWeight: bold ? 'bold' : undefined,
    fontStyle: italic ? 'italic' : undefined,
    textDecoration: lines || undefined,
  };
}

function insertedOptions(inserted: NonNullable<Style['inserted']>): vscode.ThemableDecorationAttachmentRenderOptions {
  const options = textOptions(inserted);
  const css = `${options.textDecoration ?? 'none'}; white-space: pre; content: ${cssString(inserted.text)} !important${inserted.overlays ? '; position: absolute' : ''}`;
  return { ...options, contentText: ' ', margin: `0 0 0 ${inserted.gap ?? 0}ch`, textDecoration: css };
}

function boxOptions({
  rows,
  row,
  column,
  selected = -1,
}: NonNullable<Style['box']>): vscode.ThemableDecorationAttachmentRenderOptions {
  const colour = (name: string) => `var(--vscode-editorSuggestWidget-${name})`;
  const [top, bottom] = [`${selected}lh`, `${selected + 1}lh`];
  const chosen = `color-mix(in srgb, ${colour('selectedBackground')} 45%, ${colour('background')})`;
  const css = [
    'none',
    `content: ${cssString(rows.join('\n'))} !important`,
    `position: absolute; top: ${row}lh; z-index: 10; white-space: pre; padding: 0 1ch; margin-left: ${column}ch`,
    `color: ${colour('foreground')}; outline: 1px solid ${colour('border')}; font-style: normal; font-weight: normal`,
    `background: linear-gradient(transparent ${top}, ${chosen} ${top}, ${chosen} ${bottom}, transparent ${bottom}), ${colour('background')}`,
  ];
  return { contentText: ' ', textDecoration: css.join('; ') };
}

const escapeXml = (text: string): string => text.replace(/[^a-z\d]/giu, (char) => `&#${char.codePointAt(0)};`);

function signImage(text: string, colour: Colour, background: Colour | undefined): vscode.Uri {
  const fill = (value = '') => (/^#[\da-f]{6}$/i.test(value) ? value : 'none');
  const font = 'font-family="Menlo, Consolas, DejaVu Sans Mono, monospace" font-size="13" font-weight="bold"';
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 18 18"><rect width="18" height="18" rx="2" fill="${fill(background)}"/>` +
    `<text x="9" y="13.5" text-anchor="middle" ${font} fill="${fill(colour)}">${escapeXml(text)}</text></svg>`;
  return vscode.Uri.parse(`data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`);
}

function signOptions({ text, colours, background }: NonNullable<Style['sign']>): vscode.DecorationRenderOptions {
  const [light, dark] = colours.map((colour) => ({
    gutterIconPath: signImage(text, colour, background),
    gutterIconSize: 'contain',
  }));
  return { light, dark };
}

function columnOptions(column: number, background: Colour | undefined): vscode.DecorationRenderOptions {
  const css = `none; position: absolute; left: ${Math.trunc(column)}ch; width: 1ch; height: 100%`;
  return { before: { contentText: ' ', backgroundColor: colourOf(background), textDecoration: css } };
}

function renderOptions(style: Style): vscode.DecorationRenderOptions {
  if (style.sign) return signOptions(style.sign);
  if (style.column !== undefined) return columnOptions(style.column, style.background);
  return {
    ...textOptions(style),
    ...(style.border && { outline: '1px solid', outlineColor: colourOf(style.border) }),
    ...(style.hidden && { textDecoration: 'none; display: none' }),
    before: style.box ? boxOptions(style.box) : style.inserted && insertedOptions(style.inserted),
    isWholeLine: style.wholeLine,
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  };
}

export class Decorations {
  private readonly types = new Map<string, vscode.TextEditorDecorationType>();
  /** For each editor, the ranges of each style that it shows, and the version that they were meant for. */
  private readonly painted = new WeakMap<vscode.TextEditor, Map<string, string>>();

  private readonly statusLine: StatusLine;
  private readonly folding: Folding;
  readonly subscriptions: vscode.Disposable[];

  constructor(link: EngineLink, editors: Editors) {
    this.statusLine = new StatusLine(link);
    this.folding = new Folding(link, editors);
    this.subscriptions = [...this.folding.subscriptions, ...serveViewport(link, editors)];
    link.serve({ paint: (id, strokes) => this.paint(editors.ids.find(id), strokes) });
  }

  dispose(): void {
    this.statusLine.dispose();
    this.folding.dispose();
    for (const type of this.types.values()) type.dispose();
    this.types.clear();
    for (const editor of vscode.window.visibleTextEditors) this.painted.delete(editor);
  }

  private paint(editor: vscode.TextEditor | undefined, strokes: Stroke[]): void {
    if (!editor) return;
    const before = this.painted.get(editor) ?? new Map<string, string>();
    const now = new Map<string, string>();
    for (const { style, ranges } of strokes) {
      const key = JSON.stringify(style);
      now.set(key, `${editor.document.version} ${ranges.join()}`);
      if (now.get(key) === before.get(key)) continue;
      if (!this.types.has(key)) this.types.set(key, vscode.window.createTextEditorDecorationType(renderOptions(style)));
      editor.setDecorations(
        this.types.get(key)!,
        ranges.map((range) => new vscode.Range(...range)),
      );
    }
    for (const key of before.keys())
      if (!now.has(key) && this.types.has(key)) editor.setDecorations(this.types.get(key)!, []);
    this.painted.set(editor, now);
    if (this.types.size > MOST_TYPES) this.dropUnusedTypes();
  }

  private dropUnusedTypes(): void {
    for (const [key, type] of this.types) {
      if (vscode.window.visibleTextEditors.some((editor) => this.painted.get(editor)?.has(key))) continue;
      type.dispose();
      this.types.delete(key);
    }
  }
}
