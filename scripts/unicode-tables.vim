vim9script
# Asks the running Vim about each code point, and writes the answers as JSON to $UNICODE_ANSWERS.

const LAST = 0x10ffff

# Flat pairs of a first code point and the answer that holds from there on.
def Runs(Ask: func(string): number, first = 0x100): list<number>
  var runs: list<number> = []
  for code in range(first, LAST)
    const answer = Ask(nr2char(code))
    if empty(runs) || runs[-1] != answer
      runs += [code, answer]
    endif
  endfor
  return runs
enddef

# Runs of 1 where the width under the first options is not that under the second.
def Differing(one: string, other: string): list<number>
  var widths: list<list<number>> = []
  for options in [one, other]
    execute 'set' options
    widths->add(range(LAST + 1)->mapnew((_, code) => strdisplaywidth(nr2char(code))))
    set ambiwidth& emoji&
  endfor
  return Runs((char) => widths[0][char2nr(char)] != widths[1][char2nr(char)] ? 1 : 0, 0x80)
enddef

# Pairs of a code point and what it becomes, where that differs.
def Changes(Change: func(string): string): list<list<number>>
  return range(0x80, 0x1ffff)
    ->mapnew((_, code) => [code, char2nr(Change(nr2char(code)))])
    ->filter((_, pair) => pair[0] != pair[1])
enddef

# No function folds case, but a comparison tells which lower case form is the folded one.
def Fold(char: string): string
  for folded in [tolower(toupper(char)), tolower(char)]
    if char ==? folded
      return folded
    endif
  endfor
  return char
enddef

def Equivalents(letter: string): list<number>
  const pattern = '\C[[=' .. letter .. '=]]'
  return range(0x41, 0xabff)->filter((_, code) => nr2char(code) =~ pattern)
enddef

const letters = (range(0x41, 0x5a) + range(0x61, 0x7a))->mapnew((_, code) => nr2char(code))
writefile([json_encode({
  widths: Runs((char) => strdisplaywidth(char)),
  ambiguous: Differing('noemoji', 'noemoji ambiwidth=double'),
  emoji: Differing('emoji', 'noemoji'),
  composing: Runs((char) => strchars('a' .. char, true) == 1 ? 1 : 0),
  classes: Runs((char) => charclass(char)),
  lower: Changes((char) => tolower(char)),
  upper: Changes((char) => toupper(char)),
  fold: Changes(Fold),
  equivalents: letters->mapnew((_, letter) => Equivalents(letter)),
})], $UNICODE_ANSWERS)
qall!
