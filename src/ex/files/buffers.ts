import { rememberedPosition } from '../../workspace/buffers/cursors';
import { deleteBuffer } from '../../workspace/windows/delete-buffer';
import { requireBufferMatching } from '../../files/find-buffer';
import { displayName, plural } from '../../files/buffer-names';
import { checkNotClosing, switchBuffer } from '../../workspace/switching/switch';
import type { Disposal } from '../../workspace/buffers/unload';
import { expandSpecials } from '../../workspace/arguments/specials';
import { describeTime } from '../../editing/undo/undo';
import { openAllBuffers } from '../../workspace/arguments/open-all';
import { inPreviewWindow, splitForBuffer, useOpenWindow } from '../../workspace/windows/show-buffer';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { passesFilter } from '../../editor/scripting/modifiers';
import { type ExCommand, exCommand, type Invocation } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import { displayWidth } from '../../text/columns';
import { vimError } from '../../text/errors';
import { ANY_NUMBER } from './edit';

const BUFFER_RANGE = { unit: 'buffers', default: 'current' } as const;
const LINE_COLUMN = 40;

export const countOf = ({ addressCount, range }: Invocation, fallback = 1): number =>
  addressCount > 0 ? range.last : fallback;

function bufferNumbered({ buffers }: Editor, number: number): TextBuffer {
  const buffer = buffers.get(number);
  if (!buffer) throw vimError('E86', number);
  return buffer;
}

/** With no alternate file, `#` stands for the first buffer in these commands. */
const alternateOrFirst = ({ window, buffers }: Editor): number => window.alternate || buffers.all()[0].number;

