import { editingExtras } from './editing';
import type { Extra } from './extra';
import { labelJumps } from './jumps/label-jumps';
import { quickScope } from './jumps/quick-scope';
import { sneak } from './jumps/sneak';
import { keyGuide } from './key-guide';
import { navigation } from './navigation';

export const EXTRAS: readonly Extra[] = [navigation, sneak, labelJumps, quickScope, ...editingExtras, keyGuide];
