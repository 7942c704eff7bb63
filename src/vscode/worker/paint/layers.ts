import type { Layer } from './canvas';
import { paintCursor } from './cursor';
import { paintHeld } from './held';
import { paintSearch } from './search';

export const LAYERS: readonly Layer[] = [paintSearch, paintHeld, paintCursor];
