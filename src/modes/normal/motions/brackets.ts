// `%`, and the `[` and `]` motions to unmatched brackets, comments, conditionals and methods (:help various-motions).
import { moveToLine } from '../../../navigation/cursor/cursor';
import { noteJump } from '../../../navigation/cursor/jumps';
import {
  findCommentEnd,
  findCommentStart,
  findDirective,
  findMatch,
  findUnmatched,
} from '../../../navigation/motions/brackets';
import { Walker } from '../../../navigation/motions/walker';
import type { Editor } from '../../../editor/editor';
import type { Position } from '../../../text/position';
import { FAILED, type Motion, motion, type Span } from '../grammar/command';
import { coverLastChar } from './horizontal';

type Finder = (editor: Editor, from: Position) => Position | undefined;

const unmatched =
  (wanted: string, nesting: string, forward: boolean): Finder =>
  (editor, from) =>
    findUnmatched(editor, from, { wanted, nesting, forward });

/** Each find from the one before, up to `count` of them. */
function findRepeatedly(editor: Editor, find: Finder, count: number): Position[] {
  const found: Position[] = [];
  for (let at = find(editor, editor.window.cursor); at; at = find(editor, at)) if (found.push(at) === count) break;
  return found;
}

const outward = (keys: string[], summary: string, find: Finder, span: Span = 'exclusive'): Motion =>
  motion({
    keys,
    summary,
    span,
    jump: true,
    opensFolds: 'block',
    move: ({ editor, count1 }) => findRepeatedly(editor, find, count1).at(-1) ?? FAILED,
  });

/**
 * The outermost braces around the cursor are a class, and those just inside them its methods. `wantsExit` asks for the
 * brace by which a scan in this direction leaves a method: its end going forward, its start going back.
 */
function findMethodEdge(editor: Editor, forward: boolean, wantsExit: boolean, count: number): Position | undefined {
  const exit = forward ? '}' : '{';
  const findExit = unmatched(exit, forward ? '{' : '}', forward);
  const enclosing = findRepeatedly(editor, findExit, Infinity);
  let found = enclosing.at(-2);
  let isInClass = enclosing.length > 0;
  const at = new Walker(editor.buffer, found ?? editor.window.cursor);
  for (let left = count - Number(found !== undefined && wantsExit); left > 0; left--) {
    do if ((forward ? at.forward() : at.backward()) === 'stuck') return found;
    while (!at.isOn('{}'));
    if (wantsExit ? at.char === exit : left === 1) return at.position;
    found = isInClass ? findExit(editor, at) : at.position;
    if (!found) return undefined;
    at.position = found;
    isInClass = true;
  }
  return found;
}

const method = (keys: string, summary: string): Motion =>
  motion({
    keys: [keys],
    summary,
    span: 'exclusive',
    jump: true,
    opensFolds: 'block',
    move: ({ editor, count1 }) =>
      findMethodEdge(editor, keys[0] === ']', keys === '[m' || keys === ']M', count1) ?? FAILED,
  });

export const bracketMotions: readonly Motion[] = [
  motion({
    keys: ['%'],
    summary:
      'To the match of the next bracket, comment mark or `#if` in the line; with a count, that percentage into the file.',
    span: 'inclusive',
    usesRegisterOne: true,
    opensFolds: 'percent',
    move({ editor, count }) {
      const { window } = editor;
      if (count > 100) return FAILED;
      if (count > 0) {
        noteJump(editor);
        moveToLine(editor, Math.ceil((count * window.buffer.lineCount) / 100));
        return { span: 'linewise' };
      }
      const match = findMatch(editor, window.cursor);
      if (!match) return FAILED;
      noteJump(editor);
      window.moveTo(match.to);
      coverLastChar(editor);
      return { span: match.isLinewise ? 'linewise' : 'inclusive' };
    },
  }),
  outward(['[('], 'Back to the [count]th unmatched `(`.', unmatched('(', ')', false)),
  outward(['[{'], 'Back to the [count]th unmatched `{`.', unmatched('{', '}', false)),
  outward(['])'], 'Forward to the [count]th unmatched `)`.', unmatched(')', '(', true)),
  outward([']}'], 'Forward to the [count]th unmatched `}`.', unmatched('}', '{', true)),
  outward(['[*', '[/'], 'Back to the [count]th start of a C comment.', (editor, from) =>
    findCommentStart(editor.buffer, from, true),
  ),
  outward([']*', ']/'], 'Forward to the [count]th end of a C comment.', findCommentEnd),
  outward(
    ['[#'],
    'Back to the [count]th unmatched `#if` or `#else`.',
    (editor, { line }) => findDirective(editor.buffer, line, false, true),
    'linewise',
  ),
  outward(
    [']#'],
    'Forward to the [count]th unmatched `#else` or `#endif`.',
    (editor, { line }) => findDirective(editor.buffer, line, true, true),
    'linewise',
  ),
  method(']m', 'Forward to the [count]th start of a method, in a language with braces.'),
  method(']M', 'Forward to the [count]th end of a method.'),
  method('[m', 'Back to the [count]th start of a method.'),
  method('[M', 'Back to the [count]th end of a method.'),
];
