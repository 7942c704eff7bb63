import { describeCases } from '../support/case';

const WIDTHS = ["map(['¡', 'α', '→', '☝', '😀', '漢', 'ē', 'a', \"\\u200b\", \"\\u0085\"], 'strwidth(v:val)')"];
const refusal = (list: string) => ({
  name: `setcellwidths(${list}) is refused`,
  keys: `:call setcellwidths(${list})<CR>`,
  eval: ['v:errmsg', 'getcellwidths()'],
});

describeCases(__filename, [
  { name: "'ambiwidth' widens the ambiguous", vimrc: ['set ambiwidth=double'], eval: WIDTHS },
  { name: "without 'emoji' some are narrow", vimrc: ['set noemoji'], eval: WIDTHS },
  { name: 'both options together', vimrc: ['set noemoji ambiwidth=double'], eval: WIDTHS },
  { name: 'the next editor starts with the usual widths', eval: WIDTHS },
  {
    name: 'setcellwidths() overrules the options, but not for what is unprintable',
    vimrc: [
      'set ambiwidth=double',
      'call setcellwidths([[0x6f22, 0x6f22, 1], [0x200b, 0x200b, 1], [0x80, 0xa1, 1], [0xa2, 0x113, 2]])',
    ],
    eval: [...WIDTHS, 'getcellwidths()'],
  },
  { name: 'a block follows the widths', text: ['ˇαβγ', 'abcdef'], vimrc: ['set ambiwidth=double'], keys: '<C-V>ljd' },
  { name: 'gq follows the widths', text: 'αα ββ γγ δδ', vimrc: ['set ambiwidth=double textwidth=10'], keys: 'gqq' },
  {
    name: "'listchars' holds 'ambiwidth' back",
    vimrc: ['set listchars=tab:→-'],
    keys: ':set ambiwidth=double<CR>',
    eval: ['&ambiwidth', ...WIDTHS],
  },
  {
    name: "'fillchars' holds setcellwidths() back",
    vimrc: ['set fillchars=vert:│'],
    keys: ':call setcellwidths([[0x2502, 0x2502, 2]])<CR>',
    eval: ['getcellwidths()'],
  },
  ...[
    '[1]',
    '[[200, 300]]',
    '[[300, 200, 1]]',
    '[[200, 300, 3]]',
    '[[65, 300, 1]]',
    '[[250, 400, 1], [200, 300, 2]]',
  ].map(refusal),
]);
