// Past a limit comes one of Vim's errors, and the editor goes on working.
import assert from 'node:assert/strict';
import { confinedEngine, errorsOf } from './confined';

const nested = (open: string, middle: string, close: string, depth: number) =>
  open.repeat(depth) + middle + close.repeat(depth);
const DEEP_LIST = 'let l = [] | for i in range(200) | let l = [l] | endfor';

const PAST_A_LIMIT: [name: string, commands: string, error: string][] = [
  ['a String that is too long', "call repeat('ab', 1000000000)", 'E342'],
  ['a List that is too long', 'call repeat([1], 1000000000)', 'E342'],
  ['a range that is too long', 'call range(9000000000000)', 'E342'],
  ['a field that is too wide', "call printf('%*d', 9999999999, 1)", 'E1510'],
  ['a String that doubles for ever', "let s = 'x' | while 1 | let s .= s | endwhile", 'E1240'],
  ['a List that doubles for ever', 'try | let l = [1] | while 1 | call extend(l, l) | endwhile | endtry', 'E342'],
  // On the tests' small stack, that can fill before the limit is reached.
  ['nested parentheses', `echo ${nested('(', '1', ')', 5000)}`, 'E1?169'],
  ['nested blocks', nested('if 1\n', '', 'endif\n', 60), 'E579'],
  ['nested groups in a pattern', `echo 'a' =~ '${nested('\\%(', 'a', '\\)', 5000)}'`, 'E74'],
  ['nested JSON', "call json_decode(repeat('[', 1000000))", 'E169'],
  ['showing a deep List', `${DEEP_LIST} | echo l`, 'E724'],
  ['copying a deep List', `${DEEP_LIST} | call deepcopy(l)`, 'E698'],
  ['a function that calls itself', 'function F() abort\nreturn F()\nendfunction\ncall F()', 'E132'],
  ['a command that runs itself', "let c = 'execute c' | execute c", 'E169'],
  ['a script that sources itself', "call writefile(['source s'], 's') | source s", 'E169'],
  ['a mapping to itself', 'map a b\nmap b a\nnormal a', 'E223'],
  ['a huge count for a put', "call setline(1, 'abc') | normal yy999999999p", 'E1240'],
  ['a huge count for an insertion', 'normal 999999999iabc', 'E1240'],
  ['a huge count for opening lines', 'normal 999999999oabc', 'E1240'],
  ['a List that is added to itself for ever', 'try | let l = [1] | while 1 | let l += l | endwhile | endtry', 'E342'],
];

describe('engine/limits', () => {
  for (const [name, commands, error] of PAST_A_LIMIT) {
    it(`refuses ${name}`, () => {
      const engine = confinedEngine();
      assert.match(errorsOf(engine, () => engine.run(commands))[0], new RegExp(`^${error}:`));
      assert.equal(engine.evaluate('1 + 1'), '2');
    });
  }

  it('refuses a file that is too big, without reading it', () => {
    const engine = confinedEngine({ big: 'text' });
    const { files } = engine.editor.host;
    const { status } = files;
    files.status = (path) => (path.endsWith('big') ? { ...status(path), size: 2 ** 31 } : status(path));
    for (const command of ['edit big', "call readfile('big')"]) {
      assert.match(errorsOf(engine, () => engine.run(command))[0], /^E319: .* larger than 256 MB/);
    }
    assert.equal(engine.evaluate('getline(1)'), '');
  });
});
