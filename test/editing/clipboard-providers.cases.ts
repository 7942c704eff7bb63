import { describeCases } from '../support/case';

const PROVIDER = [
  "let [g:log, g:answer] = [[], ['V', ['pasted']]]",
  'let s:Copy = {name, type, lines -> add(g:log, [name, type, lines])}',
  'let s:Paste = {name -> [add(g:log, name), g:answer][1]}',
  "let v:clipproviders.mine = #{copy: {'+': s:Copy, '*': s:Copy}, paste: {'+': s:Paste, '*': s:Paste}}",
  'let v:clipproviders.away = #{available: {-> 0}}',
  'set clipmethod=away,mine',
];
const provided = (name: string, keys: string, ...vimrc: string[]) => ({
  name,
  text: ['one two', 'three'],
  vimrc: [...PROVIDER, ...vimrc],
  // The unnamed register is compared too, and reading the clipboard for that would add to the log.
  keys: `${keys}:let g:seen = copy(g:log) | let @" = 'end'<CR>`,
  eval: ['g:seen', 'v:clipmethod'],
});

describeCases(__filename, [
  provided('a yank is given to the provider', '"+yw"*yy'),
  provided('a put asks the provider', '"*p'),
  provided('a block is pasted', '"+p', "let g:answer = ('b3', ['a', 'b'])"),
  provided('with no type the text is linewise', '"+p', "let g:answer = ['', ['a']]"),
  provided('a wrong type is refused', ':call getreg("+")<CR>', "let g:answer = ['x', ['a']]"),
  provided("'clipboard' sends a delete", 'dw', 'set clipboard=unnamed'),
  provided(
    "with both words of 'clipboard' a yank goes to both",
    'yw:call sort(g:log)<CR>',
    'set clipboard=unnamed,unnamedplus',
  ),
  provided(':global tells the provider of each yank', ':g/e/yank +<CR>'),
  provided(':global asks the provider once', ':g/e/put +<CR>'),
  provided('an unknown method is refused', ':set clipmethod=other<CR>'),
  provided(':clipreset chooses again', ':let v:clipproviders.away.available = {-> 1}<CR>:clipreset<CR>'),
  provided(
    'a callback may not change the text',
    '"+yw',
    "let v:clipproviders.mine.copy['+'] = {... -> setline(1, 'x')}",
  ),
]);
