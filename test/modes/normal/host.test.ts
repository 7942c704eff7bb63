// What Normal mode does with the host, which no record of real Vim can show.
import assert from 'node:assert/strict';
import { TestEngine } from '../../support/engine';

function engineWith(...lines: string[]): TestEngine {
  const engine = new TestEngine();
  engine.run(`call setline(1, ${JSON.stringify(lines)})`);
  return engine;
}

describe('Normal mode and the host', () => {
  it('yanks to the clipboard, and keeps the kind of what it sent', () => {
    const engine = engineWith('ab', 'cd');
    engine.type('<C-v>j"+y"+P');
    assert.equal(engine.clipboard, 'a\nc');
    assert.deepEqual(engine.editor.buffer.lines(), ['aab', 'ccd']);
  });

  it('puts foreign text that ends in a line break as lines', () => {
    const engine = engineWith('ab');
    engine.clipboard = 'x\r\ny\r\n';
    engine.type('"*p');
    assert.deepEqual(engine.editor.buffer.lines(), ['ab', 'x', 'y']);
  });

  it('uses the clipboard by default with unnamedplus, but not for a named register', () => {
    const engine = engineWith('one two');
    engine.run('set clipboard=unnamedplus');
    engine.type('dw"ayl');
    assert.equal(engine.clipboard, 'one ');
    engine.clipboard = 'new';
    engine.type('P');
    assert.deepEqual(engine.editor.buffer.lines(), ['newtwo']);
  });

  it('keeps what is deleted when there is no clipboard, and says so', () => {
    const engine = engineWith('one two');
    Object.assign(engine.editor.host, { clipboard: undefined });
    engine.type('"+dw$"+p');
    assert.deepEqual(engine.editor.buffer.lines(), ['twoone ']);
    assert.match(engine.evaluate('execute("messages")'), /W24/);
  });

  it('keeps what is deleted when the clipboard fails', () => {
    const engine = engineWith('one two');
    Object.assign(engine.editor.host, { clipboard: { read: () => undefined, write: () => false } });
    engine.type('"+dw$"+p');
    assert.deepEqual(engine.editor.buffer.lines(), ['twoone ']);
  });

  it('shows the pending keys, and is idle only between commands', () => {
    const engine = engineWith('one two');
    const seen: [string, boolean][] = [];
    const look = () => void seen.push([engine.editor.normal.pendingKeys, engine.vim.input.isBetweenCommands]);
    engine.type([look, '"a2', look, 'di', look, 'w', look]);
    assert.deepEqual(seen, [
      ['', true],
      ['"a2', false],
      ['"a2di', false],
      ['', true],
    ]);
  });

  it('takes the cursor that the host set while it waited', () => {
    const engine = engineWith('abc', 'def');
    engine.type([() => engine.editor.window.moveTo({ line: 2, col: 9 }), 'x']);
    assert.deepEqual(engine.editor.buffer.lines(), ['abc', 'de']);
  });

  it('goes on after an uncaught exception and after Ctrl-C in an endless macro', () => {
    const engine = engineWith('abc');
    engine.run('let @q = "lh@q"');
    const { editor } = engine;
    const { moveTo } = editor.window;
    let moves = 0;
    editor.window.moveTo = (position) => {
      if (++moves === 100) editor.host.interrupt[0] = 1;
      moveTo.call(editor.window, position);
    };
    engine.type(':throw "up"<CR>@q0x');
    assert.ok(moves >= 100);
    assert.deepEqual(editor.buffer.lines(), ['bc']);
  });
});
