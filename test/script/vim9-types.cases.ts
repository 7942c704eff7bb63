import { describeCases } from '../support/case';
import { bothWays, errors, errorsBothWays, script } from './vim9';

const SHAPES = `
  interface Named
    def Name(): string
  endinterface
  abstract class Shape implements Named
    static var count = 0
    public var label = ''
    var _secret = 1
    abstract def Area(): number
    def Name(): string
      return 'shape' .. this._secret
    enddef
  endclass
  class Square extends Shape
    const side: number
    def new(this.side)
      this.label = 'new'
    enddef
    def Area(): number
      return this.side * this.side
    enddef
    def Name(): string
      return 'square ' .. super.Name()
    enddef
  endclass`;

const COLOURS = `
  enum Colour
    Red('r'),
    Green('g')
    const letter: string
    def Next(): Colour
      return Colour.values[(this.ordinal + 1) % 2]
    enddef
  endenum`;

describeCases(__filename, [
  ...bothWays(
    'inferred types',
    `var F = (a: number, ...more: list<string>): bool => true
     g:Note([typename([1]), typename([1, 'a']), typename([[1], []]), typename({a: 1.0}), typename((1, 'a'))])
     g:Note([typename(0z01), typename(F), typename(null)])`,
  ),
  ...bothWays(
    'tuples',
    `var pair: tuple<number, string> = (1, 'a')
     var many: tuple<...list<number>> = (1, 2, 3)
     var [n, s] = pair
     g:Note([n, s, many[1 :], pair + (true, ), len(many)])`,
  ),
  ...bothWays('casts and booleans', `g:n = 1\nvar n = <number>g:n\nvar b: bool = 1\ng:Note([n, b])`),
  ...errorsBothWays('values of the wrong type', [
    "var n: number = 'a'",
    "var n = 1\nn = 'a'",
    "var l: list<number> = [1, 'a']",
    "var d = {a: 1}\nd.b = 'x'",
    'var b: bool = 2',
    "if 'text'\nendif",
    'if 2\nendif',
    "echo 1 + 'a'",
    "echo 'a' .. [1]",
    "echo 1 == 'a'",
    "g:x = 'a'\nvar n = <number>g:x",
    'var t = (1, 2)\nt[0] = 3',
    'var x: nothing',
    'var x: list',
    'var F: func(number): number = (s: string): number => 1',
  ]),
  ...errorsBothWays('a container keeps its declared type', [
    "var l: list<number> = [1]\ng:l = l\nlegacy call add(g:l, 'a')",
    "var l: list<number> = [1]\nvar loose: any = l\nloose[0] = 'a'",
    "var d: dict<number> = {}\ng:d = d\nextend(g:d, {a: 'a'})",
    "var l: list<number> = [1]\nmap(l, (_, v) => 'a')",
    "var l: list<number> = [1]\nl->copy()->map((_, v) => 'a')",
    "var l: list<any> = [1]\nadd(l, 'a')",
  ]),
  ...errorsBothWays('the signatures of builtins', [
    'strlen([])',
    'toupper(1)',
    "repeat('a', 'b')",
    'keys([])',
    'abs("1")',
    'getline([])',
    "split('a', ',', 2)",
    'len()',
    'len(1, 2)',
    "var s: string = len('a')",
    "var l: list<number> = split('a')",
    "var l: list<string> = split('a')->sort()->reverse()",
  ]),
  ...errorsBothWays(
    'calls are checked',
    ["F('a')", 'F()', 'F(1, 2)', 'var x = F(1)', "g:x = 'a'\nF(g:x)", "call(F, ['a'])", 'Missing()'],
    'def F(n: number)\nenddef',
  ),
  script(
    'type aliases',
    `type Row = list<number>
     def Sum(row: Row): number
       return row->reduce((a, b) => a + b, 0)
     enddef
     var mine: Row = [1, 2]
     g:Note([Sum(mine), typename(mine), typename(Row)])`,
  ),
  script(
    'generic functions',
    `def Pair<A, B>(a: A, b: B): tuple<A, B>
       var first: A = a
       return (first, b)
     enddef
     def Use(): string
       return typename(Pair<string, list<number>>('a', [1]))
     enddef
     g:Note([Pair<number, bool>(1, true), Use()])`,
  ),
  ...errorsBothWays(
    'generics and aliases that are refused',
    ['Same(1)', "Same<number>('a')", 'Same<number, number>(1)', 'var x = Row', 'Row = 1'],
    'def Same<T>(x: T): T\nreturn x\nenddef\ntype Row = list<number>',
  ),
  script(
    'classes',
    `class Counter
       static var made = 0
       var count = 0
       var step: number = 1
       def newDouble()
         this.step = 2
         made += 1
       enddef
       def Bump(): Counter
         this.count += this.step
         return this
       enddef
       def len(): number
         return this.count
       enddef
       static def Made(): number
         return made
       enddef
     endclass
     var counter = Counter.newDouble().Bump()
     var Bump = counter.Bump
     Bump()
     g:Note([len(counter), Counter.Made(), string(Counter.new(5)), Counter.new() == Counter.new(), typename(counter)])`,
  ),
  script(
    'inheritance and interfaces',
    `${SHAPES}
     def Describe(named: Named, shape: Shape): list<any>
       return [named.Name(), shape.Area(), shape.label]
     enddef
     var square = Square.new(3)
     g:Note([Describe(square, square), instanceof(square, Named), instanceof(null_object, Shape)])`,
  ),
  script(
    'one call meets objects of several classes',
    `class A
       def Name(): string
         return 'a'
       enddef
     endclass
     class B extends A
       def Name(): string
         return 'b'
       enddef
     endclass
     def Names(all: list<A>): list<string>
       return all->mapnew((_, one: A) => one.Name())
     enddef
     g:Note(Names([A.new(), B.new(), A.new()]))`,
  ),
  ...errorsBothWays(
    'members are guarded',
    [
      "square.label = 'mine'",
      'square.label = 1',
      'square.side = 1',
      'echo square._secret',
      'echo square.nothing',
      'square.Nothing()',
      'Shape.count = 1',
      'Shape.new()',
      'var other: Square\nother.Area()',
      'var n: number = square',
    ],
    `${SHAPES}\nvar square = Square.new(1)`,
  ),
  errors(
    'classes that are refused',
    [
      'class lower\nendclass',
      'class A\necho 1\nendclass',
      'class A\nvar x = 1\nvar x = 2\nendclass',
      'class A extends Missing\nendclass',
      'class A extends Shape\nendclass',
      'class A implements Named\nendclass',
      'class A implements Named\ndef Name(): number\nreturn 1\nenddef\nendclass',
      'def F()\nclass A\nendclass\nenddef\nF()',
    ],
    SHAPES,
  ),
  script(
    'enums',
    `${COLOURS}
     g:Note([Colour.Red.name, Colour.Green.ordinal, Colour.Green.Next().letter, Colour.Red is Colour.Green.Next()])
     g:Note([typename(Colour.Red), Colour.Red])`,
  ),
  ...errorsBothWays(
    'an enum is closed',
    ["Colour.new('b')", 'echo Colour.Blue', 'Colour.Red = Colour.Green', "Colour.Red.name = 'x'"],
    COLOURS,
  ),
]);
