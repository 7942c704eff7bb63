// The places on screen that a label jump offers.
import { compileFor } from '../../navigation/search/patterns';
import { EditorScope } from '../../navigation/search/scope';
import { foldStart, lineAfter } from '../../display/view/lines';
import { lastVisibleLine } from '../../display/view/update';
import type { Editor } from '../../editor/editor';
import { type Bytes, toBytes, toUnicode } from '../../text/bytes';
import { comparePositions, type Position } from '../../text/position';
import { nextCharStart } from '../../text/utf8';

export type Direction = 'forward' | 'backward' | 'both';

/** The byte indexes of the places in a line's text. */
export type Finder = (text: Bytes) => number[];

export function patternFinder(editor: Editor, pattern: Bytes): Finder {
  const regex = compileFor(editor, pattern, { smartCase: true });
  const scope = new EditorScope(editor);
  return (text) => {
    const found: number[] = [];
    for (let match = regex.matchText(text, 0, scope); match;) {
      found.push(match.start);
      const next = nextCharStart(text, match.start);
      match = next < text.length ? regex.matchText(text, next, scope) : undefined;
    }
    return found;
  };
}

/** For a JavaScript pattern. */
export function nativeFinder(source: string): Finder {
  const regex = new RegExp(source, 'g');
  return (bytes) => {
    const text = toUnicode(bytes);
    return [...text.matchAll(regex)].map(({ index }) => toBytes(text.slice(0, index)).length);
  };
}

/** The lines on screen that are not in a closed fold. */
export function linesOnScreen(editor: Editor): number[] {
  const { window } = editor;
  const [lines, last] = [[] as number[], lastVisibleLine(editor.window)];
  for (let line = foldStart(window, window.view.topLine); line <= last; line = lineAfter(window, line)) {
    if (!window.folds.closedAt(line)) lines.push(line);
  }
  return lines;
}

/** The nearest to the cursor first, so that they get the shortest labels. */
export function findTargets(editor: Editor, lines: readonly number[], find: Finder, direction: Direction): Position[] {
  const { cursor } = editor.window;
  const side = { forward: [1], backward: [-1], both: [-1, 1] }[direction];
  const away = ({ line, col }: Position) =>
    line === cursor.line ? Math.abs(col - cursor.col) : line > cursor.line ? col : -col;
  return lines
    .flatMap((line) => find(editor.buffer.line(line)).map((col) => ({ line, col })))
    .filter((position) => side.includes(Math.sign(comparePositions(position, cursor))))
    .sort((a, b) => Math.abs(a.line - cursor.line) - Math.abs(b.line - cursor.line) || away(a) - away(b));
}

/** As many labels of one key as leave enough of two keys for the rest. No label is the start of another. */
export function makeLabels(keys: readonly Bytes[], wanted: number): Bytes[][] {
  const count = Math.min(wanted, keys.length ** 2);
  const singles = keys.length - Math.max(Math.ceil((count - keys.length) / (keys.length - 1)), 0);
  const pairs = keys.slice(singles).flatMap((first) => keys.map((second) => [first, second]));
  return [...keys.slice(0, singles).map((key) => [key]), ...pairs].slice(0, count);
}
