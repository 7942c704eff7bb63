import { describeCases } from '../support/case';

/** `before` is saved in a session, `after` undoes it, and the session is loaded. */
const restoring = (name: string, before: string[], after: string[], expressions: string[]) => ({
  name: `a session brings back ${name}`,
  text: 'one',
  files: { 'sub/inner': ['inner'], 'sub/deep/last': ['last'] },
  vimrc: ['func Try()', ...before, 'mksession! ~/saved.vim', ...after, 'source ~/saved.vim', 'endfunc'],
  keys: ':call Try()<CR>',
  eval: expressions,
});

const folder = (args: string): string => `fnamemodify(getcwd(${args}), ':t')`;

describeCases(__filename, [
  restoring(
    'a local argument list',
    ['args a b', 'split', 'arglocal c d', 'next'],
    ['only', 'argglobal', '%argdelete'],
    ['argv(-1, 1)->map({_, a -> a[-1:]})', 'argv(-1, 2)->map({_, a -> a[-1:]})', 'argidx()'],
  ),
  restoring(
    'the directories of tab pages and windows',
    ['tabnew', 'tcd sub', 'split', 'lcd deep'],
    ['tabonly', 'cd ~'],
    [folder('-1, 2'), folder('1, 2'), 'haslocaldir(1, 1)'],
  ),
  restoring(
    'a scratch buffer',
    ['new', 'file notes', 'set buftype=nofile'],
    ['bwipeout'],
    ["[bufname(), &buftype, getwinvar(2, '&buftype')]"],
  ),
  restoring(
    'the options of an unnamed buffer',
    ['new', 'setlocal scrolloff=2 foldminlines=4'],
    ['bwipeout'],
    ['[&l:scrolloff, &foldminlines]'],
  ),
  restoring(
    "'winfixbuf'",
    ['split sub/inner', 'set winfixbuf'],
    ['only'],
    ["[&winfixbuf, getwinvar(2, '&winfixbuf')]"],
  ),
  restoring('Floats', ['set sessionoptions+=globals', 'let g:Ratio = -0.25'], ['unlet g:Ratio'], ['g:Ratio']),
  restoring(
    ':nohlsearch',
    ['set hlsearch', 'let v:hlsearch = 0'],
    ['let v:hlsearch = 1'],
    ["readfile(expand('~/saved.vim'))->index('nohlsearch') >= 0"],
  ),
  restoring(
    "'runtimepath'",
    ['set runtimepath=~/a\\ b,/c'],
    ['set runtimepath='],
    ["substitute(&runtimepath, $HOME, '~', '')"],
  ),
  { name: ':loadview with no view says nothing', keys: ':loadview<CR>', eval: ["&viewdir == $HOME .. '/.vim/view'"] },
]);
