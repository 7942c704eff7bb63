import { describeCases } from '../support/case';
import { expressions } from './expressions';

const { raw } = String;

// prettier-ignore
describeCases(__filename, [
  expressions('getting lines', raw`
    [getline(1), getline('.'), getline('$'), getline(0), getline(9), getline('2'), getline("'x"), getline(3, 9), getline(0, 1), getline(3, 2), getline(-1, 2)]
    [getbufline('%', 1), getbufline('', 3, '$'), getbufline(99, 1), getbufoneline('%', '$'), getbufoneline('%', 9)]`,
    { text: ['one', '', '  twˇo', 'añb'] }),
  expressions('setting lines', raw`
    [setline(1, 'a'), setline(4, ['b', 'c', 3]), setline(9, 'x'), setline(0, 'x'), setline(9, []), setline('.', [[1], 1.5]), line("'."), col('.')]`,
    { text: ['one', '', '  twˇo', 'añb'] }),
  expressions('appending keeps the cursor with its text', raw`
    [append(0, ['a', 'b']), append('.', 'c'), append('$', 7), append(99, 'x'), append(-1, 'x'), append(1, []), line('.')]`,
    { text: ['one', '', '  twˇo', 'añb'] }),
  expressions('deleting keeps the cursor with its text', raw`
    [deletebufline('%', 1), line('.'), deletebufline('%', 9), deletebufline('%', 2, 1), deletebufline('%', 2, 99), getpos('.')]`,
    { text: ['one', '', '  twˇo', 'añb'] }),
  expressions('deleting every line', raw`
    [deletebufline('%', 1, '$'), line('$'), line2byte(1)]`,
    { text: ['one', '', '  twˇo', 'añb'] }),
  expressions('changing another buffer', raw`
    [bufadd('other'), setbufline('other', 1, 'x'), bufload('other'), setbufline('other', 1, ['a', 'b']), appendbufline('other', 1, 'c')]
    [deletebufline('other', 1), getbufline('other', 1, '$'), getbufvar('other', '&modified'), &modified]`,
    { text: ['one', '', '  twˇo', 'añb'], vimrc: ['set hidden'] }),
  expressions('a buffer that may not change', raw`
    setline(1, 'x')
    append(1, 'x')
    deletebufline('%', 1)`,
    { text: ['one', '', '  twˇo', 'añb'], keys: ':set nomodifiable<CR>' }),
  expressions('each change raises the tick', raw`
    [setline(1, ['a', 'b']), b:changedtick - g:tick, append(0, ['a', 'b']), b:changedtick - g:tick]`,
    { text: ['one', '', '  twˇo', 'añb'], keys: ':let g:tick = b:changedtick<CR>' }),
  expressions('blank lines and byte offsets', raw`
    [nextnonblank(2), prevnonblank(2), nextnonblank(9), prevnonblank(0), nextnonblank('.')]
    [map(range(0, 6), 'line2byte(v:val)'), map([0, 1, 4, 5, 6, 16, 17], 'byte2line(v:val)')]`,
    { text: ['one', '', '  twˇo', 'añb'] }),
  expressions('lines and columns', raw`
    [line('.'), line('$'), line("'a"), line("'b"), line('v'), line('w0'), line('w$'), line('x'), line([2, 1]), line('.', 9999)]
    [col('.'), col('$'), col("'a"), col([4, '$']), col([4, 9]), charcol('.'), charcol('$'), virtcol('.'), virtcol('$'), col('w0')]
    [getpos('.'), getcharpos('.'), getcurpos(), getcursorcharpos(), getpos("'a"), getpos('$'), getpos("'z")]
    col(1)`,
    { text: ['one', '', '  twˇo', 'añb'], keys: 'maG$' }),
  expressions('screen columns', raw`
    map(range(1, 9), 'virtcol([1, v:val], 1)')`,
    { text: ['a\tb日c'] }),
  expressions('screen columns past the end', raw`
    [virtcol('.'), col('.'), getpos('.'), virtcol("'a"), getpos("'a"), getcurpos()]`,
    { text: ['a\tb'], vimrc: ['set virtualedit=all'], keys: '4|ma20|' }),
  expressions('the ends of a Visual area', raw`
    [getpos("'<"), getpos("'>"), col("'>"), getcharpos("'>"), virtcol("'>")]`,
    { text: ['one', '', '  twˇo', 'añb'], keys: 'Vk<Esc>' }),
  expressions('the start of an area in progress', raw`
    [getpos('v'), line('v'), col('v')]`,
    { text: ['one', '', '  twˇo', 'añb'], keys: 'vj' }),
  expressions('moving the cursor', raw`
    [cursor(4, 3), getcurpos(), cursor(0, 1), getcurpos(), cursor(1, 0), getcurpos(), cursor(99, 99), getcurpos(), cursor([1, 2, 0, 7]), getcurpos()]
    [setcursorcharpos(4, 3), col('.'), cursor('$', 1), line('.'), cursor(1, -1)]
    cursor(1)
    cursor([1])
    cursor(-1, 1)`,
    { text: ['one', '', '  twˇo', 'añb'] }),
  expressions('setting positions', raw`
    [setpos('.', [0, 4, 2, 0]), getpos('.'), setpos('.', [0, 99, 99, 0]), getpos('.'), setpos('.', [0, 1]), setcharpos('.', [0, 4, 3, 0]), col('.')]
    [setpos("'a", [0, 2, 9, 0]), getpos("'a"), setpos("'a", [0, 0, 0, 0]), getpos("'a"), setpos("'B", [0, 1, 1, 0]), getpos("'B"), setpos("'.", [0, 1, 1, 0])]
    [setpos("'<", [0, 1, 2, 0]), setpos("'>", [0, 3, 1, 0]), getpos("'<"), getpos("'>"), visualmode()]
    setpos('x', [0, 1, 1, 0])`,
    { text: ['one', '', '  twˇo', 'añb'] }),
  expressions('a saved cursor brings back the wanted column', raw`
    g:p`,
    { text: ['long line', 'a', 'long line'], keys: '6|j:let g:p = getcurpos()<CR>gg:call setpos(".", g:p)<CR>j' }),
  expressions('listeners hear of changes together', raw`
    listener_add({buffer, first, end, added, changes -> add(g:heard, [first, end, added, changes])}) > 0
    [setline(1, 'x'), append(4, ['y', 'z']), len(g:heard), listener_flush(), g:heard]
    [listener_remove(1), listener_remove(1), setline(1, 'w'), listener_flush(), len(g:heard)]`,
    { text: ['one', '', '  twˇo', 'añb'], vimrc: ['let g:heard = []'] }),
]);
