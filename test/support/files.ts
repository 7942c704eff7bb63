// Shorthands for the cases about files, buffers and windows.
import type { Case } from './case';

/** A case that types each command and then compares expressions. */
export const typing = (
  name: string,
  commands: string[],
  expressions: string[] = [],
  rest: Partial<Case> = {},
): Case => ({
  name,
  text: ['one', '  two', 'three'],
  files: { a: ['a1', ' a2', 'a3'], b: ['b1', 'b2'], 'dir/c.txt': ['c1'], 'dir/sub/d.c': ['d1', 'd2', 'd3'] },
  keys: commands
    .map((command) => (command.startsWith('keys ') ? command.slice(5) : `:${command.replaceAll('<', '<lt>')}<CR>`))
    .join(''),
  eval: expressions,
  ...rest,
});

export const BUFFERS = 'execute("ls!")';
export const NAMES = 'map(range(1, winnr("$")), "bufname(winbufnr(v:val))")';
export const SIZES = 'map(range(1, winnr("$")), "[winwidth(v:val), winheight(v:val), win_screenpos(v:val)]")';
export const LAYOUT = [SIZES, 'winlayout()', 'winnr()', 'winnr("#")'];
export const TABS = ['map(range(1, tabpagenr("$")), "tabpagebuflist(v:val)")', 'tabpagenr()', 'tabpagenr("#")'];
export const bytesOf = (file: string) => `readblob("${file}")`;
/** The path without the case's own folder, which has another name in each run. */
export const relative = (expression: string) => `substitute(string(${expression}), '\\V' . $HOME, '~', 'g')`;

/** A vimrc that collects events in `g:log`. */
export const logging = (events: string, withNumbers = true): string[] => [
  'let g:log = []',
  ...events
    .split(' ')
    .map(
      (event) =>
        `autocmd ${event} * call add(g:log, '${event} ' . expand('<afile>:t')${withNumbers ? " . ' ' . expand('<abuf>')" : ''})`,
    ),
  'autocmd CmdlineEnter * ++once let g:log = []',
];
