import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import type { Editor } from '../../src/editor/editor';
import { type Frame, otherAxis, Pane, windowsIn } from '../../src/editor/windows/frame';
import { Exit } from '../../src/text/errors';
import { TestEngine } from '../support/engine';

const LAYOUT_COMMANDS = [
  ...'split|vsplit|3split|botright vsplit|topleft split|close|only|resize 3|vertical resize 50|tab split|tabclose|tabnext'.split(
    '|',
  ),
  ...'setlocal wfh|setlocal wfw|set ea!|set ls=0|set ls=2|set stal=2'.split('|'),
  ...[...'hjklxrHJKLT=_|'].map((key) => `wincmd ${key}`),
];
const BUFFER_COMMANDS = [
  ...'edit a|edit! b|edit!|enew!|new|split c|tabedit a|bnext!|buffer! #|bdelete!|bwipeout!|bwipeout! a|%bwipeout!|bunload! b'.split(
    '|',
  ),
  ...'close!|only!|tabonly!|tabclose!|wincmd w|tabnext|args! a b|all!|ball|tab ball|pedit b|write!|file d|saveas! b'.split(
    '|',
  ),
  ...['setlocal bufhidden=wipe', 'set hidden!', 'call setline(1, range(5))', '$', 'call bufload(bufadd("c"))'],
];
const EVENTS =
  'BufLeave BufEnter BufNew BufAdd BufWinLeave BufHidden BufUnload BufDelete BufWipeout BufReadPre BufReadPost BufWritePre BufFilePre WinLeave WinEnter WinNew WinClosed TabLeave TabEnter TabClosed'.split(
    ' ',
  );

function checkFrame(frame: Frame) {
  if (frame instanceof Pane) return assert.equal(frame.window.pane, frame);
  assert.ok(frame.children.length > 1);
  for (const child of frame.children) {
    assert.equal(child.parent, frame);
    assert.equal(child[otherAxis(frame.axis)], frame[otherAxis(frame.axis)]);
    assert.ok(child instanceof Pane || child.axis !== frame.axis);
    checkFrame(child);
  }
  assert.equal(
    frame.children.reduce((sum, child) => sum + child[frame.axis], 0),
    frame[frame.axis],
  );
}

function checkWhole({ layout, window: current, buffers, variables }: Editor) {
  assert.doesNotMatch(String(variables.get('errmsg')), /^E685/);
  assert.ok(
    layout.tabs.includes(layout.tab) && layout.tab.window === current,
    'the current window is in the current tab page',
  );
  for (const tab of layout.tabs) {
    checkFrame(tab.root);
    assert.deepEqual(
      tab.windows.map(({ id }) => id),
      windowsIn(tab.root).map(({ id }) => id),
    );
    assert.ok(tab.windows.includes(tab.window));
    for (const window of tab.windows)
      assert.ok(
        window.exists && window.tab === tab && window.buffer.exists && window.buffer.windows.includes(window),
        'a window shows a buffer that exists',
      );
  }
  for (const buffer of buffers.all())
    assert.ok(buffer.windows.every((window) => window.exists && window.buffer === buffer));
  assert.ok(current.buffer.isLoaded, 'the current buffer is loaded');
  assert.ok(current.cursor.line >= 1 && current.cursor.line <= current.buffer.lineCount, 'the cursor is on a line');
}

function play(commands: string[]) {
  const directory = fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-'));
  try {
    for (const name of ['a', 'b']) fs.writeFileSync(path.join(directory, name), '1\n2\n3\n');
    const engine = new TestEngine({ directory });
    engine.run('set nofsync');
    engine.editor.typeahead.inputHasEnded = true;
    for (const command of commands) {
      engine.run(command);
      checkWhole(engine.editor);
    }
  } catch (error) {
    // A question, such as whether to overwrite a file, finds no key and ends the run.
    if (!(error instanceof Exit)) throw error;
  } finally {
    fs.rmSync(directory, { recursive: true });
  }
}

describe('workspace/windows', function () {
  this.timeout(60_000);
  const runs = { seed: 1, numRuns: Number(process.env.RUNS ?? 200) };

  it('frames fill their parents, whatever is split, moved and closed', () => {
    fc.assert(fc.property(fc.array(fc.constantFrom(...LAYOUT_COMMANDS), { maxLength: 40, size: 'max' }), play), runs);
  });

  it('windows and buffers stay consistent, whatever autocommands do to them', () => {
    const command = fc.constantFrom(...BUFFER_COMMANDS);
    const autocommand = fc
      .tuple(fc.constantFrom(...EVENTS), command)
      .map(([event, body]) => `autocmd ${event} * ++once ++nested ${body}`);
    fc.assert(
      fc.property(fc.array(fc.oneof(command, command, autocommand), { maxLength: 30, size: 'max' }), play),
      runs,
    );
  });
});
