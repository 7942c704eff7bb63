// The dot command, and recording and running registers.
import {
  computedText,
  isRegisterName,
  readRegister,
  requireRegister,
  writeRegister,
} from '../../../editing/registers/registers';
import { registerFromLines, registerText } from '../../../editing/registers/contents';
import { startVisual } from '../../../navigation/cursor/visual';
import type { Editor } from '../../../editor/editor';
import { asciiLower } from '../../../text/ascii';
import type { Bytes } from '../../../text/bytes';
import { vimError } from '../../../text/errors';
import { Key, unescapeKeys } from '../../../text/keys';
import { printable } from '../../../text/printable';
import { readCommandLine } from '../../command-line/loop';
import { readCommandKey } from '../grammar/argument';
import { FAILED, type NormalCommand, normalCommand, type Typed } from '../grammar/command';

/** More keys than this are not put in the typeahead at once; the rest of the count follows them as another `@`. */
const MOST_KEYS = 1 << 18;
const RESUME_KEYS = { insert: 'i', replace: 'R', 'virtual replace': 'gR' } as const;

function repeatChange({ editor, count: given, register: named }: Typed): typeof FAILED | void {
  const { repeat, typeahead } = editor;
  const change = editor.mode.resume && !editor.insert.hasMoved ? repeat.previous : repeat.last;
  if (!change) return FAILED;
  const { area, keys } = change;
  // Each repeat of a numbered register takes the next one (:help redo-register).
  const next =
    change.register && change.register >= '1' && change.register < '9'
      ? String(Number(change.register) + 1)
      : change.register;
  const register = next ?? named;
  const count = area ? change.count : given || change.count;
  if (area) {
    startVisual(editor, area.kind);
    repeat.replayedArea = area;
  }
  const prefix = register === undefined ? '' : register === '=' ? '"=\r' : `"${register}`;
  typeahead.stuff(prefix + (count || '') + keys);
}

function record({ editor }: Typed): typeof FAILED | void {
  const { typeahead, registers } = editor;
  const target = typeahead.recordingRegister;
  if (typeahead.executingRegister !== '') return;
  if (target !== '') {
    const { unnamed } = registers;
    const keys = unescapeKeys(typeahead.stopRecording());
    // The CTRL-O that led to this `q` belongs to it.
    writeRecording(editor, target, editor.mode.resume ? keys.replace(/\x0f$/, '') : keys);
    registers.unnamed = unnamed;
    return;
  }
  const name = readCommandKey(editor);
  if (name === undefined) return;
  if (name === ':' || name === '/' || name === '?') {
    if (editor.commandLine.window) throw vimError('E1292');
    typeahead.stuff(name + Key.CommandWindow);
  } else if (/^[0-9a-zA-Z"]$/.test(name)) typeahead.startRecording(name);
  else return FAILED;
}

/** A capital adds to the register's last line, whatever its kind. */
function writeRecording(editor: Editor, name: Bytes, keys: Bytes): void {
  const old = name >= 'A' && name <= 'Z' ? readRegister(editor, name) : undefined;
  if (!old) return writeRegister(editor, name, registerFromLines([keys], 'char'));
  editor.registers.set(asciiLower(name), {
    ...old,
    lines: [...old.lines.slice(0, -1), (old.lines.at(-1) ?? '') + keys],
  });
}

/** The keys that running a register types. */
function keysOfRegister(editor: Editor, name: Bytes): Bytes | undefined {
  if (name === '=') return computedText(editor, name);
  const register = requireRegister(editor, name);
  if (!register || name !== ':') return register && registerText(register);
  // In Visual mode the colon supplies the range again.
  const line = editor.mode.visual ? register.lines[0].replace(/^'<,'>/, '') : register.lines[0];
  return `:${line.replace(/[\x01-\x1f]/g, `${Key.CtrlV}$&`)}\n`;
}

function runRegister({ editor, argument, count1 }: Typed): typeof FAILED | void {
  const { registers, typeahead, mode } = editor;
  if (argument === '=') {
    const expression = readCommandLine(editor, { type: '=' });
    if (expression === undefined) return;
    if (expression !== '') registers.expression = expression;
  }
  const name = argument === '@' ? registers.lastExecuted : argument;
  if (name === undefined) throw vimError('E748');
  if (name === '%' || name === '#' || !isRegisterName(name)) throw vimError('E354', printable(name));
  registers.lastExecuted = name;
  const keys = keysOfRegister(editor, name);
  if (keys === undefined) return FAILED;
  if (mode.resume) typeahead.insert(RESUME_KEYS[mode.resume], { remap: false });
  mode.resume = undefined;
  const times = Math.min(count1, Math.ceil(MOST_KEYS / Math.max(keys.length, 1)));
  if (times < count1 && keys !== '') typeahead.insert(`${count1 - times}@@`, { remap: false });
  typeahead.insert(keys.repeat(times), { remap: name !== ':' && name !== '.' });
  if (!'=:._'.includes(name)) typeahead.executingRegister = name;
}

export const repeatCommands: readonly NormalCommand[] = [
  normalCommand({
    keys: ['.'],
    summary: 'Repeat the last change, with [count] in place of its own.',
    modes: ['normal'],
    run: repeatChange,
  }),
  normalCommand({
    keys: ['q'],
    atCursors: 'first',
    summary:
      'Record the typed keys into register {char}, or stop recording; `q:`, `q/` and `q?` open the command-line window.',
    run: record,
  }),
  normalCommand({
    keys: ['@'],
    summary: 'Run register {char} as keys, [count] times; `@@` runs the last one again.',
    argument: 'key',
    run: runRegister,
  }),
];
