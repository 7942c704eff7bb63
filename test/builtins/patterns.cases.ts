import { describeCases } from '../support/case';
import { expressions } from './expressions';

const { raw } = String;

const BLOCKS = { text: ['if a', '  if b " if', '    ˇx', '  else', '  endif', 'else', 'endif'] };

// prettier-ignore
describeCases(__filename, [
  expressions('match() in a String', raw`
    [match('testing', 't'), match('testing', 't', 1), match('testing', '^s', 2), match('testing', '^s', 2, 1), match('aaa', 'a', 0, 3)]
    [match('a', '', 1), match('a', '', 2), match('abc', 'b', -5), matchend('testing', 'st', 1), match(123, 2), match('a', 'a', 0, 2)]
    match({}, 'a')`),
  expressions('match() in a List', raw`
    [match(['a', 12, 'ba'], 'a', 1), match(['a', 'b'], 'a', -1), match(['a', 'a'], 'a', 0, 2), match([], 'a'), matchend(['x', 'a'], 'a')]
    [matchstr([1, 23], '3'), matchstrpos(['x', 'ab'], 'b'), matchstrpos(['x'], 'b'), matchlist(['x', 'ab'], '\(a\)')]`),
  expressions('the text of a match', raw`
    [matchstr('testing', 'i.', 2), matchstr('a', 'b'), matchstrpos('testing', 't', 1), matchlist('ac', '\(a\)\(b\)\?\(c\)'), matchlist('a', 'b')]`),
  expressions('every match', raw`
    matchstrlist(['a1 b2', '', 'c3'], '\a\(\d\)')
    matchstrlist(['a1'], '\(\a\)\(\d\)', {'submatches': v:true})
    matchbufline('%', '\<e\w*', 4, '$')
    matchbufline('%', 'x', 0, 1)
    matchbufline(99, 'x', 1, 1)
    matchstrlist('a', 'a')`, BLOCKS),
  expressions('substitute()', raw`
    [substitute('aXa', 'a', 'b', ''), substitute('aXa', 'a', '&&', 'g'), substitute('ab', '\(a\)\(b\)', '\2\u\1~', ''), substitute('a', 'a', '\n\r\\', '')]
    [substitute('abc', '', '-', 'g'), substitute('abc', 'b*', '-', 'g'), substitute('é', '\zs', '-', 'g'), substitute('aa', '^a', '', 'g'), substitute('', '^$', 'x', 'g')]
    [substitute('a b', '\w\ze', '&.', 'g'), substitute('abc', '.\zs', ',', 'g'), substitute('abc', '$', '!', 'g')]`),
  expressions('substitute() with an expression or a function', raw`
    [substitute('a1', '\d', '\=submatch(0) + 1', ''), substitute('a', 'a', '\=[1, 2]', ''), substitute('a', 'a', '\=1.5', '')]
    [substitute('ab', '\(.\)\(.\)', {m -> m[2] . m[1]}, ''), substitute('ab', '.', {-> toupper(submatch(0))}, 'g')]
    substitute('a', 'a', {-> []}, '')
    [submatch(0), submatch(1, 1)]
    submatch(10)`),
  expressions('split()', raw`
    [split(" a \t b\n"), split('a,,b,', ','), split(',a,,b,', ',', 1), split('aéb', '\zs'), split('a:b:', ':\zs'), split('', ',', 1), split('')]
    [split('a1b', '\d\@='), split('aXb', 'x'), split('abc', '^.'), split('a b', '', 1)]`, { vimrc: ['set ignorecase'] }),
  expressions('search()', raw`
    [search('if', 'n'), search('if', 'bn'), search('x', 'cn'), search('x', 'nW'), search('a', 'nw'), search('else', 'n', 3), search('if', 'bn', 3)]
    [searchpos('endif', 'ne'), searchpos('\(x\)\|\(else\)', 'np'), search('else', 'n', 0, 0, 'line(".") == 4'), search('if', 'n', 0, 0, {-> 1})]
    [search('else', 's'), line("''"), @/]
    search('x', 'q')
    search('x', 'ns')`, BLOCKS),
  expressions('search() from an empty line, and from the column', raw`
    [search('^$', 'cn'), search('^$', 'nW'), search('b'), searchpos('a', 'bnz'), searchpos('a', 'bn'), searchpos('ab', 'cnz')]`, { text: ['a', 'ˇ', 'ab'] }),
  expressions('searchpair()', raw`
    [searchpair('\<if', '', 'endif', 'nW'), searchpair('\<if', 'else', 'endif', 'nW'), searchpairpos('\<if', '', 'endif', 'bnW')]
    searchpairpos('\<if', '', 'endif', 'bnW', 'getline(".")[: col(".")] =~ "\""')
    [searchpair('\<if', '', 'endif', 'nr'), searchpair('\<if', '', 'endif', 'nrm'), searchpair('\<if', '', 'endif', 'n', '', 4), searchpair('(', '', ')')]
    searchpair('a', '', 'b', 'e')
    searchpair('\<if', '', 'endif')`, BLOCKS),
  expressions('searchcount()', raw`
    searchcount()
    searchcount({'pattern': 'if'})
    searchcount({'pattern': 'if', 'maxcount': 2, 'pos': [1, 2, 0]})
    searchcount({'pattern': 'if', 'pos': [1]})`, BLOCKS),
  expressions('searchdecl()', raw`
    [searchdecl('nothing'), searchdecl('b', 1), @/]`, BLOCKS),
]);
