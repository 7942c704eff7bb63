// An engine in this process with some of the extension's built-in plugins.
import { Canvas } from '../../src/drawing/canvas';
import { themeFor } from '../../src/vscode/worker/paint/theme';
import type { Plugin } from '../../src/plugins/definition/plugin';
import { installPlugins } from '../../src/plugins/install';
import { Preferences } from '../../src/vscode/worker/preferences';
import type { Settings } from '../../src/vscode/protocol/setup';
import { toCharacter } from '../../src/vscode/sync/document-text';
import { toBytes, toUnicode } from '../../src/text/bytes';
import { TestEngine } from './engine';

export interface Furnishing {
  /** Lines, with `ˇ` at the cursor. */
  text?: string;
  /** Without the `vim.` prefix. */
  settings?: Record<string, unknown>;
  vimrc?: string;
}

export class PluginEngine extends TestEngine {
  readonly installed: ReturnType<typeof installPlugins>;
  private readonly preferences: Preferences;

  constructor(plugins: readonly Plugin[], { text = '', settings = {}, vimrc }: Furnishing = {}) {
    super();
    const { editor } = this;
    const lines = text.split('\n');
    const row = Math.max(
      lines.findIndex((line) => line.includes('ˇ')),
      0,
    );
    editor.buffer.overwrite(
      1,
      1,
      lines.map((line) => toBytes(line.replace('ˇ', ''))),
    );
    editor.window.moveTo({
      line: row + 1,
      col: lines[row].includes('ˇ') ? toBytes(lines[row].split('ˇ')[0]).length : 0,
    });
    this.run(vimrc ?? '');
    this.preferences = new Preferences({ written: settings } as Settings);
    this.installed = installPlugins(plugins, { editor, settings: this.preferences.forPlugins(vimrc !== undefined) });
  }

  /** The text, with `ˇ` at the cursor. */
  get text(): string {
    const { buffer, window } = this.editor;
    const { line, col } = window.cursor;
    const marked = buffer.line(line).slice(0, col) + toBytes('ˇ') + buffer.line(line).slice(col);
    return toUnicode(
      buffer
        .lines()
        .with(line - 1, marked)
        .join('\n'),
    );
  }

  /** The text after some keys, while the engine is still in their mode. */
  after(keys: string): string {
    return this.type(keys, { then: () => this.text });
  }

  /** What the plugins paint now. */
  strokes() {
    const { editor } = this;
    const { buffer } = editor;
    const canvas = new Canvas(editor, editor.window, {
      lines: { first: 1, last: buffer.lineCount },
      text: buffer.tree,
      held: [],
      theme: themeFor(this.preferences),
    });
    for (const layer of this.installed.layers) layer(canvas);
    return canvas.strokes().map(({ style, spans }) => ({
      style,
      ranges: spans.map((span) => span.flatMap(({ line, col }) => [line - 1, toCharacter(buffer.line(line), col)])),
    }));
  }
}
