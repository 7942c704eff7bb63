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
