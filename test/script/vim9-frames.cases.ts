// A function uses the frames of its earlier calls again.
import { describeCases } from '../support/case';
import { script } from './vim9';

describeCases(__filename, [
  script(
    'a closure keeps the variables of its own call',
    `
    def Counter(start: number): func(): number
      var n = start
      return () => {
        n += 1
        return n
      }
    enddef
    var [A, B] = [Counter(10), Counter(20)]
    g:Note([A(), B(), A(), Counter(30)(), B()])`,
  ),
  script(
    'an argument that is left out has its default again',
    `
    def F(a: number, b = 5): number
      return a + b
    enddef
    def Main()
      g:Note([F(1, 2), F(1), F(F(1, 1), F(2)), F(3)])
    enddef
    Main()
    g:Note([F(1, 2), F(1)])`,
  ),
  script(
    'a call after one that failed starts afresh',
    `
    def F(a: number, b = 5): number
      return 10 / a + b
    enddef
    def Main()
      for a in [1, 0, 2]
        try
          g:Note(F(a, F(a, 1)))
        catch
          g:NoteError()
        endtry
        g:Note(F(5))
      endfor
    enddef
    Main()`,
  ),
  script(
    'each call of a constructor makes an object',
    `
    class A
      var n = 1
      def new(this.n = v:none)
      enddef
    endclass
    def Main()
      g:Note([A.new(2), A.new(), A.new(3)]->mapnew((_, a) => a.n))
    enddef
    Main()`,
  ),
  script(
    'what a call defers runs once',
    `
    def F(n: number)
      defer g:Note(n)
    enddef
    def G(n: number): any
      for i in range(n)
        F(i)
      endfor
      return n
    enddef
    g:Note([G(2), G(1)])`,
  ),
]);
