" Plays generated cases. Real Vim and Vimwright both source this file, so they are set up and read in the same way.

function! s:NewBuffer() abort
  silent new
  silent bwipeout! #
endfunction

" Some state has no command that clears it: the last insert, substitute and Visual size. It gets a known value.
" The last change and search are put back when Play() returns, as after any function.
function! s:Reset() abort
  call feedkeys("\<C-\>\<C-N>", 'ntx')
  if reg_recording() !=# ''
    normal! q
  endif
  set all&
  set nomore noshowmode belloff=all cmdheight=10 clipboard= shortmess+=sW viminfo=
  " Without colours Vim has no popup menu, and so none of its keys.
  set t_AF=f t_AB=b t_Co=8
  call s:NewBuffer()
  silent! execute "normal! i0xa\<C-A>\<Esc>\<C-A>@_vy:s/0/1/\<CR>/1\<CR>A.\<Esc>"
  call s:NewBuffer()
  for name in split('0123456789abcdefghijklmnopqrstuvwxyz-', '\zs')
    call setreg(name, [], 'v')
  endfor
  call setreg('"', [], 'v')
  let @/ = 'a'
  call setcharsearch({'char': '', 'forward': 1, 'until': 0})
  for history in [':', '/', '=']
    call histdel(history)
  endfor
  delmarks A-Z
endfunction

function! s:TakesKeys() abort
  let s:has_run = 0
  call feedkeys("\<Cmd>call " . expand('<SID>') . "NoteRun()\<CR>", 'ntx')
  return s:has_run && @. ==# '.'
endfunction

function! s:NoteRun() abort
  let s:has_run = 1
endfunction

function! s:Load(case) abort
  setlocal undolevels=-1
  keepjumps call setline(1, a:case.text)
  setlocal undolevels<
  for option in a:case.options
    execute 'set' option
  endfor
  call cursor(a:case.cursor)
  normal! m'
  clearjumps
endfunction

" It has no "abort": an error in a step is a result.
function! Play(case)
  call s:Reset()
  if !s:TakesKeys()
    " An earlier case has left Vim unable to take keys. A new process goes on from this case.
    cquit
  endif
  call s:Load(a:case)
  let errors = []
  for step in a:case.steps + ['<Esc>']
    let v:errmsg = ''
    call feedkeys(eval('"' . substitute(escape(step, '\"'), '<[^<>]\+>', '\\&', 'g') . '"'), 'tx')
    call add(errors, matchstr(v:errmsg, '^E\d\+'))
  endfor
  let seen = {'text': getline(1, '$'), 'cursor': getpos('.')[1:], 'errors': errors}
  for name in split('" 0 1 2 3 - a b q / .')
    let seen['register ' . name] = [getreg(name), getregtype(name)]
  endfor
  for name in split("a b ' [ ] < > . ^")
    let seen['mark ' . name] = getpos("'" . name)[1:2]
  endfor
  return json_encode(seen)
endfunction

" Each result is written at once, so that a crash loses only its own case.
function! PlayAll(cases, results)
  for line in readfile(a:cases)
    call writefile([Play(json_decode(line))], a:results, 'aS')
  endfor
endfunction
