import { describeCases } from '../support/case';
import { expressions } from './expressions';

const { raw } = String;

const note = (mode: string, expression: string) => `${mode}noremap <F2> <Cmd>call add(g:seen, ${expression})<CR>`;
const SEEN = 'let g:seen = []';

// prettier-ignore
describeCases(__filename, [
  expressions('columns and regions', raw`
    map([1, 2, 8, 9, 10, 11, 99], 'virtcol2col(0, 1, v:val)') + [virtcol2col(0, 9, 1), virtcol2col(9, 1, 1)]
    getregionpos([0, 1, 1, 0], [0, 2, 2, 0])
    getregionpos([0, 2, 2, 0], [0, 3, 3, 0], {'type': "\<C-V>"})
    getregionpos([0, 2, 2, 0], [0, 2, 2, 0], {'type': 'V', 'eol': v:true})`, { text: ['a\t日b', 'three', 'four'] }),
  { name: 'the cursor on the screen', text: ['one', '\ttwo'], vimrc: [SEEN, "nnoremap <expr> <F2> add(g:seen, [screenrow(), screencol()]) is 0 ? '' : ''"], keys: '<F2>j$<F2>', eval: ['g:seen'] },
  expressions('the text of a fold', raw`
    [execute('1,3fold'), foldtextresult(1), execute('setlocal foldtext=toupper(foldtext())'), foldtextresult(2)]`, { text: ['  first', 'b', 'c'] }),
  expressions('highlight groups by any name', raw`
    [hlexists('Search'), hlexists('search'), hlexists('Nonesuch'), highlight_exists('Search'), highlight_exists('Nonesuch')]
    [highlightID('Search') == hlID('Search'), highlightID('Nonesuch')]`),
  expressions('types of text properties', raw`
    [prop_type_add('a', {}), prop_type_add('b', {'bufnr': 1}), prop_type_list(), prop_type_list({'bufnr': 1})]
    [prop_type_change('a', {'priority': 3}), prop_type_get('a').priority]
    prop_type_change('nonesuch', {})
    [prop_add(1, 1, {'type': 'a', 'length': 1}), prop_add(2, 1, {'type': 'a', 'length': 1}), prop_clear(1), len(prop_list(1)), len(prop_list(2))]
    [prop_type_delete('a'), prop_type_delete('nonesuch'), prop_type_list()]`, { text: ['one', 'two'] }),
  expressions('signs', raw`
    [sign_define('a', {'text': '>>'}), sign_define('b'), sign_getdefined(), sign_getdefined('a'), sign_getdefined('x')]
    [sign_place(5, 'g', 'a', 1, {'lnum': 2}), sign_place(6, 'g', 'a', 1, {'lnum': 1}), sign_jump(5, 'g', 1), line('.')]
    sign_jump(9, 'g', 1)
    [sign_unplace('g', {'id': 6}), sign_unplace('g', {'id': 6}), len(sign_getplaced(1, {'group': '*'})[0].signs), sign_unplace('*')]
    [sign_undefine('b'), len(sign_getdefined()), sign_undefine(), sign_getdefined()]
    sign_undefine('x')`, { text: ['one', 'two'] }),
  {
    name: 'a completion function adds its matches one by one',
    vimrc: [SEEN, 'function Find(start, _)', 'if a:start | return 0 | endif', "call add(g:seen, [complete_add('one'), complete_add('one'), complete_add({'word': 'two'}), complete_add(''), complete_check()])", 'return []', 'endfunction', 'set completefunc=Find'],
    keys: 'i<C-X><C-U><C-N><Esc>',
    eval: ['g:seen'],
  },
  {
    name: 'the menu and a preinserted match',
    text: ['alpha alps', 'ˇ'],
    vimrc: [SEEN, 'set completeopt=menuone,preinsert', note('i', "[preinserted(), get(pum_getpos(), 'size'), get(pum_getpos(), 'height')]")],
    keys: 'i<F2>a<C-N><F2><C-Y><F2><Esc>',
    eval: ['g:seen'],
  },
  {
    name: 'asking about the command line',
    vimrc: [SEEN, note('c', '[getcmdprompt(), getcmdcompltype(), getcmdcomplpat()]')],
    keys: ":set sh<F2><C-U>quit <F2><C-U>call input('Name: ')<CR>x<F2><CR>",
    eval: ['g:seen', '[getcmdprompt(), getcmdcompltype(), getcmdcomplpat()]'],
  },
  {
    name: 'changing the command line',
    vimrc: ["cnoremap <F2> <Cmd>call setcmdline('let g:x = 13', 12)<CR>", "cnoremap <F3> <C-R>=setcmdpos(11) ? 'no' : ''<CR>"],
    keys: ':junk<F2>2<F3>9<CR>',
    eval: ['g:x', "[setcmdline('x'), setcmdpos(1)]"],
  },
  {
    name: 'wildtrigger() starts completion',
    vimrc: [SEEN, 'set wildmenu wildmode=noselect', 'cnoremap <F3> <Cmd>call wildtrigger()<CR>', note('c', "[getcmdline(), get(cmdcomplete_info(), 'matches')]")],
    keys: ':sign un<F3><F2><C-U><Esc>',
    eval: ['g:seen'],
  },
]);
