import { describeCases } from '../../support/case';

const reversed = (name: string, keys: string) => ({ name, text: 'one ˇtwo three', vimrc: ['set revins'], keys });

describeCases(__filename, [
  reversed('with revins CTRL-W erases the word after the cursor', 'iabc<C-W>x<Esc>'),
  reversed('with revins CTRL-U erases the rest of the line', 'iabc<C-U>x<Esc>'),
  reversed('with revins Enter leaves the line whole', 'iabc<CR>de<Esc>'),
  {
    name: 'the automatic menu opens after its delay',
    text: ['apple apricot', 'ˇ'],
    vimrc: ['set autocomplete autocompletedelay=50'],
    keys: 'ia',
    wait: 300,
    eval: ['pumvisible()'],
  },
  { name: 'showmatch leaves the text and the cursor', vimrc: ['set showmatch matchtime=0'], keys: 'i(a)]b<Esc>' },
  {
    name: 'pummaxwidth limits the menu',
    text: ['abcdefghijklmnopqrstuvwxyz abc', 'ˇ'],
    vimrc: ['set pummaxwidth=10', 'autocmd CompleteChanged * let g:width = pum_getpos().width'],
    keys: 'ia<C-N><Esc>',
    eval: ['g:width'],
  },
  {
    name: 'a key of the keypad that ends Select mode is mapped as itself',
    text: 'old',
    vimrc: ['inoremap <kPlus> plus'],
    keys: ':call feedkeys("gH\\<lt>kPlus>\\<lt>Esc>", "tx")<CR>',
  },
]);
