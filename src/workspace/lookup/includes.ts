// Shows, lists or goes to the uses and the definitions of a name: `[I`, `:ijump` and their kin.
import type { Editor } from '../../editor/editor';
import type { TextBuffer } from '../../editor/buffers/buffer';
import { skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { isKeyword } from '../../text/char-class';
import { vimError } from '../../text/errors';
import type { LineRange } from '../../text/position';
import { jumpToFile } from '../switching/edit';
import { leaderOf } from '../../navigation/lexical/comments';
import { clampCursor } from '../../navigation/cursor/cursor';
import { withTilde } from '../../files/paths';
import { printedText } from '../../display/reports/print-line';
import { inPreviewWindow } from '../windows/show-buffer';
import { splitWindow } from '../windows/split';
import { wordAtCursor } from '../../navigation/search/cursor-word';
import { type SourceLine, sourceLines } from './included-files';
import { compileTyped } from '../../navigation/search/patterns';
import { EditorScope } from '../../navigation/search/scope';

export type IncludeAction = 'show' | 'list' | 'jump' | 'split' | 'preview';

interface IncludeSearch {
  readonly action: IncludeAction;
  /** Only what 'define' introduces, where `pattern` is plain text. */
  readonly definitions: boolean;
  readonly pattern: Bytes;
  readonly isWholeWord: boolean;
  readonly skipsComments: boolean;
  /** Overrides 'winfixbuf' and unsaved changes. */
  readonly force?: boolean;
  readonly count: number;
  readonly range: LineRange;
}

type Found = SourceLine & { readonly col: number };

/** Comments are those of 'comments' and of C, as far as one line tells. */
function isInComment(buffer: TextBuffer, text: Bytes, col: number): boolean {
  if (!/^#[ \t]*define/.test(text) && leaderOf(buffer, text)) return true;
  const before = text.slice(0, col).replace(/\/\*.*?\*\//g, '');
  return /\/[/*]/.test(before) || (text[skipBlanks(text)] === '*' && !before.includes('*/'));
}

/** The result gives the column of the match in a line. */
function matcherFor(
  editor: Editor,
  { definitions, pattern, isWholeWord, skipsComments }: IncludeSearch,
): (text: Bytes) => number | undefined {
  const { keywords, options } = editor.buffer;
  const scope = new EditorScope(editor);
  const source = definitions ? `\\V${pattern.replaceAll('\\', '\\\\')}` : pattern;
  const regex = compileTyped(editor, isWholeWord ? `\\<${source}\\>` : source);
  const define = definitions ? compileTyped(editor, options.define, { ignoreCase: false }) : undefined;
  return (text) => {
    let from = define ? define.matchText(text, 0, scope)?.end : 0;
    if (from === undefined) return undefined;
    while (define && from < text.length && !isKeyword(text.charCodeAt(from), keywords)) from++;
    const col = regex.matchText(text, from, scope)?.start;
    if (col === undefined || define) return col === from ? col : undefined;
    return skipsComments && isInComment(editor.buffer, text, col) ? undefined : col;
  };
}

function* matchingLines(editor: Editor, search: IncludeSearch): Generator<Found> {
  const matcher = matcherFor(editor, search);
  for (const place of sourceLines(editor, search.range)) {
    const col = place.inclusion ? undefined : matcher(place.file.lines[place.line - 1]);
    if (col !== undefined) yield { ...place, col };
  }
}

/** A definition goes on while its lines end in a backslash. */
function show(editor: Editor, { file, line }: Found, definitions: boolean, number?: number): void {
  const { messages } = editor;
  for (let at = line; at <= file.lines.length; at++) {
    const text = file.lines[at - 1];
    if (number !== undefined) {
      messages.line(`${String(number).padStart(3)}: `);
      messages.write(`${String(at).padStart(4)} `, 'LineNr');
    } else if (at > line || !messages.isCapturing) messages.line();
    messages.write(printedText(editor.window, text, false));
    if (!definitions || !text.endsWith('\\')) break;
  }
}

/** Returns whether there was anything to list. */
function list(editor: Editor, search: IncludeSearch): boolean {
  let previous: Found | undefined;
  let number = 0;
  for (const found of matchingLines(editor, search)) {
    if (found.file !== previous?.file) editor.messages.line(withTilde(editor, found.file.name), 'Directory');
    show(editor, found, search.definitions, ++number);
    previous = found;
  }
  return number > 0;
}

function goTo(editor: Editor, { file, line, col }: Found, force = false): void {
  if (!jumpToFile(editor, file.depth === 0 ? { buffer: editor.buffer } : { name: file.name, force })) return;
  editor.window.moveTo({ line, col });
  clampCursor(editor);
}

export function searchIncludes(editor: Editor, search: IncludeSearch): void {
  const { action, definitions } = search;
  const { buffer } = editor;
  let left = search.count;
  if (action === 'list' && list(editor, search)) return;
  for (const found of action === 'list' ? [] : matchingLines(editor, search)) {
    if (--left > 0) continue;
    const isOwn = found.file.depth === 0;
    if (isOwn && found.line === editor.window.cursor.line && action !== 'preview') throw vimError('E387');
    if (action === 'show') return show(editor, found, definitions);
    if (action === 'split') splitWindow(editor);
    if (action !== 'preview') return goTo(editor, found, search.force);
    return inPreviewWindow(editor, () => {
      if (!isOwn || jumpToFile(editor, { buffer })) goTo(editor, found);
    });
  }
  throw vimError(definitions ? 'E388' : 'E389');
}

/** For the keys: the word under the cursor, from the top or from below the cursor. A `count` of 0 passes over comments. */
export function searchIncludesForWord(
  editor: Editor,
  action: IncludeAction,
  definitions: boolean,
  count: number,
  fromTop = true,
): void {
  const word = wordAtCursor(editor.window, 'keyword');
  if (!word) throw vimError('E349');
  const range = { first: fromTop ? 1 : editor.window.cursor.line + 1, last: editor.buffer.lineCount };
  const skipsComments = count === 0 && action !== 'list';
  searchIncludes(editor, { action, definitions, pattern: word.text, isWholeWord: true, skipsComments, count, range });
}
