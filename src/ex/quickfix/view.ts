// The commands that show lists: their window, their entries and their history.
import { flattened, listSummary, nameText, rangeText, typeText } from '../../workspace/quickfix/describe';
import { showLine, updateDisplay } from '../../workspace/quickfix/display';
import { listWindow, requireEntries, requireStack } from '../../workspace/quickfix/stacks';
import { openListWindow } from '../../workspace/quickfix/window';
import { printedText } from '../../display/reports/print-line';
import { closeWindow } from '../../workspace/windows/close';
import type { Editor } from '../../editor/editor';
import { passesFilter } from '../../editor/scripting/modifiers';
import type { QuickfixEntry, QuickfixList, QuickfixStack } from '../../editor/windows/quickfix';
import type { ExCommand } from '../../script/ex-command';
import { trimBlanksStart } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { clamp } from '../../text/position';
import { COUNTED, givenCount, type TwinCommand, twins } from './twins';

const SIZED = { range: { unit: 'other', default: 'current' }, count: true } as const;

function closeListWindow(editor: Editor, stack: QuickfixStack | undefined): void {
  const window = stack && listWindow(editor, stack);
  if (window) closeWindow(editor, window);
}

/** `from,to`, where a negative number counts from the end; or `+count`, from the current entry. */
function listedRange({ index, entries }: QuickfixList, argument: Bytes): [number, number] {
  const [all, plus, from, to] = /^(\+?)[ \t]*(-?\d+)?[ \t]*(?:,[ \t]*(-?\d*))?[ \t]*/.exec(argument)!;
  if (all.length < argument.length) throw vimError('E488b', argument.slice(all.length));
  if (plus) return [index, index + Number(from ?? 1)];
  const resolve = (number: number): number => (number < 0 ? entries.length + number + 1 : number);
  return [resolve(Number(from ?? 1)), resolve(parseInt(to ?? from) || -1)];
}

function listEntry(editor: Editor, entry: QuickfixEntry, number: number, isCurrent: boolean): void {
  const { messages } = editor;
  const name = nameText(editor, entry);
  if (![name, entry.pattern, entry.text].some((text) => passesFilter(editor, text))) return;
  const hasPlace = name !== '' || entry.line !== 0;
  messages.line(`${String(number).padStart(2)}${name && ` ${name}`}`, isCurrent ? 'QuickFixLine' : 'Directory');
  if (entry.line !== 0) messages.write(':');
  messages.write((entry.line === 0 ? '' : rangeText(entry)) + typeText(entry), 'LineNr');
  messages.write(`:${entry.pattern && `${flattened(entry.pattern)}:`} `);
  messages.write(printedText(editor.window, flattened(hasPlace ? trimBlanksStart(entry.text) : entry.text), false));
}

function showList(editor: Editor, stack: QuickfixStack, position: number): void {
  stack.position = clamp(position, 0, Math.max(stack.lists.length - 1, 0));
  if (stack.current) editor.messages.say(listSummary(stack, stack.position));
  updateDisplay(editor, stack);
}

const aging = (names: TwinCommand['names'], summary: string, step: 1 | -1): ExCommand[] =>
  twins({
    ...COUNTED,
    names,
    summary,
    run(editor, invocation, isLocation) {
      const stack = requireStack(editor, isLocation);
      const wanted = stack.position + step * (givenCount(invocation) ?? 1);
      showList(editor, stack, wanted);
      if (wanted < 0 || wanted >= stack.lists.length) throw vimError(step < 0 ? 'E380' : 'E381');
    },
  });

export const viewCommands = [
  twins({
    ...SIZED,
    names: [['cope[n]'], ['lop[en]']],
    summary: 'Open a window on the {list}, [height] lines high; Enter in it goes to an entry.',
    leavesBuffer: true,
    run: (editor, invocation, isLocation) =>
      openListWindow(editor, requireStack(editor, isLocation), givenCount(invocation)),
  }),
  twins({
    ...SIZED,
    names: [['cw[indow]'], ['lw[indow]']],
    summary: 'Open the window on the {list} if it has a valid entry, and close it if not.',
    leavesBuffer: true,
    run(editor, invocation, isLocation) {
      const stack = requireStack(editor, isLocation);
      if (!stack.current?.hasValid) closeListWindow(editor, stack);
      else if (!listWindow(editor, stack)) openListWindow(editor, stack, givenCount(invocation));
    },
  }),
  twins({
    names: [['ccl[ose]'], ['lcl[ose]']],
    summary: 'Close the window on the {list}.',
    leavesBuffer: true,
    run: (editor, _, isLocation) => closeListWindow(editor, isLocation ? editor.window.locationLists : editor.quickfix),
  }),
  twins({
    names: [['cbo[ttom]'], ['lbo[ttom]']],
    summary: 'Put the cursor of the window on the {list} on its last line.',
    run: (editor, _, isLocation) => void showLine(editor, requireStack(editor, isLocation), Infinity),
  }),
  twins({
    names: [['cl[ist]'], ['lli[st]']],
    summary: 'Show the valid entries of the {list}, or with ! all of them.',
    bang: true,
    argument: {},
    run(editor, { argument, bang }, isLocation) {
      const list = requireEntries(requireStack(editor, isLocation));
      const [first, last] = listedRange(list, argument);
      list.entries.forEach((entry, at) => {
        const isListed = at + 1 >= first && at + 1 <= last && (entry.isValid || bang || !list.hasValid);
        if (isListed) listEntry(editor, entry, at + 1, at + 1 === list.index);
      });
    },
  }),
  aging([['col[der]'], ['lol[der]']], 'Go back [count] times to an older {list}.', -1),
  aging([['cnew[er]'], ['lnew[er]']], 'Go on [count] times to a newer {list}.', 1),
  twins({
    ...COUNTED,
    names: [['chi[story]'], ['lhi[story]']],
    summary: 'Show each {list} that is kept, or make number [count] the current one.',
    run(editor, invocation, isLocation) {
      const number = givenCount(invocation);
      if (number !== undefined) {
        const stack = requireStack(editor, isLocation);
        if (number < 1 || number > stack.lists.length) throw vimError('E16');
        return showList(editor, stack, number - 1);
      }
      const stack = isLocation ? editor.window.locationLists : editor.quickfix;
      if (!stack?.current) return editor.messages.say('No entries');
      stack.lists.forEach((_, at) => editor.messages.say(listSummary(stack, at, at === stack.position ? '> ' : '  ')));
    },
  }),
].flat();
