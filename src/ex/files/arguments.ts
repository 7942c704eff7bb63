import { checkMaySwitch, mayAbandon } from '../../workspace/switching/abandon';
import {
  argumentName,
  checkArgumentsUnlocked,
  editArgument,
  insertArguments,
  makeArguments,
  setArguments,
} from '../../workspace/arguments/arguments';
import { staysLoaded } from '../../workspace/buffers/unload';
import { expandFileNames, splitFileNames } from '../../files/glob';
import { fullPath } from '../../files/paths';
import { testString } from '../../navigation/search/patterns';
import { openAllArguments } from '../../workspace/arguments/open-all';
import { ArgumentList } from '../../editor/buffers/argument-list';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { type ExCommand, exCommand, type Invocation } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import { displayWidth } from '../../text/columns';
import { vimError } from '../../text/errors';
import { globToPattern } from '../../text/glob-pattern';
import { clamp } from '../../text/position';
import { countOf } from './buffers';
import { ANY_NUMBER, editingOf, EDITS, MANY_FILES } from './edit';
import { writeAsAsked, WRITES } from './write';

const ARGUMENT_RANGE = { unit: 'arguments', default: 'current', allowZero: true } as const;

function namesIn(editor: Editor, argument: Bytes): Bytes[] {
  const names = expandFileNames(editor, argument, { keepMissing: true, markDirectories: true });
  if (names.length === 0) throw vimError('E479');
  return names;
}

function go(editor: Editor, index: number, invocation: Invocation): void {
  editArgument(editor, index, { ...editingOf(invocation), splits: invocation.name[0] === 's' });
}

function goBack(editor: Editor, count: number, invocation: Invocation): void {
  const { argumentIndex, arguments: list } = editor.window;
  go(editor, Math.min(argumentIndex - count, list.entries.length - 1), invocation);
}

/** Makes a new list and edits its first file. */
function redefine(editor: Editor, invocation: Invocation): void {
  const { bang: force, name } = invocation;
  if (name[0] !== 's') {
    checkMaySwitch(editor.window, force);
    if (!staysLoaded(editor, editor.buffer) && !mayAbandon(editor, editor.buffer, { force, writes: 'autowrite' }))
      return;
  }
  setArguments(editor, namesIn(editor, invocation.argument));
  go(editor, 0, invocation);
}

/** In columns, filled downwards. */
function listArguments(editor: Editor): void {
  const { window, options, messages } = editor;
  const names = window.arguments.entries.map((entry, index) =>
    index === window.argumentIndex ? `[${argumentName(editor, entry)}]` : argumentName(editor, entry),
  );
  const width = names.reduce((widest, name) => Math.max(widest, displayWidth(name)), 0) + 1;
  const columns = Math.max(Math.floor((options.columns + 1) / width), 1);
  const rows = Math.ceil(names.length / columns);
  for (let row = 0; row < rows; row++) {
    messages.line();
    for (let column = 0; column < columns && column * rows + row < names.length; column++) {
      messages.write(names[column * rows + row]);
      if (column < columns - 1) messages.padTo((column + 1) * width);
    }
  }
}

function chooseList(editor: Editor, invocation: Invocation): void {
  const { window, arguments: global } = editor;
  const { name, argument } = invocation;
  if (name !== 'args') checkArgumentsUnlocked(editor.window);
  if (name !== 'args') window.arguments = name === 'argglobal' ? global : new ArgumentList(++global.lastLocalId);
  if (argument !== '') redefine(editor, invocation);
  else if (name === 'args') listArguments(editor);
  else if (name === 'arglocal') window.arguments.entries = [...global.entries];
}

/** Keeps the entries that pass, and the current index on its file, or else on the one before. */
function keepArguments(window: Window, keeps: (index: number) => boolean): void {
  const list = window.arguments;
  const removedBefore = list.entries.filter((_, index) => index < window.argumentIndex && !keeps(index)).length;
  list.entries = list.entries.filter((_, index) => keeps(index));
  window.argumentIndex -= removedBefore;
}

function deleteArguments(editor: Editor, { argument, addressCount, range }: Invocation): void {
  const { window, messages, options } = editor;
  const list = window.arguments;
  checkArgumentsUnlocked(editor.window);
  if (argument !== '' && addressCount > 0) throw vimError('E474');
  if (argument === '') {
    if (addressCount === 0 && window.argumentIndex >= list.entries.length) throw vimError('E610');
    const [first, last] =
      addressCount === 0
        ? [window.argumentIndex + 1, window.argumentIndex + 1]
        : [Math.max(range.first, 1), range.last];
    if (first > Math.min(last, list.entries.length) && list.entries.length > 0) throw vimError('E16');
    keepArguments(editor.window, (index) => index + 1 < first || index + 1 > last);
    window.argumentIndex = clamp(window.argumentIndex, 0, list.entries.length - 1);
  }
  for (const glob of splitFileNames(argument)) {
    const { entries } = list;
    keepArguments(
      editor.window,
      (index) => !testString(editor, globToPattern(glob), entries[index].name, { ignoreCase: options.fileignorecase }),
    );
    if (list.entries.length === entries.length) messages.report(vimError('E480', glob));
  }
}

