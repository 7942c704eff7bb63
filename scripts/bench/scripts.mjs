// Hot scripts. Each leaves its result in `g:result`.
const { raw } = String;

/** Each takes a function that scales a count. */
export const SCRIPTS = {
  'recursive calls': (scaled) => raw`
    function Fibonacci(n) abort
      return a:n < 2 ? a:n : Fibonacci(a:n - 1) + Fibonacci(a:n - 2)
    endfunction
    let g:result = map(range(${scaled(25)}), 'Fibonacci(20)')`,
  'arithmetic loop': (scaled) => raw`
    function Sum(count) abort
      let [total, i] = [0, 0]
      while i < a:count
        if i % 3 == 0
          let total += i * 2
        else
          let total = (total + i / 7) % 1000003
        endif
        let i += 1
      endwhile
      return total
    endfunction
    let g:result = Sum(${scaled(1_000_000)})`,
  strings: (scaled) => raw`
    function Strings(count) abort
      let total = 0
      for i in range(a:count)
        let text = printf('%s_%d end', 'item', i)
        let words = split(substitute(text, '_', ' ', 'g'))
        let total += len(toupper(join(words, '-'))) + stridx(text, '7') + (text =~# '\d\{3}')
      endfor
      return total
    endfunction
    let g:result = Strings(${scaled(150_000)})`,
  Dicts: (scaled) => raw`
    function Tally(count) abort
      let counts = {}
      for i in range(a:count)
        let key = 'key' .. i * 7919 % 5003
        if !has_key(counts, key)
          let counts[key] = {'seen': 0}
        endif
        let counts[key].seen += 1
      endfor
      return map(sort(keys(counts)), 'counts[v:val].seen')
    endfunction
    let g:result = Tally(${scaled(500_000)})`,
  'Lists and lambdas': (scaled) => raw`
    let s:items = map(range(${scaled(200_000)}), {_, n -> n * 7919 % 100003})
    call sort(filter(s:items, {_, n -> n % 3}), {a, b -> a - b})
    let g:result = reduce(s:items, {sum, n -> (sum * 31 + n) % 1000003}, 0)`,
};

const vim9 = (body) => `vim9script\n${body}`;

/** Compiled functions. Neovim has no Vim9 script. */
export const VIM9_SCRIPTS = {
  'Vim9 recursive calls': (scaled) =>
    vim9(raw`
      def Fibonacci(n: number): number
        return n < 2 ? n : Fibonacci(n - 1) + Fibonacci(n - 2)
      enddef
      g:result = range(${scaled(400)})->map((_, _) => Fibonacci(20))`),
  'Vim9 arithmetic loop': (scaled) =>
    vim9(raw`
      def Sum(count: number): number
        var total = 0
        for i in range(count)
          if i % 3 == 0
            total += i * 2
          else
            total = (total + i / 7) % 1000003
          endif
        endfor
        return total
      enddef
      g:result = Sum(${scaled(20_000_000)})`),
  'Vim9 strings': (scaled) =>
    vim9(raw`
      def Strings(count: number): number
        var total = 0
        for i in range(count)
          var text = $'item_{i} end'
          var words = text->substitute('_', ' ', 'g')->split()
          total += len(toupper(join(words, '-'))) + stridx(text, '7') + (text =~ '\d\{3}' ? 1 : 0)
        endfor
        return total
      enddef
      g:result = Strings(${scaled(300_000)})`),
  'Vim9 Dicts': (scaled) =>
    vim9(raw`
      def Tally(count: number): list<number>
        var counts: dict<dict<number>>
        for i in range(count)
          var key = 'key' .. i * 7919 % 5003
          if !counts->has_key(key)
            counts[key] = {seen: 0}
          endif
          counts[key].seen += 1
        endfor
        return counts->keys()->sort()->mapnew((_, key) => counts[key].seen)
      enddef
      g:result = Tally(${scaled(2_000_000)})`),
  'Vim9 Lists and lambdas': (scaled) =>
    vim9(raw`
      def Digest(count: number): number
        var items = range(count)->map((_, n) => n * 7919 % 100003)
        items->filter((_, n) => n % 3 != 0)->sort((a, b) => a - b)
        return items->reduce((sum, n) => (sum * 31 + n) % 1000003, 0)
      enddef
      g:result = Digest(${scaled(600_000)})`),
  'Vim9 objects': (scaled) =>
    vim9(raw`
      class Point
        var x: number
        var y: number
        def Plus(other: Point): Point
          return Point.new((this.x + other.x) % 1009, (this.y + other.y) % 1013)
        enddef
      endclass
      def Walk(count: number): list<number>
        var [at, step] = [Point.new(0, 0), Point.new(3, 7)]
        for _ in range(count)
          at = at.Plus(step)
        endfor
        return [at.x, at.y]
      enddef
      g:result = Walk(${scaled(3_000_000)})`),
};