function bufferNamed(editor: Editor, invocation: Invocation): TextBuffer {
  const { argument } = invocation;
  if (argument === '') return bufferNumbered(editor, countOf(invocation, editor.buffer.number));
  if (argument === '#') return bufferNumbered(editor, alternateOrFirst(editor));
  if (/^0+$/.test(argument)) throw vimError('E939');
  if (/^\d+$/.test(argument)) return bufferNumbered(editor, Number(argument));
  if (/^\d+[ \t]/.test(argument)) throw vimError('E488b', argument.replace(/^\d+[ \t]+/, ''));
  return requireBufferMatching(editor, /^#\d/.test(argument) ? expandSpecials(editor, argument) : argument);
}

/** The buffers that `:bnext` goes through: the listed ones, or in a help buffer the help buffers. */
function peersOf({ buffers, buffer: current }: Editor): TextBuffer[] {
  const isHelp = ({ options }: TextBuffer) => options.buftype === 'help';
  return buffers
    .all()
    .filter((buffer) => (isHelp(current) ? isHelp(buffer) : buffer.options.buflisted && !isHelp(buffer)));
}

/** The `steps`th of `buffers` after the current one, or before it if negative, round the ends. */
function step(buffer: TextBuffer, buffers: TextBuffer[], steps: number): TextBuffer | undefined {
  const current = buffer;
  const before = buffers.filter(({ number }) => number < current.number).length;
  const start = steps > 0 && !buffers.includes(current) ? before - 1 : before;
  return buffers.at((start + steps) % buffers.length);
}

function stepOrFail(editor: Editor, steps: number): TextBuffer {
  const buffer = step(editor.buffer, peersOf(editor), steps);
  if (!buffer) throw vimError('E85');
  return buffer;
}

/** One that VS Code has changed need not be loaded yet. */
function changedBuffers({ workbench, buffers }: Editor): TextBuffer[] {
  const elsewhere = workbench?.buffersChangedElsewhere() ?? [];
  return buffers.all().filter((buffer) => buffer.isChanged || (!buffer.isLoaded && elsewhere.includes(buffer)));
}

function nextModified(editor: Editor, invocation: Invocation): TextBuffer {
  const buffer = step(editor.buffer, changedBuffers(editor), countOf(invocation));
  if (!buffer) throw vimError('E84');
  return buffer;
}

function atEnd({ buffers }: Editor, index: 0 | -1): TextBuffer {
  const buffer = buffers
    .all()
    .filter(({ options }) => options.buflisted)
    .at(index);
  if (!buffer) throw vimError('E85');
  return buffer;
}

type Shape = Partial<Pick<ExCommand, 'range' | 'count' | 'argument'>>;

/** A command that goes to a buffer, and its form that opens a window first. */
function going(
  names: string[],
  splitNames: string[],
  which: string,
  shape: Shape,
  pick: (editor: Editor, invocation: Invocation) => TextBuffer,
): ExCommand[] {
  const run = (editor: Editor, invocation: Invocation): void => {
    const buffer = pick(editor, invocation);
    const splits = invocation.name[0] === 's';
    if (splits) checkNotClosing(buffer);
    if (!splits || !useOpenWindow(editor, buffer)) {
      if (splits) splitForBuffer(editor);
      if (!switchBuffer(editor, buffer, { force: invocation.bang })) return;
    }
    if (invocation.plusCommand !== undefined) editor.commands.run(invocation.plusCommand);
  };
  const common = { ...shape, bang: true, plusCommand: true, leavesBuffer: true, run };
  return [
    exCommand({ ...common, names, summary: `Go to ${which}.` }),
    exCommand({ ...common, names: splitNames, summary: `Open a window on ${which}.` }),
  ];
}

/** Names are looked up one by one, so that an error comes after the buffers before it have gone. */
function* namedForDeletion(
  editor: Editor,
  { argument, addressCount, range }: Invocation,
  disposal: Disposal,
): Iterable<TextBuffer | undefined> {
  const { buffers } = editor;
  if (addressCount > 1 && argument !== '') throw vimError('E488b', argument);
  if (addressCount > 1) yield* buffers.all().filter(({ number }) => number >= range.first && number <= range.last);
  else if (addressCount === 1) yield buffers.get(range.last);
  if (/^0+$/.test(argument)) throw vimError('E939');
  for (const word of argument.match(/(?:\\.|[^ \t])+/g) ?? []) {
    if (word === '#') yield buffers.get(alternateOrFirst(editor));
    else
      yield /^\d+$/.test(word)
        ? buffers.get(Number(word))
        : requireBufferMatching(editor, word, { unlisted: disposal === 'wipe' });
  }
}

function deleteNamed(editor: Editor, invocation: Invocation, disposal: keyof typeof DELETIONS): void {
  const { messages, options, buffer: current } = editor;
  const { errorCount } = messages;
  let count = 0;
  let includesCurrent = false;
  const remove = (buffer: TextBuffer | undefined): void => {
    if (buffer?.exists && messages.attempt(() => deleteBuffer(editor, buffer, disposal, invocation.bang))) count++;
  };
  // In a range the current buffer goes last, so that none of the others is loaded to take its place.
  for (const buffer of namedForDeletion(editor, invocation, disposal)) {
    if (buffer === current && (invocation.addressCount > 1 || editor.layout.hasOneWindow)) includesCurrent = true;
    else remove(buffer);
  }
  if (includesCurrent) remove(current);
  if (count === 0 && messages.errorCount === errorCount) throw vimError(DELETIONS[disposal].none);
  if (count >= options.report && count > 0) messages.say(`${plural(count, 'buffer')} ${DELETIONS[disposal].verb}`);
}

const DELETIONS = {
  unload: { verb: 'unloaded', none: 'E515' },
  delete: { verb: 'deleted', none: 'E516' },
  wipe: { verb: 'wiped out', none: 'E517' },
} as const;

const deleting = (name: string, disposal: keyof typeof DELETIONS, summary: string): ExCommand =>
  exCommand({
    names: [name],
    summary,
    range: { unit: disposal === 'unload' ? 'loaded buffers' : 'buffers', default: 'current' },
    bang: true,
    leavesBuffer: true,
    argument: { completes: 'buffer' },
    run(editor, invocation) {
      if (invocation.addressCount > 0 || invocation.argument !== '') deleteNamed(editor, invocation, disposal);
      else deleteBuffer(editor, editor.buffer, disposal, invocation.bang);
    },
  });

/** The five columns of `:ls`. */
function indicators(window: Window, buffer: TextBuffer, isChanged: boolean): Bytes {
  const { options, isLoaded, windows, file, terminal } = buffer;
  return [
    options.buflisted ? ' ' : 'u',
    buffer === window.buffer ? '%' : buffer.number === window.alternate ? '#' : ' ',
    !isLoaded ? ' ' : windows.length > 0 ? 'a' : 'h',
    terminal ? (terminal.isRunning ? 'R' : 'F') : !options.modifiable ? '-' : options.readonly ? '=' : ' ',
    file.hasReadErrors ? 'x' : isChanged ? '+' : ' ',
  ].join('');
}

function listBuffers(editor: Editor, { argument, bang }: Invocation): void {
  const byTime = argument.includes('t');
  const wanted = argument.match(/[-+=auhx%#RF?]/g) ?? [];
  const changed = new Set(changedBuffers(editor));
  const buffers = editor.buffers.all().sort((a, b) => (byTime ? b.file.lastUsed - a.file.lastUsed : 0));
  for (const buffer of buffers) {
    const flags = indicators(editor.window, buffer, changed.has(buffer));
    const name = displayName(editor, buffer);
    const has = (flag: Bytes) =>
      flag === '='
        ? buffer.options.readonly
        : flag === '#'
          ? buffer.number === editor.window.alternate
          : flags.includes(flag);
    if ((flags[0] === 'u' && !bang && !argument.includes('u')) || !wanted.every(has) || !passesFilter(editor, name))
      continue;
    const start = `${String(buffer.number).padStart(3)}${flags} "${name}"`;
    const line =
      (buffer === editor.buffer ? editor.window.cursor : rememberedPosition(buffer, editor.window))?.line ?? 0;
    const end = byTime && buffer.file.lastUsed ? describeTime(editor, buffer.file.lastUsed) : `line ${line}`;
    editor.messages.line(start + ' '.repeat(Math.max(LINE_COLUMN - displayWidth(start), 1)) + end);
  }
}

const STEPS = { range: ANY_NUMBER, count: true };
const BY_NAME = { range: BUFFER_RANGE, argument: { completes: 'buffer' } };

export const bufferCommands = [
  ...going(['b[uffer]'], ['sb[uffer]'], 'buffer [N], or the one whose name matches', BY_NAME, bufferNamed),
  ...going(['bn[ext]'], ['sbn[ext]'], 'the [count]th next buffer', STEPS, (editor, given) =>
    stepOrFail(editor, countOf(given)),
  ),
  ...going(
    ['bN[ext]', 'bp[revious]'],
    ['sbN[ext]', 'sbp[revious]'],
    'the [count]th previous buffer',
    STEPS,
    (editor, given) => stepOrFail(editor, -countOf(given)),
  ),
  ...going(
    ['bf[irst]', 'br[ewind]'],
    ['sbf[irst]', 'sbr[ewind]'],
    'the first listed buffer',
    { range: ANY_NUMBER },
    (editor) => atEnd(editor, 0),
  ),
  ...going(['bl[ast]'], ['sbl[ast]'], 'the last listed buffer', { range: ANY_NUMBER }, (editor) => atEnd(editor, -1)),
  ...going(['bm[odified]'], ['sbm[odified]'], 'the [count]th next buffer that has changes', STEPS, nextModified),
  exCommand({
    names: ['pb[uffer]'],
    summary: 'Show a buffer in the preview window.',
    ...BY_NAME,
    bang: true,
    plusCommand: true,
    leavesBuffer: true,
    run(editor, invocation) {
      const buffer = bufferNamed(editor, invocation);
      inPreviewWindow(editor, () => {
        if (switchBuffer(editor, buffer, { force: invocation.bang }) && invocation.plusCommand)
          editor.commands.run(invocation.plusCommand);
      });
    },
  }),
  deleting('bun[load]', 'unload', 'Free the text of buffers and close their windows; they stay in the list.'),
  deleting('bd[elete]', 'delete', 'Unload buffers and take them off the list.'),
  deleting('bw[ipeout]', 'wipe', 'Remove buffers with all that belongs to them, marks and numbers too.'),
  exCommand({
    names: ['ls', 'buffers', 'files'],
    summary: 'List the buffers, with ! the unlisted ones too; flags pick those that have them.',
    bang: true,
    argument: {},
    run: listBuffers,
  }),
  exCommand({
    names: ['ba[ll]', 'sba[ll]', 'unh[ide]', 'sun[hide]'],
    summary: 'Open a window for each listed buffer, at most [count]; :unhide only for the loaded ones.',
    ...STEPS,
    leavesBuffer: true,
    run(editor, invocation) {
      const buffers = editor.buffers
        .all()
        .filter(({ options, isLoaded }) => options.buflisted && (isLoaded || invocation.name.endsWith('all')));
      openAllBuffers(editor, buffers, { limit: countOf(invocation, Infinity) });
    },
  }),
];
