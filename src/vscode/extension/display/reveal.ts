import * as vscode from 'vscode';
import type { Point } from '../../protocol/documents';
import type { Reveal } from '../../protocol/editors';
import { toPosition, toRange } from '../points';

const { Default, InCenter } = vscode.TextEditorRevealType;

const latest = new WeakMap<vscode.TextEditor, Reveal>();

/** The engine aims without knowing of code lenses and other things between the lines, so the outcome is checked. */
export async function reveal(editor: vscode.TextEditor, request: Reveal): Promise<void> {
  const { point, aims, centres } = request;
  const show = (at: Point, type = Default) => editor.revealRange(toRange(at, at), type);
  latest.set(editor, request);
  if (centres) return show(point, InCenter);
  for (const aim of aims) show(aim);
  if (aims.at(-1)?.line === point.line && aims.at(-1)?.character === point.character) return;
  await vscode.commands.executeCommand('noop');
  const isShown = editor.visibleRanges.some((range) => range.contains(toPosition(point)));
  if (!isShown && latest.get(editor) === request) show(point);
}

const scrollByLines = (lines: number) =>
  vscode.commands.executeCommand('editorScroll', {
    to: lines > 0 ? 'down' : 'up',
    by: 'line',
    value: Math.abs(lines),
    revealCursor: false,
  });

/** Makes a line the first on the active editor's screen. */
export async function scrollActiveTo(editor: vscode.TextEditor, line: number, { toItsStart = false } = {}) {
  // A reveal may be on its way, and the distance counts from where that ends.
  await vscode.commands.executeCommand('noop');
  const top = editor.visibleRanges[0]?.start ?? { line: 0, character: 0 };
  // There is no scrolling by no lines, which the start of a half-shown line would need.
  const steps =
    line !== top.line ? [line - top.line] : top.character === 0 || !toItsStart ? [] : line > 0 ? [-1, 1] : [-1];
  await Promise.all(steps.map(scrollByLines));
}
