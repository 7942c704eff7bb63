// Changes that need no motion: `r`, `~`, `J`, CTRL-A and CTRL-X.
import { clampCursor, columnsAt, fillToColumn, isVirtual, tabStopsOf } from '../../../navigation/cursor/cursor';
import { autoFormat } from '../../../editing/format/auto-format';
import { readLiteralKey } from '../../../editing/input/literal-key';
import { changeCase } from '../../../editing/operators/case';
import { addAtCursor, addInRegion } from '../../../editing/operators/increment';
import { joinLines } from '../../../editing/operators/join';
import { replaceRegion } from '../../../editing/operators/replace';
import { markChange } from '../../../navigation/cursor/region';
import type { Editor } from '../../../editor/editor';
import type { Window } from '../../../editor/windows/window';
import type { Bytes } from '../../../text/bytes';
import { charAtColumn, columnOf, displayWidth } from '../../../text/columns';
import { control, Key, keyText } from '../../../text/keys';
import { charAt, nextCharStart, previousCharStart, splitChars } from '../../../text/utf8';
import type { Change } from '../../../text/change';
import { breakLineForReplace } from '../../insert/loop';
import { FAILED, type KeyEntry, normalCommand, operator, type Typed } from '../grammar/command';
import { operateOnArea } from '../grammar/operate';
import { hasNoText, refusesEmpty } from './operators';

function remember({ editor, register, count }: Typed, keys: Bytes): void {
  editor.repeat.start({ register, count, keys });
}

/** The byte after `count` chars, if the text has that many. */
function skipChars(text: Bytes, from: number, count: number): number | undefined {
  let col = from;
  for (let left = count; left > 0; left--, col = nextCharStart(text, col)) if (col >= text.length) return undefined;
  return col;
}

/** What `r` was given, with the keys that give it again. After CTRL-V a line break or a tab is a plain char. */
function readReplacement({ editor, argument }: Typed): { char: Bytes; isLiteral: boolean; keys: Bytes } | undefined {
  const isLiteral = argument === Key.CtrlV || argument === control('q');
  const char = isLiteral ? readLiteralKey(editor) : keyText(argument);
  if (char === undefined || (isLiteral && char[0] === '<' && char.length > 1)) return undefined;
  const quoted = char.length === 1 && char < '\x80' ? Key.CtrlV + String(char.charCodeAt(0)).padStart(3, '0') : char;
  return { char, isLiteral: isLiteral || argument === Key.Nul, keys: `r${isLiteral ? quoted : argument}` };
}

/** For CTRL-E and CTRL-Y: each char becomes the one in its column of another line, where that has one. */
function copiedFrom(window: Window, source: Bytes, text: Bytes, start: number, end: number): Bytes {
  const tabs = tabStopsOf(window);
  let result = text.slice(0, start);
  for (let col = start; col < end; col = nextCharStart(text, col)) {
    result +=
      charAt(source, charAtColumn(source, columnOf(result, result.length, tabs), tabs).col) || charAt(text, col);
  }
  return result.slice(start);
}

function makeRoomInVirtualSpace(editor: Editor, count: number): void {
  const { window } = editor;
  const { line, col } = window.cursor;
  const text = window.buffer.line(line);
  if (text[col] === '\t') fillToColumn(editor);
  if (col < text.length) return;
  fillToColumn(editor, columnsAt(editor, window.cursor)[0] + count);
  window.cursor = { line, col: window.cursor.col - count };
}

/** For text properties: each char gives way to its own replacement. */
function charChanges(line: number, from: number, old: Bytes, added: Bytes): Change[] {
  if (old.length === added.length) return [];
  const chars = splitChars(added);
  let col = from;
  return splitChars(old).map(({ length }, index) => ({
    start: { line, col },
    end: { line, col: (col += length) },
    lines: [chars[index] ?? ''],
  }));
}

function replaceChars(typed: Typed): typeof FAILED | void {
  const { editor, count1 } = typed;
  const { buffer, window } = editor;
  const replacement = readReplacement(typed);
  if (!replacement) return FAILED;
  const { char, isLiteral, keys } = replacement;
  if (isVirtual(editor)) makeRoomInVirtualSpace(editor, count1);
  const { line, col } = window.cursor;
  const text = buffer.line(line);
  const end = skipChars(text, col, count1);
  if (end === undefined) return FAILED;
  if (!isLiteral && char === '\t' && (buffer.options.expandtab || editor.options.smarttab)) {
    return editor.typeahead.stuff(`${count1}R\t${Key.Esc}`);
  }
  remember(typed, keys);
  if (!isLiteral && (char === '\r' || char === '\n')) {
    buffer.replaceText(line, col, end, '');
    return breakLineForReplace(editor);
  }
  const step = isLiteral ? 0 : char === control('e') ? 1 : char === control('y') ? -1 : 0;
  const added = step ? copiedFrom(editor.window, buffer.line(line + step), text, col, end) : char.repeat(count1);
  const result = text.slice(0, col) + added + text.slice(end);
  const last = { line, col: previousCharStart(result, col + added.length) };
  const copiesNothing =
    step !== 0 && displayWidth(buffer.line(line + step), tabStopsOf(window)) <= columnsAt(editor, window.cursor)[0];
  if (copiesNothing) buffer.saveForUndo({ first: line, last: line });
  else
    buffer.properties.carry(charChanges(line, col, text.slice(col, end), added), 'substitute', () =>
      buffer.setLine(line, result, last.col),
    );
  markChange(editor, window.cursor, last);
  window.moveTo(last);
  editor.insert.lastKeys = char < ' ' || char === '\x7f' ? Key.CtrlV + char : char;
}

