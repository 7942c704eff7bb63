// The matches that come from beyond plain text: included files, macro definitions, tags and ex commands.
import type { CompletionItem } from '../../editor/modes/completion';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import type { Bytes } from '../../text/bytes';
import { commandContext } from '../command-line/context';
import { findMatches } from '../command-line/matches';
import { includedFiles } from '../../workspace/lookup/included-files';
import { matchString } from '../../navigation/search/patterns';
import { findTags } from '../../workspace/tags/find';
import { cursorLine } from '../../editing/typing/characters';
import { keywordsIn, type LineScanner, type Query, scanText } from './query';

function inIncluded(editor: Editor, scan: LineScanner): CompletionItem[] {
  return includedFiles(editor).flatMap(({ name, lines }) =>
    scanText(editor, lines, scan).map((item) => ({ ...item, file: name })),
  );
}

/** The current buffer from its top, without the text that is being completed. */
function inOwnLines(editor: Editor, { request: { start } }: Query, scan: LineScanner): CompletionItem[] {
  const lines = editor.buffer.lines();
  const text = cursorLine(editor.window);
  lines[start.line - 1] = text.slice(0, start.col) + text.slice(editor.window.cursor.col);
  return scanText(editor, lines, scan);
}

export function includedMatches(editor: Editor, query: Query, takesOwn: boolean): CompletionItem[] {
  return [...(takesOwn ? inOwnLines(editor, query, query.scanWords) : []), ...inIncluded(editor, query.scanWords)];
}

/** The names that follow a match of 'define'. */
export function definitionMatches(editor: Editor, query: Query): CompletionItem[] {
  const { options, keywords } = editor.buffer;
  const scan: LineScanner = (text) => {
    const end = matchString(editor, options.define, text, { ignoreCase: false })?.end;
    const name = end === undefined ? undefined : keywordsIn(text.slice(end), keywords)[0]?.[1];
    return name !== undefined && query.accepts(name) ? [[0, query.item(name)]] : [];
  };
  return [...inOwnLines(editor, query, scan), ...inIncluded(editor, scan)];
}

/** The line that a tag's search pattern looks for. */
const taggedLine = (address: Bytes): Bytes | undefined =>
  /^([/?])\^?(.*?)\$?\1$/.exec(address)?.[2].replace(/\\(.)/g, '$1');

/** With 'showfulltag', the tag's line is offered after its name. */
export function tagMatches(editor: Editor, { request: { text } }: Query, showsLines = false): CompletionItem[] {
  const name = `/^${text === '' ? '\\k\\k' : text.replace(/[\\.*[~^$]/g, '\\$&')}`;
  const tags = findTags(editor, { name, flags: 'ci' }) ?? [];
  const words = tags.flatMap((tag) => [tag.name, (showsLines && taggedLine(tag.address)) || tag.name]);
  return words.map((word) => ({ word, ignoresCase: editor.options.ignorecase }));
}

const typedCommand = (window: Window): Bytes => cursorLine(window).slice(0, window.cursor.col);

export const commandStart = (editor: Editor): number =>
  commandContext(editor, typedCommand(editor.window))?.start ?? editor.window.cursor.col;

export function commandMatches(editor: Editor): CompletionItem[] {
  const line = typedCommand(editor.window);
  const context = commandContext(editor, line);
  return context ? findMatches(editor, context, { line, caret: line.length }).map((word) => ({ word })) : [];
}
