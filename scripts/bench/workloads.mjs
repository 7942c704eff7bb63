// What is measured. A script workload leaves its result in `g:result`; the result of an edit is the text.
import fs from 'node:fs';
import path from 'node:path';

const { raw } = String;

export const EDITED_LINES = 200_000;

const WORDS = 'alpha beta gamma delta foo bar baz quux return value index count Hello World lorem ipsum dolor'.split(
  ' ',
);

export const numbered = (count, make) => Array.from({ length: count }, (_, index) => `${make(index + 1)}\n`).join('');

/** Seven words and a number in each line, the same every time. Returns the file's path. */
export function writeText(folder, count) {
  const file = path.join(folder, `${count}.txt`);
  let seed = 1;
  const random = (limit) => (seed = (seed * 48271) % 0x7fffffff) % limit;
  const line = () => `${Array.from({ length: 7 }, () => WORDS[random(WORDS.length)]).join(' ')} ${random(1_000_000)}`;
  if (!fs.existsSync(file)) fs.writeFileSync(file, numbered(count, line));
  return file;
}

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

/** Each takes the number of lines. */
export const EDITS = {
  ':s': () => '%s/foo/changed/g',
  ':s with groups': () => raw`%s/\(\w\+\) \(\w\+\)/\2 \1/g`,
  ':s with \\=': () => raw`%s/\d\+/\=submatch(0) * 2/`,
  ':g with :d': () => 'g/foo/d',
  'a macro on a tenth of the lines': (lines) =>
    raw`let @q = "0wcwnew\<Esc>A;\<Esc>j" | 1 | normal! ${Math.floor(lines / 10)}@q`,
  ':sort': () => 'sort',
  'a search that fails': () => raw`call search('\<\w\+\s\+\d\{8}\>')`,
};

/** Definitions as a plugin makes them: many, and few of them ever used. */
const pluginSource = (name, count) =>
  numbered(
    count,
    (n) => raw`
      if !exists('g:${name}_option${n}')
        let g:${name}_option${n} = {'enabled': 1, 'names': ['one', 'two']}
      endif
      function! s:Action${n}(text, ...) abort
        let words = split(a:text, '\s\+')
        if empty(words) || !g:${name}_option${n}.enabled
          return ''
        endif
        return join(map(words, 'toupper(v:val)'), get(a:, 1, '-'))
      endfunction
      nnoremap <silent> <Plug>(${name}-${n}) :<C-u>echo <SID>Action${n}(getline('.'))<CR>
      command! -nargs=* ${name}Action${n} let g:result = s:Action${n}(<q-args>)`,
  );

export const RUN_ONCE = {
  'sourcing functions, mappings and commands': (scaled) => `${pluginSource('Big', scaled(5000))}BigAction1 it works`,
  'sourcing plain statements': (scaled) =>
    `let g:result = 0\n${numbered(scaled(100_000), (n) => `let g:value${n} = len('text ${n}') + ${n} | let g:result += g:value${n}`)}`,
};

/** Puts twenty plugins where a vimrc's user would have them; each also listens to the events of every key. */
export function installPlugins(home) {
  for (let number = 1; number <= 20; number++) {
    const name = `Plugin${String.fromCharCode(64 + number)}`;
    const folder = path.join(home, '.vim/pack/bench/start', name, 'plugin');
    const hooks = raw`
      nmap <Leader>${name.at(-1)} <Plug>(${name}-1)
      augroup ${name}
        autocmd ${['CursorMoved', 'CursorMovedI', 'TextChanged', 'InsertEnter', 'BufEnter'][number % 5]} * let b:${name}_line = line('.')
      augroup END`;
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, 'main.vim'), `${pluginSource(name, 40)}${hooks}\n`);
  }
}
