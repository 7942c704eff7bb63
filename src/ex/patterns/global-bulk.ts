// The commonest commands of `:global`, a pack of lines at a time. The first lines, which start the undo step, and the
// last, which leave the cursor, the marks and the registers as they should be, still run as commands.
import type { Pack } from '../../buffer/line-tree';
import { joinInPack } from '../../editing/operators/join';
import { parseSubstitute } from '../../editing/substitute/syntax';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { checkInterrupt } from '../../text/interrupt';
import { PackWriter } from '../../text/pack-writer';
import { lineStarts } from '../../text/packed-lines';
import { runOnEach, runOnLine } from './each-line';

type Runner = (editor: Editor, lines: readonly number[], command: Bytes) => void;

const FEWEST_LINES = 90;
/** Only the last deletes are still in the numbered registers afterwards. The last join may fail. */
const LAST_LINES = 9;

const DELETE = /^[ \t:]*d(?:e(?:l(?:e(?:te?)?)?)?)?[ \t]*_?[ \t]*$/;
const JOIN = /^[ \t:]*j(?:o(?:in?)?)?!?[ \t]*$/;
const SUBSTITUTE = /^s(?:ubstitute)?(?=[/#@!,;+])/;

/** Of the `lines` from the index `start` up to `end`, those up to `last`, counted from `first`. */
function indexesWithin(lines: readonly number[], start: number, end: number, first: number, last: number): number[] {
  const indexes: number[] = [];
  for (let next = start; next < end && lines[next] <= last; next++) indexes.push(lines[next] - first);
  return indexes;
}

/** For a command that takes away one line each time. `edit` does it at some indexes of a pack, with `reach` lines after each. */
function shorten(
  editor: Editor,
  lines: readonly number[],
  command: Bytes,
  reach: number,
  edit: (pack: Pack, indexes: number[], writer: PackWriter) => void,
): void {
  const { tree } = editor.buffer;
  const writer = new PackWriter();
  const end = lines.length - LAST_LINES;
  for (let done = 0; done < end;) {
    checkInterrupt(editor.host.interrupt);
    const line = lines[done] - done;
    const { first, last } = tree.packRange(line);
    const indexes = done > 0 ? indexesWithin(lines, done, end, first + done, last + done) : [];
    if (indexes.length > 0 && first + indexes.at(-1)! + reach > last && !tree.extendPack(last)) indexes.pop();
    const pack = indexes.length > 0 ? tree.packAt(line) : undefined;
    if (pack) edit(pack, indexes, writer);
    else if (!runOnLine(editor, line, command)) return;
    done += pack ? indexes.length : 1;
  }
  runOnEach(
    editor,
    lines.slice(end).map((line) => line - end),
    command,
  );
}

/** The text without the lines at these indexes, which ascend. */
function withoutLines(pack: Pack, indexes: readonly number[], writer: PackWriter): Bytes {
  const starts = lineStarts(pack);
  // Each line goes with the line feed after it, but for those at the very end, which take the one before them.
  let inner = indexes.length;
  let kept = pack.count;
  for (; inner > 0 && indexes[inner - 1] === kept - 1; inner--) kept--;
  if (kept === 0) return '';
  writer.begin(pack.text.slice(0, starts[kept] - 1));
  for (let done = 0; done < inner; done++) writer.replace(starts[indexes[done]], starts[indexes[done] + 1], '');
  return writer.finish();
}

const deleteEach: Runner = (editor, lines, command) =>
  shorten(editor, lines, command, 0, (pack, indexes, writer) =>
    editor.buffer.editPack({ kind: 'delete', pack, indexes, text: withoutLines(pack, indexes, writer) }),
  );

/** A line that is joined to the one above loses its turn. */
const joinEach: Runner = (editor, lines, command) => {
  let joined = 0;
  const due = lines.filter((line) => line !== joined && (joined = line + 1));
  const spaces = !command.includes('!');
  shorten(editor, due, command, 1, (pack, indexes, writer) => joinInPack(editor, pack, indexes, spaces, writer));
};

/** One `:substitute` goes through all the lines between the first and the last, and passes over the unmarked ones. */
const substituteEach: Runner = (editor, lines, command) => {
  const { buffer, search } = editor;
  const global = search.global!;
  const [first, last] = [lines[0], lines[lines.length - 1]];
  if (!runOnLine(editor, first, command)) return;
  global.only = new Uint8Array(buffer.lineCount + 1);
  for (const line of lines) global.only[line] = 1;
  const isDone = runOnLine(editor, lines[1], `.,${last - 1}${command}`);
  global.only = undefined;
  if (isDone) runOnLine(editor, last, command);
};

/** Whether it changes each line by itself, into one line, whatever has been done to the others. */
function isPlainSubstitution({ options, search }: Editor, command: Bytes): boolean {
  const name = SUBSTITUTE.exec(command)?.[0];
  if (!name || options.edcompatible || command.includes('\n')) return false;
  const argument = command.slice(name.length);
  const { given, flags, count, end, error } = parseSubstitute(argument, options.magic, true);
  if (!given || error || count !== '' || end < argument.length || /[^geiI]/.test(flags)) return false;
  const pattern = given.pattern || search.last?.text;
  return pattern !== undefined && !/\\[n_]|[%~]/.test(pattern) && !/^\\=|^%$|\\r|[\r~]/.test(given.replacement);
}

/** Undefined if the command has to run on each line. */
export function bulkRunnerFor(editor: Editor, lines: readonly number[], command: Bytes): Runner | undefined {
  const { autocommands, buffer, locks, modifiers, script } = editor;
  const mayChange =
    buffer.options.modifiable && !buffer.options.readonly && !locks.text.isHeld && !locks.sandbox.isHeld;
  if (lines.length <= FEWEST_LINES || !mayChange) return undefined;
  if (DELETE.test(command)) return autocommands.has('TextYankPost') ? undefined : deleteEach;
  if (buffer.properties.isUsed || buffer.listeners || modifiers.lockmarks || script.isVim9) return undefined;
  return JOIN.test(command) ? joinEach : isPlainSubstitution(editor, command) ? substituteEach : undefined;
}
