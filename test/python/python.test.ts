// Python needs the host thread, so these run the built program.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { findPython } from '../../scripts/support/programs.mjs';
import { TestEngine } from '../support/engine';

const PROGRAM = path.join(__dirname, '../../dist/cli.js');
const PRELUDE = `let seen = []
func Try(command)
  try
    execute a:command
  catch
    call add(g:seen, v:exception)
  endtry
endfunc
command -nargs=1 See call add(g:seen, <args>)
`;

describe('python', function () {
  this.timeout(60_000);
  let home: string;
  beforeEach(() => (home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-')))));
  afterEach(() => fs.rmSync(home, { recursive: true }));

  function write(name: string, text: string, mode = 0o644) {
    fs.mkdirSync(path.dirname(path.join(home, name)), { recursive: true });
    fs.writeFileSync(path.join(home, name), text, { mode });
  }

  /** What the script has given to `:See`, and the exceptions that `Try()` has caught. */
  async function seenIn(script: string) {
    write('test.vim', `${PRELUDE}${script}\ncall writefile([json_encode(seen)], $HOME .. '/seen')\nqall!\n`);
    const PATH = path.dirname(findPython()) + path.delimiter + process.env.PATH;
    const child = spawn(process.execPath, [PROGRAM, '-u', 'NONE', '-N', '-es', '-S', 'test.vim'], {
      cwd: home,
      env: { ...process.env, PATH, HOME: home },
      stdio: 'ignore',
    });
    await once(child, 'exit');
    return JSON.parse(fs.readFileSync(path.join(home, 'seen'), 'utf8'));
  }

  it('shares values, and calls both ways at any depth', async () => {
    const seen = await seenIn(String.raw`
      func Down(n)
        return a:n == 0 ? 0 : py3eval('n + vim.Function("Down")(n - 1)', {'n': a:n})
      endfunc
      See Down(30)
      let shared = {'list': [1]}
      py3 << trim END
        shared = vim.bindeval('shared')
        shared['list'] += ['é', 0.5, {'big': 2**62}]
        del shared['list'][0]
        ring = []
        ring.append(ring)
      END
      See string(shared)
      See py3eval('repr(vim.eval("[1, 0.5, {2: v:true}, 0z00ff]"))')
      let ring = py3eval('ring')
      See ring[0] is ring
      See execute('py3 print("a", end=""); print("b\nc")')
      call Try('py3 1 / 0')
      call Try('py3 vim.command("throw 7")')
      call Try('call py3eval("object()")')
      call Try('py3 exit()')`);
    assert.deepEqual(seen, [
      465,
      "{'list': ['é', 0.5, {'big': 4611686018427387904}]}",
      String.raw`['1', '0.500000', {'2': True}, b'\x00\xff']`,
      1,
      '\nab\nc',
      'Vim(py3):ZeroDivisionError: division by zero',
      'Vim(py3):vim.error: 7',
      'Vim(call):E859: Failed to convert returned python object to a Vim value',
      "Vim(py3):E880: Can't handle SystemExit of python exception in vim",
    ]);
  });

  it('edits lines, keeps every byte, and never reads stale text', async () => {
    write('plugin/pythonx/helper.py', 'def shout(text): return text.upper()');
    write('json.py', 'raise Exception("from the current directory")');
    write('sub/edit.py', 'vim.current.range[:] = [open("word").read()]');
    write('sub/word', 'file\n');
    const seen = await seenIn(String.raw`
      call setline(1, ["a\xff\nb", 'two', 'three'])
      set runtimepath=~/plugin
      py3 import helper; b = vim.current.buffer
      py3do return helper.shout(line)
      See getline(1) ==# "A\xff\nB"
      3
      py3 old = b[1]; vim.command('2s/W/-/'); b[0:1] = [old, b[1]]
      See [getline(1, '$'), line('.')]
      py3do return b[linenr - 2] + '!' if linenr > 1 else 'x'
      See getline(1, '$')
      cd sub
      2,4py3file edit.py
      call Try('py3 b[0] = "a\nb"')
      See getline(1, '$')`);
    assert.deepEqual(seen, [
      1,
      [['TWO', 'T-O', 'T-O', 'THREE'], 3],
      ['x', 'x!', 'x!!', 'x!!!'],
      'Vim(py3):vim.error: string cannot contain newlines',
      ['x', 'file'],
    ]);
  });

  it('reports the end of Python, keeps the text, and starts again', async () => {
    const seen = await seenIn(`
      py3 import os; vim.current.line = 'kept'
      call Try('py3 vim.command("py3 os._exit(3)")')
      See [getline(1), py3eval('"os" in globals()')]`);
    assert.match(seen[0], /^Vim\(py3\):E263: Python has ended \(exit code 3\)/);
    assert.deepEqual(seen[1], ['kept', 0]);
  });

  it('is interrupted by Ctrl-C, and ended by a second', async () => {
    const seen = await seenIn(`
      py3 << trim END
        import os, signal
        editor = int(vim.eval('getpid()'))
        def spin():
            os.kill(editor, signal.SIGINT)
            while True: pass
        def resist():
            try: spin()
            except KeyboardInterrupt:
                signal.signal(signal.SIGINT, signal.SIG_IGN)
                spin()
      END
      call Try('py3 spin()')
      See py3eval('"spin" in globals()')
      call Try('py3 resist()')
      See py3eval('"spin" in globals()')`);
    assert.deepEqual(seen, ['Vim:Interrupt', 1, 'Vim:Interrupt', 0]);
  });

  // This engine throws if anything starts a process.
  describe('before it starts', () => {
    const errorOf = (engine: TestEngine, command: string) => (engine.run(command), engine.evaluate('v:errmsg'));

    it('is only looked for by has(), and is refused in the sandbox', () => {
      write('bin/python3', '', 0o755);
      const engine = new TestEngine({ environment: { PATH: path.join(home, 'bin') } });
      assert.equal(engine.evaluate("[has('python3'), has('pythonx'), has('python')]"), '[1, 1, 0]');
      for (const command of ['py3 1', 'py3do 1', 'py3file a.py', 'call py3eval("1")']) {
        engine.run('let v:errmsg = ""');
        assert.match(errorOf(engine, `sandbox ${command}`), /^E48:/);
      }
    });

    it('is the chosen one, and never one in the current directory', () => {
      write('python3', '', 0o755);
      const engine = new TestEngine({ directory: home, environment: { PATH: '.:' } });
      assert.match(errorOf(engine, 'py3 1'), /^E263: Cannot run python3: install Python/);
      const found = ['', './python3', path.join(home, 'python3')].map((program) => {
        engine.vim.setup.choosePython(program);
        return engine.evaluate("has('python3')");
      });
      assert.deepEqual(found, ['0', '0', '1']);
    });
  });
});
