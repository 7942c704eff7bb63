// The keys of Command-line mode (:help ex-edit-index). Those of completion come before these, in `wildcards.ts`.
import { readDigraph } from '../../editing/input/digraphs';
import { readLiteralKey } from '../../editing/input/literal-key';
import { expandAbbreviation } from '../../editor/input/abbreviations';
import { runMappedCommand } from '../../editor/input/mapped-command';
import { MapMode } from '../../editor/input/mappings';
import { readKey, unreadKey } from '../../editor/input/read-key';
import type { Bytes } from '../../text/bytes';
import { charClass } from '../../text/char-class';
import { control, Key, keyText } from '../../text/keys';
import { codePointAt, nextCharStart, previousCharStart } from '../../text/utf8';
import { insertRegister, replaceWithExpression } from './registers';
import type { LineKey, Outcome, Session } from './session';

/** A Visual range before an abbreviation is not part of it. */
export function expandsAbbreviation({ editor, line }: Session, key: Bytes): boolean {
  return expandAbbreviation(editor, key, line.text.slice(0, line.caret).replace(/^[ \t]*('.,'.)?/, ''));
}

/** In Ex mode, a backslash before the line break continues the line. */
function accept(session: Session, key: Bytes): Outcome {
  const { editor, line } = session;
  if (editor.mode.ex && key !== Key.Esc && line.caret === line.text.length && line.text.endsWith('\\'))
    return line.insert('\n');
  return expandsAbbreviation(session, key) ? undefined : 'accept';
}

const orInsert = (wasUsed: boolean): Outcome => (wasUsed ? undefined : 'insert');

function eraseBack({ editor, line }: Session): Outcome {
  if (line.text === '' && line.request.prompt === undefined && line.type !== '@' && !editor.mode.ex) return 'cancel';
  line.replace(previousCharStart(line.text, line.caret), line.caret, '');
}

function eraseWord({ editor, line }: Session): void {
  const { text } = line;
  const classBefore = (at: number) => charClass(codePointAt(text, previousCharStart(text, at)), editor.buffer.keywords);
  let start = line.caret;
  while (start > 0 && /[ \t]/.test(text[start - 1])) start--;
  for (const kind = classBefore(start); start > 0 && classBefore(start) === kind;)
    start = previousCharStart(text, start);
  line.replace(start, line.caret, '');
}

function insertRead({ line }: Session, pendingChar: Bytes, read: () => Bytes | undefined): void {
  line.pendingChar = pendingChar;
  const text = read();
  line.pendingChar = '';
  line.insert(text ?? '');
}

function afterBackslash(session: Session): Outcome {
  const { editor, line } = session;
  const key = readKey(editor, { map: false });
  if (key === control('n') || key === control('g')) return 'cancel';
  if (key === 'e' && !(line.type === '=' && editor.typeahead.lastWasTyped) && !line.request.secret)
    return replaceWithExpression(session);
  unreadKey(editor, key);
  return 'insert';
}

function toggleLanguage({ editor, line }: Session): void {
  const hasMappings = [editor, editor.buffer].some(({ mappings }) =>
    mappings.keys.some(({ modes }) => (modes & MapMode.Language) !== 0),
  );
  if (!hasMappings) return;
  line.usesLanguage = !line.usesLanguage;
  const { options } = editor.buffer;
  if ('/?@'.includes(line.type))
    options[line.type === '@' || options.imsearch === -1 ? 'iminsert' : 'imsearch'] = Number(line.usesLanguage);
}

function insertPasted({ editor, line }: Session): void {
  const next = () => readKey(editor, { map: false });
  for (let key = next(); key !== Key.PasteEnd && !editor.typeahead.lastWasFiller; key = next())
    line.insert(keyText(key) ?? '');
}

const moveCaret = (keys: string[], summary: string, to: (text: Bytes, caret: number) => number): LineKey => ({
  keys,
  summary,
  run({ line }) {
    line.caret = to(line.text, line.caret);
  },
});

const recall = (keys: string[], direction: 'older' | 'newer', matchesPrefix: boolean): LineKey => ({
  keys,
  summary: `Recall the next ${direction} line of the history${matchesPrefix ? ' that starts with the typed text' : ''}.`,
  run: ({ history }) => history.step(direction, matchesPrefix),
});

export const HISTORY_KEYS: readonly LineKey[] = [
  recall(['<Up>'], 'older', true),
  recall(['<Down>'], 'newer', true),
  recall(['<S-Up>', '<PageUp>', '<C-P>'], 'older', false),
  recall(['<S-Down>', '<PageDown>', '<C-N>'], 'newer', false),
];

