import type { Bytes } from '../../text/bytes';
import type { ExCommand } from '../ex-command';
import type { LanguageCommand } from '../statements/statement';
import { MODIFIER_NAMES } from './modifier-table';
import { VIM_COMMAND_NAMES } from './vim-names';

/** The built-in commands by name. */
export class CommandTable {
  readonly ex = new Map<Bytes, ExCommand>();
  readonly language = new Map<Bytes, LanguageCommand>();
  private readonly fullNames = new Map<Bytes, Bytes>();

  constructor(exCommands: readonly ExCommand[], languageCommands: readonly LanguageCommand[]) {
    for (const notation of VIM_COMMAND_NAMES.match(/[^ \n]+/g)!) this.addName(notation);
    this.add(exCommands);
    for (const command of languageCommands) {
      for (const name of command.names) this.language.set(this.addName(name), command);
    }
  }

  add(commands: readonly ExCommand[]): void {
    for (const command of commands) for (const name of command.names) this.ex.set(this.addName(name), command);
  }

  /** The command that a name or an abbreviation means in Vim. */
  fullName(typed: Bytes): Bytes | undefined {
    return this.fullNames.get(typed);
  }

  has(name: Bytes): boolean {
    return (
      this.ex.has(name) ||
      MODIFIER_NAMES.has(name) ||
      (this.language.has(name) && !this.language.get(name)!.isUnavailable)
    );
  }

  names(): Bytes[] {
    return [...new Set(this.fullNames.values())].filter((name) => this.has(name)).sort();
  }

  private addName(notation: string): Bytes {
    const bracket = notation.indexOf('[');
    const name = bracket < 0 ? notation : notation.slice(0, bracket) + notation.slice(bracket + 1, -1);
    if (this.fullNames.get(name) === name) return name;
    this.fullNames.set(name, name);
    for (let length = bracket; length > 0 && length < name.length; length++) {
      const abbreviation = name.slice(0, length);
      if (!this.fullNames.has(abbreviation)) this.fullNames.set(abbreviation, name);
    }
    return name;
  }
}
