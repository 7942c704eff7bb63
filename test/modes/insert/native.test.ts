import assert from 'node:assert/strict';
import type { NativeEdit, NativeKey, Workbench } from '../../../src/editor/workbench';
import { noteCursorJump, noteNativeEdit } from '../../../src/modes/insert/typing/native';
import { TestEngine } from '../../support/engine';

const NOTHING: NativeEdit = { removedBefore: '', removedAfter: '', insertedBefore: '', insertedAfter: '' };

/** An editor that closes brackets, types over their ends, and indents after an opening brace. */
class FakeEditor {
  readonly engine = new TestEngine();
  readonly offered: NativeKey[] = [];
  declines = false;

  constructor(lines: string[], languageIndent?: number) {
    const { editor } = this.engine;
    editor.buffer.overwrite(1, 1, lines);
    editor.workbench = {
      redraw() {},
      takeEdits() {},
      typeNatively: (key) => (this.offered.push(key), this.declines ? undefined : this.apply(this.editFor(key))),
      languageIndent: () => languageIndent,
    } as Workbench;
  }

  get lines() {
    return this.engine.editor.buffer.lines();
  }

  apply(parts: Partial<NativeEdit>): NativeEdit {
    const edit = { ...NOTHING, ...parts };
    const { buffer, window } = this.engine.editor;
    const { line, col } = window.cursor;
    const text = buffer.line(line);
    const before = text.slice(0, col - edit.removedBefore.length) + edit.insertedBefore;
    buffer.replaceLines(
      line,
      1,
      (before + edit.insertedAfter + text.slice(col + edit.removedAfter.length)).split('\n'),
    );
    const lines = before.split('\n');
    window.cursor = { line: line + lines.length - 1, col: lines.at(-1).length };
    return edit;
  }

  private editFor(key: NativeKey): Partial<NativeEdit> {
    const { buffer, window } = this.engine.editor;
    const text = buffer.line(window.cursor.line);
    const [before, after] = [text[window.cursor.col - 1], text[window.cursor.col]];
    const indent = /^ */.exec(text)[0];
    if (key === 'tab') return { insertedBefore: '\t' };
    if (key === 'backspace') return { removedBefore: before, removedAfter: before + after === '()' ? ')' : '' };
    if (key === 'enter') {
      return before === '{'
        ? { insertedBefore: `\n${indent}  `, insertedAfter: `\n${indent}` }
        : { insertedBefore: `\n${indent}` };
    }
    if (key.text === after && ')}'.includes(after)) return { removedAfter: after, insertedBefore: after };
    return { insertedBefore: key.text, insertedAfter: { '(': ')', '{': '}' }[key.text] ?? '' };
  }
}

function typed(lines: string[], keys: string, settings = '') {
  const fake = new FakeEditor(lines);
  fake.engine.run(settings);
  fake.engine.type(keys);
  return fake;
}

