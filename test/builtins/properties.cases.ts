import { describeCases } from '../support/case';

const TYPES = [
  "call prop_type_add('plain', {})",
  "call prop_type_add('wide', #{start_incl: 1, end_incl: 1})",
  "let Props = {-> prop_list(1, #{end_lnum: -1})->map({_, p -> join([p.lnum, p.col, get(p, 'length'), get(p, 'id'), p.start, p.end, get(p, 'text', '')])})->sort()}",
];

/** Keys that are typed once `adding` has put properties on the text. */
const after = (title: string, adding: string[], allKeys: string[]) =>
  allKeys.map((keys) => ({
    name: `${title}: ${keys}`,
    text: ['one two three', '  four five', 'six seven', 'eight'],
    vimrc: [...TYPES, 'func Add()', ...adding.map((args) => `call prop_add(${args})`), 'endfunc'],
    keys: `:call Add()<CR>${keys}`,
    eval: ['g:Props()'],
  }));

const EDITS = [
  ...['wix<Esc>', 'weax<Esc>', 'wlx', 'wdw', 'wde', 'ld2w', 'wcex<Esc>', 'wRabcde<Esc>', 'wD', 'ccx<Esc>', 'wyeP'],
  ...['wli<CR><Esc>', 'wi<CR><Esc>', 'wea<CR><Esc>', 'wli<CR><BS><Esc>', 'ox<Esc>', 'jOx<Esc>', 'j>>', 'j<lt><lt>'],
  ...['J', '3J', 'gJ', 'wlvjd', 'dd', 'jdd', 'jjdd', 'wl<C-V>jd', 'wgUw', 'wlr<CR>', 'w3ré', 'l5ré'],
  ...['ddu', 'Ju', 'Ju<C-R>', 'wdeu', 'wli<CR><Esc>u', 'dGu', ':%s/e/xx/g<CR>u0'],
  ...[':%s/e/xx/g<CR>', ':s/two/2/<CR>', ':s/two/second/<CR>', ':s/t//g<CR>', ':s/w/\\r/<CR>', ':s/ee\\n */-/<CR>'],
  ...[':s/[ow]/xx/gc<CR>yny', ":call setline(1, 'one two')<CR>", ":call append(1, 'x')<CR>", ':sort<CR>', ':t.<CR>'],
];

const listening = (keys: string, unbuffered = false) => ({
  name: `${unbuffered ? 'an unbuffered' : 'a'} listener hears ${keys}`,
  text: ['one two', 'three', 'four'],
  vimrc: [
    'let heard = []',
    'func Hear(buffer, start, end, added, changes)',
    '  call add(g:heard, [a:start, a:end, a:added, deepcopy(a:changes)])',
    'endfunc',
  ],
  keys: `:call listener_add('Hear', '%', v:${unbuffered})<CR>${keys}:call listener_flush()<CR>`,
  eval: ['g:heard'],
});

const failing = (...calls: string[]) =>
  calls.map((call) => ({
    name: call,
    text: 'one two',
    vimrc: TYPES,
    keys: `:call ${call}<CR>`,
    eval: ['g:Props()'],
  }));

describeCases(__filename, [
  ...after(
    'words',
    [
      "1, 5, #{type: 'plain', length: 3, id: 1}",
      "1, 5, #{type: 'wide', length: 3, id: 2}",
      "1, 9, #{type: 'plain', id: 3}",
      "2, 3, #{type: 'plain', length: 4, id: 4}",
      "2, 8, #{type: 'plain', length: 4, id: 5}",
    ],
    EDITS,
  ),
  ...after(
    'over lines',
    ["1, 5, #{type: 'plain', end_lnum: 3, end_col: 4}"],
    ['J', '3J', 'dd', 'jdd', 'jjdd', 'ox<Esc>', 'jAx<Esc>', 'j0ix<Esc>', 'jwi<CR><Esc>', 'jddu'],
  ),
  ...after(
    'virtual text',
    [
      "1, 5, #{type: 'plain', text: 'in'}",
      "1, 0, #{type: 'plain', text: 'after'}",
      "1, 0, #{type: 'plain', text: 'above', text_align: 'above'}",
      "2, 0, #{type: 'plain', text: 'below', text_align: 'below'}",
    ],
    ['x', 'wx', 'wix<Esc>', 'wli<CR><Esc>', 'li<CR><Esc>', 'J', 'jJ', 'jdd'],
  ),
  {
    name: 'a number that grows keeps its property',
    text: 'a 99 b',
    vimrc: TYPES,
    keys: ":call prop_add(1, 3, #{type: 'plain', length: 2})<CR><C-A>",
    eval: ['g:Props()'],
  },
  {
    name: 'virtual text above and below a line takes rows',
    text: Array.from({ length: 30 }, (_, index) => String(index)),
    vimrc: [...TYPES, "let Add = {line, side -> prop_add(line, 0, #{type: 'plain', text: 'x', text_align: side})}"],
    keys: ":call Add(1, 'below') | call Add(3, 'above') | call Add(3, 'above') | call Add(3, 'below')<CR>4G",
    eval: ['winline()', "line('w$')"],
  },
  ...failing(
    "prop_add(1, 2, #{type: 'plain', text: 'x', text_padding_left: 1})",
    "prop_add(1, 0, #{type: 'plain', text: 'x', text_padding_left: -1})",
    "prop_add(1, 0, #{type: 'plain', text: 'x', text_wrap: 'no'})",
    "prop_add(1, 0, #{type: 'plain', text: 'x', id: 4})",
    "prop_add(1, 1, #{type: 'plain', id: -4}) | call prop_clear(1) | call prop_add(1, 0, #{type: 'plain', text: 'x'})",
    "prop_add_list(#{type: 'plain'}, [[1, 1, 1]])",
    'prop_add_list({}, [[1, 1, 1, 2]])',
    "prop_list(1, #{types: ['none']})",
    'prop_list(1, #{ids: 1})',
    'prop_list(1, #{end_lnum: []})',
    "prop_remove(#{type: 'plain', types: ['wide']})",
    'listener_add({})',
    "listener_add('Hear', 99)",
    'redraw_listener_add({})',
  ),
  ...['wx', 'dd', 'dG', 'ddu', 'J', 'ox<Esc>', 'wi<CR><Esc>', 'yyp', '>>', ':2,3s/r/x/<CR>', ':e!<CR>'].map((keys) =>
    listening(keys),
  ),
  ...[":call setline(3, 'x') | call append(0, 'y')<CR>", ":call append(2, 'y') | call setline(1, 'x')<CR>"].flatMap(
    (keys) => [listening(keys), listening(keys, true)],
  ),
  {
    name: 'a listener may not add one',
    text: 'one',
    keys: ":call listener_add({... -> listener_add('Other')})<CR>x:call listener_flush()<CR>",
  },
  {
    name: 'redraw listeners are called around a redraw, until they are removed',
    vimrc: [
      'let seen = []',
      'func Try()',
      "  let id = redraw_listener_add(#{on_start: {-> add(g:seen, 'start')}, on_end: {-> add(g:seen, 'end')}})",
      '  redraw!',
      '  call add(g:seen, [redraw_listener_remove(id), redraw_listener_remove(id)])',
      '  redraw!',
      'endfunc',
    ],
    keys: ':call Try()<CR>',
    eval: ['g:seen'],
  },
]);
