// What is measured. A script workload leaves its result in `g:result`; the result of an edit is the text.
import fs from 'node:fs';
import path from 'node:path';
import { SAMPLES } from './samples.mjs';
import { SCRIPTS, VIM9_SCRIPTS } from './scripts.mjs';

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

/** Each takes the number of lines. */
const EDITS = {
  ':s': () => '%s/foo/changed/g',
  ':s with groups': () => raw`%s/\(\w\+\) \(\w\+\)/\2 \1/g`,
  ':s with \\=': () => raw`%s/\d\+/\=submatch(0) * 2/`,
  ':s with \\r': () => raw`%s/ foo /\r/g`,
  ':g with :d': () => 'g/foo/d',
  ':g with :s': () => 'g/foo/s/bar/changed/e',
  ':g with :normal': () => 'g/foo/normal! A;',
  ':g with :j': () => 'g/foo/j',
  ':%>': () => '%>',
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

const RUN_ONCE = {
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

const FILE_TYPES = 'c cpp css go html java javascript json lua markdown python ruby rust sh typescript vim yaml';

/** Real scripts, of which there is only one size. */
const LOADING = {
  'loading the runtime, 20 plugins and a file'({ folder }) {
    installPlugins(folder);
    fs.writeFileSync(path.join(folder, 'first.py'), SAMPLES.python(1));
    const step = `filetype plugin indent on | syntax on | packloadall | edit $HOME/first.py
      let g:result = [&indentexpr, sort(getcompletion('Plugin', 'command'))]`;
    return { steps: [step] };
  },
  'loading the scripts of 17 file types': () => ({
    setup: 'filetype plugin indent on\nsyntax on\nlet g:result = []',
    steps: [
      `for s:type in split('${FILE_TYPES}')
        enew! | call setline(1, 'if 1') | let &filetype = s:type
        call add(g:result, [&indentexpr, &commentstring, synIDattr(synID(1, 1, 0), 'name')])
      endfor`,
    ],
  }),
};

const EVERY_SYNID = `
  function Groups() abort
    let counts = {}
    for line in range(1, line('$'))
      for column in range(1, col([line, '$']) - 1)
        let id = synID(line, column, 0)
        let counts[id] = get(counts, id) + column
      endfor
    endfor
    return sort(map(items(counts), {_, pair -> synIDattr(pair[0], 'name') .. pair[1]}))
  endfunction
  let g:result = Groups()`;

/** The type's scripts have been loaded when the timing starts. */
const onSample = (type, pieces, step) => (settings) => {
  const file = path.join(settings.folder, 'sample');
  fs.writeFileSync(file, numbered(settings.scaled(pieces), SAMPLES[type]));
  const setup = `filetype plugin indent on\nsyntax on\nset filetype=${type} shiftwidth=3 expandtab\ncall synID(1, 1, 0)`;
  return { setup, steps: [step], file };
};

const BY_RUNTIME = Object.fromEntries([
  ...Object.keys(SAMPLES).map((type) => [`gg=G in ${type}`, onSample(type, 60, 'silent normal! gg=G')]),
  ...Object.keys(SAMPLES).map((type) => [`synID() in ${type}`, onSample(type, 400, EVERY_SYNID)]),
]);

const each = (workloads, make) =>
  Object.fromEntries(Object.entries(workloads).map(([name, text]) => [name, (settings) => make(text, settings)]));

const script = (text, { scaled }) => ({ steps: [text(scaled)] });

function edit(text, { folder, scaled }) {
  const lines = scaled(EDITED_LINES);
  return { steps: [text(lines)], file: writeText(folder, lines) };
}

/**
 * A workload takes the settings, and gives what `measure` runs. The targets are times Vim's speed: `mean` for the group's
 * geometric mean, and `least` for each. `growing` is what to try at two sizes, if not `workloads`.
 */
export const GROUPS = {
  once: {
    title: 'Code that runs once',
    mean: 1,
    hasNeovim: true,
    workloads: { ...each(RUN_ONCE, script), ...LOADING },
    growing: each(RUN_ONCE, script),
  },
  scripts: { title: 'Legacy scripts', mean: 15, least: 5, hasNeovim: true, workloads: each(SCRIPTS, script) },
  vim9: { title: 'Vim9 functions', mean: 4, least: 2, workloads: each(VIM9_SCRIPTS, script) },
  edits: {
    title: `Edits on ${EDITED_LINES.toLocaleString('en')} lines`,
    mean: 4,
    least: 1.5,
    hasNeovim: true,
    workloads: each(EDITS, edit),
    // Vim takes most of a minute over this one.
    growing: each({ ...EDITS, ':g with :m': () => 'g/^/m0' }, edit),
  },
  runtime: { title: "Vim's indent and syntax scripts", mean: 1.5, least: 1, workloads: BY_RUNTIME },
};
