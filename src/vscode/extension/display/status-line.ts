// The user's 'statusline': one status bar item for each stretch of one colour.
import * as vscode from 'vscode';
import type { StatusPiece } from '../../protocol/paint';
import type { EngineLink } from '../engine-link';
import { Item, literalStatusText } from '../status-bar';

const { Left, Right } = vscode.StatusBarAlignment;

/** Just after Vimwright's own items. */
const PRIORITY = Number.MAX_SAFE_INTEGER - 10;

export class StatusLine {
  private readonly items = { left: [] as Item[], right: [] as Item[] };

  constructor(link: EngineLink) {
    link.serve({ statusLine: (pieces) => this.show(pieces) });
  }

  dispose(): void {
    for (const { item } of [...this.items.left.splice(0), ...this.items.right.splice(0)]) item.dispose();
  }

  private show(pieces: StatusPiece[]): void {
    for (const side of ['left', 'right'] as const) {
      const items = this.items[side];
      const shown = pieces.filter((piece) => piece.side === side);
      for (let index = items.length; index < shown.length; index++) {
        items.push(
          new Item(`statusline.${side}.${index}`, 'status line', side === 'left' ? Left : Right, PRIORITY - index),
        );
      }
      items.forEach((item, index) => item.show(literalStatusText(shown[index]?.text ?? ''), shown[index]));
    }
  }
}
