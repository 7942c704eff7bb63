import { clampCursor } from '../../navigation/cursor/cursor';
import {
  computedText,
  isRegisterName,
  readRegister,
  registerText,
  requireRegister,
} from '../../editing/registers/registers';
import type { Editor } from '../../editor/editor';
import { passesFilter } from '../../editor/scripting/modifiers';
import type { Register } from '../../editor/modes/registers';
import { exCommand } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import { displayWidth } from '../../text/columns';
import { vimError } from '../../text/errors';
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
  const { expression } = editor.registers;
  if (name === '=') return expression ? { lines: [expression], kind: 'char', width: 0 } : undefined;
  return (name === '*' || name === '+') && !editor.host.clipboard ? undefined : readRegister(editor, name);
}

/** The commands that a register holds. A line that starts with a backslash continues the one before. */
function commandsIn(editor: Editor, name: Bytes): Bytes | undefined {
  if (name === '=') return computedText(editor, name);
  const register = requireRegister(editor, name);
  return (
    register &&
    registerText(register)
      .replace(/\n[ \t]*"\\ [^\n]*/g, '')
      .replace(/\n[ \t]*\\/g, '')
      .replace(/\r\n?/g, '\n')
  );
}

/** Each line is a command line of its own, so that `:normal` or a comment ends with it. An error drops the rest. */
function runLines({ commands }: Editor, text: Bytes): void {
  const lines = text.split('\n');
  let index = 0;
  const nextLine = (): Bytes | undefined => lines[index++];
  for (let line = nextLine(); line !== undefined; line = nextLine()) {
    if (!commands.run(line, undefined, { nextLine })) return;
  }
}

export const registerCommands = [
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
      const commands = commandsIn(editor, name);
      if (commands === undefined) editor.messages.fail();
      else runLines(editor, commands);
    },
  }),
];
