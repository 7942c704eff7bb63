// The keys that search.
import { clampCursor } from '../../../navigation/cursor/cursor';
import { noteJump } from '../../../navigation/cursor/jumps';
import { runSearchCommand, type SearchCommand, type SearchResult } from '../../../navigation/search/command';
import { wordAtCursor } from '../../../navigation/search/cursor-word';
import { findDeclaration } from '../../../navigation/search/declaration';
import { type IncludeAction, searchIncludesForWord } from '../../../workspace/lookup/includes';
import { addToSearchHistory } from '../../../navigation/search/last-pattern';
import { selectMatch } from '../../../navigation/search/select-match';
import type { Editor } from '../../../editor/editor';
import type { Bytes } from '../../../text/bytes';
import { isKeyword } from '../../../text/char-class';
import { vimError } from '../../../text/errors';
import { control, Key } from '../../../text/keys';
import { samePosition } from '../../../text/position';
import { codePointAt, lastCharStart } from '../../../text/utf8';
import { readCommandLine } from '../../command-line/loop';
import { CANCELLED, FAILED, type KeyEntry, motion, MOVED, type Moved, normalCommand } from '../grammar/command';

const SEARCH_TRAITS = { span: 'exclusive', usesRegisterOne: true, opensFolds: 'search' } as const;

function arrive(editor: Editor, { position, span }: SearchResult): Moved {
  noteJump(editor);
  editor.window.moveTo(position);
  clampCursor(editor);
  return { span };
}

const searchFor = (editor: Editor, command: SearchCommand): Moved => arrive(editor, runSearchCommand(editor, command));

const typedSearch = (type: '/' | '?', summary: string): KeyEntry =>
  motion({
    ...SEARCH_TRAITS,
    keys: [type],
    summary,
    move({ editor, count1: count }) {
      const text = readCommandLine(editor, { type, count });
      if (text === undefined) return CANCELLED;
      const repeated = editor.options.cpoptions.includes('r')
        ? ''
        : text.replace(/[\0-\x1f\x7f]/g, `${control('v')}$&`);
      return {
        ...searchFor(editor, { text, forward: type === '/', count, from: editor.commandLine.searchStart }),
        repeatKeys: repeated + Key.NL,
      };
    },
  });

const repeatedSearch = (key: string, summary: string, reverse: boolean): KeyEntry =>
  motion({
    ...SEARCH_TRAITS,
    keys: [key],
    summary,
    move({ editor, count1: count }) {
      const from = editor.window.cursor;
      const result = runSearchCommand(editor, { text: '', reverse, count });
      const moved = arrive(editor, result);
      // An offset can put the cursor back where it was, which must not trap it.
      const isTrapped = samePosition(from, editor.window.cursor) && !result.wrapped && result.span !== 'linewise';
      return isTrapped ? searchFor(editor, { text: '', reverse, count: count + 1 }) : moved;
    },
  });

function wordPattern({ options, buffer }: Editor, word: Bytes, forward: boolean, isWhole: boolean): Bytes {
  const special = `/^$\\${forward ? '' : '?'}${options.magic ? '.*~[' : ''}`;
  const edge = (col: number, atom: Bytes): Bytes =>
    isWhole && isKeyword(codePointAt(word, col), buffer.keywords) ? atom : '';
  const escaped = [...word].map((byte) => (special.includes(byte) ? `\\${byte}` : byte)).join('');
  return edge(0, '\\<') + escaped + edge(lastCharStart(word), '\\>');
}

const wordSearch = (keys: string[], summary: string, forward: boolean, isWhole: boolean): KeyEntry =>
  motion({
    ...SEARCH_TRAITS,
    keys,
    summary,
    move({ editor, count1: count }) {
      const { window } = editor;
      const word = wordAtCursor(editor.window);
      if (!word) throw vimError('E348');
      const text = wordPattern(editor, word.text, forward, isWhole);
      addToSearchHistory(editor, text);
      noteJump(editor);
      window.moveTo({ line: window.cursor.line, col: word.col });
      window.moveTo(runSearchCommand(editor, { text, forward, count, ignoresSmartCase: true }).position);
      return MOVED;
    },
  });

const matchSelection = (key: string, summary: string, forward: boolean): KeyEntry =>
  motion({
    keys: [key],
    summary,
    span: 'inclusive',
    opensFolds: 'search',
    move: ({ editor, count1 }) => (selectMatch(editor, forward, count1) ? MOVED : FAILED),
  });

const declaration = (key: string, summary: string, isLocal: boolean): KeyEntry =>
  motion({
    keys: [key],
    summary,
    span: 'exclusive',
    jump: true,
    opensFolds: 'search',
    move({ editor, count }) {
      const word = wordAtCursor(editor.window, 'keyword');
      if (!word) throw vimError('E349');
      const position = findDeclaration(editor, word.text, { isLocal, inOpenBlock: count === 1 });
      if (position) editor.search.forward = true;
      return position ?? FAILED;
    },
  });

/** The key goes after `[` to look from the top, and after `]` to look from below the cursor. */
const includeSearch = (key: string, action: IncludeAction, definitions: boolean, summary: string): KeyEntry =>
  normalCommand({
    keys: [`[${key}`, `]${key}`],
    atCursors: 'first',
    summary: `${summary} the word under the cursor, included files too; with ] from below the cursor.`,
    run: ({ editor, keys, count }) => searchIncludesForWord(editor, action, definitions, count, keys[0] === '['),
  });

export const searchKeys: readonly KeyEntry[] = [
  typedSearch('/', 'To the [count]th match of a pattern after the cursor, with an offset if one is given.'),
  typedSearch('?', 'To the [count]th match of a pattern before the cursor, with an offset if one is given.'),
  repeatedSearch('n', 'Repeat the last search [count] times.', false),
  repeatedSearch('N', 'Repeat the last search [count] times, in the other direction.', true),
  wordSearch(['*'], 'To the next whole word that is the same as the one under the cursor.', true, true),
  wordSearch(
    ['#', '<Char-163>'],
    'To the previous whole word that is the same as the one under the cursor.',
    false,
    true,
  ),
  wordSearch(['g*'], 'As *, and also inside other words.', true, false),
  wordSearch(['g#'], 'As #, and also inside other words.', false, false),
  matchSelection('gn', 'Select the match of the last pattern under the cursor, or the next one.', true),
  matchSelection('gN', 'Select the match of the last pattern under the cursor, or the previous one.', false),
  declaration('gd', 'To the first use of the word under the cursor in this function.', true),
  declaration('gD', 'To the first use of the word under the cursor in this file.', false),
  includeSearch('i', 'show', false, 'Show the [count]th line that has'),
  includeSearch('I', 'list', false, 'List the lines that have'),
  includeSearch('<Tab>', 'jump', false, 'Go to the [count]th line that has'),
  includeSearch('d', 'show', true, 'Show the [count]th definition of'),
  includeSearch('D', 'list', true, 'List the definitions of'),
  includeSearch('<C-D>', 'jump', true, 'Go to the [count]th definition of'),
  normalCommand({
    keys: ['&'],
    summary: 'Repeat the last :substitute on [count] lines, without its flags.',
    modes: ['normal'],
    run({ editor, count1 }) {
      editor.typeahead.stuff(`:${count1 > 1 ? `.,.+${count1 - 1}` : ''}s${Key.NL}`);
    },
  }),
  normalCommand({
    keys: ['g&'],
    atCursors: 'first',
    summary: 'Repeat the last :substitute on every line, with its flags and the pattern that was used last.',
    run: ({ editor }) => void editor.commands.run('%s//~/&'),
  }),
];
