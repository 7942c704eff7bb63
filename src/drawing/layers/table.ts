import type { Layer } from '../canvas';
import { paintCursor, paintShownMatch } from './cursor';
import { paintEmpty } from './empty';
import { paintHeld } from './held';
import { paintSearch } from './search';
import { paintBlanks, paintReturns } from './blanks';
import { paintFoldText } from './fold-text';
import { paintHighlights } from './highlights';
import { paintLines } from './lines';
import { paintMenu } from './menu';
import { paintQuickfix } from './quickfix';

export const LAYERS: readonly Layer[] = [
  paintLines,
  paintQuickfix,
  paintHighlights,
  paintSearch,
  paintHeld,
  paintFoldText,
  paintReturns,
  paintBlanks,
  paintEmpty,
  paintMenu,
  paintShownMatch,
  paintCursor,
];
