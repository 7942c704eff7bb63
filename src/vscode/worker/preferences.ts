import type { Editor } from '../../editor/editor';
import type { DocumentInfo } from '../protocol/documents';
import type { CursorStyle } from '../protocol/editors';
import type { Settings } from '../protocol/setup';
import { modeContext } from './mode-context';

const CURSOR_STYLES: readonly unknown[] = [
  'block',
  'block-outline',
  'line',
  'line-thin',
  'underline',
  'underline-thin',
];

/** The `vim.*` settings. A value of the wrong type counts as not written. */
export class Preferences {
  constructor(public settings: Settings) {}

  flag(name: string, otherwise: boolean): boolean {
    const value = this.settings.written[name];
    return typeof value === 'boolean' ? value : otherwise;
  }

  text(name: string): string | undefined {
    const value = this.settings.written[name];
    return typeof value === 'string' && value !== '' ? value : undefined;
  }

  startsInserting({ path, isReadOnly }: DocumentInfo): boolean {
    const schemes = this.settings.written.startInInsertModeSchemes ?? ['comment'];
    const isListed = Array.isArray(schemes) && schemes.some((scheme) => path.startsWith(`${scheme}://`));
    return !isReadOnly && (isListed || this.flag('startInInsertMode', false));
  }

  /** The shape for the engine's mode; with no engine, the one of a window that isn't current. */
  cursorStyle(editor: Editor | undefined): CursorStyle {
    const context = editor ? modeContext(editor) : 'Normal';
    const chosen = this.text(
      `cursorStylePerMode.${context.endsWith('InProgress') || context.endsWith('Mode') ? 'normal' : context.toLowerCase()}`,
    );
    if (CURSOR_STYLES.includes(chosen)) return chosen as CursorStyle;
    // In Visual mode VS Code's cursor lies past the selection, so the block is painted.
    if (editor?.mode.visual) return 'line-thin';
    if (context === 'Insert') return 'line';
    return context === 'Replace' || (context === 'Normal' && editor?.mode.current === 'operator')
      ? 'underline'
      : 'block';
  }
}