function removeDuplicates(editor: Editor): void {
  const { window } = editor;
  checkArgumentsUnlocked(editor.window);
  const paths = window.arguments.entries.map((entry) => fullPath(editor, argumentName(editor, entry)));
  const firsts = new Map(paths.map((path, index) => [path, index] as const).reverse());
  window.argumentIndex = firsts.get(paths[window.argumentIndex]) ?? window.argumentIndex;
  keepArguments(editor.window, (index) => firsts.get(paths[index]) === index);
}

const placeToAdd = (window: Window, invocation: Invocation): number =>
  Math.min(countOf(invocation, window.argumentIndex + 1), window.arguments.entries.length);

/** A command that edits an argument, and its form that opens a window first. */
const going = (
  names: string[],
  splitNames: string[],
  which: string,
  shape: Omit<ExCommand, 'names' | 'summary'>,
): ExCommand[] => [
  exCommand({ ...EDITS, ...shape, names, summary: `Edit ${which}.` }),
  exCommand({ ...EDITS, ...shape, names: splitNames, summary: `Open a window on ${which}.` }),
];

const writeAndStep = (names: string[], which: string, step: 1 | -1): ExCommand =>
  exCommand({
    names,
    summary: `Write the buffer, and edit the [count]th ${which} file of the argument list.`,
    ...WRITES,
    range: ANY_NUMBER,
    leavesBuffer: true,
    run(editor, invocation) {
      const range = { first: 1, last: editor.buffer.lineCount };
      if (writeAsAsked(editor, { ...invocation, range }))
        go(editor, editor.window.argumentIndex + step * countOf(invocation), invocation);
    },
  });

export const argumentCommands = [
  exCommand({
    names: ['ar[gs]'],
    summary: 'List the arguments, or make {files} the list and edit the first.',
    ...EDITS,
    leavesBuffer: false,
    argument: MANY_FILES,
    run: chooseList,
  }),
  exCommand({
    names: ['argl[ocal]'],
    summary: 'Give the window an argument list of its own.',
    ...EDITS,
    argument: MANY_FILES,
    run: chooseList,
  }),
  exCommand({
    names: ['argg[lobal]'],
    summary: 'Make the window use the global argument list.',
    ...EDITS,
    argument: MANY_FILES,
    run: chooseList,
  }),
  ...going(['n[ext]'], ['sn[ext]'], 'the [count]th next argument, or the first of new ones', {
    range: ANY_NUMBER,
    argument: MANY_FILES,
    run: (editor, invocation) =>
      invocation.argument === ''
        ? go(editor, editor.window.argumentIndex + countOf(invocation), invocation)
        : redefine(editor, invocation),
  }),
  ...going(['N[ext]', 'prev[ious]'], ['sN[ext]', 'spr[evious]'], 'the [count]th previous argument', {
    range: ANY_NUMBER,
    count: true,
    run: (editor, invocation) => goBack(editor, countOf(invocation), invocation),
  }),
  ...going(['fir[st]', 'rew[ind]'], ['sfir[st]', 'sre[wind]'], 'the first argument', {
    run: (editor, invocation) => go(editor, 0, invocation),
  }),
  ...going(['la[st]'], ['sla[st]'], 'the last argument', {
    run: (editor, invocation) => go(editor, editor.window.arguments.entries.length - 1, invocation),
  }),
  ...going(['argu[ment]'], ['sa[rgument]'], 'argument [count], or the current one', {
    range: ARGUMENT_RANGE,
    count: true,
    run: (editor, invocation) => go(editor, countOf(invocation, editor.window.argumentIndex + 1) - 1, invocation),
  }),
  writeAndStep(['wn[ext]'], 'next', 1),
  writeAndStep(['wN[ext]', 'wp[revious]'], 'previous', -1),
  exCommand({
    names: ['arga[dd]'],
    summary: 'Add {files}, or the current one, after the current argument or after argument [count].',
    range: ARGUMENT_RANGE,
    bang: true,
    argument: MANY_FILES,
    run(editor, invocation) {
      const names =
        invocation.argument === '' ? [editor.buffer.name].filter(Boolean) : namesIn(editor, invocation.argument);
      insertArguments(editor, names, placeToAdd(editor.window, invocation));
    },
  }),
  exCommand({
    names: ['arge[dit]'],
    summary: 'Add {files} to the argument list, and edit the first of them.',
    ...EDITS,
    range: ARGUMENT_RANGE,
    argument: { ...MANY_FILES, required: true },
    run(editor, invocation) {
      const after = placeToAdd(editor.window, invocation);
      const names = namesIn(editor, invocation.argument);
      makeArguments(editor, names.slice(0, 1), true);
      insertArguments(editor, names, after);
      go(editor, after, invocation);
    },
  }),
  exCommand({
    names: ['argd[elete]'],
    summary: 'Remove the arguments in [range], or those that match {patterns}.',
    range: ARGUMENT_RANGE,
    bang: true,
    argument: { files: 'many', completes: 'arglist' },
    run: deleteArguments,
  }),
  exCommand({
    names: ['argded[upe]'],
    summary: 'Remove repeated files from the argument list.',
    run: removeDuplicates,
  }),
  exCommand({
    names: ['al[l]', 'sal[l]'],
    summary: 'Open a window for each argument, at most [count], and close the others.',
    range: ANY_NUMBER,
    count: true,
    bang: true,
    leavesBuffer: true,
    run: (editor, invocation) =>
      openAllArguments(editor, { limit: countOf(invocation, Infinity), force: invocation.bang }),
  }),
];
