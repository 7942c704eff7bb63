// Adding, changing and deleting what stands on both sides of some text.
import { clampCursor } from '../../navigation/cursor/cursor';
import { readPlainKey } from '../../editing/input/digraphs';
import { indentOf, setIndent, shiftWidth } from '../../editing/indent/indent';
import { bytesCovered } from '../../editing/operators/case';
import { linesOf, markChange, type Region } from '../../navigation/cursor/region';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { isBlankLine, isLetter, skipBlanks, trimBlanksEnd } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { escapeKeys, isSpecialKey, Key } from '../../text/keys';
import { lastCharStart } from '../../text/utf8';
import type { Plugin, PluginContext } from '../definition/plugin';
import { givenCount, operatorKeys, requireModifiable } from './commands';
import { bracketsAround, bracketsFor, type Pair, quotesAround, tagsAround } from './pairs';
import { inLine, replaceSpan, type Span, spanOf, textIn } from './span';

interface Surrounding {
  readonly open: Bytes;
  readonly close: Bytes;
  /** What was typed for it. */
  readonly keys: Bytes;
}

/** Undefined for a key that cancels. */
function readChar(editor: Editor): Bytes | undefined {
  const key = readPlainKey(editor);
  editor.normal.addKey(key);
  return key < ' ' || isSpecialKey(key) ? undefined : key;
}

/** Reads up to Enter or `ending`, which stays in the result. */
function readName(editor: Editor, ending: Bytes): Bytes | undefined {
  const { normal } = editor;
  const shown = normal.pendingKeys;
  for (let name = ''; ; normal.showKeys(shown + name)) {
    const key = readPlainKey(editor);
    if (key === Key.CR || key === ending) return name === '' ? undefined : name + key;
    if (key === Key.BS) name = name.slice(0, lastCharStart(name));
    else if (key < ' ' || isSpecialKey(key)) return undefined;
    else name += key;
  }
}

/** A tag that is ended with Enter and has no attributes of its own keeps `attributes`. */
function readSurrounding(editor: Editor, attributes: Bytes = ''): Surrounding | undefined {
  const key = readChar(editor);
  if (key === undefined) return undefined;
  if ('t<f'.includes(key)) {
    const typed = readName(editor, key === 'f' ? '(' : '>');
    if (typed === undefined) return undefined;
    const [text, keys] = [typed.slice(0, -1), key + typed];
    if (key === 'f') return { open: `${text}(`, close: ')', keys };
    const [name] = text.split(' ');
    return { open: `<${text}${name === text && typed.endsWith(Key.CR) ? attributes : ''}>`, close: `</${name}>`, keys };
  }
  const [open, close] = bracketsFor(key) ?? [key, key];
  if (isLetter(open.charCodeAt(0))) return void editor.messages.fail();
  const gap = key === open && open !== close ? ' ' : '';
  return { open: open + gap, close: gap + close, keys: key };
}

function wrapSpan(buffer: TextBuffer, { start, end }: Span, { open, close }: Surrounding): void {
  replaceSpan(buffer, { start: end, end }, close);
  replaceSpan(buffer, { start, end: start }, open);
}

/** Gives the text lines of its own, one level deeper than the surrounding. */
function wrapOnLines(editor: Editor, span: Span, { open, close }: Surrounding): void {
  const { buffer } = editor;
  const first = span.start.line;
  const indent = buffer.line(first).slice(0, skipBlanks(buffer.line(first)));
  wrapSpan(buffer, span, {
    open: `${trimBlanksEnd(open)}\n${indent}`,
    close: `\n${indent}${close.slice(skipBlanks(close))}`,
    keys: '',
  });
  for (let line = first + 1; line <= span.end.line + 1; line++) {
    if (buffer.line(line) !== '') setIndent(editor, line, indentOf(buffer, line) + shiftWidth(buffer));
  }
}

/** Whole lines are taken without their indent, and a motion without the blanks at its end. */
function wrappedSpan(buffer: TextBuffer, region: Region): Span {
  const { first, last } = linesOf(region);
  const whole = {
    start: { line: first, col: skipBlanks(buffer.line(first)) },
    end: { line: last, col: buffer.line(last).length },
  };
  const { start, end } = region.kind === 'line' ? whole : spanOf(buffer, region);
  if (region.isVisual && region.kind === 'char') return { start, end };
  const col = trimBlanksEnd(buffer.line(end.line).slice(0, end.col)).length;
  return { start, end: { line: end.line, col: end.line === start.line ? Math.max(col, start.col) : col } };
}

