import type { ModeName } from '../../face';
import type { DocumentInfo } from '../protocol/documents';
import type { CursorStyle } from '../protocol/editors';
import type { Setting } from '../protocol/settings/setting';
import { type SettingName, SETTINGS, type SettingValues } from '../protocol/settings/table';
import type { Settings } from '../protocol/setup';

type StyledMode = 'normal' | 'insert' | 'replace' | 'visual' | 'visualline' | 'visualblock';

/** The setting for each mode's cursor, and its shape otherwise. In Visual mode the block is painted. */
const CURSORS: Readonly<Record<ModeName, readonly [StyledMode, CursorStyle]>> = {
  normal: ['normal', 'block'],
  operator: ['normal', 'underline'],
  insert: ['insert', 'line'],
  replace: ['replace', 'underline'],
  'visual char': ['visual', 'line-thin'],
  'visual line': ['visualline', 'line-thin'],
  'visual block': ['visualblock', 'line-thin'],
  search: ['normal', 'block'],
  'command line': ['normal', 'block'],
};

const ROWS = Object.entries<Setting>(SETTINGS);

function valuesOf({ written }: Settings): SettingValues {
  const valueOf = (name: string, { accepts, follows, default: initial }: Setting): unknown =>
    accepts(written[name]) ? written[name] : follows ? valueOf(follows, SETTINGS[follows as SettingName]) : initial;
  return Object.fromEntries(ROWS.map(([name, row]) => [name, valueOf(name, row)])) as SettingValues;
}

/** The `vim.*` settings. */
export class Preferences {
  /** Each as it is written, or else its default. A value of the wrong type counts as not written. */
  values: SettingValues;

  constructor(public settings: Settings) {
    this.values = valuesOf(settings);
  }

  change(settings: Settings): void {
    this.settings = settings;
    this.values = valuesOf(settings);
  }

  /** What is written, unchecked, with the defaults that stand in for a vimrc. */
  inForce(hasVimrc: boolean): Settings['written'] {
    const friendly = hasVimrc ? [] : ROWS.filter(([, { isFriendly }]) => isFriendly);
    return { ...Object.fromEntries(friendly.map(([name, row]) => [name, row.default])), ...this.settings.written };
  }

  forPlugins(hasVimrc: boolean): SettingValues {
    return { ...this.values, overrideCopy: this.inForce(hasVimrc).overrideCopy === true };
  }

  startsInserting({ path, isReadOnly }: DocumentInfo): boolean {
    const { startInInsertMode, startInInsertModeSchemes } = this.values;
    return !isReadOnly && (startInInsertMode || startInInsertModeSchemes.some((name) => path.startsWith(`${name}://`)));
  }

  /** A setting counts for more than the shape that a script has `asked` for. */
  cursorStyle(mode: ModeName, asked?: CursorStyle): CursorStyle {
    const [setting, otherwise] = CURSORS[mode];
    return this.values[`cursorStylePerMode.${setting}`] || asked || otherwise;
  }
}
