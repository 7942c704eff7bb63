import assert from 'node:assert/strict';
import fc from 'fast-check';
import { PLUGINS } from '../../src/plugins/table';
import { toBytes, toUnicode } from '../../src/text/bytes';
import { PluginEngine } from '../support/plugins';

/** An engine with a cursor at each `ˇ`. The one at index `first` is the window's own. */
class CursorsEngine extends PluginEngine {
  constructor(marked: string, { vimrc = '', first = 0 } = {}) {
    super(PLUGINS, { text: marked.replaceAll('ˇ', ''), vimrc });
    const places = marked.split('\n').flatMap((text, row) => {
      const pieces = text.split('ˇ').map(toBytes);
      return pieces.slice(1).map((_, index) => ({ line: row + 1, col: pieces.slice(0, index + 1).join('').length }));
    });
    this.editor.window.moveTo(places[first]);
    this.editor.cursors.place(places.toSpliced(first, 1).map((cursor) => ({ cursor })));
  }

  get text(): string {
    const { buffer, window, cursors } = this.editor;
    const lines = buffer.lines();
    const places = [window.cursor, ...cursors.others.map(({ cursor }) => cursor)].sort((a, b) => b.col - a.col);
    for (const { line, col } of places)
      lines[line - 1] = lines[line - 1].slice(0, col) + toBytes('ˇ') + lines[line - 1].slice(col);
    return toUnicode(lines.join('\n'));
  }
}

const runs = (count: number) => ({
  seed: Number(process.env.FUZZ_SEED ?? 13),
  numRuns: count * Number(process.env.FUZZ_SCALE ?? 1),
});

type Row = [name: string, text: string, keys: string, expected: string, vimrc?: string];

function plays(title: string, rows: Row[]) {
  describe(title, () => {
    for (const [name, text, keys, expected, vimrc] of rows) {
      it(name, () => {
        for (const first of [0, text.split('ˇ').length - 2])
          assert.equal(new CursorsEngine(text, { vimrc, first }).after(keys), expected, `cursor ${first} is first`);
      });
    }
  });
}