function replaceArea(typed: Typed): typeof FAILED | void {
  const replacement = readReplacement(typed);
  if (!replacement) return FAILED;
  const { char, isLiteral, keys } = replacement;
  const breaksLines = !isLiteral && (char === '\r' || char === '\n');
  const replace = operator({
    keys: ['r'],
    summary: '',
    apply({ editor }, region) {
      if (!refusesEmpty(editor, hasNoText(editor, region))) replaceRegion(editor, region, char, breaksLines);
    },
  });
  typed.editor.mode.toSelect.dropArea();
  operateOnArea(replace, typed, keys);
}

function toggleChars(typed: Typed): typeof FAILED | void {
  const { editor } = typed;
  const { buffer, window } = editor;
  const start = window.cursor;
  const wraps = editor.options.whichwrap.includes('~');
  if (buffer.line(start.line) === '' && !wraps) return FAILED;
  remember(typed, '~');
  const { changedTick } = buffer;
  let { line, col } = start;
  for (let left = typed.count1; left > 0;) {
    const text = buffer.line(line);
    const from = col;
    do col = nextCharStart(text, col);
    while (--left > 0 && col < text.length);
    const toggled = changeCase(text.slice(from, col), 'toggle');
    buffer.saveForUndo({ first: line, last: line });
    if (toggled !== text.slice(from, col)) buffer.replaceText(line, from, col, toggled);
    col = from + toggled.length;
    if (col < buffer.line(line).length || !wraps || line === buffer.lineCount) break;
    [line, col] = [line + 1, 0];
  }
  window.moveTo({ line, col });
  clampCursor(editor);
  if (buffer.changedTick === changedTick) return;
  buffer.noteChange({ line: start.line, col: start.col });
  markChange(editor, start, { line, col: Math.max(window.cursor.col - 1, 0) });
}

function joins(keys: string, how: string, spaces: boolean): KeyEntry[] {
  return [
    normalCommand({
      keys: [keys],
      summary: `Join [count] lines, at least two, ${how}.`,
      modes: ['normal'],
      run(typed) {
        const { editor } = typed;
        const first = editor.window.cursor.line;
        const available = editor.buffer.lineCount - first + 1;
        if (available < 2 && typed.count <= 2) return FAILED;
        const count = Math.min(Math.max(typed.count, 2), available);
        remember({ ...typed, count }, keys);
        joinLines(editor, { first, last: first + count - 1 }, { spaces, comments: true });
      },
    }),
    operator({
      keys: [keys],
      summary: `Join the lines of the area ${how}.`,
      modes: ['visual'],
      wholeLines: true,
      apply({ editor }, { start, end }) {
        const last = Math.max(end.line, start.line + 1);
        if (last > editor.buffer.lineCount) editor.messages.fail();
        else joinLines(editor, { first: start.line, last }, { spaces, comments: true });
        autoFormat(editor);
      },
    }),
  ];
}

function counters(keys: string, verb: string, sign: number): KeyEntry[] {
  const inArea = (prefix: string, summary: string) =>
    operator({
      keys: [prefix + keys],
      summary,
      modes: ['visual'],
      apply({ editor, count1 }, region) {
        editor.mode.toSelect.dropArea();
        if (!refusesEmpty(editor, hasNoText(editor, region)))
          addInRegion(editor, region, sign * count1, prefix === 'g');
        clampCursor(editor);
      },
    });
  return [
    normalCommand({
      keys: [keys],
      summary: `${verb} the number or letter at or after the cursor, as 'nrformats' reads it.`,
      modes: ['normal'],
      run(typed) {
        remember(typed, control(sign > 0 ? 'a' : 'x'));
        return addAtCursor(typed.editor, sign * typed.count1) ? undefined : FAILED;
      },
    }),
    inArea('', `${verb} the first number in each line of the area.`),
    inArea('g', `${verb} the first number of the area, twice that for the next line's, and so on.`),
  ];
}

export const changeCommands: readonly KeyEntry[] = [
  normalCommand({
    keys: ['r'],
    summary: 'Replace [count] characters with {char}.',
    modes: ['normal'],
    argument: 'text',
    run: replaceChars,
  }),
  normalCommand({
    keys: ['r', 'gr'],
    summary: 'Replace each character of the area with {char}.',
    modes: ['visual'],
    argument: 'text',
    run: replaceArea,
  }),
  normalCommand({
    keys: ['~'],
    summary: "Switch the case of [count] characters and move past them; with 'tildeop' it is an operator.",
    modes: ['normal'],
    run: toggleChars,
  }),
  ...joins('J', 'with spaces in place of their indents', true),
  ...joins('gJ', 'as they are', false),
  ...counters('<C-A>', 'Add [count] to', 1),
  ...counters('<C-X>', 'Subtract [count] from', -1),
];
