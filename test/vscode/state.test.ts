import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { StateStore } from '../../src/vscode/worker/state/store';
import { TestEngine } from '../support/engine';

const FORMAT_1 = fs.readFileSync(path.join(__dirname, 'fixtures/state-1.json'), 'utf8');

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
    const store = new StateStore(engine.editor, folder, (text) => notices.push(text));
    store.load();
    return Object.assign(engine, { store });
  }

  it('opens format 1 whole', () => {
    const engine = open(FORMAT_1);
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
    ['newer', '{"format":2,"more":true}'],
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
    const pieces = FORMAT_1.match(/"[^"]*"|\d+|./g);
    const swap = fc.tuple(
      fc.nat(pieces.length - 1),
      fc.constantFrom('null', '-1', '[]', '{}', '""', '"__proto__"', '1e99', '"\\u4e00"', ''),
    );
    const property = fc.property(swap, ([index, piece]) => {
      const engine = open(pieces.with(index, piece).join(''));
      engine.type('p:registers<CR>:marks<CR>:jumps<CR>:history all<CR>');
      engine.store.save();
      assert.doesNotMatch(engine.evaluate('execute("messages")'), /E685/);
    });
    fc.assert(property, { seed: 8, numRuns: 150 });
  });
});
