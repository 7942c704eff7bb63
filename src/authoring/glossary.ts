// The reference's entry for each option, command, function and event.
import { type Subject, tagOf } from '../completion/command-line/script-line';
import { commandEntry, type ReferenceEntry, referencePages } from '../engine/reference';
import { BUILTINS, EX_COMMANDS } from '../engine/tables';
import { MODIFIERS } from '../script/commands/modifier-table';
import { VIM9_COMMANDS } from '../script/vim9/commands';
import type { Bytes } from '../text/bytes';

export interface Description {
  /** How it is written. */
  readonly heading: Bytes;
  readonly text: Bytes;
  /** What `:help` finds it by. */
  readonly helpTag?: Bytes;
}

const CAVEATS: Readonly<Record<string, string | undefined>> = {
  'Only remembered': ' It has no effect in Vimwright.',
  'Never fired': ' Vimwright never fires it.',
};

export class Glossary {
  private readonly byTag = new Map<Bytes, Description>();

  constructor() {
    for (const { name, sections } of referencePages(EX_COMMANDS, BUILTINS)) {
      if (name === 'keys') continue;
      for (const [heading, entries] of Object.entries(sections)) this.add(entries, CAVEATS[heading]);
    }
    this.add([...VIM9_COMMANDS, ...MODIFIERS].map(commandEntry));
  }

  describe(subject: Subject): Description | undefined {
    return subject.kind === 'name' ? undefined : this.byTag.get(tagOf(subject));
  }

  private add(entries: readonly ReferenceEntry[], caveat = ''): void {
    for (const { forms, tags, summary } of entries) {
      for (const helpTag of tags)
        this.byTag.set(helpTag, { heading: forms.join('  '), text: summary + caveat, helpTag });
    }
  }
}