describe('several cursors', () => {
  plays('each have their own', [
    ['Visual area', 'ˇab ˇcde\nˇf', 'viwU', 'ˇAB ˇCDE\nˇF'],
    ['registers', 'ˇa b\nˇc d', '"ayiwwyiw0P$"ap', 'ba bˇa\ndc dˇc'],
    ['text to put over an area', 'ˇa b\nˇc d', 'yiwwviwp0P', 'ˇba a\nˇdc c'],
    ['last change', 'ˇa b\nˇc d', 'ciw<C-r>"!<Esc>w.', 'a! aˇ!\nc! cˇ!'],
    ['pattern', 'ˇa ˇb a b', '*r-', 'a b ˇ- ˇ-'],
    ['marks', 'aˇb\nˇcd', 'mz$A!<Esc>`z', 'aˇb!\nˇcd!'],
    ['last Visual area', 'ˇab x\nˇc x', 'viw<Esc>$gvd', 'ˇ x\nˇ x'],
    ['place before a jump', 'ˇ(ab)\nˇ(c)', '%``', 'ˇ(ab)\nˇ(c)'],
    ['column to aim for', 'abˇc\n\nabc\naˇbc\n\nabc', 'jj', 'abc\n\nabˇc\nabc\n\naˇbc'],
    ['replaced text', 'ˇab\nˇcd', 'Rxy<BS><Esc>', 'ˇxb\nˇxd'],
    ['indent that was not used', 'ˇ a\nˇ  b', 'o<Esc>ox<Esc>', ' a\n\nˇx\n  b\n\nˇx', 'set autoindent'],
    ['completion', 'one two\nˇo\nˇt', 'A<C-p><Esc>', 'one two\nonˇe\ntwˇo'],
    ['value of an expression mapping', 'ˇa\nˇb', 'Q', 'ˇA\nˇ', "nnoremap <expr> Q getline('.') == 'a' ? '~' : 'x'"],
    ['end of a macro that fails', 'ˇa,b\nˇab', '@q', 'aˇ-b\nˇab', "let @q = 'f,r-'"],
  ]);

  plays('run at each', [
    ['I and A at the ends of an area', 'a ˇbc ˇde', 'veI<lt><Esc>lveA><Esc>', 'a <bcˇ> <deˇ>'],
    ['a count for an insert', 'ˇa ˇb', '3ix<Esc>', 'xxˇxa xxˇxb'],
    ['CTRL-O', 'ˇa b\nˇc d', 'i1<C-o>$2', '1a b2ˇ\n1c d2ˇ'],
    ['a line break between two in one line', 'aˇbˇc', 'i<CR><BS><CR>', 'a\nˇb\nˇc'],
    ['a join', 'ˇa\nbˇ c\nd', 'J', 'aˇ b cˇ d'],
    ['a mapping that leaves Insert mode', 'ˇa ˇb', 'ijxjkx', 'jˇa jˇb', 'inoremap jk <Esc>'],
    ['an abbreviation', 'ˇ\nˇ', 'iteh ', 'the ˇ\nthe ˇ', 'iabbrev teh the'],
    ['a recording', 'ˇ1 ˇ5', 'qq<C-a>q@q', 'ˇ3 ˇ7'],
    ["a built-in plugin's operator", 'ˇa ˇb', 'ysiw)ds)ysiw]', 'ˇ[a] ˇ[b]'],
    [
      'a mapping that calls a function',
      'ˇa\nˇb',
      'Q',
      'ˇa!\nˇb!',
      "nnoremap Q :call setline('.', getline('.') . '!')<CR>",
    ],
    ['a command on the line', 'ˇab\nb\nˇbb', ':s/b/x/<CR>', 'ˇax\nb\nˇxb'],
    ['a command on the area', 'ˇa\nb\nc\nˇd\ne', 'Vj:j<CR>', 'ˇa b\nc\nˇd e'],
    ['the line that history gave', 'ˇ- a b\nˇ- a b', '/b<CR>0/a<CR>0/<Up><Up><CR>', '- a ˇb\n- a ˇb'],
    ['the rest of a mapping that scrolls', 'ˇab\nˇcd', 'Q', 'ˇb\nˇd', 'nnoremap Q zzx'],
    ['a command that fails at one', 'ˇa b\nˇc;d', 'ct;x<Esc>', 'a b\nˇx;d'],
    ['a command that fails at none but moves none', 'ˇa\nˇb', 'fzx', 'ˇ\nˇ'],
  ]);

  plays('run once', [
    ['undo, of every cursor’s change', 'ˇa1\nˇb2', 'xxu', 'ˇ1\nˇ2'],
    ['undo of an insert', 'ˇa\nˇb', 'Axy<Esc>u', 'ˇa\nˇb'],
    ['undo after a break in the insert', 'ˇa\nˇb', 'Ax.y<Esc>u', 'axˇ.\nbxˇ.', 'inoremap . .<C-g>u'],
    ['undo of new lines', 'aˇb\ncˇd\ne', 'ox<Esc>u', 'aˇb\ncˇd\ne'],
    ['undo and redo of deleted lines', 'ˇa\nb\nˇc\nd', 'ddu<C-r>u', 'ˇa\nb\nˇc\nd'],
    [':undo', 'ˇa1\nˇb2', 'xx:undo<CR>', 'ˇ1\nˇ2'],
    ['an operator on a line that two share', 'ˇa ˇb\nˇc', '>>$', '\ta ˇb\n\tˇc'],
    ['a delete of text that two share', 'ˇaˇb c\nˇd\ne', 'dw', 'ˇc\nˇ\ne'],
    ['a delete of a line that two share', 'ˇa ˇb\nc\nd', 'dd', 'ˇc\nd'],
    ['the answers to a question', 'ˇaa\nˇaa', ':s/a/x/gc<CR>ny$', 'aˇx\naˇx'],
  ]);

  it('run a command on lines that it names, or on none, once', () => {
    const engine = new CursorsEngine('ˇa\nˇb\nˇc', { vimrc: 'let n = 0 | nnoremap Q <Cmd>let n += 1<CR>' });
    engine.type(':%s/$/!/<CR>:1t1<CR>:g/c/normal A?<CR>:let n += 10<CR>Q');
    assert.equal(engine.evaluate('[getline(1, "$"), n]'), "[['a!', 'a!', 'b!', 'c!?'], 11]");
  });

  it('fire the events of a mode once, and those of the text at each', () => {
    const events = ['InsertEnter', 'InsertLeave', 'InsertCharPre', 'TextYankPost'];
    const engine = new CursorsEngine('ˇa\nˇb', { vimrc: 'let seen = []' });
    for (const name of events) engine.run(`autocmd ${name} * call add(seen, '${name}')`);
    engine.type('sx<Esc>');
    assert.deepEqual(
      events.map((name) => engine.evaluate(`count(seen, '${name}')`)),
      ['1', '1', '2', '2'],
    );
  });

  it('are one again after Esc, even if it is mapped, and in another buffer', () => {
    assert.equal(new CursorsEngine('ˇa\nˇb').after('v<Esc>'), 'ˇa\nˇb');
    assert.equal(new CursorsEngine('ˇa\nˇb', { vimrc: 'nnoremap <Esc> :noh<CR>' }).after('<Esc>x'), 'ˇ\nb');
    assert.equal(new CursorsEngine('ˇa\nˇb').after(':new<CR>:q<CR>x'), 'ˇ\nb');
  });

  it('share the clipboard, in the order of the text, and each puts its own part', () => {
    const engine = new CursorsEngine('ˇa b\nˇc d', { first: 1, vimrc: 'set clipboard=unnamedplus' });
    assert.equal(engine.type('yiw', { then: () => engine.clipboard }), 'a\nc');
    assert.equal(engine.after('wviwp'), 'a ˇa\nc ˇc');
    assert.equal(engine.clipboard, 'b\nd');
    assert.equal(engine.after('<Esc>p'), 'a a\nc cˇb\nd');
  });

  it('go on from what the host has typed at all of them', () => {
    const engine = new CursorsEngine('ˇa\nˇb');
    const { editor } = engine;
    const typeNatively = ({ text }) => {
      const [first, ...others] = [editor.window, ...editor.cursors.others].map(({ cursor: { line, col } }) => {
        editor.buffer.replaceText(line, col, col, text);
        return { cursor: { line, col: col + 1 } };
      });
      editor.window.moveTo(first.cursor);
      editor.cursors.place(others);
      return { removedBefore: '', removedAfter: '', insertedBefore: text, insertedAfter: '' };
    };
    editor.workbench = { redraw() {}, typeNatively };
    assert.equal(engine.after('2ix<Esc>$.'), 'xxxˇxa\nxxxˇxb');
  });

  it('run keys that the host gives as a mapping', () => {
    const engine = new CursorsEngine('ˇa\nˇb');
    assert.equal(engine.after([() => engine.vim.typing.runAsMapping('A!<Esc>')]), 'aˇ!\nbˇ!');
  });

  it('all leave Insert mode, and a completion, when the host cancels', () => {
    const engine = new CursorsEngine('one\nˇo\nˇo');
    assert.equal(
      engine.after(['A<C-p>', () => engine.vim.input.cancel({ endsMode: true }).run(), 'x']),
      'one\noˇn\noˇn',
    );
  });

  it('come through any keys with no fault, and undo gives the text back', () => {
    const keys =
      'h j k l w b $ G g d c y p P x J o O i A R r v V < > . u q @ m ` / ? : s n * z f 2 " a = ~ ( <Esc> <Esc> <CR> <BS> <C-o> <C-v> <C-n> <C-r> <C-w> <C-t> <C-g> <Up> é'
        .split(' ')
        .map((key) => (key === '<' ? '<lt>' : key));
    const property = fc.property(
      fc.array(fc.constantFrom(...keys), { minLength: 30, maxLength: 40 }),
      fc.nat(3),
      (typed, first) => {
        const engine = new CursorsEngine('ˇa é (ˇa)\n\n  aˇ z\nˇ\ns', { first, vimrc: 'set autoindent nowrite' });
        const { buffer } = engine.editor;
        const before = buffer.lines();
        const check = () => {
          for (const { line, col } of engine.editor.cursors.others.map(({ cursor }) => cursor))
            assert.ok(line >= 1 && line <= buffer.lineCount && col <= buffer.line(line).length);
        };
        engine.type([...typed, '<Esc><Esc><Esc>'], { beforeKey: check });
        assert.doesNotMatch(engine.evaluate('execute("messages")'), /E685.*/);
        fc.pre(engine.editor.buffer === buffer);
        engine.run('undo 0');
        assert.deepEqual(buffer.lines(), before);
      },
    );
    fc.assert(property, runs(60));
  });

  it('leave the rest alone after Ctrl-C stops a command at the first', () => {
    const engine = new CursorsEngine('ˇa\nˇb', { vimrc: 'nnoremap Q x:call interrupt()<CR>' });
    assert.equal(engine.after('Q'), 'ˇ\nˇb');
  });

  describe('do what each would do alone', () => {
    const oneOf = (...keys: string[]) => fc.constantFrom(...keys);
    const joined = (...parts) => fc.tuple(...parts).map((each) => each.join(''));
    const some = (part, maxLength: number) => fc.array(part, { maxLength }).map((each) => each.join(''));
    const motion = oneOf(...'h l w b e 2l 0 ^ $ fb Fa t, ; , j k `a'.split(' '));
    const object = oneOf(...'iw aw iW i" a"'.split(' '));
    const register = oneOf('', '', '"a', '"B', '"_');
    const typed = some(
      oneOf(...'x é ( <Space> <BS> <Del> <CR> <Left> <C-w> <C-t> <C-r>" <C-r>a <C-o>b <Tab>'.split(' ')),
      4,
    );
    const command = fc.oneof(
      motion,
      joined(register, oneOf('d', 'y', 'gU', 'g~', '>'), fc.oneof(motion, object)),
      joined(register, oneOf(...'x X 2x D dd yy p P gp ~ rz J >> . . <C-a> ma @q Q ysiw) :s/a/Z/e<CR>'.split(' '))),
      joined(oneOf(...'i a I A o O s C cc ciw R 2a'.split(' ')), typed, oneOf('<Esc>')),
      joined(
        oneOf('v', 'V', 'vgv'),
        some(fc.oneof(motion, oneOf('iw', 'o')), 2),
        register,
        oneOf(...'d y U p P J r- > cq<Esc> <Esc>'.split(' ')),
      ),
    );
    const line = fc.array(oneOf('a', 'ab', 'b,', '(a b)', '"é"', '7', ' '), { minLength: 1, maxLength: 5 });
    const site = fc.tuple(line, fc.nat()).map(([words, at]) => {
      const chars = [...words.join(' ')];
      return chars.toSpliced(at % chars.length, 0, 'ˇ').join('');
    });
    const vimrc = `set autoindent | let [@", @a, @b, @q] = ['u', 'v', 'w', "wcwm\\<Esc>"] | nnoremap Q mzA;<Esc>\`z`;
    const state = (engine, keys) => engine.after(`ma${keys}`);

    it('in lines of their own', () => {
      // Enough lines lie between them that no command reaches from one to the next.
      const padding = Array.from({ length: 14 }, (_, index) => `pad (${index}) b`).join('\n');
      const sites = fc.array(site, { minLength: 2, maxLength: 3 });
      const property = fc.property(sites, fc.nat(), some(command, 4), (lines, first, keys) => {
        const blocks = lines.map((text) => `${padding}\n${text}\n${padding}`);
        const alone = blocks.map((block) => state(new CursorsEngine(block, { vimrc }), keys));
        const together = new CursorsEngine(blocks.join('\n'), { vimrc, first: first % lines.length });
        assert.equal(state(together, keys), alone.join('\n'));
      });
      fc.assert(property, runs(150));
    });

    it('in one line', () => {
      const near = fc.oneof(
        joined(register, oneOf(...'x X ~ rz p P . diw yiw gUiw ysiw) viwp vlU <C-a> h l'.split(' '))),
        joined(
          oneOf('i', 'a', 's', 'ciw', 'vlc'),
          some(oneOf('x', 'é', '-<BS>', '<C-r>"', '<Left>'), 3),
          oneOf('<Esc>'),
        ),
      );
      const word = oneOf('ˇa', 'aˇa', 'ˇ7', 'éˇé', 'aˇba');
      const property = fc.property(
        fc.array(word, { minLength: 2, maxLength: 3 }),
        fc.nat(),
        some(near, 3),
        (words, first, keys) => {
          const padding = '1 . '.repeat(8);
          const blocks = words.map((text) => `${padding}${text} ${padding}`);
          const alone = blocks.map((block) => state(new CursorsEngine(block, { vimrc }), keys));
          const together = new CursorsEngine(blocks.join(''), { vimrc, first: first % words.length });
          assert.equal(state(together, keys), alone.join(''));
        },
      );
      fc.assert(property, runs(100));
    });
  });
});
