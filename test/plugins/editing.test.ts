import assert from 'node:assert/strict';
import { editingPlugins } from '../../src/plugins/editing';
import { PluginEngine, type Furnishing } from '../support/plugins';

type Row = [name: string, text: string, keys: string, expected: string];

function plays(title: string, furnishing: Furnishing, rows: Row[]) {
  describe(title, () => {
    for (const [name, text, keys, expected] of rows) {
      it(name, () => assert.equal(new PluginEngine(editingPlugins, { ...furnishing, text }).after(keys), expected));
    }
  });
}

const SLASHES = 'setlocal commentstring=//\\ %s';

describe('plugins/editing', () => {
  plays('surround', { vimrc: 'set shiftwidth=2' }, [
    ['a word', 'a bˇc d', 'ysiw)', 'a ˇ(bc) d'],
    ['an opening bracket adds spaces', 'ˇa', 'ysiw[', 'ˇ[ a ]'],
    ['an alias', 'ˇa', 'ysiwB', 'ˇ{a}'],
    ['a count, without the final blank', 'ˇa b c', '2ysw"', 'ˇ"a b" c'],
    ['a character of several bytes', 'ˇé', 'ysiw«ds«ysiw*', 'ˇ*é*'],
    ['a line without its indent', '  aˇ b', 'yss}', '  ˇ{a b}'],
    ['whole lines get their own', '  ˇa\n  b', 'ysjB', '  ˇ{\n    a\n    b\n  }'],
    ['ySS', 'ˇa', 'ySS(', 'ˇ(\n  a\n)'],
    ['a tag with attributes', 'ˇa', 'ysiw<lt>p id="x">', 'ˇ<p id="x">a</p>'],
    ['a call', 'ˇa', 'ysiwfgx<BS>o<CR>', 'ˇgo(a)'],
    ['a Visual area', 'ˇab c', 'vlS"', 'ˇ"ab" c'],
    ['each line of a block', 'ˇab\ncd', '<C-V>jS)', 'ˇ(a)b\n(c)d'],
    ['dot', 'ˇa b', 'ysiwtem>$.', '<em>a</em> ˇ<em>b</em>'],
    ['dot after a Visual area', 'ˇab cd', 'vlS)W.', '(ab) ˇ(cd)'],
    ['a macro', 'ˇa\nb', 'qqysiw]jq@q', '[a]\nˇ[b]'],
    ['one undo step', 'ˇa\nb', 'ysjBu', 'ˇa\nb'],
    ['Esc leaves the text and the dot command', 'ˇabc', 'xysiw<Esc>.', 'ˇc'],
    ['ds on quotes', 'x "aˇ\\"b" y', 'ds"', 'x ˇa\\"b y'],
    ['ds passes a lone apostrophe', "it's 'aˇb'", "ds'", "it's ˇab"],
    ['ds seeks in the line', 'ˇf(a)', 'dsb', 'fˇa'],
    ['ds with an opening bracket takes the blanks', '( ˇa )', 'ds(', 'ˇa'],
    ['ds with a count', '(a (ˇb))', '2ds)', 'ˇa (b)'],
    ['ds removes lines that it empties', '{\n  ˇa\n}', 'dsB', 'ˇ  a'],
    ['dst', '<a href=">"><b>x</b>ˇy</a>', 'dst', 'ˇ<b>x</b>y'],
    ['cs', '"ˇa"', 'cs"(', 'ˇ( a )'],
    ['cs and dot', '"ˇa" "b"', 'cs"\'$.', "'a' ˇ'b'"],
    ['cst keeps attributes after Enter', '<a id="1">ˇx</a>', 'csttb<CR>', 'ˇ<b id="1">x</b>'],
    ['cst drops them after >', '<a id="1">ˇx</a>', 'csttb>', 'ˇ<b>x</b>'],
    ['cs with no target swallows its key', 'ˇa b', 'cs"$', 'ˇa b'],
  ]);

  plays('commentary', { vimrc: SLASHES }, [
    ['a line', '  ˇa', 'gcc', '  ˇ// a'],
    ['and back', '  // ˇa', 'gcc', '  ˇa'],
    ['lines at their shared indent', 'ˇ  a\n\n    b', 'gcG', 'ˇ  // a\n\n  //   b'],
    ['a mixture is commented', 'ˇ// a\nb', '2gcc', 'ˇ// // a\n// b'],
    ['a Visual area and dot', 'ˇa\nb\nc\nd', 'Vjgc2j.', '// a\n// b\nˇ// c\n// d'],
    ['over a built-in object', 'a\n  ˇb\n  c', 'gcii', 'a\nˇ  // b\n  // c'],
    ['a block comment and back', 'a ˇb c', 'gCiw', 'a ˇ/* b */ c'],
    ['a block comment over lines', 'ˇa\nb', 'gCjgCj', 'ˇa\nb'],
    ['the commented lines as an object', 'a\n// ˇb\n// c\nd', 'dgc', 'a\nˇd'],
  ]);
  plays('commentary with two markers', { vimrc: 'setlocal commentstring=<!--%s-->' }, [
    ['wraps each line', 'ˇa\n<!--b-->', 'gccjgcc', '<!-- a -->\nˇb'],
  ]);
  plays('commentary with no block comment', { vimrc: 'setlocal commentstring=#%s' }, [
    ['gC takes lines', 'ˇa', 'gCC', 'ˇ# a'],
  ]);

  plays('text objects', {}, [
    ['ii', 'a\n  ˇb\n\n    c\nd', 'dii', 'a\nˇd'],
    ['ai', 'x\na\n  ˇb\nd', 'dai', 'x\nˇd'],
    ['aI', 'x\na\n  ˇb\nd\ny', 'daI', 'x\nˇy'],
    ['a count goes outwards', 'a\n  b\n    ˇc\nd', 'd2ii', 'a\nˇd'],
    ['ia', 'f(a, g(b, ",")ˇ + 1, c)', 'ciax<Esc>', 'f(a, ˇx, c)'],
    ['aa takes the separator after', 'f(ˇa, b)', 'daa', 'f(ˇb)'],
    ['aa on the last takes the one before', 'f(a,\n  ˇb)', 'daa', 'f(aˇ)'],
    ['aa and dot', 'f(ˇa, b, c)', 'daa.', 'f(ˇc)'],
    ['ia takes braces whole', 'f({ a, ˇb }, c)', 'viad', 'f(ˇ, c)'],
    ['ia in an empty list', 'f(ˇ)', 'ciax<Esc>', 'f(ˇx)'],
    ['ia outside a list cancels', 'ˇa b', 'cia$', 'a ˇb'],
    ['ie', '\nˇa\nb\n', 'die', '\nˇ'],
    ['ae', '\nˇa\n', 'dae', 'ˇ'],
  ]);
  plays(
    'argument settings',
    {
      settings: {
        argumentObjectSeparators: [';'],
        argumentObjectOpeningDelimiters: ['<'],
        argumentObjectClosingDelimiters: ['>'],
      },
    },
    [['other delimiters', '<ˇa, b; c>', 'daa', '<ˇc>']],
  );

  plays('camelCaseMotion', { settings: { 'camelCaseMotion.enable': true } }, [
    ['w', 'ˇparseHTMLÉtat_two', '3\\w', 'parseHTMLÉtat_ˇtwo'],
    ['e', 'ˇoneTwo', '\\e\\e', 'oneTwˇo'],
    ['b over lines', 'oneTwo\nˇx', '\\b', 'oneˇTwo\nx'],
    ['d and dot', 'ˇoneTwoThree', 'd\\w.', 'ˇThree'],
    ['the last part ends with its line', 'oneˇTwo\nx', 'd\\w', 'onˇe\nx'],
    ['e is inclusive', 'ˇone_two', 'd\\e', 'ˇ_two'],
    ['the object', 'oneTˇwoThree', 'ci\\wX<Esc>', 'oneˇXThree'],
  ]);

  plays('replaceWithRegister', { settings: { replaceWithRegister: true } }, [
    ['a word, again with dot', 'ˇaa b c', 'yiwwgriww.', 'aa aa aˇa'],
    ['a named register, kept for dot', 'ˇa b c', '"xyiwwyl"xgriww.', 'a a ˇa'],
    ['lines', 'ˇa\nb\nc', 'yyj2grr', 'a\nˇa'],
    ['a line into an area', 'ˇa\nb c', 'yyjvgr', 'a\nˇa c'],
    ['an empty register', 'ˇa', '"zgrr', 'ˇa'],
  ]);

  plays('targets', { settings: { 'targets.enable': true } }, [
    ['the next brackets', '(ˇa) (b) (c)', 'd2in(', '(a) (b) (ˇ)'],
    ['the last brackets', '[a]\nˇb', 'dal]', 'ˇ\nb'],
    ['an empty pair', 'ˇf()', 'cinbx<Esc>', 'f(ˇx)'],
    ['a block is lines', 'ˇa {\n  b\n}', 'dinB', 'a {\nˇ}'],
    ['angle brackets', 'ˇa <b>', 'din<lt>', 'a <ˇ>'],
    ['quotes on a later line', 'ˇa\n"b"', 'di"', 'a\n"ˇ"'],
    ['the last quotes with their blank', "'a' ˇb", "dal'", 'ˇb'],
    ['the next quotes and dot', 'ˇ"a" "b" "c"', 'din".', '"a" "" "ˇ"'],
  ]);
  plays('only bracket targets', { settings: { 'targets.bracketObjects.enable': true } }, [
    ['quotes are as in Vim', 'ˇ(a)\n"b"', 'di"jdil)', '(ˇ)\n"b"'],
  ]);
  plays(
    'quote settings',
    {
      settings: {
        'targets.smartQuotes.enable': true,
        'targets.smartQuotes.breakThroughLines': false,
        'targets.smartQuotes.aIncludesSurroundingSpaces': false,
      },
    },
    [
      ['they stay in the line', 'ˇa\n"b"', 'di"', 'ˇa\n"b"'],
      ['they leave blanks', 'ˇa "b" c', 'da"', 'a ˇ c'],
    ],
  );

  plays('visualstar', { settings: { visualstar: true } }, [
    ['* takes the text literally', 'ˇa./\\ ax/\\ a./\\', 'v3l*', 'a./\\ ax/\\ ˇa./\\'],
    ['# goes back, and n goes on', 'a? a? ˇa? a', 'vl#n', 'ˇa? a? a? a'],
    ['over lines', 'ˇa\nb a\nb', 'vj*', 'a\nb ˇa\nb'],
  ]);

  plays('switched off', { settings: { surround: false, commentary: false, textObjects: false } }, [
    ['surround', '"ˇa"', 'ds"<Esc>', '"ˇa"'],
    ['commentary', 'ˇa', 'gc<Esc>gc_', 'ˇa'],
    ['objects', 'ˇa', 'dae', 'ˇa'],
    ['gr is as in Vim', 'ˇab', 'grx', 'ˇxb'],
  ]);
  plays("a mapping of the user's", { vimrc: 'nnoremap gcc x' }, [['wins', 'ˇab', 'gcc', 'ˇb']]);

  it("leaves the registers and 'operatorfunc' alone", () => {
    const engine = new PluginEngine(editingPlugins, { text: 'ˇa b', vimrc: `set operatorfunc=len | ${SLASHES}` });
    engine.type('ylysiw)cs)]ds]gcc');
    assert.equal(engine.evaluate('[getline(1), @", @-, @/, &operatorfunc]'), "['// a b', 'a', '', '', 'len']");
  });

  it('refuses a buffer that may not change, and one with no comment syntax', () => {
    const engine = new PluginEngine(editingPlugins, { text: '(ˇa)', vimrc: 'setlocal commentstring=' });
    engine.type('gcc');
    assert.match(engine.evaluate('v:errmsg'), /commentstring/);
    assert.equal(engine.after(':set nomodifiable<CR>0ds)'), 'ˇ(a)');
    assert.match(engine.evaluate('v:errmsg'), /^E21/);
  });

  describe('highlightedyank', () => {
    function flash(keys: string, settings = {}, wait = 0) {
      const engine = new PluginEngine(editingPlugins, { text: 'ˇé bc\nd ef', settings });
      return engine.type(keys, { wait, then: () => engine.strokes() });
    }
    const ranges = (keys: string) => flash(keys).flatMap((stroke) => stroke.ranges.map(String));

    it('paints what was yanked', () => {
      assert.deepEqual(ranges('yl'), ['0,0,0,1']);
      assert.deepEqual(ranges('yj'), ['0,0,0,4', '1,0,1,4']);
      assert.deepEqual(ranges('w<C-V>jy'), ['0,2,0,3', '1,2,1,3']);
    });
    it('paints no delete, and stops at a change', () => assert.deepEqual([ranges('dw'), ranges('ylp')], [[], []]));
    it('lasts for its duration', () => {
      assert.equal(flash('yl', {}, 300).length, 0);
      assert.equal(flash('yl', { 'highlightedyank.duration': 500 }, 300).length, 1);
    });
    it('takes its colours from the settings', () => {
      const [{ style }] = flash('yl', { 'highlightedyank.color': '#102030', 'highlightedyank.textColor': '#fff' });
      assert.deepEqual(style, { background: '#102030', foreground: '#fff' });
    });
    it('can be switched off', () => assert.deepEqual(flash('yl', { 'highlightedyank.enable': false }), []));
  });

  it('shows marks in the gutter when asked to', () => {
    const signs = (settings) => {
      const engine = new PluginEngine(editingPlugins, { text: 'a\nb', settings });
      engine.type('majmbmC');
      return engine.strokes().map(({ style, ranges }) => [style.sign.text, ranges[0][0]]);
    };
    assert.deepEqual(signs({ showMarksInGutter: true }), [
      ['a', 0],
      ['bC', 1],
    ]);
    assert.deepEqual(signs({}), []);
  });
});
