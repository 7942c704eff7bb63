import { describeCases } from '../../support/case';

const BODY = ['if (x) {', '  one(ˇa, (b));', '  two();', '}'];
const HTML = ['<div class="a>b">', '  <p>one <B>tˇwo</b><br/></p>', '</div>'];
const PARAGRAPHS = ['a', '', 'ˇb', 'c', ' ', '', 'd'];

describeCases(__filename, [
  { name: 'aw takes the blanks after', text: 'one tˇwo  three', keys: 'daw' },
  { name: 'aw takes the blanks before at the end of a line', text: 'one tˇwo', keys: 'daw' },
  { name: 'aw leaves the indent', text: '  ˇtwo', keys: 'daw' },
  { name: 'iw counts blanks as words', text: 'ˇone two three', keys: 'd3iw' },
  { name: 'aW on blanks takes the next WORD', text: 'aˇ  b.c d', keys: 'daW' },
  { name: 'iw extends an area backwards', text: 'one two thˇree', keys: 'vhiwiwiw' },
  { name: 'too many words fail', text: 'ˇone two', keys: 'd5aw' },
  { name: 'as and is', text: 'One. Tˇwo here.  Three.', keys: '"ayisdas', eval: ['@a'] },
  { name: 'is extends an area', text: 'ˇOne. Two. Three.', keys: 'visisis' },
  { name: 'ap takes the blank lines after', text: PARAGRAPHS, keys: 'dap' },
  { name: 'ap takes those before at the end', text: PARAGRAPHS, keys: 'Gdap' },
  { name: 'ip counts runs of lines', text: PARAGRAPHS, keys: 'y2ip' },
  { name: 'ip makes an area linewise and extends it', text: PARAGRAPHS, keys: 'vipip' },
  { name: 'i( inside', text: BODY, keys: 'di(' },
  { name: 'a( with a count that is too large', text: BODY, keys: 'd2a(' },
  { name: 'iB over lines is linewise', text: BODY, keys: 'diB' },
  { name: 'ciB keeps a line', text: BODY, vimrc: ['set ai'], keys: 'ciBx<Esc>' },
  { name: 'ib finds the next pair', text: 'ˇx = f(a) + g(b)', keys: 'cibz<Esc>' },
  { name: 'ib in an empty pair inserts', text: 'fˇ()', keys: 'cibz<Esc>' },
  { name: 'ib again grows to the outer pair', text: '(a (bˇc) d)', keys: 'vibib' },
  { name: 'a quote object skips an escaped quote', text: 'x "aˇ\\"b" y', keys: 'di"' },
  { name: 'a quote object finds the next string', text: 'ˇx "a" y', keys: 'da"' },
  { name: 'a quote object with a count takes the quotes', text: 'x "ˇa" y', keys: 'd2i"' },
  { name: 'a quote under the cursor is paired from the start', text: `'a' b ˇ'c'`, keys: "ci'x<Esc>" },
  { name: 'i" again takes the quotes', text: 'x "ˇab" y', keys: 'vi"i"' },
  { name: 'tags match in any case', text: HTML, keys: 'dat' },
  { name: 'it with a count passes a closed tag', text: HTML, keys: 'd2it' },
  { name: 'it passes a quoted angle bracket', text: HTML, keys: 'y3it' },
  { name: 'it again takes the tags', text: HTML, keys: 'vitit' },
  { name: 'an object with exclusive selection', text: 'one (tˇwo) x', vimrc: ['set sel=exclusive'], keys: 'vaby' },
  { name: 'an unknown object cancels', text: 'ˇone', keys: 'dizx' },
]);
