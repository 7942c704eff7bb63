import type { Editor } from '../../editor/editor';
import type { DocumentInfo } from '../protocol/documents';
import type { CursorStyle } from '../protocol/editors';
import type { Setting } from '../protocol/settings/setting';
import { type SettingName, SETTINGS, type SettingValues } from '../protocol/settings/table';
import type { Settings } from '../protocol/setup';
import type { ModeContext } from '../protocol/status';
import { modeContext } from './mode-context';

type StyledMode = 'insert' | 'replace' | 'visual' | 'visualline' | 'visualblock';

const STYLED_MODES: Partial<Record<ModeContext, StyledMode>> = {
  Insert: 'insert',
  Replace: 'replace',
  Visual: 'visual',
  VisualLine: 'visualline',
  VisualBlock: 'visualblock',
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

  /** The shape for the engine's mode; with no engine, the one of a window that isn't current. */
  cursorStyle(editor: Editor | undefined): CursorStyle {
    const context = editor ? modeContext(editor) : 'Normal';
    const chosen = this.values[`cursorStylePerMode.${STYLED_MODES[context] ?? 'normal'}`];
    if (chosen !== '') return chosen;
    // In Visual mode VS Code's cursor lies past the selection, so the block is painted.
    if (editor?.mode.visual) return 'line-thin';
    if (context === 'Insert') return 'line';
    return context === 'Replace' || (context === 'Normal' && editor?.mode.current === 'operator')
      ? 'underline'
      : 'block';
  }
}
