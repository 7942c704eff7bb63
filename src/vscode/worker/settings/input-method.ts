// Switches the system's input method off outside Insert mode, with the user's own shell commands.
import type { Vim } from '../../../face';
import { type Bytes, toBytes, toUnicode } from '../../../text/bytes';
import type { MachineHost } from '../elsewhere/host';
import type { Preferences } from '../preferences';

function runOn({ system, processes, directory, environment }: MachineHost, line: Bytes) {
  const verbatim = system === 'windows';
  const command = verbatim ? ['cmd.exe', '/s', '/c', `"${line}"`] : ['/bin/sh', '-c', line];
  return processes.run({ command, directory, environment, verbatim }, '');
}

export class InputMethod {
  private wasInserting = false;
  private saved: string | undefined;

  constructor(
    private readonly vim: Vim,
    private readonly preferences: Preferences,
    /** The machine that has the keyboard, if Vim's shell is not on it. */
    private readonly own: MachineHost | undefined,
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
    const { output, code } = this.own ? runOn(this.own, toBytes(command)) : this.vim.setup.runShell(toBytes(command));
    if (code !== 0) this.vim.messages.warn(`The input method's command failed: ${toBytes(command)}`);
    return code === 0 ? toUnicode(output).trim() : undefined;
  }
}
