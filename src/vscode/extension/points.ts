// VS Code's position objects, to and from the plain data that can cross to the worker.
import * as vscode from 'vscode';
import type { Point } from '../protocol/documents';
import type { Selection, VisibleRanges } from '../protocol/editors';

export const toPoint = ({ line, character }: vscode.Position): Point => ({ line, character });
export const toPosition = ({ line, character }: Point): vscode.Position => new vscode.Position(line, character);
export const toRange = (start: Point, end: Point): vscode.Range => new vscode.Range(toPosition(start), toPosition(end));

export const plainSelections = (selections: readonly vscode.Selection[]): Selection[] =>
  selections.map(({ anchor, active }) => ({ anchor: toPoint(anchor), active: toPoint(active) }));

export const plainRanges = (ranges: readonly vscode.Range[]): VisibleRanges =>
  ranges.map(({ start, end }) => [start.line, end.line, start.character, end.character]);
