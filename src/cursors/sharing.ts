// What passes between cursors: what only the first was there for, and the one clipboard.
import { registerText } from '../editing/registers/contents';
import type { Editor } from '../editor/editor';
import type { Registers } from '../editor/modes/registers';
import { isInserting } from '../navigation/cursor/cursor';
import type { Cursor } from './cursor';

/** How the first cursor stood when the others were last level with it. */
export class Baseline {
  private readonly registers: Registers;
  private readonly searches: Editor['search']['memory'];
  private readonly change: Editor['repeat']['last'];

  constructor({ registers, search, repeat }: Editor) {
    this.registers = registers.copy();
    this.searches = search.memory;
    this.change = repeat.last;
  }

  /** Hands on what has happened since, such as a recording, `:let @/`, or text that the host typed at every cursor. */
  share(editor: Editor, others: readonly Cursor[]): void {
    const { registers, search, repeat, insert } = editor;
    const names = registers.namesChangedSince(this.registers);
    for (const cursor of others) {
      const own = cursor.parts;
      for (const name of names) own.registers.set(name, registers.get(name));
      if (registers.unnamed !== this.registers.unnamed) own.registers.unnamed = registers.unnamed;
      own.registers.lastCommandLine = registers.lastCommandLine;
      if (search.memory !== this.searches) cursor.searches = search.memory;
      if (repeat.last === this.change) continue;
      own.repeat.last = repeat.last;
      if (!isInserting(editor)) continue;
      own.insert.hasMoved = insert.hasMoved;
      own.insert.fresh = { ...insert.fresh };
      own.insert.run.isUntouched = false;
      own.insert.run.keys = insert.run.keys;
    }
  }
}

/** Sends what the cursors have for the clipboard, a line or more for each, as VS Code's own copying does. */
export function sendToClipboard({ host }: Editor, inOrder: readonly Registers[]): void {
  const due = inOrder.filter(({ isClipboardDue }) => isClipboardDue);
  const parts = due.map((registers) => registers.get('+')).map((part) => (part ? registerText(part) : ''));
  const text = parts.map((part, at) => (at === parts.length - 1 || part.endsWith('\n') ? part : `${part}\n`)).join('');
  if (due.length > 0) host.clipboard?.write(text);
  for (const registers of due) {
    registers.isClipboardDue = false;
    registers.sharedClipboard = text;
  }
}
