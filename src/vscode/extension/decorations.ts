// Turns the engine's strokes into decorations.
import * as vscode from 'vscode';
import type { Stroke } from '../protocol/paint';
import { Folding } from './display/folding';
import { renderOptions } from './display/render-options';
import { serveSize } from './display/size';
import { StatusLine } from './display/status-line';
import { serveViewport } from './display/viewport';
import type { Editors } from './editors';
import type { EngineLink } from './engine-link';

/** Types that no editor uses are dropped once there are this many. */
const MOST_TYPES = 300;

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
    this.subscriptions = [...this.folding.subscriptions, ...serveViewport(link, editors), serveSize(link)];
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
