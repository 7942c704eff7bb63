// Every `vim.*` setting, by its name without that prefix. `npm run generate` writes the manifest's from here.
import { INPUT_METHOD, KEYS, OPTIONS, START_UP } from './behaviour';
import { LOOKS } from './looks';
import { PLUGINS } from './plugins';
import { flag, type Setting, text, textOrList } from './setting';

const IGNORED = {
  foldfix: flag(false, 'No effect: a closed fold is always one line.', { isIgnored: true }),
  enableNeovim: flag(false, 'No effect: every ex command runs in Vimwright itself.', { isIgnored: true }),
  neovimPath: text('', 'No effect: every ex command runs in Vimwright itself.', { isIgnored: true }),
  neovimUseConfigFile: flag(false, 'No effect: every ex command runs in Vimwright itself.', { isIgnored: true }),
  neovimConfigPath: text('', 'No effect: every ex command runs in Vimwright itself.', { isIgnored: true }),
  'statusBarColors.easymotionmode': textOrList('', 'No effect: these are not modes here.', { isIgnored: true }),
  'statusBarColors.easymotioninputmode': textOrList('', 'No effect: these are not modes here.', { isIgnored: true }),
  'statusBarColors.surroundinputmode': textOrList('', 'No effect: these are not modes here.', { isIgnored: true }),
};

export const SETTING_SECTIONS: Readonly<Record<string, Readonly<Record<string, Setting>>>> = {
  'Start-up': START_UP,
  Keys: KEYS,
  Options: OPTIONS,
  Looks: LOOKS,
  'Built-in plugins': PLUGINS,
  'Input method': INPUT_METHOD,
  'Accepted and ignored': IGNORED,
};

export const SETTINGS = { ...START_UP, ...KEYS, ...OPTIONS, ...LOOKS, ...PLUGINS, ...INPUT_METHOD, ...IGNORED };

export type SettingName = keyof typeof SETTINGS;

export type SettingValues = { readonly [Name in SettingName]: (typeof SETTINGS)[Name]['default'] };
