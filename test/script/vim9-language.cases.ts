import { describeCases } from '../support/case';
import { bothWays, errors, errorsBothWays, script } from './vim9';

const { raw } = String;

describeCases(__filename, [
  ...bothWays(
    'declarations and their first values',
    `var n: number
     var s: string
     var l: list<number>
     var d: dict<string>
     var f: float
     var b: bool
     var [first, _, third; rest] = [1, 2, 3, 4, 5]
     g:Note([n, s, l, d, f, b, first, third, rest])`,
  ),
  ...bothWays(
    'assignments',
    `var n = 7
     n /= 2
     n *= 5
     n %= 4
     ++n
     var s = 'a'
     s ..= 'b'
     var d = {k: [1, 2]}
     d.k[1] += 5
     d['j'] = [0]
     [n, s] = [n + 1, s .. 'c']
     &tabstop = 3
     &l:tabstop += 1
     @a = 'register'
     b:mine = 1.5
     g:Note([n, s, d.k, d.j, &tabstop, @a, b:mine])`,
  ),
  ...bothWays(
    'a block ends its variables',
    `if true
       var x = 1
       g:Note(x)
     endif
     {
       var x = 'again'
       g:Note(x)
     }`,
  ),
  ...bothWays(
    'lines continue without a backslash',
    `var sum = 1 +
       2   # a comment in between
       + 3
     var names = [
       'b',  # first
       'a',
     ]->sort()
       ->join('#')
     var word = sum > 5
       ? 'many'
       : 'few'
     g:Note([sum,
       names, word])`,
  ),
  ...bothWays(
    'operators',
    `g:Note([7 / 2, -7 % 3, 7 / 2.0, 1 << 4, 'n' .. 1 .. true, !'', !![0], '' ?? 'else', 1 && true, [1] + [2]])
     &ignorecase = true
     g:Note(['a' == 'A', 'a' ==? 'A', 'a' =~ 'A', 010])`,
  ),
  ...bothWays('strings are indexed by character', `var s = 'añb日'\ng:Note([s[1], s[-1], s[1 : 2], s[9], s[: -2]])`),
  ...bothWays(
    'keys of a dictionary',
    `var k = 'x'\ng:Note({k: 1, [k]: 2, 'a b': 3, a-b: 4, [1 + 1]: 5}->keys()->sort())`,
  ),
  ...bothWays(
    'interpolation and here-documents',
    `var n = 2
     var text =<< trim eval END
       {n + 1} # kept
     END
     g:Note([$'{n}{{}}', text])`,
  ),
  ...bothWays(
    'null values',
    `var l: list<number> = null_list
     g:Note([l == null, l == [], [] == null, null_dict == null, null_string == null, 0 == null, null_function == null])`,
  ),
  ...bothWays(
    'loops',
    `for i in range(6, 0, -2)
       if i == 4
         continue
       endif
       g:Note(i)
     endfor
     for [key: string, value: number] in items({a: 1})
       g:Note(key .. value)
     endfor
     for char in 'añ'
       g:Note(char)
     endfor
     var n = 0
     while true
       n += 1
       if n == 3 | break | endif
     endwhile
     g:Note(n)`,
  ),
  ...bothWays(
    'exceptions',
    `try
       try
         throw 'mine'
       finally
         g:Note('finally')
       endtry
     catch /other/
       g:Note('wrong')
     catch /mine/
       g:Note(v:exception)
     endtry`,
  ),
  ...bothWays(
    'lambdas',
    `var total = 0
     var Add = (n: number): number => {
       total += n
       return total
     }
     g:Note([[1, 2, 3]->mapnew((_, v) => Add(v)), total, 4->((n) => n * n)()])`,
  ),
  ...bothWays(
    'commands need a colon before a range, and take expressions in backticks',
    `:2
     g:Note(line('.'))
     :%s/e/E/
     var name = 'other'
     exe 'normal! A' .. name
     file \`=name\`
     g:Note(bufname())`,
  ),
  script(
    'each round of a loop has its own variables',
    `def Make(): list<func>
       var made: list<func>
       for i in range(3)
         var count = i * 10
         made[i] = () => count
       endfor
       return made
     enddef
     g:Note(Make()->mapnew((_, F) => F()))`,
  ),
  script(
    'default and further arguments',
    `def F(a: number, b = a * 2, c = 'c', ...more: list<number>): list<any>
       return [a, b, c, more]
     enddef
     g:Note([F(1), F(1, v:none, 'x'), F(1, 5, 'y', 6, 7), function(F, [3])()])`,
  ),
  script(
    'nested functions, recursion and a function defined later',
    `def Outer(n: number): number
       def Inner(): number
         return Later(n)
       enddef
       return Inner()
     enddef
     def Later(n: number): number
       return n < 2 ? 1 : n * Later(n - 1)
     enddef
     g:Note(Outer(20))`,
  ),
  script(
    ':defer runs backwards, also after an exception',
    `def F()
       defer g:Note(1)
       defer g:Note(2)
       throw 'out'
     enddef
     try
       F()
     catch
       g:Note(v:exception)
     endtry`,
  ),
  script(
    'the dialects call each other',
    raw`var count = 1
     function Legacy(n)
       let s:count += a:n
       return 'a' .. s:Compiled()
     endfunction
     def Compiled(): number
       legacy call Note('x' . 1)
       return count
     enddef
     g:Note(Legacy(2))
     source legacy.vim`,
    {
      files: {
        'legacy.vim': `let s:x = 4
          def s:Twice(): number
            return x * 2
          enddef
          call Note(s:Twice())
          vim9cmd g:Note({a: true})`,
      },
    },
  ),
  script("'cpoptions' is Vim's while the script runs", 'source flags.vim', {
    files: {
      'flags.vim': 'set cpo+=$\nsource inner.vim\ncall Note(&cpo)',
      'inner.vim': 'vim9script\ng:Note(&cpo)',
    },
  }),
  script(
    'blocks in commands and autocommands',
    `var calls = 0
     command -nargs=1 Twice {
       var n = <args>
       calls += 1
       g:Note(n * 2)
     }
     autocmd User Ping {
       calls += 10
       g:Note(calls)
     }`,
    { keys: ':Twice 4<CR>:doautocmd User Ping<CR>' },
  ),
  script(
    'mappings reach into the script',
    `var word = 'x'
     def Shout(kind: string)
       g:Note([kind, col("']")])
     enddef
     nnoremap Q <ScriptCmd>word ..= 'y'<CR>
     inoremap <expr> ! word .. '!'
     &operatorfunc = Shout`,
    { keys: 'QQA!<Esc>0g@e' },
  ),
  script(
    'expression options run in the script that set them',
    `var width = 3
     def Indent(): number
       return width * v:lnum
     enddef
     set expandtab indentexpr=Indent()`,
    { keys: '=G' },
  ),
  script(
    'exists_compiled() leaves out what would not compile',
    `
     def F()
       if exists_compiled('*NoSuchFunction')
         NoSuchFunction()
       else
         g:Note(has('vim9script'))
       endif
     enddef
     F()`,
  ),
  ...errorsBothWays('white space', [
    'var x=1',
    'var x = 1+2',
    'var x = [1,2]',
    'var x = [1 , 2]',
    'var x = {a : 1}',
    'var xy:number',
    'var x = [1, 2][0:1]',
    'var x = 1# comment',
    'var F = (a)=> a',
  ]),
  ...errorsBothWays('declarations that are refused', [
    'let x = 1',
    'var x',
    'const x: number',
    'x = 1',
    'var x = 1\nvar x = 2',
    'var g:x = 1',
    'var true = 1',
    'var lower = () => 1',
    'const x = 1\nx = 2',
    'const l = [1]\nl[0] = 2',
    'final l = [1]\nl[0] = 2',
    'for i in [1]\ni = 2\nendfor',
    'if true\nvar x = 1\nendif\necho x',
    'var x = 1\nunlet x',
    '2d',
  ]),
  errors('functions that are refused', [
    'def lower()\nenddef',
    'def F(a)\nenddef',
    'def F(a = 1, b: number)\nenddef',
    'def F()\nenddef\ndef F()\nenddef',
    'def F(): number\nenddef\ndefcompile',
    'def F()\nreturn 1\nenddef\ndefcompile',
    'def F(a: number)\na = 1\nenddef\ndefcompile',
    'def F()\nreturn\necho 1\nenddef\ndefcompile',
    'def F()\nif true\nenddef\ndefcompile',
    'def F()\nnot compiled, so not wrong\nenddef',
    'def F()',
  ]),
]);
