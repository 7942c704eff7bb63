import { codeChanges } from './code/changes';
import { codeLists } from './code/lists';
import { codeSymbols } from './code/symbols';
import { editingPlugins } from './editing';
import type { Plugin } from './definition/plugin';
import { labelJumps } from './jumps/label-jumps';
import { quickScope } from './jumps/quick-scope';
import { sneak } from './jumps/sneak';
import { keyGuide } from './key-guide';
import { navigation } from './navigation';

export const PLUGINS: readonly Plugin[] = [
  navigation,
  codeSymbols,
  codeChanges,
  codeLists,
  sneak,
  labelJumps,
  quickScope,
  ...editingPlugins,
  keyGuide,
];
