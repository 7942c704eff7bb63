// Vim's folds reach VS Code through a provider. One is registered only for a document that has such folds, because any
// provider turns off folding by indentation.
import * as vscode from 'vscode';
import type { FoldRange } from '../../protocol/paint';

export class FoldProvider implements vscode.FoldingRangeProvider {
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChangeFoldingRanges = this.changes.event;
  readonly registration: vscode.Disposable;

  constructor(
    { uri }: vscode.TextDocument,
    private ranges: readonly FoldRange[],
  ) {
    const pattern = uri.fsPath.replace(/[*?[{]/g, '[$&]');
    this.registration = vscode.languages.registerFoldingRangeProvider({ scheme: uri.scheme, pattern }, this);
  }

  /** Returns whether they are new. */
  offer(ranges: readonly FoldRange[]): boolean {
    if (ranges.join() === this.ranges.join()) return false;
    this.ranges = ranges;
    this.refresh();
    return true;
  }

  /** Has VS Code work its folds out again. */
  refresh(): void {
    this.changes.fire();
  }

  provideFoldingRanges(): vscode.FoldingRange[] {
    return this.ranges.map(([first, last]) => new vscode.FoldingRange(first, last));
  }
}
