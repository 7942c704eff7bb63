import assert from 'node:assert/strict';
import fc from 'fast-check';
import { statusLineOf } from '../../src/display/status-line/format';
import { sectionsOf, widthOf } from '../../src/display/status-line/pieces';
import { toBytes, toUnicode } from '../../src/text/bytes';
import { TestEngine } from '../support/engine';

function engineWithText() {
  const engine = new TestEngine();
  engine.run(`file notes.txt | call setline(1, ["one", "\\tb", "three"]) | call cursor(2, 2) | set ft=text`);
  return engine;
}

function format(engine: TestEngine, text: string, width = 80) {
  engine.editor.options.statusline = toBytes(text);
  return statusLineOf(engine.editor, engine.editor.window, width);
}

const shown = (text: string, width?: number) =>
  sectionsOf(format(engineWithText(), text, width))
    .map((section) =>
      section.map(({ text, group }) => (group ? `{${group} ${toUnicode(text)}}` : toUnicode(text))).join(''),
    )
    .join('|');

describe("'statusline'", () => {
  for (const [text, expected] of [
    ['%t%m%r%y', 'notes.txt[+][text]'],
    ['%l/%L %c%V %p%% %P', '2/3 2-9 66% All'],
    ['%b %B %o %n', '98 62 6 1'],
    ['[%4l][%-4l][%04l]', '[   2][2   ][0002]'],
    ['%.5t|%12t|%-12t|', '<.txt|   notes.txt|notes.txt   |'],
    ['a%( [%R]%)b%( [%M%Y]%)', 'ab [+,TEXT]'],
    ['%-8(%l,%c%)|', '2,2     |'],
    ['a%=b%=c', 'a|b|c'],
    ['%#Error#a%*b%2*c', '{Error a}b{User2 c}'],
    ['%{line(".") * 2} %3{"日"}', '4  日'],
    ['%{%"%l" . ":"%}', '2:'],
    ['%!"%L" . (g:statusline_winid == win_getid())', '31'],
    ['%.4{1234567}', '12>5'],
  ]) {
    it(`shows ${text}`, () => assert.equal(shown(text), expected));
  }

  it('cuts at the mark, or else at the start', () => {
    assert.equal(shown('ab%<cdefgh', 6), 'ab<fgh');
    assert.equal(shown('abcdefgh', 6), '<defgh');
    assert.equal(shown('abcdefgh%<i', 6), 'abcde>');
  });

  it('is emptied by an error, and may not change the text', () => {
    const engine = engineWithText();
    format(engine, '%{setline(1, "x")}');
    assert.equal(engine.editor.options.statusline, '');
    assert.equal(engine.editor.buffer.line(1), 'one');
  });

  it('survives any format, and fits the width', () => {
    const tokens = [...'%%%%%()-.0159=<*#{}!fFtmMrlLcvVpPabBoy 日\t', '%{1}', '%{%&stl%}', '%#Error#', '%999999999999'];
    const engine = engineWithText();
    const formats = fc.array(fc.constantFrom(...tokens), { maxLength: 25 }).map((parts) => parts.join(''));
    const fits = fc.property(formats, fc.integer({ min: 1, max: 60 }), (text, width) => {
      assert.ok(widthOf(format(engine, text, width)) <= width);
    });
    fc.assert(fits, { seed: 5, numRuns: 500 });
  });
});
