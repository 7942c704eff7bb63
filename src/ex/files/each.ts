// Running a command in each buffer, argument, window or tab page.
import { mayAbandon } from '../../workspace/switching/abandon';
import { editArgument } from '../../workspace/arguments/arguments';
import { isOnArgument } from '../../files/buffer-names';
import { switchBuffer } from '../../workspace/switching/switch';
import { staysLoaded } from '../../workspace/buffers/unload';
import { noteJump } from '../../navigation/cursor/jumps';
import { goToWindow } from '../../workspace/windows/enter';
import { goToTab } from '../../workspace/windows/tabs';
import type { Editor } from '../../editor/editor';
import { exCommand, type Invocation, type RangeRule } from '../../script/ex-command';
import { checkInterrupt } from '../../text/interrupt';
import { avoidFixedWindow } from '../../workspace/windows/show-buffer';

/** Goes to each place in turn, and yields once it is there. It ends early if it can't get there. */
type Tour = (editor: Editor, invocation: Invocation) => Iterator<void>;

function mayLeave(editor: Editor, force: boolean): boolean {
  return staysLoaded(editor, editor.buffer) || mayAbandon(editor, editor.buffer, { force, writes: 'autowrite' });
}

function* buffers(editor: Editor, { range, bang: force }: Invocation): Iterator<void> {
  if (!mayLeave(editor, force)) return;
  for (const buffer of editor.buffers.all()) {
    if (buffer.number < range.first || buffer.number > range.last || !buffer.exists || !buffer.options.buflisted)
      continue;
    if (!switchBuffer(editor, buffer, { force })) return;
    yield;
  }
}

function* argumentFiles(editor: Editor, { range, bang: force, addressCount }: Invocation): Iterator<void> {
  if (!mayLeave(editor, force)) return;
  const last = addressCount > 0 ? range.last : editor.window.arguments.entries.length;
  for (
    let index = Math.max(range.first - 1, 0);
    index < Math.min(last, editor.window.arguments.entries.length);
    index++
  ) {
    const isThere = editor.window.argumentIndex === index && isOnArgument(editor, editor.window);
    if (!isThere && !editArgument(editor, index, { force })) return;
    yield;
  }
}

function* windows(editor: Editor, { range }: Invocation): Iterator<void> {
  for (const window of editor.layout.tab.windows.slice(Math.max(range.first - 1, 0), range.last)) {
    if (window.exists) goToWindow(editor, window);
    if (editor.window !== window) return;
    yield;
  }
}

function* tabs(editor: Editor, { range }: Invocation): Iterator<void> {
  for (const tab of editor.layout.tabs.slice(Math.max(range.first - 1, 0), range.last)) {
    if (!goToTab(editor, tab)) return;
    yield;
  }
}

const inEach = (name: string, place: string, unit: RangeRule['unit'], tour: Tour) =>
  exCommand({
    names: [name],
    summary: `Run {command} in each ${place} of [range], by default in all.`,
    range: { unit, default: 'all' },
    bang: true,
    argument: { required: true, ends: 'line', completes: 'command' },
    run(editor, invocation) {
      if (editor.window.options.winfixbuf && tour !== windows) avoidFixedWindow(editor);
      noteJump(editor);
      editor.locks.jumps.during(() => {
        const stops = tour(editor, invocation);
        while (!stops.next().done) {
          checkInterrupt(editor.host.interrupt);
          if (!editor.commands.run(invocation.argument)) return;
        }
      });
    },
  });

export const eachCommands = [
  inEach('bufd[o]', 'listed buffer', 'buffers', buffers),
  inEach('argdo', 'argument', 'arguments', argumentFiles),
  inEach('wind[o]', 'window', 'windows', windows),
  inEach('tabd[o]', 'tab page', 'tabs', tabs),
];
