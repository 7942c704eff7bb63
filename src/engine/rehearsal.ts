// V8's code cache holds only the functions that have run. So before it is saved, a spare editor goes through what most
// runs do. It reads only the runtime files that came with it, writes nothing and shows nothing.
import type { Editor } from '../editor/editor';
import { finishStarting, loadFirstBuffer } from './startup';
import { packLines } from '../text/packed-lines';

const FUNCTION = String.raw`
function Words(text, ...) abort
  let [seen, i] = [{'all': []}, 0]
  for word in split(substitute(a:text, '\s\+', ' ', 'g'))
    if !has_key(seen, word) && word =~# '^\w' || empty(word)
      let seen[word] = printf('%s %d', toupper(word), len(word) * 2 % 3)
      call add(seen.all, word[0] .. matchstr(word, '\d*'))
    endif
  endfor
  while i < get(a:, 1, 2) | let i += 1 | endwhile
  return join(sort(filter(map(keys(seen), {_, key -> key . i}), 'v:val != ""')))
endfunction`;

const COMMANDS = String.raw`
command -nargs=* -range Words let g:words = Words(<q-args>)
nnoremap <silent> <Plug>(words) :<C-u>Words one<CR>
augroup words
  autocmd User Words if exists('g:words') | setlocal shiftwidth=2 | endif
augroup END
Words one two
silent %s/\(\w\+\) \(\d\)/\2 \1/g
silent %s/\d\+/\=submatch(0) + 1/
call search('\<none\>')
silent global/two/delete
sort
let @q = "0wcwnew\<Esc>A;\<Esc>jxyyp"
execute 'normal gg2@qu'`;

const WITH_RUNTIME = String.raw`
enew!
filetype plugin indent on
syntax on
call setline(1, ['#!/bin/bash', 'if true; then', 'echo "$HOME" # it', 'fi'])
doautocmd BufRead rehearsal.sh
let g:syntax = synIDattr(synID(3, 1, 1), 'name')
silent normal! gg=G`;

function useOwnRuntime({ environment, options, host }: Editor): void {
  environment.set('VIMRUNTIME', host.runtime);
  options.runtimepath = options.packpath = host.runtime.replaceAll(',', '\\,');
}

export function rehearse(editor: Editor): void {
  useOwnRuntime(editor);
  loadFirstBuffer(editor);
  finishStarting(editor);
  editor.buffer.fillPacked(packLines('one 1\ntwo 2\n'.repeat(250)));
  for (const command of [FUNCTION, ...(COMMANDS + WITH_RUNTIME).split('\n')]) editor.commands.run(command);
}
