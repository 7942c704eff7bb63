import assert from 'node:assert/strict';
import { MapMode } from '../../src/editor/input/mappings';
import { parseKeys } from '../../src/text/keys';
import { TestEngine } from '../support/engine';

function engineWith(commands: string) {
  const engine = new TestEngine();
  engine.run(commands);
  return engine;
}

describe('editor/waiting', () => {
  it('runs a task of the host between the keys around it', () => {
    const engine = engineWith('');
    const seen = [];
    const look = () => void seen.push(engine.evaluate('getline(1)'));
    engine.type(['iab', look, 'c', look]);
    assert.deepEqual(seen, ['ab', 'abc']);
  });

  it('holds a task back while keys typed during a sleep are unread', () => {
    const engine = engineWith('nnoremap Q <Cmd>sleep 50m<CR>');
    let seen;
    engine.type(['Qix', () => (seen = engine.evaluate('getline(1)')), 'y'], { wait: 100 });
    assert.equal(seen, 'x');
    assert.equal(engine.evaluate('getline(1)'), 'xy');
  });

  it('lets a mapping go on across a task', () => {
    const engine = engineWith('inoremap jk X');
    let partial;
    engine.type(['ij', () => (partial = engine.editor.typeahead.partialMapping), 'k']);
    assert.deepEqual([partial, engine.evaluate('getline(1)')], ['j', 'X']);
  });

  it('ends a script that waits for a key on Ctrl-C, and drops the rest of its mapping', () => {
    const engine = engineWith('nnoremap Q :call getchar()<Bar>let g:went_on = 1<CR>\nnmap E :call inputsave()<CR>Q');
    const interrupt = () => void (engine.editor.host.interrupt[0] = 1);
    engine.type(['E', interrupt, 'iok']);
    assert.equal(engine.evaluate('[exists("g:went_on"), getline(1)]'), "[0, 'ok']");
  });

  it('ends a mapping that never would on Ctrl-C', () => {
    const engine = engineWith('let n = 0\nnmap Q :let n += 1<CR>Q');
    engine.editor.autocommands.add('CmdlineLeave', {
      group: engine.editor.autocommands.defaultGroup,
      pattern: { text: '*', hasSlash: false, matches: () => true },
      action: () => void (engine.editor.host.interrupt[0] = Number(engine.evaluate('g:n') === '50')),
      ...{ command: '', once: false, nested: false, origin: { script: 0, line: 0 } },
    });
    engine.type('Qiok');
    assert.equal(engine.evaluate('[g:n <= 51, getline(1)]'), "[1, 'ok']");
  });

  it('tells the host which keys are mapped, and when that changes', () => {
    const engine = engineWith('inoremap <M-a> x\nnnoremap <C-p>b y');
    const { mappings } = engine.editor;
    assert.deepEqual(mappings.leftHandSides(), [
      { keys: [parseKeys('<*M-a>')], modes: MapMode.Insert },
      { keys: [parseKeys('<*C-p>'), 'b'], modes: MapMode.Normal },
    ]);
    const { version } = mappings;
    engine.run('iunmap <M-a>');
    assert.notEqual(mappings.version, version);
  });

  it('shows the host the match of a search that is being typed', () => {
    const engine = engineWith('set incsearch | call setline(1, ["a", "x two", "two"])');
    const preview = engine.type('/tw<C-g>', { then: () => engine.editor.commandLine.current.preview });
    assert.deepEqual(
      [preview.pattern, preview.match.start, preview.match.end],
      ['tw', { line: 3, col: 0 }, { line: 3, col: 2 }],
    );
  });
});
