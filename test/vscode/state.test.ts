import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { StateStore } from '../../src/vscode/worker/state/store';
import { TestEngine } from '../support/engine';

const FORMAT_1 = fs.readFileSync(path.join(__dirname, 'fixtures/state-1.json'), 'utf8');
const FORMAT_2 = fs.readFileSync(path.join(__dirname, 'fixtures/state-2.json'), 'utf8');

describe('lasting state', () => {
  let home, folder, file, notices;

  beforeEach(() => {
    home = fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-'));
    folder = path.join(home, 'storage/vimwright');
    file = path.join(folder, 'state.json');
    notices = [];
  });
  afterEach(() => fs.rmSync(home, { recursive: true }));

  function open(contents?: string) {
    if (contents !== undefined) fs.mkdirSync(folder, { recursive: true });
    if (contents !== undefined) fs.writeFileSync(file, contents);
    const engine = new TestEngine({ directory: home, environment: { HOME: home } });
    const store = new StateStore(engine.vim.memory, engine.editor.host, {
      folder: () => folder,
      isEnabled: () => true,
      notify: (text) => notices.push(text),
    });
    store.load();
    return Object.assign(engine, { store });
  }

  function assertWhole(engine) {
    const seen = [
      '@"',
      'keytrans(@q)',
      'getregtype("0")',
      '@/',
      'histget(":")',
      'histget("/")',
      `getpos("'A")[1:2]`,
      `bufname(getpos("'A")[0])`,
      'getjumplist()[0][-1].lnum',
    ];
    assert.deepEqual(
      seen.map((expression) => engine.evaluate(expression)),
      ['café\n', 'A;<Esc><BS>', '\x161', 'fig', 'sort', 'fig', '[3, 5]', '/notes/a.txt', '9'],
    );
    assert.deepEqual(notices, []);
  }

  it('opens format 1 whole, and keeps all of it when it next writes', () => {
    const engine = open(FORMAT_1);
    assertWhole(engine);
    engine.run('let @z = "new"');
    engine.store.save();
    assert.equal(JSON.parse(fs.readFileSync(file, 'utf8')).format, 2);
    assertWhole(open());
  });

  it('opens format 2 whole', () => {
    const engine = open(FORMAT_2);
    assertWhole(engine);
    engine.run('edit /notes/a.txt');
    assert.equal(engine.evaluate(`[getpos("'a")[1:2], line("'\\""), len(getchangelist()[0])]`), '[[2, 4], 7, 2]');
  });

  describe("a file's own marks", () => {
    const edited = (name, keys) => {
      const engine = open();
      fs.writeFileSync(path.join(home, name), 'one\ntwo\nthree\nfour\n');
      engine.run(`edit ${name}`);
      engine.type(keys);
      return engine;
    };

    it('come back with its last position and its changes, before its autocommands', () => {
      edited('a', 'jlmajxGxkk').store.save();
      const engine = open();
      engine.run(`autocmd BufReadPost * let g:last = line("'\\"")`);
      engine.type(':e a<CR>2g;');
      assert.equal(engine.evaluate(`[getpos("'a")[1:2], g:last, line("'."), line('.')]`), '[[2, 2], 2, 4, 3]');
    });

    it('are kept for a file that another window edits, and for one that this window only looks at', () => {
      edited('a', 'jma').store.save();
      const [looking, editing] = [edited('a', 'j'), edited('a', 'Gma')];
      editing.store.save();
      looking.type(':e b<CR>mb');
      looking.store.save();
      assert.equal(edited('a', '').evaluate(`line("'a")`), '4');
      assert.equal(edited('b', '').evaluate(`line("'b")`), '1');
    });

    it('go when they are deleted, and when a hundred newer files have some', () => {
      edited('a', 'jmamb').store.save();
      edited('a', ':delmarks a<CR>').store.save();
      assert.equal(edited('a', '').evaluate(`[line("'a"), line("'b")]`), '[0, 2]');
      const engine = open();
      engine.run('for n in range(100) | execute "edit" n | mark c | endfor');
      engine.store.save();
      assert.equal(edited('a', '').evaluate(`line("'b")`), '0');
    });
  });

  it("merges two windows, and writes neither the clipboard nor Vim's own file", () => {
    const [first, second] = [open(FORMAT_1), open()];
    first.type(':let @b = "one"<CR>:delmarks A<CR>');
    first.run('let @+ = "secret"');
    second.type(':let @c = "two"<CR>:sort<CR>');
    first.store.save();
    second.store.save();
    const third = open();
    assert.equal(third.evaluate(`[@a, @b, @c, line("'A")]`), "['café\n', 'one', 'two', 0]");
    assert.equal(
      third.evaluate('map(range(1, histnr(":")), "histget(\':\', v:val)[:5]")'),
      "['let @b', 'delmar', 'let @c', 'sort']",
    );
    assert.doesNotMatch(fs.readFileSync(file, 'utf8'), /secret/);
    assert.deepEqual([fs.readdirSync(home), fs.readdirSync(folder)], [['storage'], ['state.json']]);
  });

  for (const [kind, contents] of [
    ['damaged', FORMAT_1.slice(0, 90)],
    ['newer', '{"format":3,"more":true}'],
  ]) {
    it(`sets a ${kind} file aside, with a notice`, () => {
      const engine = open(contents);
      engine.run('let @a = "new"');
      engine.store.save();
      const aside = fs.readdirSync(folder).find((name) => name.includes(kind));
      assert.equal(fs.readFileSync(path.join(folder, aside), 'utf8'), contents);
      assert.equal(notices.filter((text) => text.includes(aside)).length, 1);
      assert.equal(open().evaluate('@a'), 'new');
    });
  }

  it('says once that it cannot write', () => {
    fs.writeFileSync(path.join(home, 'storage'), 'not a folder');
    const engine = open();
    for (const text of ['a', 'b']) {
      engine.run(`let @a = "${text}"`);
      engine.store.save();
    }
    assert.match(notices.join('\n'), /^Vimwright can't store[^\n]*$/);
  });

  it('takes any mangled file without an exception', () => {
    const pieces = FORMAT_2.match(/"[^"]*"|\d+|./g);
    const swap = fc.tuple(
      fc.nat(pieces.length - 1),
      fc.constantFrom('null', '-1', '[]', '{}', '""', '"__proto__"', '1e99', '"\\u4e00"', ''),
    );
    const property = fc.property(swap, ([index, piece]) => {
      const engine = open(pieces.with(index, piece).join(''));
      engine.type(':e /notes/a.txt<CR>g;`a:changes<CR>p:registers<CR>:marks<CR>:jumps<CR>:history all<CR>');
      engine.store.save();
      assert.doesNotMatch(engine.evaluate('execute("messages")'), /E685/);
    });
    fc.assert(property, { seed: 8, numRuns: 150 });
  });
});
