import type { Editor } from '../../editor/editor';

export type FoldOpenReason =
  'block' | 'hor' | 'insert' | 'jump' | 'mark' | 'percent' | 'quickfix' | 'search' | 'tag' | 'undo';

export function openFoldsFor(_editor: Editor, _reason: FoldOpenReason): void {}
export function openFoldsAtCursor(_editor: Editor): void {}
