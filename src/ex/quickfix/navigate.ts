// The commands that go from entry to entry.
import { checkMaySwitch, mayAbandon } from '../../workspace/switching/abandon';
import { avoidFixedWindow } from '../../workspace/windows/show-buffer';
import { staysLoaded } from '../../workspace/buffers/unload';
import { noteJump } from '../../navigation/cursor/jumps';
import { jumpToEntry } from '../../workspace/quickfix/jump';
import { isListWindow, requireEntries, requireStack } from '../../workspace/quickfix/stacks';
import type { Editor } from '../../editor/editor';
import type { QuickfixEntry, QuickfixList } from '../../editor/windows/quickfix';
import type { Window } from '../../editor/windows/window';
import type { ExCommand } from '../../script/ex-command';
import { vimError } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';
import { COUNTED, givenCount, type TwinCommand, twins } from './twins';

type Names = TwinCommand['names'];

const currentList = ({ quickfix, window }: Editor, isLocation: boolean): QuickfixList | undefined =>
  (isLocation ? window.locationLists : quickfix)?.current;

const jumping = (
  names: Names,
  summary: string,
  pick: (list: QuickfixList, count: number | undefined, editor: Editor) => number,
  check?: (editor: Editor, isLocation: boolean) => void,
): ExCommand[] =>
  twins({
    ...COUNTED,
    names,
    summary,
    bang: true,
    leavesBuffer: true,
    run(editor, invocation, isLocation) {
      check?.(editor, isLocation);
      const stack = requireStack(editor, isLocation);
      jumpToEntry(editor, stack, pick(requireEntries(stack), givenCount(invocation), editor), {
        force: invocation.bang,
      });
    },
  });

/** The [count]th valid entry from the current one, or as far as there are any. */
const stepping =
  (step: 1 | -1, changesFile: boolean) =>
  ({ entries, index, hasValid }: QuickfixList, count = 1): number => {
    let found = index;
    for (let at = index + step, left = count; left > 0 && at >= 1 && at <= entries.length; at += step) {
      const { isValid, buffer } = entries[at - 1];
      if ((hasValid && !isValid) || (changesFile && buffer === entries[found - 1].buffer)) continue;
      found = at;
      left--;
    }
    if (found === index) throw vimError('E553');
    return found;
  };

/** The [count]th entry of the current buffer on one side of the cursor. `byLine` takes only the first of each line. */
const besideCursor =
  (step: 1 | -1, byLine: boolean) =>
  ({ entries, hasValid }: QuickfixList, count: number | undefined, { buffer, window }: Editor): number => {
    const first = entries.findIndex((entry) => entry.buffer === buffer.number);
    if (first < 0 || !hasValid) throw vimError('E42');
    // The list is taken to be sorted: only the first run of entries for the buffer counts.
    const after = entries.findIndex((entry, at) => at > first && entry.buffer !== buffer.number);
    const own = entries.slice(first, after < 0 ? undefined : after);
    const { line, col } = window.cursor;
    const isBeyond = (entry: QuickfixEntry): boolean =>
      (entry.line - line || (byLine ? 0 : entry.col - col - 1)) * step > 0;
    const candidates = own.filter((entry, at) => isBeyond(entry) && !(byLine && own[at - 1]?.line === entry.line));
    if (candidates.length === 0) throw vimError('E553');
    const steps = Math.min(count ?? 1, candidates.length);
    return entries.indexOf(candidates.at(step > 0 ? steps - 1 : -steps)!) + 1;
  };

/** A buffer that is in no window's location list gives E42 rather than E776. */
function checkBufferIsListed({ buffer, layout }: Editor, isLocation: boolean): void {
  const hasBuffer = ({ locationLists }: Window) =>
    locationLists?.lists.some(({ byBuffer }) => byBuffer.has(buffer.number));
  if (isLocation && !layout.allWindows().some(hasBuffer)) throw vimError('E42');
}

const toNumber = twins({
  names: [['cc'], ['ll']],
  summary: 'Go to entry [nr] of the {list}, or to the current one again.',
  range: (isLocation) => ({
    unit: 'quickfix',
    default: 'current',
    unchecked: true,
    allowZero: true,
    measure(editor) {
      const list = currentList(editor, isLocation);
      const current = isListWindow(editor.window) ? editor.window.cursor.line : list?.index;
      return { current: current || 1, last: list?.entries.length || 1 };
    },
  }),
  count: true,
  bang: true,
  leavesBuffer: true,
  run(editor, invocation, isLocation) {
    if (invocation.addressCount === 0 && !currentList(editor, isLocation)) throw vimError('E42');
    if (givenCount(invocation) === 0) throw vimError('E16');
    jumpToEntry(editor, requireStack(editor, isLocation), givenCount(invocation), {
      force: invocation.bang,
    });
  },
});

