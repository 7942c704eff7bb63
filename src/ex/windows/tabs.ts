import { checkMayLeave } from '../../workspace/switching/abandon';
import { displayName } from '../../files/buffer-names';
import { requireFileInPath } from '../../files/find';
import { closeOtherTabs, closeTab } from '../../workspace/windows/close';
import { tabNumber } from '../../display/layout/find';
import { leavesCommandWindow } from '../../workspace/windows/quit';
import { goToTab, goToTabNumber, stepThroughTabs } from '../../workspace/windows/tabs';
import type { Editor } from '../../editor/editor';
import { exCommand, type Invocation } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { countOf } from '../files/buffers';
import { EDITS, ONE_FILE } from '../files/edit';
import { openWindow } from './windows';

const TAB_RANGE = { unit: 'tabs', default: 'current', allowZero: true } as const;
const BY_NUMBER = { range: TAB_RANGE, argument: {} } as const;

/** The tab page that an argument such as `3`, `+1`, `$` or `#` names, or the range does. `least` is 0 for `:tabmove`. */
function numberOf(editor: Editor, { argument, addressCount, range }: Invocation, least: 0 | 1 = 1): number | undefined {
  const { tabs, previousTab } = editor.layout;
  if (argument === '') {
    if (addressCount > 0 && range.last < least) throw vimError('E16');
    return addressCount > 0 ? range.last : undefined;
  }
  if (argument === '#' && !previousTab?.exists) throw vimError('E475b', argument);
  const [, sign, digits] = /^([+-]?)(\d*)$/.exec(argument) ?? [];
  let number =
    argument === '$'
      ? tabs.length
      : argument === '#'
        ? tabNumber(editor, previousTab)
        : sign === ''
          ? Number(digits)
          : NaN;
  // To move left past a tab page is to come after the one before it.
  if (sign && Number(digits || 1) > 0)
    number = tabNumber(editor) + Number(sign + (digits || 1)) - (sign === '-' ? 1 - least : 0);
  if (!(number >= least && number <= tabs.length)) throw vimError('E475', argument);
  return number;
}

function openInTab(editor: Editor, invocation: Invocation, name: Bytes, after?: number): void {
  editor.modifiers = { ...editor.modifiers, tab: editor.modifiers.tab ?? after ?? tabNumber(editor) };
  openWindow(editor, invocation, name);
}

const countsBack = ({ source = '' }: Invocation): boolean => /-\d*[ \t]*tabm/.test(source);

function moveTab(editor: Editor, invocation: Invocation): void {
  const { tab, tabs } = editor.layout;
  const index = tabs.indexOf(tab);
  const after = numberOf(editor, invocation, 0) ?? tabs.length;
  const movesBack = invocation.argument === '' && countsBack(invocation) && after <= index;
  if (movesBack && after === 0) throw vimError('E16');
  tabs.splice(index, 1);
  tabs.splice(after > index || movesBack ? after - 1 : after, 0, tab);
}

function listTabs(editor: Editor): void {
  const { layout, messages } = editor;
  if (messages.silence > 0) messages.line();
  for (const [index, tab] of layout.tabs.entries()) {
    messages.line(`Tab page ${index + 1}`, 'Title');
    for (const window of tab.windows) {
      const marker = window === editor.window ? '>' : ' ';
      messages.line(`${marker} ${window.buffer.isChanged ? '+' : ' '} ${displayName(editor, window.buffer)}`);
    }
  }
}

export const tabCommands = [
  exCommand({
    names: ['tabe[dit]', 'tabnew'],
    summary: 'Open a tab page on a new buffer or on {file}, after the current one or after tab page [count].',
    ...EDITS,
    range: TAB_RANGE,
    argument: ONE_FILE,
    run: (editor, invocation) =>
      openInTab(
        editor,
        invocation,
        invocation.argument,
        invocation.addressCount > 0 ? invocation.range.last : undefined,
      ),
  }),
  exCommand({
    names: ['tabf[ind]'],
    summary: "Open a tab page on a file that is found in 'path'.",
    ...EDITS,
    range: TAB_RANGE,
    argument: { ...ONE_FILE, required: true, completes: 'file_in_path' },
    run: (editor, invocation) =>
      openInTab(
        editor,
        invocation,
        requireFileInPath(editor, invocation.argument, 1),
        countOf(invocation, tabNumber(editor)),
      ),
  }),
  exCommand({
    names: ['tabc[lose]'],
    summary: 'Close the current tab page, or the one that is named.',
    ...BY_NUMBER,
    bang: true,
    run(editor, invocation) {
      const { layout } = editor;
      if (leavesCommandWindow(editor)) return;
      if (layout.tabs.length === 1) throw vimError('E784');
      closeTab(editor, layout.tabs[(numberOf(editor, invocation) ?? tabNumber(editor)) - 1], invocation.bang);
    },
  }),
  exCommand({
    names: ['tabo[nly]'],
    summary: 'Close all tab pages but the current one, or the one that is named.',
    ...BY_NUMBER,
    bang: true,
    run(editor, invocation) {
      const { tabs, tab } = editor.layout;
      if (leavesCommandWindow(editor)) return;
      checkMayLeave(editor);
      closeOtherTabs(
        editor,
        tabs.length === 1 ? tab : tabs[(numberOf(editor, invocation) ?? tabNumber(editor)) - 1],
        invocation.bang,
      );
    },
  }),
  exCommand({
    names: ['tabn[ext]'],
    summary: 'Go to the next tab page, or to the one that is named.',
    ...BY_NUMBER,
    run(editor, invocation) {
      const isHostTab = editor.workbench && /^[1-9]\d*$/.test(invocation.argument) && editor.layout.tabs.length === 1;
      const number = isHostTab ? Number(invocation.argument) : numberOf(editor, invocation);
      if (number === undefined) stepThroughTabs(editor, 1);
      else goToTabNumber(editor, number);
    },
  }),
  exCommand({
    names: ['tabp[revious]', 'tabN[ext]'],
    summary: 'Go [count] tab pages back, round the ends.',
    range: { unit: 'other', default: 'current', allowZero: true },
    argument: {},
    run(editor, invocation) {
      const { argument } = invocation;
      if (argument !== '' && !/^0*[1-9]\d*$/.test(argument)) throw vimError('E475', argument);
      const count = Number(argument) || countOf(invocation);
      if (count < 1 || /^[ :]*[-+$.]/.test(invocation.source ?? '')) throw vimError('E16');
      stepThroughTabs(editor, -count);
    },
  }),
  exCommand({
    names: ['tabfir[st]', 'tabr[ewind]'],
    summary: 'Show the leftmost tab page.',
    run: (editor) => goToTabNumber(editor, 1),
  }),
  exCommand({
    names: ['tabl[ast]'],
    summary: 'Show the rightmost tab page.',
    run(editor) {
      const { workbench, layout } = editor;
      if (workbench && layout.tabs.length === 1) workbench.perform('goToLastTab');
      else goToTab(editor, layout.tabs.at(-1));
    },
  }),
  exCommand({
    names: ['tabm[ove]'],
    summary: 'Place this tab page behind number N, move it by +N or -N, or place it last.',
    ...BY_NUMBER,
    run: moveTab,
  }),
  exCommand({ names: ['tabs'], summary: 'List the tab pages and their windows.', run: listTabs }),
];
