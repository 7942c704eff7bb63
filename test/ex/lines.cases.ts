import { describeCases } from '../support/case';

const MARKS = ['getpos("\'[")', 'getpos("\']")'];

describeCases(__filename, [
  { name: ':d with a register and a count', text: 'a\n  b\nc\nd', keys: ':2d x 2<CR>', eval: ['@x'] },
  { name: ':y leaves the cursor', text: 'a\n  b\nc\nd', keys: ':2,3y<CR>', eval: MARKS },
  { name: ':put takes any register as lines', text: 'a\n  b\nc\nd', keys: 'yl:2pu<CR>:0pu<CR>', eval: MARKS },
  { name: ':put = evaluates', text: 'a\n  b\nc\nd', keys: ':pu! =range(2)<CR>' },
  { name: ':iput takes the indent', text: 'a\n  b\nc\nd', keys: 'yy:2iput<CR>' },
  { name: ':put of an empty register', text: 'a\n  b\nc\nd', keys: ':pu z<CR>' },
  { name: ':m carries marks', text: 'a\n  b\nc\nd', keys: 'jmx:1,2m$<CR>', eval: ['getpos("\'x")'] },
  { name: ':m into itself', text: 'a\n  b\nc\nd', keys: ':1,3m2<CR>' },
  { name: ':m past the end', text: 'a\n  b\nc\nd', keys: ':m9<CR>' },
  { name: ':t copies', text: 'a\n  b\nc\nd', keys: ':1,2t0<CR>', eval: MARKS },
  { name: ':t to a pattern', text: 'a\n  b\nc\nd', keys: ':t/c/<CR>' },
  { name: ':j with a range', text: 'a\n  b\nc\nd', keys: ':1,3j<CR>' },
  { name: ':j! keeps white space', text: 'a\n  b\nc\nd', keys: ':j!<CR>' },
  { name: ':> once for each sign', text: 'a\n  b\nc\nd', vimrc: ['set shiftwidth=2'], keys: ':2>> 2<CR>' },
  { name: ':< stops at the margin', text: 'a\n  b\nc\nd', keys: ':%<lt><CR>' },
  {
    name: 'printing',
    text: 'a\n  b\nc\nd',
    keys: '',
    eval: ['execute("2p")', 'execute("2,3#")', 'execute("2l")', 'execute("=")', 'execute("2z=3")', 'execute("1z2")'],
  },
  { name: ':z wants a number', text: 'a\n  b\nc\nd', keys: ':z x<CR>' },
  { name: ':append reads to a dot', text: 'a\n  b\nc\nd', keys: ':2a<CR>x<CR>y<CR>.<CR>', eval: MARKS },
  { name: ':insert and :change', text: 'a\n  b\nc\nd', keys: ':1i<CR>x<CR>.<CR>:3,4c<CR>y<CR>.<CR>' },
  { name: ':left :right :center', text: '  a\nb\nc', keys: ':1le 1<CR>:2ri 9<CR>:3ce 9<CR>' },
  { name: ':retab to a new stop', text: '\ta\t    b', keys: ':retab 4<CR>', eval: ['&tabstop'] },
  { name: ':retab! takes spaces', text: '        a', keys: ':retab!<CR>' },
  { name: ':retab refuses a negative stop', text: 'a', keys: ':retab -2<CR>' },
  { name: ':goto counts line breaks', text: 'a\n  b\nc\nd', keys: ':goto 5<CR>' },
  {
    name: ':digraphs defines and lists',
    text: '',
    keys: ':digraphs qq 955<CR>i<C-K>qq<Esc>',
    eval: ['sha256(execute("digraphs"))', 'sha256(execute("digraphs!"))', 'digraph_getlist()'],
  },
  { name: ':digraphs wants a number', text: '', keys: ':digraphs qq x<CR>' },
  {
    name: 'the digraph functions',
    text: '',
    keys: '',
    eval: [
      'digraph_set("zz", "é")',
      'digraph_get("zz")',
      'digraph_get("z")',
      'digraph_setlist([["a"]])',
      'len(digraph_getlist(1))',
    ],
  },
]);
