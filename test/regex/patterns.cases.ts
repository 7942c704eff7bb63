import { type Case, describeCases } from '../support/case';

const { raw } = String;

const quoted = (text: string) => `'${text.replaceAll("'", "''")}'`;

/** Matches each of some blank-separated patterns in a String. `␣` in a pattern is a space. */
const matching = (name: string, subject: string, patterns: string, vimrc?: string[]): Case => ({
  name,
  vimrc,
  eval: patterns
    .trim()
    .split(/\s+/)
    .map((pattern) => quoted(pattern.replaceAll('␣', ' ')))
    .map((pattern) => `matchstrpos("${subject}", ${pattern}) + matchlist("${subject}", ${pattern})[1:2]`),
});

/** Finds the start and the end of each of some patterns in the buffer. */
const searching = (name: string, keys: string, patterns: string): Case => ({
  name,
  text: ['one two', '\tthree', '', 'four five six'],
  keys,
  eval: patterns
    .trim()
    .split(/\s+/)
    .map((pattern) => `searchpos(${quoted(pattern)}, 'nw') + searchpos(${quoted(pattern)}, 'nwe')`),
});

// prettier-ignore
describeCases(__filename, [
  matching('magic', 'a.b*c[d]', raw`a.b a\.b b* b\* [cd] \[d] ^a d]$ a^ $b \(a\)\|c`),
  matching('very magic', 'foo(bar) {x} a|b', raw`\v(o+)\( \v<bar> \v\{x\} \va\|b \vo{2} \v(x|b)@<=a \v%(fo)=o \v^f|b$`),
  matching('nomagic', 'a.b*c[d]', raw`\Ma.b \M\.b* \Mb\* \M[d] \M\[cd] \M^a \M]$`),
  matching('very nomagic', '^a.b$', raw`\V^a \Vb$ \V\^^ \V$\$ \V\.\* \V\(a\). \Va\m.b`),
  matching('a star with nothing before it', '*a*', raw`* ^* \(*\) x\|* \v(*a) ^\c*`),
  matching('anchors away from the ends', 'a^b$c', raw`a^b b$c \_^a c\_$ \(^a\) \(c$\) c$\C \vb$c`),
  matching('greedy repeats', 'xaaaab', raw`a* a\+ xa\= xa\? a\{2} a\{2,3} a\{3,} xa\{,2} xa\{} a\{3,1} a\{2\} a\{5}`),
  matching('lazy repeats', 'xaaaab', raw`xa\{-} a\{-1,} a\{-2,3} xa\{-,2}a a\{-2} a\{-}b .\{-}a .\{-2,}b`),
  matching('repeated groups', 'ababab!', raw`\(ab\)* \(ab\)\{2} \(a\|b\)\{-3,} \(\(a\)\|b\)\+ \v(ab){-}! \v(x*)* \v(a*)*b \v(|a)+`),
  matching('large counts', 'ab'.repeat(150), raw`\(ab\)\{120} \(ab\)\{-110,140} \(ab\)\{149,}$ \(ab\)\{151} .\{299}`),
  matching('alternatives and conjunctions', 'foobar', raw`foo\|foobar x\|bar foobar\&foo .*bar\&f.. foo\&bar \|f`),
  matching('back references', 'abab cc Cc', raw`\(ab\)\1 \(\w\)\1 \c␣\(C\)\1$ \(x\)\=\1a \(a\)\(b\)\1\2`),
  matching('looking ahead', 'foobar foobaz', raw`foo\(baz\)\@= foo\(bar\)\@!. \%(.*z\)\@=b.. o\@!\w\+␣`),
  matching('looking behind', 'foobar bazbar', raw`\(baz\)\@<=bar \(foo\)\@<!bar \(f.*\)\@<=z \(fo*\)\@2<=b \(fo*\)\@3<=b ␣\@1<!b..b`),
  matching('atomic groups', 'aaab', raw`\(a*\)\@>b \(a*\)\@>ab \(a\|aa\)\@>b`),
  matching('start and end of the match', 'one two three', raw`one␣\zstwo t\zew o\zsn\zee \(.\{-}\zst\)\{2} \zeone e\ze␣t\zsw`),
  matching('optional sequences', 'fun func functional', raw`fu\%[nction]\> ␣fu\%[nction] \<f\%[[uo]n] fu\%[nction]al x\%[y]`),
  matching('word edges', 'a_b c-d é1', raw`\<b \<c\> -\<d .\>␣é \<é.\> \>-`),
  matching('ASCII classes', raw`a_B 7\tf-8`, raw`\s\+ \S\+ \d \D\+ \x\+ \X \o\t \O\+ \w\+ \W \h\+ \H \a\A \l\L \u\U`),
  matching('classes that options define', '1é/x-y', raw`\i\+ \I\+ \k\+ \K\+ \f\+ \F\+ \p\+ \P\+`),
  matching("a changed 'iskeyword'", 'x-y z', raw`\k\+ \<y [[:keyword:]]\+`, ['set iskeyword+=-']),
  matching('line feeds in a String', raw`a\nb`, raw`a\nb a.b a\_sb a\sb a$ ^b a[^x]b a[\n]b a\_[x]b`),
  matching('collections', raw`a]b-c^d\\e`, raw`[]] [^]a] [b-] [-c]\+ [\^] [d^]\+ [\\e]\+ [a\-c]\+ [\]] [ [a`),
  matching('numbers in collections', raw`A\té€`, raw`[\d65] [\x41] [\o101] [\t] [\u20ac] [\xe0-\xff] [\U000020ac] [\xyz]`),
  matching('named classes', raw`aZ9 .\t\e`, raw`[[:alpha:]]\+ [[:alnum:]]\+ [[:upper:]] [[:digit:][:blank:]]\+ [[:punct:]] [[:cntrl:]]\+ [^[:graph:]] [[:escape:]] [[:nope:]]`),
  matching('equivalence classes', 'xÀâçØ', raw`[[=a=]] [[=A=]] [[=c=]] [[=O=]] \c[[=a=]]\+ [[=é=]] [[.x.]]`),
  matching('chars by number', 'a b€', raw`\%d97 \%x20b \%o142 \%u20ac \%U20AC`),
  matching('case', 'Straße ÉCOLE', raw`straße \cstraße \cécole \c[é] \c[r-t]\+ \c\u\+ \Cs\c`),
  matching("'ignorecase'", 'Foo', raw`foo foo\C [f] \l\+ [^f]`, ['set ignorecase smartcase']),
  matching('composing marks', raw`ca\u0300\u0301t`, raw`ca cat c.t cat\Z ca\%Ct ${'a\u0301'} ${'\u0300'} ${'.\u0301t'} ${'a\u0302'} c\wt`),
  matching('columns in a String', raw`a\tbc`, raw`\%3c. \%<2c. \%>3c. \%9v. .\%>2v \%^. .\%$ \%1l.`),
  matching('unbalanced groups', 'x', raw`\( \) \%( \v( \v) \v${'('.repeat(10)}${')'.repeat(10)} \1 \(\1\)`),
  matching('misplaced multis', 'x', raw`x** \+ x\{1 x\{a} x\@y x\@<x \zs* x\=\+ \v{`),
  matching('bad atoms', 'x', raw`\_ \_y \%y \zx \z(x\) \z1 \%[ \%[] \%d \%l \%.1l [b-a] ~ x\%#=1`),
  matching("the old engine's errors", 'x', raw`x** x*\+ \+ x\@x \_y \%y \zx \%[\(a\)] [\u100-\u300]`, ['set regexpengine=1']),
  searching('line breaks', '', raw`two\n\s*t e\n\nf \_s\+f o\_.\{-}f ^$ \n\n six\n e\_$\_s*\_^f`),
  searching('looking back over a line break', '', raw`\(two\n\s\)\@<=t \(e\n\)\@<=$ \n\@<!f two\n\zs.`),
  searching('a back reference over a line break', '', raw`\(e\)\1\n \(e\n\)\1`),
  searching('lines and columns', 'j', raw`\%4l. \%<2le \%>2l\%6c. \%9v. \%>9v. \%.l. \%.c\S \%^ .\%$`),
  searching('the cursor and marks', 'wmaGwmb0', raw`\%#.. \%'a. \%>'a\<. \%<'b..\%'b \%'z.`),
  searching('a characterwise Visual area', 'wvj<Esc>', raw`\%V. \%Vt\+ \%V.*\%V. \%Vf`),
  searching('a block Visual area', 'l<C-v>3jll<Esc>', raw`\%V. \%4l\%V.*\%V.`),
  { name: 'a tilde is the last replacement', text: 'a x*y', keys: ':s/a/x*y/<CR>0/~<CR>' },
]);
