import { describeCases } from '../support/case';

const MARKS = ['getpos("\'[")', 'getpos("\']")'];

describeCases(__filename, [
  {
    name: 'typing wraps at textwidth',
    text: '',
    vimrc: ['set textwidth=12'],
    keys: 'ione two three four five six seven<Esc>',
  },
  {
    name: 'wrapmargin counts from the right',
    text: '',
    vimrc: ['set wrapmargin=65'],
    keys: 'ione two three four five six seven<Esc>',
  },
  { name: 'a long word stays whole', text: '', vimrc: ['set textwidth=5'], keys: 'iabcdefghijkl m<Esc>' },
  {
    name: 'l leaves a long line alone',
    text: 'one two three four five six seven',
    vimrc: ['set textwidth=12 formatoptions+=l'],
    keys: 'A x<Esc>',
  },
  {
    name: 'v breaks only at typed blanks',
    text: 'one two three four five six seven',
    vimrc: ['set textwidth=12 formatoptions+=v'],
    keys: 'A x y<Esc>',
  },
  {
    name: '1 keeps a one-letter word with the next',
    text: '',
    vimrc: ['set textwidth=9 formatoptions+=1'],
    keys: 'iaaa bb c dddd<Esc>',
  },
  {
    name: 'm breaks between wide characters',
    text: '',
    vimrc: ['set textwidth=8 formatoptions+=m'],
    keys: 'i中文字符测试，再来<Esc>',
  },
  {
    name: 'a comment wraps with its leader',
    text: '',
    vimrc: ['set textwidth=16'],
    keys: 'i/* one two three four five six seven<Esc>',
  },
  {
    name: 'r continues and closes a block comment',
    text: '',
    vimrc: ['set autoindent formatoptions+=r'],
    keys: 'i/* a<CR>b<CR>/<CR>c<Esc>',
  },
  { name: 'o continues a line comment', text: '  // a', vimrc: ['set formatoptions+=o'], keys: 'ob<Esc>kOc<Esc>' },
  {
    name: 'O above the end piece adds a middle piece',
    text: '/*\n ˇ*/',
    vimrc: ['set autoindent formatoptions+=o'],
    keys: 'Oa<Esc>',
  },
  {
    name: 'a first-line leader becomes blanks',
    text: '- one two three four five six seven',
    vimrc: ['set textwidth=14'],
    keys: 'gqq',
  },
  { name: 'nested leaders stay apart', text: '> > a b\n> > c\n> d\n> e', keys: 'gqG' },
  {
    name: 'gq joins and breaks paragraphs',
    text: 'a\nb c\n\n  d e f g h i\nj',
    vimrc: ['set textwidth=8'],
    keys: 'gqG',
    eval: MARKS,
  },
  { name: 'gq} leaves the cursor for dot', text: 'a\nb\n\nc\nd', keys: 'gq}.' },
  {
    name: 'gw keeps the cursor on its word',
    text: 'one two\nthree ˇfour five',
    vimrc: ['set textwidth=9'],
    keys: 'gwip',
  },
  {
    name: '2 takes the indent of the second line',
    text: '    a b c d e f\n  g h i j k',
    vimrc: ['set textwidth=10 autoindent formatoptions+=2'],
    keys: 'gqG',
  },
  {
    name: 'n hangs a numbered list',
    text: '1. one two three four five six seven\n2. b',
    vimrc: ['set textwidth=16 autoindent formatoptions+=n'],
    keys: 'gqG',
  },
  { name: 'w goes by trailing blanks', text: 'a \nb\nc \nd', vimrc: ['set formatoptions+=w'], keys: 'gqG' },
  {
    name: 'a reflows while typing',
    text: 'one two\nthree four',
    vimrc: ['set textwidth=12 formatoptions+=a'],
    keys: 'ixx <Esc>',
  },
  { name: 'formatexpr takes over', text: 'a\nb', vimrc: ['set formatexpr=setline(v:lnum,v:count)'], keys: 'gqj' },
  { name: 'formatexpr may decline', text: 'a\nb', vimrc: ['set formatexpr=1'], keys: 'gqj' },
  { name: 'formatprg filters', text: 'b\na', vimrc: ['set formatprg=sort'], keys: 'gqj' },
  {
    name: 'undo takes back gq whole',
    text: 'one two three four five six seven',
    vimrc: ['set textwidth=9'],
    keys: 'wgqqu',
  },
]);
