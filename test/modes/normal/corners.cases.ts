// Shrunk faults from `npm run differential`, compared with all the marks and the last insert.
import { describeCases } from '../../support/case';

const STATE = [...[..."[].<>^'"].map((name) => `getpos("'${name}")`), 'strtrans(@.)'];
const VIRTUAL = ['set virtualedit=all'];

describeCases(
  __filename,
  [
    { name: 'CTRL-Y records a wide char without CTRL-V', text: ['本', 'ˇ'], keys: 'i<C-y><Esc>' },
    { name: 'a digraph after a move is recorded without CTRL-V', text: 'ˇab', keys: 'i<Right><C-k>a:<Esc>' },
    { name: 'a Visual insert with a count mistakes register a for a command', text: 'ˇab', keys: 'v"a2Ix<Esc>' },
    { name: 'a Visual append with a count mistakes register o for a command', text: 'ˇab', keys: 'v"o2Ax<Esc>' },
    { name: 'o with a count keeps the old column for Up', text: ['abˇcdef'], keys: '2oxyz<Up>z<Esc>' },
    { name: 'End with a pending count aims for its own column', text: ['abˇcdef'], keys: '2O<End><Down>z<Esc>' },
    { name: 'o on a tab keeps aiming for its last cell', text: ['ˇ\t', 'ab'], keys: 'voj<Esc>' },
    { name: '1v measures from the last cell of a tab', text: '\tiˇtxy', keys: 'vhd01v<Esc>' },
    { name: 'a repeat of v$ from the third column reaches back', text: 'foˇoxx', keys: 'v$~.' },
    { name: 'a repeat of v$ from the second column reaches the end', text: 'fˇooxx', keys: 'v$~.' },
    { name: 'a count goes to the motion of a forced block shift', text: ['ˇ a', 'b', 'c'], keys: '><C-v>2j' },
    { name: 'gP of lines that end in one char marks the place after it', text: ['ˇ', '}'], keys: '2C<Esc>gP' },
    {
      name: 'an Ex shift ends in the first column of an empty line',
      text: ['ˇx', ''],
      vimrc: VIRTUAL,
      keys: ':%><CR>',
    },
    { name: 'an Ex shift keeps the wanted column', text: 'ˇ a', vimrc: ['set nosol'], keys: ':>><CR>:1m$<CR>' },
    { name: 'U does nothing after a change of several lines', text: ['ˇo', 'p'], keys: 'VjS<Esc>U' },
    { name: 'g- keeps the wanted column', text: ['ˇ a', 'bc'], keys: '<C-v>jAZ<Esc>g-j' },
    { name: 'CTRL-T moves the start of a Virtual Replace', text: 'a ˇbcd', keys: 'gRx<C-t>y<Esc>' },
    { name: 'a line with a quote is no function head', text: ['', 'ˇa', "' + (foo)"], keys: '==' },
    { name: 'a brace goes under a continued line', text: ['ˇone', '{', 'o', 'x', '{'], keys: '=G' },
    { name: 'a failed :put marks the byte of the old cursor', text: ['日本', 'aˇb'], keys: ':1pu z<CR>' },
    { name: 'a semicolon in a range keeps the byte of the cursor', text: ['✓', 'eˇ '], keys: ':1;.><CR>' },
    { name: 'a block change is copied after a line break', text: ['aˇb', 'cd', 'ef'], keys: '<C-v>jjcxyz<CR>y<Esc>' },
    { name: 'aw takes all of a tab with virtualedit', text: 'ˇa\tb', vimrc: VIRTUAL, keys: 'daw' },
    { name: 'r over a tab and a wide char', text: 'ˇ\tb글', keys: 'Vrt' },
    { name: 'r over wide chars up to the line break', text: 'ˇa글b글', keys: 'v$rt' },
    { name: 'a virtual r moves the end mark with the bytes', text: 'ˇR', vimrc: VIRTUAL, keys: 'vr日' },
    { name: 'a whole range after the Visual one makes :s a repeat', text: 'ˇab', keys: ':s/b/c/<CR>V:%s/a/b/<CR>' },
    { name: 'undoing a split by :s keeps the context mark', text: 'ˇone', keys: ':s/one/\\r/<CR>u' },
    { name: 'undoing a line that Virtual Replace added', text: 'ˇ', keys: 'gR<CR><Esc>u' },
    { name: 'the insert of a change is an undo entry of its own', text: ['ˇa', 'bc'], keys: 'vjc<CR><Esc>u' },
    { name: 'U takes back what a change of several lines typed', text: ['ˇa', 'bc'], keys: 'vjsx<Esc>U' },
    { name: 'a put over all lines keeps the context mark', text: 'ˇa', keys: 'yyVgoP' },
    { name: 'a repeat measures from the last cell of a tab', text: 'ˇ\tab', keys: 'v~.' },
    { name: 'CTRL-D with a pending count keeps the old column', text: ['bˇa', '99'], keys: '2o<C-d><Down><Esc>' },
    { name: 'retab! rewrites spaces with expandtab', text: 'ˇ  a', vimrc: ['set et'], keys: '$ax<Esc>:retab!<CR>' },
    { name: 'a move in the menu leaves the match out of the last insert', text: 'ˇtwo ab', keys: 'i<C-n><Down><Esc>' },
  ].map((testCase) => ({ ...testCase, eval: STATE })),
);
