// Toggling comments, by 'commentstring' and 'comments'.
import { commentParts } from '../../navigation/lexical/comments';
import { commentAround } from '../../display/folds/define';
import { linesOf, markChange, type Region } from '../../navigation/cursor/region';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { isBlankLine, skipBlanks, trimBlanks, trimBlanksEnd } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { VimError } from '../../text/errors';
import type { LineRange } from '../../text/position';
import type { Plugin, PluginMapping } from '../definition/plugin';
import { objectKeys, operatorKeys } from './commands';
import { replaceSpan, spanOf, textIn } from './span';

/** What opens and what closes a comment; a line comment has nothing to close it. */
type Markers = readonly [open: Bytes, close: Bytes];

function lineMarkers(buffer: TextBuffer): Markers {
  const [open, close] = commentAround(buffer).map(trimBlanks);
  if (open === '') throw new VimError("There is no comment syntax here: set 'commentstring'");
  return [open, close];
}

function blockMarkers(buffer: TextBuffer): Markers {
  const given = lineMarkers(buffer);
  const start = commentParts(buffer).find(({ flags }) => flags.includes('s') && !flags.includes('O'));
  const end = start?.next?.next;
  // The default of 'comments' has the block comment of C, which only suits a language with its line comment.
  const fits = start && end && (start.text !== '/*' || given[0] === '//');
  return given[1] === '' && fits ? [start.text, end.text] : given;
}

function isCommented(text: Bytes, [open, close]: Markers): boolean {
  const body = trimBlanks(text);
  return body.length >= open.length + close.length && body.startsWith(open) && body.endsWith(close);
}

const commented = (text: Bytes, [open, close]: Markers): Bytes => `${open} ${text}${close && ' '}${close}`;

function uncommented(text: Bytes, [open, close]: Markers): Bytes {
  const start = skipBlanks(text);
  const body = text.slice(start + open.length).replace(/^ /, '');
  const bare = close === '' ? body : trimBlanksEnd(body).slice(0, -close.length).replace(/ $/, '');
  return bare === '' ? '' : text.slice(0, start) + bare;
}

/** Uncomments lines that all are comments. Otherwise comments each, at the indent that they share. Blank lines stay. */
function toggleLines(editor: Editor, region: Region): void {
  const { buffer } = editor;
  const range = linesOf(region);
  const markers = lineMarkers(buffer);
  const lines = buffer.lines(range);
  const filled = lines.filter((text) => !isBlankLine(text));
  const removes = filled.every((text) => isCommented(text, markers));
  const shared = filled.reduce((least, text) => Math.min(least, skipBlanks(text)), Infinity);
  if (filled.length === 0) return;
  const toggle = (text: Bytes) =>
    removes ? uncommented(text, markers) : text.slice(0, shared) + commented(text.slice(shared), markers);
  buffer.replaceLines(
    range.first,
    lines.length,
    lines.map((text) => (isBlankLine(text) ? text : toggle(text))),
  );
  markChange(editor, { line: range.first, col: 0 }, { line: range.last, col: 0 });
}

/** In a language that has no block comments, it toggles the lines. */
function toggleBlock(editor: Editor, region: Region): void {
  const { buffer } = editor;
  const markers = blockMarkers(buffer);
  if (markers[1] === '') return toggleLines(editor, region);
  const { first, last } = linesOf(region);
  const whole = {
    start: { line: first, col: skipBlanks(buffer.line(first)) },
    end: { line: last, col: buffer.line(last).length },
  };
  const span = region.kind === 'char' ? spanOf(buffer, region) : whole;
  const text = textIn(buffer, span);
  replaceSpan(buffer, span, isCommented(text, markers) ? uncommented(text, markers) : commented(text, markers));
}

function commentedLines({ buffer, window }: Editor): LineRange | undefined {
  const markers = lineMarkers(buffer);
  const isComment = (line: number): boolean => isCommented(buffer.line(line), markers);
  let [first, last] = [window.cursor.line, window.cursor.line];
  if (!isComment(first)) return undefined;
  while (isComment(first - 1)) first--;
  while (isComment(last + 1)) last++;
  return { first, last };
}

export const commentary: Plugin = (context) => {
  const { editor } = context;
  const lines = operatorKeys(context, 'comment', (_, region) => toggleLines(editor, region));
  const block = operatorKeys(context, 'blockComment', (_, region) => toggleBlock(editor, region));
  const object = objectKeys(context, 'commentObject', () => commentedLines(editor));
  const byLines = (keys: string, lineKeys: string): PluginMapping[] => [
    { modes: 'nx', keys, summary: 'Comment or uncomment the lines of a motion or of the area.', does: lines },
    { modes: 'n', keys: lineKeys, summary: 'Comment or uncomment [count] lines.', does: `${lines}_` },
    { modes: 'o', keys, summary: 'The commented lines around the cursor.', does: object },
  ];
  // Users of vscode-neovim map their own keys to these.
  const named = byLines('<Plug>VSCodeCommentary', '<Plug>VSCodeCommentaryLine');
  if (!context.settings.commentary) return { mappings: named };
  return {
    mappings: [
      ...named,
      ...byLines('gc', 'gcc'),
      { modes: 'nx', keys: 'gC', summary: 'Put text in a block comment, or take it out of one.', does: block },
      {
        modes: 'n',
        keys: 'gCC',
        summary: 'Put [count] lines in a block comment, or take them out.',
        does: `${block}_`,
      },
    ],
  };
};
