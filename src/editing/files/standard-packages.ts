// Stand-ins for the optional packages of Vim's that a vimrc commonly adds.
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';

const LIST_FILTER = String.raw`
function! VimwrightFilterList(name, get, set, pattern, drops) abort
  let pattern = substitute(a:pattern, '^\([/"'']\)\(.*\)\1$', '\2', '')
  let pattern = pattern ==# '' && a:pattern !=# '' ? @/ : pattern
  if pattern ==# '' | return | endif
  let Matches = {item -> item.text =~# pattern || bufname(item.bufnr) =~# pattern}
  call a:set([], ' ', {'items': filter(a:get(), {_, item -> Matches(item) != a:drops}), 'title': a:name . (a:drops ? '!' : '') . ' /' . pattern . '/'})
endfunction
command! -nargs=+ -bang Cfilter call VimwrightFilterList(':Cfilter', function('getqflist'), function('setqflist'), <q-args>, <bang>0)
command! -nargs=+ -bang Lfilter call VimwrightFilterList(':Lfilter', function('getloclist', [0]), function('setloclist', [0]), <q-args>, <bang>0)
`;

/** `%` and `g%` go round the words of a group in b:match_words. Groups with back-references are left out. */
const WORD_MATCHING = String.raw`
function! VimwrightWordAtCursor() abort
  let [found, line] = [{}, getline('.')]
  let case = get(b:, 'match_ignorecase') ? '\c' : '\C'
  let groups = filter(split(get(b:, 'match_words', ''), '\\\@<!,'), {_, group -> group =~ ':' && group !~ '\\[1-9]'})
  for words in map(groups, {_, group -> split(group, '\\\@<!:')})
    for index in range(len(words))
      let start = match(line, case . '\%(' . words[index] . '\)\%>' . col('.') . 'c')
      if start >= 0 && start < get(found, 'start', len(line))
        let found = {'start': start, 'index': index, 'words': map(copy(words), {_, word -> case . word})}
      endif
    endfor
  endfor
  let bracket = match(line, '[][(){}]', col('.') - 1)
  return bracket >= 0 && bracket < get(found, 'start') ? {} : found
endfunction
function! VimwrightMatchWord(forward) abort
  let [found, origin] = [VimwrightWordAtCursor(), getcurpos()]
  let words = found.words
  let wraps = found.index == (a:forward ? len(words) - 1 : 0)
  let middle = wraps ? '' : join(words[1 : -2], '\|')
  call cursor(0, found.start + 1)
  let target = searchpairpos(words[0], middle, words[-1], a:forward != wraps ? 'nW' : 'nbW')
  call setpos('.', origin)
  if target[0] == 0 | return | endif
  normal! m'
  if mode(1) =~# '^no' | execute 'normal! v' | endif
  call cursor(target)
  if mode() ==# 'v' && a:forward && !wraps | call search(join(words[1 :], '\|'), 'ceW') | endif
endfunction
function! VimwrightMatchKeys(forward) abort
  return empty(VimwrightWordAtCursor()) ? '%' : "\<Cmd>call VimwrightMatchWord(" . a:forward . ")\<CR>"
endfunction
noremap <expr> % v:count ? '%' : VimwrightMatchKeys(1)
noremap <expr> g% VimwrightMatchKeys(0)
sunmap %
sunmap g%
`;

/** Each package by its name, with the variable that tells scripts that it is there. */
const PACKAGES: ReadonlyMap<Bytes, { readonly guard: Bytes; readonly script: Bytes }> = new Map([
  ['cfilter', { guard: 'loaded_cfilter', script: LIST_FILTER }],
  ['matchit', { guard: 'loaded_matchit', script: WORD_MATCHING }],
]);

/** Returns false if there is no stand-in by that name. */
export function standInForPackage({ commands, variables }: Editor, name: Bytes): boolean {
  const standIn = PACKAGES.get(name);
  if (standIn && !variables.global.entries.has(standIn.guard)) {
    variables.global.entries.set(standIn.guard, 1);
    commands.run(standIn.script);
  }
  return standIn !== undefined;
}
