import { clampCursor } from '../../navigation/cursor/cursor';
import { chooseProvider, hasClipboard } from '../../editing/registers/clipboard';
import { isRegisterName, readRegister, requireRegister } from '../../editing/registers/registers';
import { registerText } from '../../editing/registers/contents';
import type { Editor } from '../../editor/editor';
import { passesFilter } from '../../editor/scripting/modifiers';
import type { Register } from '../../editor/modes/registers';
import { exCommand } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import { displayWidth } from '../../text/columns';
import { vimError } from '../../text/errors';
import { Key } from '../../text/keys';
import { printable } from '../../text/printable';
import { charAt } from '../../text/utf8';

const LISTED = '"0123456789abcdefghijklmnopqrstuvwxyz-*+.:%#/=';
const CONTENT_COLUMN = 11;

/** As much of the text as fits in a row, with line breaks as `^J` and NULs as `^@`. */
function preview({ lines, kind }: Register, cells: number): Bytes {
  let shown = '';
  let left = cells;
  for (const [index, line] of lines.entries()) {
    for (let col = 0; col < line.length;) {
      const char = charAt(line, col);
      left -= displayWidth(char);
      if (left < 0) return shown;
      shown += printable(char);
      col += char.length;
    }
    if (left < 2) break;
    if (index < lines.length - 1 || kind === 'line') shown += '^J';
    left -= 2;
  }
  return shown;
}

function listedRegister(editor: Editor, name: Bytes): Register | undefined {
  const { expression, redirected } = editor.registers;
  if (name === redirected?.name) return undefined;
  if (name === '=') return expression ? { lines: [expression], kind: 'char', width: 0 } : undefined;
  return (name === '*' || name === '+') && !hasClipboard(editor) ? undefined : readRegister(editor, name);
}

/** The keys that type a register's commands. A line that starts with a backslash continues the one before. */
function keysIn(editor: Editor, name: Bytes): Bytes | undefined {
  const register = requireRegister(editor, name);
  if (!register) return undefined;
  const text = registerText(register);
  if (name === ':') return `:${text.replace(/[\x01-\x1f]/g, `${Key.CtrlV}$&`)}\n`;
  if (name === '=' || name === '.') return `:${text}\n`;
  const lines = text.replace(/\n[ \t]*"\\ [^\n]*/g, '').replace(/\n[ \t]*\\/g, '');
  const isEnded = register.kind === 'line';
  return `:${(isEnded ? lines.slice(0, -1) : lines).replaceAll('\n', '\n:')}${isEnded || editor.options.cpoptions.includes('e') ? '\n' : ''}`;
}

/** Reads and runs command lines until the keys are used up, or an error has dropped them. */
function typeCommands(editor: Editor, keys: Bytes): void {
  const { typeahead } = editor;
  const waiting = typeahead.pending.queue.length;
  const nextLine = (): Bytes | undefined => editor.keys.readLine({ type: ':' })?.replace(/^:/, '');
  typeahead.insert(keys, { remap: false, silent: true });
  try {
    while (typeahead.hasStuffed || typeahead.pending.queue.length > waiting) {
      const line = nextLine();
      if (line !== undefined) editor.commands.run(line, undefined, { nextLine });
    }
  } finally {
    // After an exception, what is left must not run as Normal commands.
    typeahead.pending.queue.drop(Math.max(typeahead.pending.queue.length - waiting, 0));
  }
}

export const registerCommands = [
  exCommand({
    names: ['clip[reset]'],
    summary: "Choose again among the clipboard providers that 'clipmethod' names.",
    run: (editor) => chooseProvider(editor, editor.options.clipmethod),
  }),
  exCommand({
    names: ['reg[isters]', 'di[splay]'],
    summary: 'List the registers that hold something, or those named.',
    argument: { ends: 'bar only' },
    allowedInSandbox: true,
    run(editor, { argument }) {
      const { messages, options } = editor;
      messages.line('Type Name Content', 'Title');
      for (const name of LISTED) {
        const register = argument === '' || argument.includes(name) ? listedRegister(editor, name) : undefined;
        if (!register?.lines.some((line) => passesFilter(editor, line))) continue;
        messages.line(`  ${register.kind[0]}  "${name}   ${preview(register, options.columns - CONTENT_COLUMN)}`);
      }
    },
  }),
  exCommand({
    names: ['@'],
    summary: 'Run a register as ex commands, with the cursor on line [range]; `:@@` runs the last one again.',
    range: { unit: 'lines', default: 'current' },
    ignoresCursor: true,
    argument: { ends: 'bar only' },
    run(editor, { range, argument }) {
      const { registers, window } = editor;
      window.cursor = { ...window.cursor, line: range.last };
      clampCursor(editor);
      const name = argument === '' || argument[0] === '@' ? registers.lastExecuted : argument[0];
      if (name === undefined) throw vimError('E748');
      if (name === '%' || name === '#' || !isRegisterName(name)) throw vimError('E354', printable(name));
      registers.lastExecuted = name;
      const keys = keysIn(editor, name);
      if (keys === undefined) editor.messages.fail();
      else typeCommands(editor, keys);
    },
  }),
];
