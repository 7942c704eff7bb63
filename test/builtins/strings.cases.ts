import { describeCases } from '../support/case';
import { expressions } from './expressions';

const { raw } = String;

// prettier-ignore
describeCases(__filename, [
  expressions('searching in a string', raw`
    [stridx('abcabc', 'c'), stridx('abcabc', 'c', 3), stridx('abc', '', 3), stridx('abc', 'a', -4), stridx(123, 2)]
    [strridx('abcabc', 'a'), strridx('abcabc', 'bc', 3), strridx('abc', '', 1), strridx('abc', '', 9), strridx('a', 'a', -1)]
    stridx('a', {})`),
  expressions('parts by bytes', raw`
    [strpart('kitten', 2), strpart('kitten', -1, 3), strpart('kitten', 4, 9), strpart('kitten', 9, 1), strpart('kitten', 1, -1)]
    [strpart('añob', 1, 2, 1), strpart('añob', -1, 3, 1), strpart("e\u0301e", 0, 1, 1)]`),
  expressions('parts by characters', raw`
    [strcharpart('añob', 1, 2), strcharpart('añob', -1, 2), strcharpart('añob', 9), strcharpart('añob', 1, -1), strcharpart('añob', -2)]
    [strcharpart("e\u0301x", 1, 1), strcharpart("e\u0301x", 1, 1, 1)]
    [slice('añob', 1, -1), slice('añob', -9, 2), slice('añob', 3, 1), slice("e\u0301x", 0, 1), slice(1234, 1, 3)]`),
  expressions('case', raw`
    [toupper('straße ñ ǆ'), tolower('ÀÉ İ Σ'), toupper(12)]`),
  expressions('escaping', raw`
    [escape('a b\c', ' \'), escape('ñ.ñ', 'ñ.'), escape('', 'a'), escape('aaa', 'a')]`),
  expressions('translating characters', raw`
    [tr('hello', 'el', 'ip'), tr('añb', 'ñ', '日'), tr('', 'a', '')]
    tr('abc', 'ab', 'x')
    tr('abc', 'a', 'xy')`),
  expressions('trimming', raw`
    [trim("\t a b \n"), trim('xxaxx', 'x', 1), trim('xxaxx', 'x', 2), trim('ñañ', 'ñ'), trim("\u00a0a"), trim('   ')]
    trim('a', 'a', 4)
    trim('a', 1)`),
  expressions('lengths', raw`
    [len('ñ'), strlen('ñ'), strchars("e\u0301"), strchars("e\u0301", 1), strcharlen("e\u0301ñ"), len(-12), strutf16len('a😀')]
    len(1.5)
    strchars('a', 2)`),
  expressions('widths', raw`
    [strwidth('日本a'), strwidth("a\tb"), strwidth("\x01"), strwidth("\x80"), strwidth("\u200b"), strwidth("e\u0301")]
    [strdisplaywidth("a\tb"), strdisplaywidth("\tb", 3), strdisplaywidth("\x01"), strdisplaywidth('日本')]`),
  expressions('codes', raw`
    [char2nr('a'), char2nr(''), char2nr('日本'), nr2char(26085), nr2char(0), nr2char(65, 1), strgetchar('añ', 1), strgetchar('a', 1)]
    [str2list("añe\u0301"), list2str([97, 241]), list2str([]), list2str([97, 0, 98])]
    list2str('a')`),
  expressions('indexes between units', raw`
    [byteidx('añ😀b', 3), byteidx('añ😀b', 4), byteidx('añ😀b', 5), byteidx('añ😀b', 3, 1), byteidxcomp("e\u0301x", 1), byteidx('a', -1)]
    [charidx('añ😀b', 4), charidx('añ😀b', 8), charidx('añ😀b', 9), charidx('a😀b', 3, 0, 1), utf16idx('a😀b', 5), utf16idx('a😀b', 2, 0, 1)]
    charidx(1, 0)`),
  expressions('classes of characters', raw`
    map([' ', '.', 'a', '😀', '日', 'あ', ''], 'charclass(v:val)')`),
  expressions('repeating', raw`
    [repeat('ab', 3), repeat('ab', -1), repeat(7, 2), repeat([1, 2], 2), repeat([], 5), repeat(0z01, 3), repeat((1,), 2)]
    repeat({}, 2)`),
  expressions('reading Numbers', raw`
    [str2nr('012'), str2nr('0x1f', 16), str2nr('17', 8), str2nr(' - 4x'), str2nr("1'000", 10, 1), str2nr('99999999999999999999'), str2nr('-99999999999999999999')]
    str2nr('1', 3)`),
  expressions('reading Floats', raw`
    [str2float('1.5e3x'), str2float('.5'), str2float('-inf'), str2float('0x10'), str2float('x'), str2float("1'000.5", 1), str2float('1e')]`),
  expressions('printf with Numbers', raw`
    printf('%d|%5d|%-5d|%05d|%+d|% d|%.3d|%8.3d|%.0d|', 1, 2, 3, -4, 5, 6, 7, -8, 0)
    printf('%x|%X|%#x|%o|%#o|%b|%#B|%08b|%#06x|%#x', 255, 255, 255, 8, 8, 5, 5, 5, 10, 0)
    printf('%u|%x|%ld|%lld|%i|%d', -1, -1, 9223372036854775807, -9223372036854775807, 3, '12abc')
    printf('%c%c|%5c|%%|%5%|%y', 72, 105, 33)`),
  expressions('printf with Strings', raw`
    printf('%s|%5s|%-5s|%.2s|%05s|%s|%s|%s', 'a', 'b', 'c', 'defg', 'e', 1.5, [1, 'a'], v:null)
    printf('%5S|%-5S|%.3S|%5s|', '日本', 'ñ', '日本', 'ñ')
    printf('%*d|%-*d|%*d|%.*s|%.*s', 4, 1, 4, 2, -4, 3, 2, 'abc', -1, 'abc')
    [printf('a%'), printf(''), 'x'->printf('<%s>')]`),
  expressions('printf with Floats', raw`
    printf('%f|%.2f|%8.2f|%-8.2f|%08.2f|%+.1f|%.0f|%.0f|%.1f|%f', 1.5, 2.675, 3.14159, 3.14159, -3.14159, 2, 0.5, 2.5, 0.25, 1.0e22)
    printf('%e|%.2E|%.0e|%e|%12.1e|%e', 1234.5, 0.00012, 25.0, 0.0, 9.99, 1.0e-300)
    printf('%g|%g|%g|%g|%G|%.2g|%.2g|%g', 1.0, 0.0001, 12345678.0, 100.5, 1.0e-10, 1.5, 1.0e10, -0.0)
    printf('%f|%5f|%05f|%+f|%F|%E', 1.0 / 0, -1.0 / 0, 1.0 / 0, 1.0 / 0, 1.0 / 0, 0.0 / 0)`),
  expressions('printf with numbered arguments', raw`
    printf('%2$s %1$s %2$s', 'a', 'b')
    printf('%1$*2$d|%1$-*2$d|%3$.*2$f', 1, 3, 0.5)
    printf('$%d', 4)
    printf('%1$s %s', 1, 2)
    printf('%2$s', 1, 2)
    printf('%1$s %2$s', 1)
    printf('%1$s %1$d', 1)
    printf('%1$*1$s', 1)
    printf('%0$s', 1)`),
  expressions('printf errors', raw`
    printf('%d')
    printf('%d', 1, 2)
    printf('%d', 1.5)
    printf('%f', 'a')
    printf('%d', [])
    printf('%99999999999d', 1)`),
  expressions('checksums and base 64', raw`
    [sha256(''), sha256(repeat('ñ', 100)), sha256(0z00ff), sha256(repeat('a', 55)), sha256(repeat('a', 56))]
    [base64_encode(0z), base64_encode(0zff), base64_encode(0z00ff10), base64_decode('AP8='), base64_decode('')]
    base64_decode('AP8')
    base64_decode('AP9=')`),
  expressions('URIs', raw`
    [uri_encode('a b/ñ~_-.%41'), uri_decode('a%20b%2f%c3%B1%zz%4+')]`),
  expressions('Blobs and text', raw`
    [blob2str(0z610a0062), blob2str(0z610a), str2blob(['a', "b\nc", '']), str2blob(['ñ'], {'encoding': 'latin1'}), blob2str(0zf1, {'encoding': 'latin1'})]
    blob2str(0zff)
    str2blob(['a'], {'encoding': 'nonesuch'})
    [blob2list(0z01ff), list2blob([1, 255])]
    list2blob([256])`),
  expressions('converting encodings', raw`
    [str2list(iconv("\xf1", 'latin1', 'utf-8')), len(iconv('ñ', 'utf-8', 'latin1')), iconv('a', 'nonesuch', 'utf-8')]`),
  expressions('encoding JSON', raw`
    json_encode([1, -2.5, 'a"\/', "\n\t\x01\x7f", 'ñ😀', v:true, v:null, v:none, {'k': []}, 0z01, (1, 2), 1.0 / 0, 1.0e20])
    str2list(json_encode("\xff"))
    js_encode([v:none, {'key': 1}, {'a b': 2}, v:none])
    json_encode([function('len')])`),
  expressions('decoding JSON', raw`
    json_decode(' [1, -2.5e1, "a\u00f1\ud83d\ude00\n\/", true, NULL, {"k": [], "": 0,}, 9223372036854775807, -Infinity] ')
    [json_decode(''), json_decode('{1: 2}'), js_decode("[,1,,{a: 'b'}]")]
    json_decode('[1 2]')
    json_decode('{"a": 1, "a": 2}')
    json_decode('1 2')
    json_decode('"abc')
    json_decode('[1,,2]')
    json_decode("{'a': 1}")
    json_decode('{"a" 1}')`),
  expressions('fuzzy matching', raw`
    matchfuzzy(['src/main.ts', 'README.md', 'test/main.test.ts', 'domain', 7], 'main')
    matchfuzzypos(['fooBarBaz', 'foo_bar_baz', 'fbb', 'a.f/b-b', 'Ñfñbb'], 'fbb')
    matchfuzzypos(['one two', 'two one', 'ONE'], 'two one')
    [matchfuzzy(['ab', 'Ab'], 'A'), matchfuzzy(['ab', 'axb', 'abc'], 'ab', {'limit': 2}), matchfuzzy(['b a', 'a b'], 'a b', {'matchseq': 1})]
    [matchfuzzy([{'n': 'xy'}, {'n': 'z'}], 'x', {'key': 'n'}), matchfuzzy([{'n': 'xy'}], 'y', {'text_cb': {item -> item.n}})]
    matchfuzzy('a', 'a')`),
  expressions('rounding and powers', raw`
    [round(-2.5), round(0.49999999999999994), floor(-0.5), ceil(-0.5), trunc(-1.7), float2nr(-1.9), float2nr(1.0e30), float2nr(-1.0e30), float2nr(-0.2)]
    [pow(2, 0.5), sqrt(2), sqrt(-1), exp(1), log(0), log10(1000), fmod(-7, 2), atan2(-1, -1), abs(-3), abs('-4'), abs(-0.5), isinf(-1.0 / 0), isnan(0)]
    sin('1')`),
  expressions('bits', raw`
    [and(12, 10), or(12, 10), xor(12, 10), invert(0), and(-1, 0x100000000), or(0x7fffffffffffffff, 1), xor(0x80000000, 1), invert(0xffffffffff)]
    and(1.0, 1)`),
  expressions('seeded random numbers', raw`
    [srand(0), srand(-1), rand(g:seed), rand(g:seed), rand(g:seed), g:seed]
    rand([1, 2, 3])
    rand(1)`,
    { vimrc: ['let g:seed = srand(7)'] }),
  expressions('dates', raw`
    strftime('%Y-%m-%d %H:%M:%S %a %A %b %B %j %u %w %U %W %V %G %y %e|%I %l %p %z %Z %s %% %-d %D %F %T', 1704067509)
    strftime('%c|%x|%X|%r|%R|%V %G|%Q', 1609459200 + 50000)
    [strptime('%Y-%m-%d %H:%M', '2024-02-29 13:05'), strptime('%d %b %y %I%p', '1 march 99 3PM'), strptime('%F', '2024-13-01'), strptime('%s', '42')]`,
    { vimrc: ["let $TZ = 'UTC'"] }),
  expressions('summer time', raw`
    map([1711846799, 1711846800, 1729990799, 1729990800], 'strftime("%F %T %Z %z", v:val)')
    strptime('%F %T', '2024-07-01 12:00:00')`,
    { vimrc: ["let $TZ = 'CET-1CEST,M3.5.0,M10.5.0/3'"] }),
  expressions('elapsed time', raw`
    [reltimestr(reltime([1, 500000], [3, 0])), reltimefloat(reltime([1, 0], [1, 250000])), reltime([1]), len(reltime())]`),
]);
