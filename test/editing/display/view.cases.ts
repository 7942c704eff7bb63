import { type Case, describeCases } from '../../support/case';

const NUMBERED = Array.from({ length: 100 }, (_, index) => `  line ${index + 1}`);
const WIDE = ['short', 'word '.repeat(50), '\t'.repeat(12) + 'tabs', '日本語'.repeat(30), 'end'];
const VIEW = ["[line('w0'), line('w$'), winline(), wincol(), winsaveview().leftcol]"];

const on =
  (text: string[], label: string) =>
  ([keys, options]: string[]): Case => ({
    name: `${label}: ${keys}${options ? ` with ${options}` : ''}`,
    text,
    vimrc: options ? [`set ${options}`] : [],
    keys,
    eval: VIEW,
  });

describeCases(__filename, [
  ...[
    ['25G'], ['34G'], ['36G'], ['60G'], ['G'], ['G70G'], ['G30G'], ['22G', 'so=5'], ['G80G', 'so=5'], ['50G', 'so=999'],
    ['24G', 'sj=5'], ['50Gzt'], ['50Gzt', 'so=3'], ['50Gzz'], ['Gzz'], ['50Gzb'], ['50Gzb', 'so=3'], ['40z<CR>'], ['40z.'],
    ['40z-'], ['z+'], ['Gz^'], ['5<C-E>'], ['200<C-E>'], ['5<C-E>', 'so=4'], ['G5<C-Y>'], ['<C-D>'], ['4<C-D><C-D>'],
    ['90G<C-D><C-D>'], ['G<C-U>'], ['5G<C-U>'], ['<C-F>'], ['2<C-F>'], ['G<C-F>'], ['G<C-B>'], ['<C-B>'], ['<C-F><C-B>'],
    ['<C-F>', 'so=3'], ['50GH'], ['50G3H'], ['50GM'], ['50G2L'], ['50GH', 'so=4'], ['50GdL', 'so=4'], [':split<CR>z5<CR>'],
    [':call winrestview({"topline": 30, "lnum": 35})<CR>'], [':set scb<CR>:vsplit<CR>10<C-E><C-W>w'],
  ].map(on(NUMBERED, 'lines')),
  ...[
    ['llgjgj'], ['4gj'], ['9gj'], ['Ggk'], ['j$gk'], ['jgjg0'], ['jg$'], ['j2g$'], ['jgm'], ['jgM'], ['jjgjg^'], ['jdgj'],
    ['jgj', 'nu'], ['jjj$'], ['jjjg$', 'nu nuw=5'], ['j$', 'sbr=>>'], ['j$', 'nowrap'], ['j100|', 'nowrap ss=1 siso=3'],
    ['j10zl', 'nowrap'], ['jzLzh', 'nowrap'], ['j100|zs', 'nowrap'], ['j100|ze', 'nowrap'], ['j100|g0', 'nowrap'], ['jg$', 'nowrap'],
  ].map(on(WIDE, 'wide')),
  { name: 'screenpos()', text: WIDE, eval: ['screenpos(0, 2, 100)', 'screenpos(0, 3, 2)', 'screenpos(0, 9, 1)'] },
  { name: 'winsaveview()', text: WIDE, keys: 'j$', eval: ['winsaveview()'] },
]);
