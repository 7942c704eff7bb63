import { describeCases } from '../support/case';
import { expressions } from './expressions';

const { raw } = String;

const vimrc = [
  'let g:log = []',
  'let g:Done = {_, result -> add(g:log, result)}',
  'function Place(what, options)',
  '  let id = popup_create(a:what, a:options)',
  '  redraw',
  '  let place = popup_getpos(id)',
  '  call popup_close(id)',
  "  return map(split('line col width height core_line core_col firstline scrollbar'), 'place[v:val]')",
  'endfunction',
  'function Digits(id, key)',
  raw`  return a:key =~ '^\d$' && !empty(add(g:log, a:key))`,
  'endfunction',
];

const opening = (name: string, call: string, keys: string, more = {}) => ({
  name,
  text: ['one two', 'three'],
  vimrc: [
    ...vimrc,
    `nnoremap Q <Cmd>let g:id = ${call}<CR>`,
    'nnoremap j x',
    'nnoremap M <Cmd>call add(g:log, 10)<CR>',
  ],
  keys: `Q${keys}`,
  eval: ['g:log', 'len(popup_list())'],
  ...more,
});

const prompting = (name: string, keys: string) => ({
  name,
  vimrc: [
    ...vimrc,
    "nnoremap Q <Cmd>set buftype=prompt<Bar>call prompt_setcallback('', {text -> add(g:log, text)})<CR>",
  ],
  keys: `Q${keys}`,
  eval: ['g:log'],
});

const MENU = "popup_menu(['a', 'b', 'c'], #{callback: g:Done})";

// prettier-ignore
describeCases(__filename, [
  expressions('the place and size of a popup', raw`
    Place('hello', {})
    Place(['a', 'bcd'], #{line: 2, col: 3, border: [], padding: [0, 1, 0, 2]})
    Place('hello', #{line: 10, col: 20, pos: 'botright'})
    Place('a line that is long', #{line: 1, col: 1, maxwidth: 7})
    Place('a line that is long', #{line: 1, col: 75})
    Place(repeat(['x'], 30), #{line: 1, col: 1, maxheight: 4, firstline: 9})
    Place(['a', 'b', 'c'], #{line: 2, col: 1, pos: 'botleft'})
    Place(['a', 'b', 'c'], #{line: 23, col: 1})
    Place('a', #{line: 1, col: 1, title: 'a title'})`, { vimrc }),
  expressions('bad arguments for a popup', raw`
    popup_create(99, {})
    popup_create({}, {})
    popup_create('a', #{pos: 'up'})
    popup_create('a', #{tabpage: 9})
    popup_hide(win_getid())`),
  expressions('a popup is no ordinary window', raw`
    [execute('let g:id = popup_create("a", {})'), win_gettype(g:id), winnr('$'), getbufvar(winbufnr(g:id), '&buftype')]
    win_execute(g:id, 'split')
    win_execute(g:id, 'enew')
    [popup_settext(g:id, ['b', 'c']), getbufline(winbufnr(g:id), 1, '$'), line('$', g:id)]
    [popup_close(g:id), winbufnr(g:id), bufexists(2)]`),
  opening('a menu ignores mappings, and goes round', MENU, 'jjjj<CR>j'),
  opening('Esc cancels a menu', MENU, 'j<Esc>'),
  opening('a dialog answers no', "popup_dialog('?', #{filter: 'popup_filter_yesno', callback: g:Done})", 'dn'),
  opening('a filter passes on the keys that it refuses', "popup_create('', #{filter: 'Digits'})", '2xA3!<Esc>'),
  opening("a filter doesn't see a mapping's command", "popup_create('', #{filter: 'Digits'})", 'M'),
  opening('a filter keeps to its modes', "popup_create('', #{filter: 'Digits', filtermode: 'i'})", '2xA3!<Esc>'),
  opening('a hidden popup has no filter', "popup_create('', #{filter: 'Digits', hidden: 1})", '2x'),
  opening('a popup stays within its word', "popup_atcursor('', #{callback: g:Done})", 'll'),
  opening('a popup closes outside its word', "popup_atcursor('', #{callback: g:Done})", 'w'),
  opening('a popup closes when its time is up', "popup_create('', #{time: 10, callback: g:Done})", '', { wait: 100 }),
  {
    name: 'a popup follows its text property, and outlasts it',
    text: ['one', 'two', 'three four'],
    keys: ":call prop_type_add('p', {}) | call prop_add(3, 1, #{type: 'p', length: 5})<CR>:let g:id = popup_create('x', #{textprop: 'p', pos: 'botleft'})<CR>O<Esc>:redraw | let g:at = popup_getpos(g:id)<CR>Gdd:redraw<CR>",
    eval: ['[g:at.line, g:at.col]', 'popup_list()'],
  },
  {
    name: "'previewpopup' shows a file with no split",
    files: { other: ['far', 'away'] },
    keys: ':set previewpopup=height:5,width:20<CR>:pedit other<CR>:let g:seen = [winnr("$"), getbufline(winbufnr(popup_findpreview()), 1, 2)]<CR>:pclose<CR>',
    eval: ['g:seen', 'popup_findpreview()'],
  },
  {
    name: "completion shows an item's info in a popup",
    vimrc: [
      'set completeopt=menu,popup',
      "inoremap Q <Cmd>call complete(1, [#{word: 'a', info: 'first'}, #{word: 'b', info: 'second'}])<CR>",
      'inoremap W <Cmd>let g:info = getbufline(winbufnr(popup_findinfo()), 1)<CR>',
    ],
    keys: 'iQ<C-N>W<Esc>',
    eval: ['g:info'],
  },
  {
    name: 'a Vim9 command opens a popup through eval()',
    files: { 'open.vim': ['vim9script', 'def Open()', "  popup_create('a', {})", 'enddef', 'def Run()', "  'Open()'->eval()", 'enddef', 'Run()'] },
    keys: ':source open.vim<CR>',
    eval: ['len(popup_list())'],
  },
  prompting('a prompt buffer hands over each line', 'ione<CR>two<CR><Esc>'),
  prompting("the prompt can't be erased", 'iab<BS><BS><BS>c<C-U><C-U>d<CR><Esc>'),
  prompting("earlier lines of a prompt buffer can't be changed", 'ione<CR><Esc>ggddxatwo<Esc>'),
]);