/** The numbers of the valid entries, or of the first of them in each file. */
function stops(list: QuickfixList | undefined, byFile: boolean): number[] {
  const valid = (list?.entries ?? [])
    .map((entry, at) => ({ entry, number: at + 1 }))
    .filter(({ entry }) => entry.isValid);
  const startsFile = ({ entry }: (typeof valid)[number], at: number): boolean =>
    entry.buffer > 0 && entry.buffer !== valid[at - 1]?.entry.buffer;
  return (byFile ? valid.filter(startsFile) : valid).map(({ number }) => number);
}

const repeating = (names: Names, summary: string, byFile: boolean): ExCommand[] =>
  twins({
    names,
    summary,
    range: (isLocation) => ({
      unit: 'quickfix',
      default: 'all',
      measure(editor) {
        const list = currentList(editor, isLocation);
        const numbers = stops(list, byFile);
        return {
          current: Math.max(numbers.filter((number) => number <= list!.index).length, 1),
          last: Math.max(numbers.length, 1),
        };
      },
    }),
    bang: true,
    argument: { required: true, ends: 'line', completes: 'command' },
    leavesBuffer: true,
    run(editor, { range, bang, argument }, isLocation) {
      if (editor.window.options.winfixbuf) {
        if (isLocation) checkMaySwitch(editor.window, bang);
        avoidFixedWindow(editor);
      }
      const { buffer, messages } = editor;
      const stack = isLocation ? editor.window.locationLists : editor.quickfix;
      const list = stack?.current;
      if (!stack || !(staysLoaded(editor, buffer) || mayAbandon(editor, buffer, { force: bang, writes: 'autowrite' })))
        return;
      const { errorCount } = messages;
      noteJump(editor);
      editor.locks.jumps.during(() => {
        for (const number of stops(list, byFile).slice(range.first - 1, range.last)) {
          checkInterrupt(editor.host.interrupt);
          if (stack.current !== list || !messages.attempt(() => jumpToEntry(editor, stack, number, { force: bang })))
            break;
          if (!editor.commands.run(argument) || messages.errorCount !== errorCount) break;
        }
      });
    },
  });

export const navigationCommands = [
  toNumber,
  jumping(
    [
      ['cr[ewind]', 'cfir[st]'],
      ['lr[ewind]', 'lfir[st]'],
    ],
    'Go to the first entry of the {list}, or to entry [nr].',
    (_, count) => count ?? 1,
  ),
  jumping(
    [['cla[st]'], ['lla[st]']],
    'Go to the last entry of the {list}, or to entry [nr].',
    ({ entries }, count) => count ?? entries.length,
  ),
  jumping([['cn[ext]'], ['lne[xt]']], 'Go [count] entries on in the {list}.', stepping(1, false)),
  jumping(
    [
      ['cp[revious]', 'cN[ext]'],
      ['lp[revious]', 'lN[ext]'],
    ],
    'Go [count] entries back in the {list}.',
    stepping(-1, false),
  ),
  jumping(
    [['cnf[ile]'], ['lnf[ile]']],
    'Go to the first entry of the [count]th next file in the {list}.',
    stepping(1, true),
  ),
  jumping(
    [
      ['cpf[ile]', 'cNf[ile]'],
      ['lpf[ile]', 'lNf[ile]'],
    ],
    'Go to the last entry of the [count]th previous file in the {list}.',
    stepping(-1, true),
  ),
  jumping(
    [['cabo[ve]'], ['lab[ove]']],
    'Go to the [count]th line above the cursor that has an entry in the {list}.',
    besideCursor(-1, true),
    checkBufferIsListed,
  ),
  jumping(
    [['cbel[ow]'], ['lbel[ow]']],
    'Go to the [count]th line below the cursor that has an entry in the {list}.',
    besideCursor(1, true),
    checkBufferIsListed,
  ),
  jumping(
    [['cbe[fore]'], ['lbe[fore]']],
    'Go to the [count]th entry of the {list} before the cursor in this buffer.',
    besideCursor(-1, false),
    checkBufferIsListed,
  ),
  jumping(
    [['caf[ter]'], ['laf[ter]']],
    'Go to the [count]th entry of the {list} after the cursor in this buffer.',
    besideCursor(1, false),
    checkBufferIsListed,
  ),
  repeating([['cdo'], ['ld[o]']], 'Run {command} at each valid entry of the {list}.', false),
  repeating([['cfd[o]'], ['lfd[o]']], 'Run {command} in each file of the {list}.', true),
].flat();
