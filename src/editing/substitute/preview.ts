// What a `:substitute` that is still being typed would do. Nothing changes, and no expression is evaluated.
import type { Editor } from '../../editor/editor';
import { expandTilde, LINE_BREAK, Replacement } from '../../regex/replacement';
import type { Bytes } from '../../text/bytes';
import { VimError } from '../../text/errors';
import type { Position } from '../../text/position';
import { compileStored, resolvePattern } from '../../navigation/search/last-pattern';
import { matchesIn, type ShownLines } from '../../navigation/search/matches';
import { parseSubstitute, resolveFlags } from './syntax';

interface PreviewedReplacement {
  readonly start: Position;
  /** Excluded. */
  readonly end: Position;
  /** A line break in it is a line feed. Undefined while only the pattern is typed, for `\=`, and with the flag `n`. */
  readonly text: Bytes | undefined;
}

function preview(editor: Editor, commandLine: Bytes, lines: ShownLines): PreviewedReplacement[] {
  const outline = editor.commands.outline(commandLine);
  const { name, argumentStart } = outline;
  if (name !== 'substitute' && name !== 'smagic' && name !== 'snomagic') return [];
  const magic = name === 'substitute' ? editor.options.magic : name === 'smagic';
  const argument = commandLine.slice(argumentStart);
  const { given, flags: letters, count } = parseSubstitute(argument, magic, true);
  const range = outline.range();
  const hasReplacement = given !== undefined && given.end <= argument.length;
  if (!given || !range || (given.pattern === '' && !hasReplacement)) return [];

  const flags = resolveFlags(editor, letters, false);
  const pattern = resolvePattern(editor, given.pattern, given.slot);
  const regex = compileStored(editor, given.pattern === '' ? pattern : { ...pattern, magic }, flags.ignoreCase);
  const template = expandTilde(given.replacement, editor.search.expandedReplacement ?? '', magic);
  const isShown = hasReplacement && !flags.countOnly && !given.replacement.startsWith('\\=');
  const replacement = isShown ? new Replacement(template, { magic, forLines: true }) : undefined;
  const first = Math.max(count === '' ? range.first : range.last, lines.first);
  const last = Math.min(count === '' ? range.last : range.last + Number(count) - 1, lines.last);
  return matchesIn(editor, editor.window, regex, { first, last, partOf: flags.all ? lines.partOf : undefined })
    .filter((match, index, all) => flags.all || all[index - 1]?.start.line !== match.start.line)
    .map((match) => ({
      start: match.start,
      end: match.end,
      text: replacement?.expand(match).replaceAll(LINE_BREAK, '\n'),
    }));
}

/** The replacements within `lines` of the current window. Empty for any other command, and for a malformed one. */
export function previewSubstitute(editor: Editor, commandLine: Bytes, lines: ShownLines): PreviewedReplacement[] {
  try {
    return preview(editor, commandLine, lines);
  } catch (error) {
    if (error instanceof VimError) return [];
    throw error;
  }
}
