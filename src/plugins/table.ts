import { editingPlugins } from './editing';
import type { Plugin } from './definition/plugin';
import { labelJumps } from './jumps/label-jumps';
import { quickScope } from './jumps/quick-scope';
import { sneak } from './jumps/sneak';
import { keyGuide } from './key-guide';
import { navigation } from './navigation';

export const PLUGINS: readonly Plugin[] = [navigation, sneak, labelJumps, quickScope, ...editingPlugins, keyGuide];
