// `:substitute` as a whole: what it remembers, where it leaves the cursor, and what it says.
import type { Editor } from '../../editor/editor';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { StoredPattern, SubstituteFlags } from '../../editor/modes/search-state';
import type { Regex } from '../../regex/regex';
import { expandTilde } from '../../regex/replacement';
import type { Bytes } from '../../text/bytes';
import { VimError, vimError } from '../../text/errors';
import { type LineRange, MAX_COL } from '../../text/position';
import { clampCursor, moveToColumn, moveToFirstNonBlank } from '../../navigation/cursor/cursor';
import { joinLines } from '../operators/join';
import { printLine } from '../../display/reports/print-line';
import { countOf } from '../../display/reports/report';
import {
  addToSearchHistory,
  compileStored,
  type PatternSlot,
  rememberPattern,
  resolvePattern,
} from '../../navigation/search/last-pattern';
import { Substitution } from './substitution';
import { parseSubstitute, resolveFlags } from './syntax';

/** Each `~` doubles the replacement, which must stay far from the longest string that JavaScript has. */
const MAX_TEMPLATE = 2 ** 26;

export interface SubstituteCommand {
  /** `:&` repeats with the last substitute pattern, and `:~` with whichever pattern was used last. */
  readonly kind: 'substitute' | '&' | '~';
  readonly argument: Bytes;
  readonly range: LineRange;
  /** The default is 'magic'. */
  readonly magic?: boolean;
}

/** Says "4 substitutions on 2 lines" if that is worth it, and returns whether it is. */
export function reportSubstitutions(editor: Editor, count: number, lines: number, countOnly = false): boolean {
  const { options, typeahead } = editor;
  const isWorthIt = count > options.report && (typeahead.lastWasTyped || lines > 1 || options.report < 1);
  if (!isWorthIt && !countOnly) return false;
  const what = countOnly ? `${count} ${count === 1 ? 'match' : 'matches'}` : countOf(count, 'substitution');
  editor.messages.say(`${what} on ${countOf(lines, 'line')}`);
  return true;
}

/** For `:substitute` and `:global`: resolves, remembers and compiles a pattern. E476 follows any error. */
export function preparePattern(
  editor: Editor,
  text: Bytes,
  {
    slot,
    saveAs,
    magic,
    ignoreCase,
  }: { slot?: PatternSlot; saveAs: PatternSlot[]; magic?: boolean; ignoreCase?: boolean },
): { pattern: StoredPattern; regex: Regex } {
  try {
    let pattern = resolvePattern(editor, text, slot);
    if (text !== '' && magic !== undefined) pattern = { text, magic, smartCase: true };
    addToSearchHistory(editor, text);
    rememberPattern(editor, pattern, ...saveAs);
    return { pattern, regex: compileStored(editor, pattern, ignoreCase) };
  } catch (error) {
    if (!(error instanceof VimError)) throw error;
    editor.messages.report(error);
    throw vimError('E476');
  }
}

function replacementFor({ search, options, modifiers }: Editor, given: Bytes | undefined): Bytes {
  const isRepeated = given === undefined || (given === '%' && options.cpoptions.includes('/'));
  const replacement = isRepeated ? search.replacement : given;
  if (replacement === undefined) throw vimError('E33');
  if (!modifiers.keeppatterns) search.replacement = replacement;
  return replacement;
}

function withCount(buffer: TextBuffer, range: LineRange, digits: Bytes, flags: SubstituteFlags): LineRange {
  if (digits === '') return range;
  const count = Number(digits);
  if (count === 0 && !flags.failsQuietly) throw vimError('E939');
  if (count >= MAX_COL) throw vimError('E1510', digits);
  return { first: range.last, last: Math.min(range.last + count - 1, buffer.lineCount) };
}

/** `:s/\n//` is a join, and leaves the cursor at the last joint. */
function joinRange(editor: Editor, { first, last }: LineRange, flags: string): void {
  preparePattern(editor, '\\n', { saveAs: ['substitute'] });
  const end = Math.min(last + 1, editor.buffer.lineCount);
  editor.window.cursor = { line: first, col: editor.window.cursor.col };
  if (end === first) return clampCursor(editor);
  joinLines(editor, { first, last: end }, { spaces: false, marks: true });
  if (!editor.search.global) reportSubstitutions(editor, end - first, 1);
  if (flags !== '' && flags !== 'g') printLine(editor, first, flags);
}

function finish(
  editor: Editor,
  substitution: Substitution,
  first: number,
  flags: SubstituteFlags,
  staysAtEnd: boolean,
): void {
  const { global } = editor.search;
  const { count, lineCount, isAsking } = substitution;
  const { line } = editor.window.cursor;
  const changed = global?.only ? { first: line, last: line } : { first, last: substitution.lastLine };
  if (!editor.modifiers.lockmarks) editor.buffer.marks.setChanged(changed);
  if (global) {
    global.substitutions += count;
    global.lines += lineCount;
    global.needsFirstNonBlank = true;
  } else {
    if (isAsking) clampCursor(editor);
    else if (staysAtEnd) moveToColumn(editor, MAX_COL);
    else moveToFirstNonBlank(editor.window);
    if (!reportSubstitutions(editor, count, lineCount, flags.countOnly) && isAsking) editor.messages.line();
  }
  if (flags.print !== '') printLine(editor, editor.window.cursor.line, flags.print);
}

export function substitute(editor: Editor, command: SubstituteCommand): void {
  const { search, window, buffer } = editor;
  const { kind, magic = editor.options.magic || editor.script.isVim9 } = command;
  const { given, flags: letters, count, error } = parseSubstitute(command.argument, magic, kind === 'substitute');
  if (error && !given) throw error;
  let template = replacementFor(editor, given?.replacement);
  if (given?.pattern === '\\n' && template === '' && /^[glp#]?$/.test(letters) && count === '' && !error) {
    return joinRange(editor, command.range, letters);
  }
  const flags = (search.flags = resolveFlags(editor, letters, !given));
  const range = withCount(editor.buffer, command.range, count, flags);
  if (error) throw error;
  if (!flags.countOnly && !buffer.options.modifiable) throw vimError('E21');

  const slot = letters.includes('r') || kind === '~' ? undefined : given ? given.slot : 'substitute';
  const { ignoreCase } = flags;
  const { pattern, regex } = preparePattern(editor, given?.pattern ?? '', {
    slot,
    saveAs: ['substitute'],
    magic,
    ignoreCase,
  });
  if (!template.startsWith('\\=')) {
    template = expandTilde(template, search.expandedReplacement ?? '', magic);
    if (template.length >= MAX_TEMPLATE) throw vimError('E1240');
    if (!editor.modifiers.keeppatterns) search.expandedReplacement = template;
  }

  const { cursor, wantedColumn } = window;
  const { savedLine } = buffer.undo;
  const substitution = new Substitution(editor, regex, template, flags, range, magic);
  try {
    substitution.run();
  } finally {
    search.flags = flags;
    // `U` doesn't take a substitution back.
    buffer.undo.savedLine = savedLine;
    if (flags.countOnly) window.cursor = cursor;
  }
  if (substitution.count > 0) finish(editor, substitution, range.first, flags, !given && wantedColumn === MAX_COL);
  else if (substitution.hasMatched) clampCursor(editor);
  else if (!search.global && !flags.failsQuietly) throw vimError('E486b', pattern.text);
}