/** 'by kind' gives only whole lines their own. */
function add(editor: Editor, region: Region, ownLines: boolean | 'by kind'): void {
  const { buffer, repeat, window } = editor;
  const surrounding = readSurrounding(editor);
  if (!surrounding) {
    window.moveTo(region.origin ?? region.start);
    return repeat.cancel();
  }
  repeat.append(escapeKeys(surrounding.keys));
  buffer.saveForUndo(linesOf(region));
  if (region.kind === 'block') {
    for (let line = region.start.line; line <= region.end.line; line++) {
      const { start, end } = bytesCovered(editor.window, region, line);
      if (start < end) wrapSpan(buffer, inLine(line, start, end), surrounding);
    }
    return;
  }
  const span = wrappedSpan(buffer, region);
  if (ownLines === 'by kind' ? region.kind === 'line' : ownLines) wrapOnLines(editor, span, surrounding);
  else wrapSpan(buffer, span, surrounding);
  window.moveTo(span.start);
}

/** An opening bracket as the target also takes the blanks inside the pair. */
function withInnerBlanks({ buffer }: Editor, { open, close }: Pair): Pair {
  const from = skipBlanks(buffer.line(open.end.line), open.end.col);
  const before = buffer.line(close.start.line).slice(0, close.start.col);
  const to = isBlankLine(before) ? before.length : trimBlanksEnd(before).length;
  return {
    open: { start: open.start, end: { line: open.end.line, col: from } },
    close: {
      start: { line: close.start.line, col: close.start.line === open.end.line ? Math.max(to, from) : to },
      end: close.end,
    },
  };
}

function findTarget(editor: Editor, key: Bytes, count: number): Pair | undefined {
  const brackets = bracketsFor(key);
  if (key === 't') return tagsAround(editor, count);
  if (!brackets) return isLetter(key.charCodeAt(0)) ? undefined : quotesAround(editor, key);
  const pair = bracketsAround(editor, brackets, count);
  return pair && key === brackets[0] ? withInnerBlanks(editor, pair) : pair;
}

/** A line that held only the deleted part goes with it. */
function replacePart(buffer: TextBuffer, part: Span, text: Bytes, spansLines: boolean): void {
  const { line } = part.start;
  replaceSpan(buffer, part, text);
  if (spansLines && isBlankLine(buffer.line(line))) buffer.deleteLines({ first: line, last: line });
}

const NOTHING: Surrounding = { open: '', close: '', keys: '' };

function rewritingKeys(
  context: PluginContext,
  name: string,
  readNew: (attributes: Bytes) => Surrounding | undefined,
): Bytes {
  const { editor } = context;
  const keys = context.keysFor(name, () => {
    const count = givenCount(editor);
    const target = readChar(editor);
    if (target === undefined) return;
    const { buffer } = editor;
    const pair = findTarget(editor, target, count || 1);
    // The new surrounding is read even so, lest its key be taken for a command.
    const surrounding = readNew(
      pair && target === 't' ? textIn(buffer, pair.open).replace(/^<[^ \t\n>]*|>$/g, '') : '',
    );
    if (!surrounding) return;
    if (!pair) return editor.messages.fail();
    requireModifiable(editor);
    const { open, close } = pair;
    editor.repeat.start({ count, keys: keys + escapeKeys(target + surrounding.keys) });
    buffer.saveForUndo({ first: open.start.line, last: close.end.line });
    const spansLines = open.end.line < close.start.line;
    replacePart(buffer, close, surrounding.close, spansLines);
    replacePart(buffer, open, surrounding.open, spansLines);
    editor.window.moveTo(open.start);
    clampCursor(editor);
    markChange(editor, editor.window.cursor, editor.window.cursor);
  });
  return keys;
}

export const surround: Plugin = (context) => {
  if (!context.settings.surround) return undefined;
  const { editor } = context;
  const adding = (name: string, ownLines: boolean | 'by kind') =>
    operatorKeys(context, name, (_, region) => add(editor, region, ownLines));
  const byKind = adding('surround', 'by kind');
  const onLines = adding('surroundOnLines', true);
  const inPlace = adding('surroundInPlace', false);
  const deleting = rewritingKeys(context, 'deleteSurrounding', () => NOTHING);
  const changing = rewritingKeys(context, 'changeSurrounding', (attributes) => readSurrounding(editor, attributes));
  return {
    mappings: [
      {
        modes: 'n',
        keys: 'ys',
        summary: 'Surround the text of a motion with a character, t a tag or f a call.',
        does: byKind,
      },
      { modes: 'n', keys: 'yss', summary: 'Surround the text of [count] lines.', does: `${inPlace}_` },
      {
        modes: 'n',
        keys: 'yS',
        summary: 'Surround the text of a motion, and give it lines of its own.',
        does: onLines,
      },
      { modes: 'n', keys: 'ySS', summary: 'Surround [count] lines with two more.', does: `${onLines}_` },
      { modes: 'x', keys: 'S', summary: 'Surround the area.', does: byKind },
      { modes: 'n', keys: 'ds', summary: 'Delete the surrounding brackets, quotes or tags.', does: deleting },
      { modes: 'n', keys: 'cs', summary: 'Change the surrounding brackets, quotes or tags to others.', does: changing },
    ],
  };
};
