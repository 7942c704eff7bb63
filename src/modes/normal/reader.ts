// Reading one command: its counts, its register, its keys and its argument.
import { clampCursor } from '../../navigation/cursor/cursor';
import { defaultRegister, isRegisterName } from '../../editing/registers/registers';
import { fire } from '../../editor/autocommands/fire';
import type { Editor } from '../../editor/editor';
import { applyLangmap } from '../../editor/input/langmap';
import { readKey } from '../../editor/input/read-key';
import { isDigit } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { Key, Modifier, parseKeys, withoutModifiers } from '../../text/keys';
import { readCommandLine } from '../command-line/loop';
import { readCommandKey, readTextKey } from './grammar/argument';
import { CANCELLED, FAILED, type KeyEntry, type Operator, type Typed } from './grammar/command';
import { adaptToSelection } from './grammar/selection-keys';
import { type Binding, keyTreeOf, type KeyTree } from './table';
import { ensureRoom } from '../../display/layout/sizes';

const LARGEST_COUNT = 999_999_999;
const IDLE = { idle: true } as const;
const EARLY = { early: true } as const;
const IN_COUNT = { early: true, unmapped: (key: Bytes) => key === '0' } as const;

/** Operators whose last key alone doubles them, as in `gUU`. In `gww` the last key is the word motion. */
const DOUBLED_BY_LAST_KEY = ['g~', 'gu', 'gU', 'g?', 'gq'];

/** The characters that are other commands when they come with Shift. */
const SHIFTED = new Map(
  ['<CR>', '<NL>', '+', '-'].map((name) => [parseKeys(name), parseKeys(`<S-${name.replace(/[<>]/g, '')}>`)]),
);

export interface Command extends Typed {
  readonly entry: KeyEntry;
}

const times = (a: number, b: number): number =>
  !a || !b ? a || b : b >= Math.floor(LARGEST_COUNT / a) ? LARGEST_COUNT : a * b;

export function forgetRegister(editor: Editor): void {
  if (editor.normal.hasNamedRegister) editor.normal.retireRegister(defaultRegister(editor));
}

/** The name after `"`. For `=` the expression is read too, and with none there is no name. */
function readRegisterName(editor: Editor): Bytes | undefined {
  const name = readCommandKey(editor);
  if (name !== '=') return name;
  const expression = readCommandLine(editor, { type: '=' });
  if (expression) editor.registers.expression = expression;
  return expression === undefined ? '' : name;
}

function readFirstKey(editor: Editor): Bytes {
  editor.normal.retireCount();
  return readKey(editor, IDLE);
}

const leavesBuffer = ({ binding }: { binding?: Binding }): boolean =>
  binding?.applies === true && binding.entry.type === 'command' && binding.entry.leavesBuffer === true;

function readBinding(editor: Editor, tree: KeyTree, first: Bytes): Binding | typeof FAILED | typeof CANCELLED {
  const shifted = editor.typeahead.lastModifiers === Modifier.Shift ? SHIFTED.get(first) : undefined;
  let found = tree.get(shifted ?? first) ?? tree.get(withoutModifiers(first));
  if (first === 'Z' && editor.normal.hasOperator) return FAILED;
  if (first === '~' && editor.options.tildeop && !editor.mode.visual) found = tree.get('g')?.following?.get('~');
  while (found?.following) {
    if (editor.commandLine.window && [...found.following.values()].every(leavesBuffer)) throw vimError('E11');
    const key = readCommandKey(editor);
    if (key === undefined) return CANCELLED;
    found = found.following.get(key);
  }
  return found?.binding ?? FAILED;
}

/** Reads a command, or with `waiting` the motion for that operator, whose count and register it takes over. */
export function readCommand(editor: Editor, waiting?: Command): Command | typeof FAILED | typeof CANCELLED {
  const { normal, mode } = editor;
  let register = waiting?.register;
  let product = waiting?.count ?? 0;
  let digits = 0;
  let key = waiting ? readKey(editor, EARLY) : readFirstKey(editor);
  if (!waiting) clampCursor(editor);
  ensureRoom(editor);
  for (; ; key = readKey(editor, digits > 0 ? IN_COUNT : EARLY)) {
    if (mode.visual || editor.options.keymodel !== '') key = adaptToSelection(editor, key);
    key = applyLangmap(editor, key);
    if (key === Key.CursorHold) fire(editor, 'CursorHold');
    if (key === Key.CursorHold || key === Key.Ignore) {
      if (normal.pendingKeys === '') return CANCELLED;
      continue;
    }
    normal.addKey(key);
    if (isDigit(key.charCodeAt(0)) && (digits > 0 || key !== '0'))
      digits = Math.min(digits * 10 + Number(key), LARGEST_COUNT);
    else if (key === Key.Del && digits > 0) {
      digits = Math.floor(digits / 10);
      normal.showKeys(normal.pendingKeys.slice(0, -key.length - 1));
    } else if (key === '"') {
      const name = waiting ? '' : readRegisterName(editor);
      if (name === undefined) return CANCELLED;
      if (!isRegisterName(name)) return FAILED;
      normal.publishRegister((register = name));
      product = times(product, digits);
      digits = 0;
      // The name is whole by itself, so `:normal` that ends here has nothing to cancel.
      if (editor.typeahead.normalDepth > 0 && editor.typeahead.isEmpty) return CANCELLED;
    } else break;
    normal.publishCount(times(product, digits));
  }
  const count = times(product, digits);
  const operator = waiting?.entry as Operator | undefined;
  const isDoubled = waiting && key === waiting.keys[1] && DOUBLED_BY_LAST_KEY.includes(waiting.keys);
  const tree = keyTreeOf(waiting ? 'operator' : mode.visual ? 'visual' : 'normal');
  const binding = isDoubled
    ? { entry: waiting.entry, keys: waiting.keys, applies: true }
    : readBinding(editor, tree, key);
  if (typeof binding === 'string') return binding;
  const { entry, keys, applies } = binding;
  if (!applies && waiting && entry !== operator) return FAILED;
  const argument = !entry.argument ? '' : entry.argument === 'key' ? readCommandKey(editor) : readTextKey(editor);
  if (argument === undefined) return CANCELLED;
  if (!applies && !waiting) return FAILED;
  return { editor, entry, keys, count, count1: count || 1, register, argument, operator };
}
