" Sets up the case in $CASE_FILE and says what became of it. Real Vim and the engine both source this.
let s:case = json_decode(readfile($CASE_FILE)[0])
let s:errors = []

function! ProbeErrors() abort
  if !empty(v:errmsg)
    call add(s:errors, v:errmsg)
  endif
  let v:errmsg = ''
endfunction

" The order of a Dict's keys is no part of a result.
function! s:Shown(value) abort
  if type(a:value) == v:t_dict
    return '{' .. keys(a:value)->sort()->map({_, key -> key .. ': ' .. s:Shown(a:value[key])})->join(', ') .. '}'
  endif
  return type(a:value) == v:t_list ? '[' .. mapnew(a:value, 's:Shown(v:val)')->join(', ') .. ']' : string(a:value)
endfunction

function! ProbeResult() abort
  call ProbeErrors()
  let result = #{lines: getline(1, '$'), cursor: getpos('.')[1:], other: getpos('v')[1:2], mode: mode(1)}
  call extend(result, #{register: [getreg('"'), getregtype('"')], errors: s:errors, values: []})
  for expression in s:case.eval
    try
      call add(result.values, s:Shown(eval(expression)))
    catch
      call add(result.values, 'throws ' .. substitute(v:exception, '^Vim(\a*):', '', ''))
    endtry
  endfor
  return json_encode(result)
endfunction

" Real Vim has no host to type for it: a timer does, whenever it waits.
function! ProbeType(_) abort
  call ProbeErrors()
  let key = mode(1) =~# '^rm\=$' ? "\r" : empty(s:case.keys) ? '' : remove(s:case.keys, 0)
  if empty(key)
    call timer_start(s:case.wait, {-> [writefile([ProbeResult()], $CASE_FILE), execute('noautocmd qall!')]})
    return
  endif
  let key = key[0] == '<' && len(key) > 1 ? eval('"\' .. key .. '"') : key
  " Low-level input can continue a mapping, but it would read these as the terminal's own codes.
  call feedkeys(key, stridx("\x80\e\x03", key[0]) < 0 ? 'Lt' : 't')
  call timer_start(0, 'ProbeType')
endfunction

set nomore t_Co=256
source $CASE_VIMRC
execute 'silent edit' fnameescape(s:case.file)
if !empty(s:case.cursor)
  call cursor(s:case.cursor)
endif
