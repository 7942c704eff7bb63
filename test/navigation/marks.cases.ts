import { type Case, describeCases } from '../support/case';

const text = ['one two', '  three four', 'five six', 'seven', 'eight'];

const marking = (name: string, keys: string, more: Partial<Case> = {}): Case => ({
  name,
  text,
  keys,
  eval: ['execute("marks abcAB.<>")'],
  ...more,
});
const changing = (name: string, keys: string, more: Partial<Case> = {}): Case =>
  marking(name, keys, { eval: ['execute("changes")', 'getchangelist()'], ...more });

describeCases(__filename, [
  marking('marks follow inserted lines', 'jwmajmAggOx<Esc>'),
  marking('a deleted line takes its lowercase mark', 'jmamAjmbkdd'),
  marking('marks follow a move', 'majmb:1m$<CR>'),
  marking('marks follow a join', 'jwmakJ'),
  marking(':lockmarks', 'jma:lockmarks 1d<CR>'),
  marking(':mark and :k', ':2mark a<CR>:3kb<CR>:1,4k c<CR>'),
  marking(':mark with a bad name', 'ma:mark !<CR>:mark ab<CR>'),
  marking(':delmarks with a range', 'majmbjmcmA:delmarks a-b A<CR>'),
  marking(':delmarks!', 'xmamA:delmarks!<CR>', { eval: ['execute("marks")', 'getchangelist()[0]'] }),
  marking(':delmarks with bad names', 'ma:delmarks b-a<CR>:delmarks<CR>:delmarks! a<CR>:delmarks a-Z<CR>'),
  marking(':marks with none set', ':marks q<CR>', { eval: [] }),
  marking('every mark in the list', 'wmajVj<Esc>Ax<Esc>G', { eval: ['execute("marks")', 'getmarklist("%")'] }),
  marking('a file mark leads to its file', 'jwmA:e other<CR>`A', { eval: ['bufnr()', 'getmarklist()[0].pos'] }),
  marking('a file mark moves between files', 'mA:e other<CR>mA:b1<CR>'),
  marking('a mark that is not set', "'q", { eval: [] }),
  marking('to the next and the previous mark', "jwmajjmbgg]`]'[`"),
  changing('changes in several lines', 'xjxjjx'),
  changing('nearby changes share an entry', 'xwx'),
  changing("'textwidth' says what is nearby", 'x$x', { vimrc: ['set textwidth=2'] }),
  changing('one step makes one entry', ':%s/e/E/<CR>'),
  changing('g; and g,', 'xjxjxg;g;g;g,'),
  changing('g; past the start', 'xjx9g;g;'),
  changing('g, at the end', 'xg;g,'),
  changing('g; with no changes', 'g;'),
  changing(':keepjumps', 'x:keepjumps 3d<CR>'),
]);
