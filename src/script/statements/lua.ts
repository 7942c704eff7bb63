// `:lua require('vscode').action(id, options)` and `.call()`, as vscode-neovim documents them.
import type { Editor } from '../../editor/editor';
import { vimError } from '../../text/errors';
import { type Bytes, toBytes, toUnicode } from '../../text/bytes';
import { type Position, samePosition } from '../../text/position';
import { asString } from '../../values/convert';
import { toJson } from '../../values/json/plain';
import { NULL } from '../../values/value';
import { Walker } from '../../navigation/motions/walker';
import { type Area, runOnArea } from '../../workspace/commands/on-area';
import { type LuaCall, readLuaCalls } from './lua-syntax';

interface Point {
  readonly line?: unknown;
  readonly character?: unknown;
}

interface Options {
  readonly args?: unknown;
  readonly range?: unknown[] | { readonly start?: Point; readonly end?: Point };
  readonly restore_selection?: unknown;
}

/** Two lines, or two lines with a character each, counted as VS Code does: from 0, and up to the end but without it. */
function areaOf({ buffer }: Editor, range: NonNullable<Options['range']>): Area {
  const numbers = Array.isArray(range) ? range : [range.start, range.end].flatMap((at) => [at?.line, at?.character]);
  const isValid = numbers.every((each): each is number => Number.isInteger(each) && (each as number) >= 0);
  if (!isValid || (numbers.length !== 2 && numbers.length !== 4)) throw vimError('E475', 'range');
  const at = (row: number, character: number): Position => {
    const line = Math.min(row + 1, buffer.lineCount);
    return { line, col: toBytes(toUnicode(buffer.line(line)).slice(0, character)).length };
  };
  if (numbers.length === 2) return { kind: 'line', start: at(numbers[0], 0), end: at(numbers[1], 0) };
  const [start, end] = [at(numbers[0], numbers[1]), at(numbers[2], numbers[3])];
  if (samePosition(start, end)) return { kind: 'none', start, end };
  const last = new Walker(buffer, end);
  last.backward();
  return { kind: 'char', start, end: last.position };
}

function runCall(editor: Editor, { waits, args: given }: LuaCall): void {
  const [id = '', options = NULL] = given.map((each) => each(editor));
  const { args = [], range, restore_selection: restores } = (toJson(options) ?? {}) as Options;
  runOnArea(editor, {
    id: asString(id),
    args: Array.isArray(args) ? args : [args],
    waits,
    area: range && areaOf(editor, range),
    staysSelected: restores === false,
  });
}

/** Undefined for code that is more than such calls. */
export function compileLua(editor: Editor, code: Bytes): (() => void) | undefined {
  const calls = editor.workbench && readLuaCalls(code);
  if (!calls) return undefined;
  return () => {
    if (editor.locks.sandbox.isHeld) throw vimError('E48');
    for (const call of calls) runCall(editor, call);
  };
}
