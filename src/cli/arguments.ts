// Vim's command line (:help vim-arguments).
import type { Launch } from '../face';
import type { Bytes } from '../text/bytes';

export interface Invocation extends Launch {
  shows?: 'help' | 'version';
}

export class UsageError {
  constructor(readonly message: Bytes) {}
}

export const USAGE = `Usage: vimwright [arguments] [file ..]   edit files
   or: vimwright [arguments] -           edit the text on standard input

Vimwright draws no screen. Keys, or with -e commands, come from standard input.

   -e, -E            Ex mode; improved Ex mode
   -es, -Es          Batch mode: no vimrc, and only :print, :list, :number and :set give output
   -c <command>      Run <command> after the first file is read; so does +<command>
   +, +<n>, +/<pat>  Start at the last line, at line <n>, or at a match
   --cmd <command>   Run <command> before the vimrc
   -S <file>         Source <file> after the first file is read
   -s <file>         Type the keys in <file>
   -u <vimrc>        Use <vimrc>; NONE skips plugins too, NORC only the vimrc
   --clean           No vimrc, and no plugins of the user's
   --noplugin        Load no plugins
   -R, -m, -M        Read-only; no writing; no changes
   -b, -l, -C, -N    Set 'binary', 'lisp', 'compatible', 'nocompatible'
   -o[N], -O[N]      A window for each file, or N; above or beside each other
   -p[N]             A tab page for each file, or N
   -t <tag>          Start at a tag
   -q [errorfile]    Start at the first error
   -V[N]             Set 'verbose', and show messages in batch mode
   -n, -i <file>     Accepted: there are no swap files and no viminfo
   --                Only file names follow
   -h, --help        Print this
   --version         Print the version
`;

const SETTINGS: Readonly<Record<string, Bytes>> = {
  b: 'binary',
  l: 'lisp showmatch',
  m: 'nowrite',
  M: 'nowrite nomodifiable',
  C: 'compatible',
  N: 'nocompatible',
  n: 'updatecount=0',
};
const WINDOW_KINDS = { o: 'above', O: 'beside', p: 'tabs' } as const;
/** They concern a terminal, a GUI or wildcards, none of which this program has to deal with. */
const IGNORED_LETTERS = 'fXv';
const IGNORED_WORDS = ['--not-a-term', '--literal', '--nofork', '--ttyfail', '--gui-dialog-file'];

type TakeValue = (flag: Bytes) => Bytes;

function readWord(invocation: Invocation, word: Bytes, take: TakeValue): void {
  if (word === '--cmd') invocation.earlyCommands.push(take(word));
  else if (word === '--clean') invocation.isClean = true;
  else if (word === '--noplugin' || word === '--noplugins') invocation.skipsPlugins = true;
  else if (word === '--help' || word === '--version') invocation.shows = word === '--help' ? 'help' : 'version';
  else if (!IGNORED_WORDS.includes(word)) throw new UsageError(`Unknown option argument: "${word}"`);
}

/** A letter that ends its word, because what follows is its value. Returns false for any other. */
function readLetterWithValue(invocation: Invocation, word: Bytes, at: number, rest: Bytes[], take: TakeValue): boolean {
  const [letter, attached] = [word[at], word.slice(at + 1)];
  const optional = (): Bytes | undefined => (rest.length > 0 && rest[0][0] !== '-' ? rest.shift() : undefined);
  if (attached !== '' && 'SsuUiT'.includes(letter)) throw new UsageError(`Garbage after option argument: "${word}"`);
  if (letter === 'c') invocation.commands.push(attached || take(word));
  else if (letter === 't') invocation.tag = attached || take(word);
  else if (letter === 'q') invocation.errorFile = attached || (optional() ?? '');
  else if (letter === 'S')
    invocation.commands.push(`source ${(optional() ?? 'Session.vim').replace(/[ \t%#|"]/g, '\\$&')}`);
  else if (letter === 's') invocation.keysFile = take(word);
  else if (letter === 'u') invocation.vimrc = take(word);
  else if ('UiT'.includes(letter)) take(word);
  else return false;
  return true;
}

function readLetters(invocation: Invocation, word: Bytes, rest: Bytes[], take: TakeValue): void {
  for (let at = 1; at < word.length; at++) {
    const letter = word[at];
    const digits = /^\d*/.exec(word.slice(at + 1))![0];
    if (letter === 's' && invocation.ex) invocation.isSilent = true;
    else if (letter === 'e' || letter === 'E') invocation.ex = letter === 'e' ? 'plain' : 'improved';
    else if (letter === 'R') invocation.isReadOnly = true;
    else if (letter === 'h' || letter === '?') invocation.shows = 'help';
    else if (letter in SETTINGS) invocation.settings.push(SETTINGS[letter]);
    else if (letter === 'V' || letter in WINDOW_KINDS) {
      if (letter === 'V') invocation.settings.push(`verbose=${digits || 10}`);
      else invocation.windows = { kind: WINDOW_KINDS[letter as keyof typeof WINDOW_KINDS], count: Number(digits) };
      at += digits.length;
    } else if (readLetterWithValue(invocation, word, at, rest, take)) return;
    else if (!IGNORED_LETTERS.includes(letter)) throw new UsageError(`Unknown option argument: "${word}"`);
  }
}

/** `words` start with the program's name. Throws a UsageError. */
export function parseArguments(words: readonly Bytes[]): Invocation {
  const invocation: Invocation = { words, files: [], earlyCommands: [], settings: [], commands: [] };
  const rest = words.slice(1);
  const take = (flag: Bytes): Bytes => {
    if (rest.length === 0) throw new UsageError(`Argument missing after: "${flag}"`);
    return rest.shift()!;
  };
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === '--') invocation.files.push(...rest.splice(0));
    else if (word === '-') invocation[invocation.ex ? 'isSilent' : 'readsInput'] = true;
    else if (word.startsWith('--')) readWord(invocation, word, take);
    else if (word[0] === '-') readLetters(invocation, word, rest, take);
    else if (word[0] === '+') invocation.commands.push(word.slice(1) || '$');
    else invocation.files.push(word);
  }
  if (invocation.readsInput && invocation.files.length > 0) throw new UsageError('Too many edit arguments: "-"');
  return invocation;
}
