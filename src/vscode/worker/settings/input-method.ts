// Switches the system's input method off outside Insert mode, with the user's own shell commands.
import type { Vim } from '../../../face';
import { toBytes, toUnicode } from '../../../text/bytes';
import type { Preferences } from '../preferences';

export class InputMethod {
  private wasInserting = false;
  private saved: string | undefined;

  constructor(
    private readonly vim: Vim,
    private readonly preferences: Preferences,
  ) {}

  followMode(): void {
    const inserts = this.vim.mode === 'insert' || this.vim.mode === 'replace';
    if (inserts === this.wasInserting) return;
    this.wasInserting = inserts;
    const [normal, obtain, choose] = (['defaultIM', 'obtainIMCmd', 'switchIMCmd'] as const).map(
      (name) => this.preferences.values[`autoSwitchInputMethod.${name}`],
    );
    if (!this.preferences.values['autoSwitchInputMethod.enable'] || !normal || !obtain || !choose) return;
    if (!inserts) this.saved = this.run(obtain);
    // The name goes into a shell command, so anything but a plain name is refused.
    if (!this.saved || this.saved === normal || !/^[\w.:@+ -]+$/.test(this.saved)) return;
    this.run(choose.replaceAll('{im}', inserts ? this.saved : normal));
  }

  private run(command: string): string | undefined {
    const { output, code } = this.vim.setup.runShell(toBytes(command));
    if (code !== 0) this.vim.messages.warn(`The input method's command failed: ${toBytes(command)}`);
    return code === 0 ? toUnicode(output).trim() : undefined;
  }
}
