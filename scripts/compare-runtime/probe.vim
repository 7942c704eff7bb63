" Runs in both editors. It reads a list of jobs from $PROBE_JOBS, and writes one result for each to $PROBE_RESULTS.
" With tabs, gg=G makes lines shorter, and Vim then scans the next from ends that it found in the old text.
set expandtab
set encoding=utf-8 nomodeline nomore
filetype plugin indent on
syntax on

" For each line, the groups at each byte, as runs.
function! s:Syntax() abort
  let lines = []
  for lnum in range(1, line('$'))
    let [runs, last] = [[], []]
    for col in range(1, len(getline(lnum)))
      let ids = [synID(lnum, col, 0), synID(lnum, col, 1)]
      if ids != last
        call add(runs, col .. ':' .. synIDattr(ids[0], 'name') .. (ids[0] == ids[1] ? '' : '>' .. synIDattr(ids[1], 'name')))
        let last = ids
      endif
    endfor
    call add(lines, tolower(join(runs)))
  endfor
  return lines
endfunction

function! s:Indent() abort
  silent! normal! gg=G
  return map(range(1, line('$')), {_, lnum -> string(indent(lnum))})
endfunction

let s:results = []
for s:job in json_decode(join(readfile($PROBE_JOBS)))
  new
  call setline(1, has_key(s:job, 'file') ? readfile(s:job.file) : ['text'])
  redir => s:said
  execute 'setlocal filetype=' .. s:job.type
  call synID(1, 1, 0)
  redir END
  " Otherwise Vim's guesses depend on what it happens to have drawn.
  syntax sync fromstart
  call add(s:results, s:job.kind ==# 'Load' ? filter(split(s:said, "\n"), 'v:val =~# "^E\\d"') : s:{s:job.kind}())
  bwipeout!
endfor
call writefile([json_encode(s:results)], $PROBE_RESULTS)
qall!
