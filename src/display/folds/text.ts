// What a closed fold shows (:help fold-foldtext).
import type { Editor } from '../../editor/editor';
import { splitMarkers } from '../../editor/folding/levels';
import { evaluateSetting, lookingAt, quietly } from '../../editor/scripting/option-expression';
import type { Window } from '../../editor/windows/window';
import { asStore } from '../../options/values';
import { isBlankLine, skipDigits, trimBlanks, trimBlanksEnd, trimBlanksStart } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { countLines, type LineRange } from '../../text/position';
import { printable } from '../../text/printable';
import { asInteger, asString } from '../../values/convert';
import { commentAround } from './define';

const lineCount = (range: LineRange): Bytes =>
  `${String(countLines(range)).padStart(3)} line${range.last > range.first ? 's' : ''}`;

/** Drops the fold markers, and the comment leader and trailer around them. */
function withoutMarkers({ options, buffer }: Window, line: Bytes): Bytes {
  const markers = splitMarkers(options.foldmarker);
  const [before, after] = commentAround(buffer);
  const comment = [trimBlanksEnd(before), trimBlanksStart(after)];
  const pending = comment.filter(Boolean);
  let kept = '';
  for (let at = 0; at < line.length;) {
    const marker = markers.find((each) => line.startsWith(each, at));
    const part = marker ?? pending.find((each) => line.startsWith(each, at));
    if (part === undefined) {
      kept += line[at++];
      continue;
    }
    at = marker ? skipDigits(line, at + part.length) : at + part.length;
    while (line[at] === ' ' || line[at] === '\t') at++;
    if (!marker) pending.splice(pending.indexOf(part), 1);
    else if (comment[0] !== '' && trimBlanksEnd(kept).endsWith(comment[0]))
      kept = trimBlanksEnd(kept).slice(0, -comment[0].length);
  }
  return kept;
}

/** `foldtext()`: the count and the first line that has text, by v:foldstart and v:foldend. */
export function defaultFoldText({ variables, window, buffer }: Editor): Bytes {
  const range = { first: asInteger(variables.get('foldstart')), last: asInteger(variables.get('foldend')) };
  if (range.first < 1 || range.last > buffer.lineCount) return '';
  let line = range.first;
  while (line < range.last && isBlankLine(buffer.line(line))) line++;
  let text = trimBlanksStart(buffer.line(line));
  if (/^\/[*/]/.test(text)) {
    const isBare = trimBlanks(text).length === 2 && line + 1 < range.last;
    text = isBare ? buffer.line(line + 1).replace(/^[ \t]*\*?/, '') : text.slice(2);
  }
  return `+-${asString(variables.get('folddashes'))}${lineCount(range)}: ${withoutMarkers(window, trimBlanksStart(text))}`;
}

/** The text of a closed fold, by 'foldtext'. */
export function foldText(editor: Editor, window: Window, range: LineRange): Bytes {
  const { folds, options } = window;
  const level = folds.around(range.first).findIndex((fold) => folds.showsClosed(fold)) + 1;
  const variables = { foldstart: range.first, foldend: range.last, foldlevel: level, folddashes: '-'.repeat(level) };
  const evaluate = () => asString(evaluateSetting(editor, asStore(options), 'foldtext'));
  const text =
    options.foldtext &&
    editor.variables.with(variables, () => quietly(editor, () => lookingAt(editor, window, evaluate)));
  if (text === undefined || options.foldtext === '') return `+--${lineCount(range)} folded `;
  return printable(text.replaceAll('\t', ' '));
}
