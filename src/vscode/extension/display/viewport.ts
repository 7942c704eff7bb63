// Scrolling, motions over wrapped rows, line numbers and wrapping.
import * as vscode from 'vscode';
import type { Point } from '../../protocol/documents';
import type { LineNumbers, ScreenMotion, ViewSettings } from '../../protocol/paint';
import type { Editors } from '../editors';
import type { EngineLink } from '../engine-link';
import { toPoint, toPosition, toRange } from '../points';
import { kindOf } from '../uris';
import { reveal, scrollActiveTo } from './reveal';

const { commands, window, workspace, TextEditorLineNumbersStyle: Numbers } = vscode;

const NUMBER_STYLES: Record<LineNumbers, vscode.TextEditorLineNumbersStyle> = {
  off: Numbers.Off,
  on: Numbers.On,
  relative: Numbers.Relative,
};
const WRAP_INDENTS: Record<string, number | undefined> = { same: 0, indent: 1, deepIndent: 2 };
const ROW_PLACES = { start: 'wrappedLineStart', middle: 'wrappedLineColumnCenter', end: 'wrappedLineEnd' };

export function isDark(): boolean {
  const { kind } = window.activeColorTheme;
  return kind === vscode.ColorThemeKind.Dark || kind === vscode.ColorThemeKind.HighContrast;
}

function settingsOf({ document, options, viewColumn }: vscode.TextEditor): ViewSettings {
  const settings = workspace.getConfiguration('editor', document);
  // A notebook's cell, a REPL's input and the Output view leave out the numbers that the setting asks for.
  const isInset = viewColumn === undefined && kindOf(document.uri) === 'other';
  const numbers = isInset && options.lineNumbers === Numbers.Off ? 'off' : settings.get('lineNumbers');
  const wrap = settings.get('wordWrap');
  const cells = settings.get('wordWrapColumn', 80);
  return {
    wraps: wrap !== 'off',
    wrapColumn: wrap === 'wordWrapColumn' || wrap === 'bounded' ? { cells, isFixed: wrap !== 'bounded' } : undefined,
    wrapIndent: WRAP_INDENTS[settings.get('wrappingIndent', 'same')],
    surroundingLines: settings.get('cursorSurroundingLines', 0),
    lineNumbers: numbers === 'off' || numbers === 'relative' ? numbers : 'on',
    shownNumbers:
      options.lineNumbers === Numbers.Off ? 'off' : options.lineNumbers === Numbers.Relative ? 'relative' : 'on',
    stickyLines: settings.get('stickyScroll.enabled') ? settings.get('stickyScroll.maxLineCount', 5) : 0,
    isPlainText: document.languageId === 'plaintext',
  };
}

/** Only the active editor can be scrolled exactly; a reveal leaves a margin above the line, which is allowed for. */
async function scrollTo(editor: vscode.TextEditor, line: number): Promise<void> {
  if (editor === window.activeTextEditor) return scrollActiveTo(editor, line, { toItsStart: true });
  const { stickyLines, surroundingLines } = settingsOf(editor);
  const point = { line: line + Math.max(stickyLines, surroundingLines), character: 0 };
  editor.revealRange(toRange(point, point), vscode.TextEditorRevealType.AtTop);
}

async function moveOnScreen(
  { selections }: Editors,
  editor: vscode.TextEditor,
  from: Point,
  motion: ScreenMotion,
  count: number,
) {
  const start = toPosition(from);
  const move = (request: object) => commands.executeCommand('cursorMove', request);
  await selections.quietly(async () => {
    // Setting the selection would make VS Code forget the column that it is aiming for.
    if (!editor.selection.isEmpty || !editor.selection.active.isEqual(start))
      editor.selection = new vscode.Selection(start, start);
    if (motion === 'down' || motion === 'up') return move({ to: motion, by: 'wrappedLine', value: count });
    if (count > 1) await move({ to: 'down', by: 'wrappedLine', value: count - 1 });
    return move({ to: ROW_PLACES[motion] });
  });
  selections.settle(editor);
  return toPoint(editor.selection.active);
}

export function serveViewport(link: EngineLink, editors: Editors): vscode.Disposable[] {
  /** There is only a toggle, whose state can't be read. */
  const wrapping = new WeakMap<vscode.TextDocument, boolean>();
  const using = <Result>(id: number, work: (editor: vscode.TextEditor) => Result): Result | undefined => {
    const editor = editors.ids.find(id);
    return editor && work(editor);
  };
  link.serve({
    viewSettings: (id) => using(id, settingsOf),
    setLineNumbers: (id, style) => void using(id, (editor) => (editor.options = { lineNumbers: NUMBER_STYLES[style] })),
    setWrap: (id, wraps) =>
      using(id, async (editor) => {
        if (editor !== window.activeTextEditor || wraps === (wrapping.get(editor.document) ?? settingsOf(editor).wraps))
          return;
        wrapping.set(editor.document, wraps);
        await commands.executeCommand('editor.action.toggleWordWrap');
      }),
    scrollTo: (id, line) => using(id, (editor) => scrollTo(editor, line)),
    scrollSideways: (columns) =>
      commands.executeCommand<void>('editorScroll', {
        to: columns > 0 ? 'right' : 'left',
        by: 'column',
        value: Math.abs(columns),
      }),
    reveal: (id, request) => void using(id, (editor) => reveal(editor, request)),
    moveOnScreen: (id, from, motion, count) =>
      using(id, (editor) =>
        editor === window.activeTextEditor ? moveOnScreen(editors, editor, from, motion, count) : undefined,
      ),
  });
  return [window.onDidChangeActiveColorTheme(() => link.emit('theme', isDark()))];
}
