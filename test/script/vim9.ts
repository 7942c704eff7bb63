// Builders of the recorded cases of Vim9 script.

const VIMRC = [
  'let g:notes = []',
  'function Note(value)',
  '  call add(g:notes, deepcopy(a:value))',
  'endfunction',
  'function NoteError()',
  String.raw`  call add(g:notes, matchstr(v:exception, 'E\d\+'))`,
  'endfunction',
];

const linesOf = (text: string) => text.trim().split('\n');
const named = (files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, linesOf(text)]));

/** Sources a Vim9 script, in which `g:Note()` adds a value to the list that is compared, and then types the keys. */
export const script = (name: string, text: string, { files = {}, keys = '' } = {}) => ({
  name,
  text: ['one two', 'three'],
  vimrc: VIMRC,
  files: named({ 'test.vim': `vim9script\n${text.trim()}`, ...files }),
  keys: `:silent source test.vim<CR>${keys}`,
  eval: ['g:notes'],
  isAlsoHot: true,
});

const inFunction = (text: string) => `def Main()\n${text.trim()}\nenddef\nMain()`;

/** The same lines at the level of a script, where they run one by one, and in a function, where they are compiled. */
export const bothWays = (name: string, text: string) => [
  script(`${name}, in a script`, text),
  script(`${name}, compiled`, inFunction(text)),
];

/** Makes a script of each snippet, and notes the number of the error that it gives. */
export function errors(name: string, snippets: string[], setup = '') {
  const files = Object.fromEntries(snippets.map((text, index) => [`${index}.vim`, `vim9script\n${setup}\n${text}`]));
  const sources = Object.keys(files).map((file) => `try\nsource ${file}\ng:Note('ok')\ncatch\ng:NoteError()\nendtry`);
  return script(name, sources.join('\n'), { files });
}

export const errorsBothWays = (name: string, snippets: string[], setup = '') => [
  errors(`${name}, in a script`, snippets, setup),
  errors(`${name}, compiled`, snippets.map(inFunction), setup),
];
