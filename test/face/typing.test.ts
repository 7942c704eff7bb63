import assert from 'node:assert/strict';
import { toBytes, toUnicode } from '../../src/text/bytes';
import { parseKeys } from '../../src/text/keys';
import { TestEngine } from '../support/engine';

function start(commands = '') {
  const engine = new TestEngine();
  engine.run(`call setline(1, ['one twö', 'three'])\n${commands}`);
  return { engine, typing: engine.vim.typing };
}

describe('a paste', () => {
  const ROWS = [
    ['goes whole to a command line, without its last line break', ':s/one/', 'a b\n', '/<CR>', 'a b twö'],
    ['is not mapped there, and its control characters are text', ':s/one/', 'q\x1b', '/<CR>', 'q\x1b twö'],
    ['answers input()', ":call setline(1, input(''))<CR>", 'é\tx', '<CR>', 'é\tx'],
    ['gives f its first character', 'f', 'ödd', 'x', 'one tw'],
    ['gives r its first character', 'r', 'édd', '', 'éne twö'],
    ['gives getchar() its first character', ':call setline(1, getcharstr())<CR>', 'xdd', '', 'x'],
    ['gives a list of choices its number', ":call setline(1, inputlist(['1']))<CR>", '12\ndd', '3<CR>', '123'],
    ['overwrites in Replace mode', 'R', 'ab', '<Esc>', 'abe twö'],
    ['is no motion', 'd', 'd', 'w', 'twö'],
    ['is no register on a command line', ':s/one/x<C-R>', 'a\n', '_/<CR>', 'x twö'],
    ['is no answer to a question', ':s/one/x/c<CR>', 'y', 'n', 'one twö'],
  ];
  for (const [title, before, text, after, expected] of ROWS) {
    it(title, () => {
      const { engine, typing } = start('cnoremap q z');
      let isTaken;
      engine.type([before, () => ((isTaken = typing.takesPaste), typing.paste(toBytes(text))), after]);
      assert.deepEqual([isTaken, engine.editor.buffer.lines().map(toUnicode)], [true, [expected, 'three']]);
    });
  }

  it("is the host's in Normal, Visual and Insert mode", () => {
    for (const keys of ['', 'v', 'i']) {
      const { engine, typing } = start();
      assert.equal(engine.type(keys, { then: () => typing.takesPaste }), false);
    }
  });
});

describe('whether a key is mapped', () => {
  const isMappedAfter = (keys: string, key: string) => {
    const { engine, typing } = start('set notimeout\nnnoremap <C-s> x\ninoremap j<C-l> y');
    return engine.type(keys, { then: () => typing.isMapped(parseKeys(key)) });
  };

  it('goes by the mode', () => {
    assert.deepEqual([isMappedAfter('', '<C-s>'), isMappedAfter('i', '<C-s>')], [true, false]);
  });

  it('is no for the argument of a command, and yes after a count', () => {
    assert.deepEqual(
      ['f', '@', '3'].map((keys) => isMappedAfter(keys, '<C-s>')),
      [false, false, true],
    );
  });

  it('goes by the keys that a mapping has had so far', () => {
    assert.deepEqual([isMappedAfter('ij', '<C-l>'), isMappedAfter('i', '<C-l>')], [true, false]);
  });
});