describe('modes/insert/native', () => {
  it('records a plain key as itself', () => {
    const fake = typed([''], 'iab<BS>c<Tab><CR>d<Esc>');
    assert.deepEqual(fake.offered, [
      { text: 'a' },
      { text: 'b' },
      'backspace',
      { text: 'c' },
      'tab',
      'enter',
      { text: 'd' },
    ]);
    assert.equal(fake.engine.evaluate('@. ==# "ab\\<BS>c\\t\\nd"'), '1');
  });

  it('repeats a closed pair with dot, and offers nothing while repeating', () => {
    const fake = typed(['a', 'b'], 'A(x<Esc>j.');
    assert.deepEqual(fake.lines, ['a(x)', 'b(x)']);
    assert.equal(fake.offered.length, 2);
  });

  it('repeats typing over a closing bracket for a count', () => {
    assert.deepEqual(typed([''], '3i(x);<Esc>').lines, ['(x);(x);(x);']);
  });

  it('repeats the deletion of an empty pair', () => {
    assert.deepEqual(typed(['a', 'b'], 'A(<BS>x<Esc>j.').lines, ['ax', 'bx']);
  });

  it('indents repeated lines from the line that they are repeated on', () => {
    const { lines } = typed(['a', '    b'], 'A{<CR>x<Esc>G.');
    assert.deepEqual(lines, ['a{', '  x', '}', '    b{', '      x', '    }']);
  });

  it('records the edit in a macro in place of the key', () => {
    const fake = typed(['a', 'b'], 'qqA(%;é<Esc>qj@q');
    assert.equal(fake.engine.evaluate('getline(1, 2)'), "['a(%;é)', 'b(%;é)']");
  });

  it('puts the last insert with its pairs', () => {
    assert.deepEqual(typed(['', ''], 'i(x<Esc>j".p').lines, ['(x)', '(x)']);
  });

  it('undoes the whole insert at once', () => {
    assert.deepEqual(typed(['a'], 'A{<CR>x<Esc>u').lines, ['a']);
  });

  it('removes an indent that nothing was typed after', () => {
    assert.deepEqual(typed(['  a'], 'A<CR><Esc>').lines, ['  a', '']);
  });

  it('types a key itself when the editor declines', () => {
    const fake = new FakeEditor(['']);
    fake.declines = true;
    fake.engine.type('i(<CR>a<BS>b<Esc>');
    assert.deepEqual(fake.lines, ['(', 'b']);
  });

  for (const [name, settings, text, keys, expected] of [
    ['a mapping', 'inoremap x (', '', 'ix<Esc>', ['(']],
    [':normal', '', '', ':normal i(<CR>', ['(']],
    ['Replace mode', '', 'ab', 'R(<Esc>', ['(b']],
    ['a key that wraps', 'set textwidth=4', 'a bc', 'A(<Esc>', ['a', 'bc(']],
    ['a key that reindents', 'set cindent', '    ', 'A{<Esc>', ['{']],
    ['Enter in a comment', 'set formatoptions+=r', '// a', 'A<CR><Esc>', ['// a', '//']],
    ['a Backspace that is not allowed', 'set backspace=', 'a', 'A<BS><Esc>', ['a']],
    ['a soft tab', 'set softtabstop=2', '', 'i<Tab><Tab><BS><Esc>', ['  ']],
    ['a key that InsertCharPre changes', 'autocmd InsertCharPre * let v:char = "("', '', 'ia<Esc>', ['(']],
  ] as const) {
    it(`keeps ${name} to itself`, () => {
      const fake = typed([text], keys, settings);
      assert.deepEqual([fake.offered, fake.lines], [[], expected]);
    });
  }

  it('repeats an accepted suggestion', () => {
    const fake = new FakeEditor(['', '']);
    const accept = () =>
      noteNativeEdit(fake.engine.editor, fake.apply({ removedBefore: 'le', insertedBefore: 'Length' }));
    fake.engine.type(['ile', accept, ';<Esc>j.']);
    assert.deepEqual(fake.lines, ['Length;', 'Length;']);
  });

  it('starts a new change after a click', () => {
    const fake = new FakeEditor(['a', 'b']);
    fake.engine.type(['Ax', () => noteCursorJump(fake.engine.editor, { line: 2, col: 0 }), 'y<Esc>.uu']);
    assert.deepEqual(fake.lines, ['ax', 'b']);
  });

  it('leaves the white space of a buffer that the host switches to alone', () => {
    const fake = new FakeEditor(['  a']);
    fake.engine.run('set autoindent hidden');
    fake.engine.type(['o', () => fake.engine.run('enew | call setline(1, "   ")'), '<Esc>']);
    assert.deepEqual(fake.lines, ['   ']);
  });

  it("takes the language's indent for a new line, unless an option of Vim's decides", () => {
    const fake = new FakeEditor(['a'], 3);
    fake.engine.type('ob<Esc>o<Esc>:set smartindent<CR>oc<Esc>');
    assert.deepEqual(fake.lines, ['a', '   b', '', 'c']);
  });
});