export const LINE_KEYS: readonly LineKey[] = [
  ...HISTORY_KEYS,
  { keys: ['<CR>', '<NL>'], summary: 'Finish the line.', run: accept },
  {
    keys: ['<Esc>'],
    summary: 'Drop the line; from a mapping or a macro, finish it.',
    run(session, key) {
      const { typeahead, options } = session.editor;
      return typeahead.lastWasTyped && !options.cpoptions.includes('x') ? 'cancel' : accept(session, key);
    },
  },
  { keys: ['<C-C>'], summary: 'Drop the line.', run: () => 'cancel' },
  {
    keys: ['<C-Bslash>'],
    summary: 'With CTRL-N or CTRL-G, drop the line; with e, replace it by the value of an expression.',
    run: afterBackslash,
  },
  moveCaret(['<Left>'], 'One character left.', previousCharStart),
  moveCaret(['<Right>'], 'One character right.', nextCharStart),
  moveCaret(['<S-Left>', '<C-Left>'], 'Back by one WORD.', (text, caret) =>
    caret < 2 ? 0 : text.lastIndexOf(' ', caret - 2) + 1,
  ),
  moveCaret(['<S-Right>', '<C-Right>'], 'On to where the WORD ends.', (text, caret) =>
    Math.min(`${text}  `.indexOf(' ', caret + 1), text.length),
  ),
  moveCaret(['<C-B>', '<Home>', '<S-Home>', '<C-Home>'], 'To where the line begins.', () => 0),
  moveCaret(['<C-E>', '<End>', '<S-End>', '<C-End>'], 'To where the line ends.', (text) => text.length),
  {
    keys: ['<BS>', '<C-H>'],
    summary: 'Delete the character before the caret; on an empty line, drop it.',
    run: eraseBack,
  },
  {
    keys: ['<Del>'],
    summary: 'Delete the character at the caret; at the end, the one before it.',
    run(session) {
      session.line.caret = nextCharStart(session.line.text, session.line.caret);
      return eraseBack(session);
    },
  },
  { keys: ['<C-W>'], summary: 'Delete the word before the caret.', run: eraseWord },
  { keys: ['<C-U>'], summary: 'Delete all before the caret.', run: ({ line }) => line.replace(0, line.caret, '') },
  {
    keys: ['<Insert>'],
    summary: 'Switch between inserting and overstriking.',
    run({ line }) {
      line.overstrikes = !line.overstrikes;
    },
  },
  {
    keys: ['<C-V>', '<C-Q>'],
    summary: 'Insert the next key as it is, or a character by its number.',
    run: (session) => insertRead(session, '^', () => readLiteralKey(session.editor)),
  },
  {
    keys: ['<C-K>'],
    summary: 'Insert a digraph.',
    run: (session) => insertRead(session, '?', () => readDigraph(session.editor)),
  },
  {
    keys: ['<C-R>'],
    summary: 'Insert a register, an expression, or the word, WORD, file name or line at the cursor.',
    run: insertRegister,
  },
  {
    keys: ['<C-]>'],
    summary: 'Expand an abbreviation and insert nothing more.',
    run: (session, key) => void expandsAbbreviation(session, key),
  },
  { keys: ['<C-^>'], summary: 'Switch the :lmap mappings on or off.', run: toggleLanguage },
  { keys: ['<C-D>'], summary: 'List the completions.', run: ({ wildcards }) => orInsert(wildcards.list()) },
  { keys: ['<C-A>'], summary: 'Insert all the completions.', run: ({ wildcards }) => orInsert(wildcards.insertAll()) },
  {
    keys: ['<C-L>'],
    summary: "Complete as far as all matches agree; with 'incsearch', add the character after the match.",
    run: ({ search, wildcards }) => orInsert(search.extend() || wildcards.insertLongest()),
  },
  {
    keys: ['<C-G>'],
    summary: "With 'incsearch', go to the next match.",
    run: ({ search }) => orInsert(search.step(true)),
  },
  {
    keys: ['<C-T>'],
    summary: "With 'incsearch', go to the previous match.",
    run: ({ search }) => orInsert(search.step(false)),
  },
  {
    keys: ['<Cmd>', '<ScriptCmd>'],
    summary: 'In a mapping, run an ex command and stay on this line.',
    run: ({ editor }, key) => void runMappedCommand(editor, key),
  },
  { keys: ['<PasteStart>'], summary: 'Insert pasted text as it is, up to <PasteEnd>.', run: insertPasted },
];
