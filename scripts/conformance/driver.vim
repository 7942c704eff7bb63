" Runs the tests that $CONFORMANCE_PLAN lists, and reports a line of JSON for each: its name and its first failure.
" One failure ends the run, since what it leaves behind would fail others.
let s:plan = json_decode(join(readfile($CONFORMANCE_PLAN)))
let s:folder = getcwd()

" What the suite's files expect to find.
let v:testing = 1
let g:orig_encoding = 'utf-8'
set nomore
for s:file in ['util/setup.vim', 'util/shared.vim', 'util/check.vim', s:plan.file]
  silent! execute 'source' s:file
endfor

function s:Try(name)
  try
    execute 'call' a:name .. '()'
  catch
    call add(v:errors, v:exception .. ' at ' .. v:throwpoint)
  endtry
endfunction

function s:Prepare(test)
  for command in ['autocmd!', 'set noinsertmode', 'tabonly!', 'only!', '%bwipeout!', 'set nomore noshowmode']
    silent! execute command
  endfor
  execute 'cd' fnameescape(s:folder)
  let [v:errors, g:testfunc] = [[], a:test .. '()']
  return filter(['SetUp', a:test, 'TearDown'], {_, name -> name ==# a:test || exists('*' .. name)})
endfunction

" An editor whose assertions can't fail would pass everything.
function s:Canary()
  call assert_equal('a', 'A')
endfunction
let v:errors = []
call s:Try('s:Canary')
if get(v:errors, 0, '') !~# "Expected 'a'"
  cquit
endif

for s:test in s:plan.tests
  " Some tests count on running just one function deep.
  for s:name in s:Prepare(s:test)
    call s:Try(s:name)
  endfor
  let s:failure = strtrans(get(v:errors, 0, ''))
  call writefile([json_encode([s:test, s:failure])], s:plan.report, 'a')
  if s:failure != ''
    break
  endif
endfor
qall!
