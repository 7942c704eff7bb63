// The built program, run as a user runs it.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const PROGRAM = path.join(__dirname, '../../dist/cli.js');

describe('cli/program', function () {
  this.timeout(30_000);
  let home: string;
  const read = (name: string) => fs.readFileSync(path.join(home, name), 'latin1');
  const options = () => ({
    cwd: home,
    env: { PATH: process.env.PATH, HOME: home, TMPDIR: path.join(home, 'tmp'), SHELL: '/bin/sh' },
  });

  function write(name: string, text: string) {
    fs.mkdirSync(path.dirname(path.join(home, name)), { recursive: true });
    fs.writeFileSync(path.join(home, name), text, 'latin1');
  }

  function run(args: string[], input = '') {
    const { status, stdout, stderr } = spawnSync(process.execPath, [PROGRAM, ...args], {
      ...options(),
      input,
      encoding: 'utf8',
    });
    return { status, stdout, stderr };
  }

  beforeEach(() => {
    home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-')));
    fs.mkdirSync(path.join(home, 'tmp'));
    write('f', 'abc\ncab\n');
  });
  afterEach(() => fs.rmSync(home, { recursive: true }));

  it('edits a file in batch mode, and prints only what is asked for', () => {
    assert.deepEqual(run(['-es', '-c', '%s/a/b/g', '-c', 'echo 1', '-c', '1p', '-c', 'wq', 'f']), {
      status: 0,
      stdout: 'bbc\n',
      stderr: '',
    });
    assert.equal(read('f'), 'bbc\ncbb\n');
  });

  it('takes ex commands from standard input, starting on the last line', () => {
    assert.deepEqual(run(['-es', 'f'], 'p\na\né\n.\nw\n'), { status: 0, stdout: 'cab\n', stderr: '' });
    assert.equal(read('f'), 'abc\ncab\n\xc3\xa9\n');
  });

  it('exits with 1 after an error in batch mode, and with the count of :cquit', () => {
    assert.equal(run(['-es', '-c', 'nonsense', '-c', 'q']).status, 1);
    assert.equal(run(['--clean', '-c', 'cquit 7']).status, 7);
  });

  it('takes keys from a file and then from standard input', () => {
    write('keys', 'dd');
    assert.equal(run(['--clean', '-s', 'keys', 'f'], 'A!\x1bZZ').status, 0);
    assert.equal(read('f'), 'cab!\n');
  });

  it('fails when the keys run out, and writes nothing', () => {
    const { status, stderr } = run(['--clean', 'f'], 'dd');
    assert.deepEqual([status, stderr, read('f')], [1, 'Vim: Error reading input, exiting...\n', 'abc\ncab\n']);
  });

  it('reads the text from standard input', () => {
    run(['--clean', '-', '+sort', '+wq out'], 'b\r\na\r\n');
    assert.equal(read('out'), 'a\r\nb\r\n');
  });

  it('writes invalid UTF-8 and NULs back as they were', () => {
    write('f', 'a\xff\0\xc3\n\xc3\xa9');
    run(['-es', '-b', '-c', 'wq', 'f']);
    assert.equal(read('f'), 'a\xff\0\xc3\n\xc3\xa9');
  });

  it('starts up in the order of Vim', () => {
    const note = (step: string) => `call writefile(['${step}'], 'log', 'a')`;
    write(
      '.vimrc',
      `source $VIMRUNTIME/defaults.vim\nsource $VIMRUNTIME/mswin.vim\nau VimEnter * ${note('enter')} | q\n${note('vimrc')}`,
    );
    write('.vim/plugin/a.vim', note('plugin'));
    write('.vim/pack/p/start/b/plugin/b.vim', note('package'));
    write('.vim/after/plugin/c.vim', note('after'));
    write('script', `${note('script')}\ncall writefile([&scrolloff, v:errmsg], 'log', 'a')`);
    assert.equal(run(['-S', 'script', '--cmd', note('early')]).status, 0);
    assert.equal(read('log'), 'early\nvimrc\nplugin\npackage\nafter\nscript\n5\n\nenter\n');
  });

  it('prefers ~/.vimwrightrc, and goes on after a bad line', () => {
    write('.vimrc', 'let g:from = "vimrc"');
    write('.vimwrightrc', 'nonsense\nlet g:from = "own"');
    assert.match(run(['-c', 'echo g:from', '-c', 'q']).stdout, /\.vimwrightrc:\nline {4}1:\nE492.*\nown\n$/);
  });

  it('opens windows and tab pages for the files', () => {
    const show = ['-c', 'echo winlayout()[0] tabpagenr("$") @% &ro', '-c', 'qa', 'f', 'g', 'h'];
    assert.match(run(['-u', 'NONE', '-O', ...show]).stdout, /row 1 f 0\n$/);
    assert.match(run(['-u', 'NONE', '-Rp', ...show]).stdout, /leaf 3 f 1\n$/);
  });

  it('explains a wrong argument', () => {
    const { status, stderr } = run(['-j']);
    assert.equal(status, 1);
    assert.match(stderr, /Unknown option argument: "-j"/);
    assert.match(run(['--cmd']).stderr, /Argument missing after: "--cmd"/);
    assert.match(run(['--help']).stdout, /^Usage/);
  });

  it('leaves the file whole, and does not quit, when the disk takes no more', () => {
    const commands = ['--clean', '-c', 'call setline(1, range(9999))', '-c', 'wq', '-c', 'cquit 5', 'f'];
    const limited = ['-c', 'trap "" XFSZ; ulimit -f 1; exec "$@"', 'sh', process.execPath, PROGRAM, ...commands];
    const { status, stdout } = spawnSync('sh', limited, { ...options(), encoding: 'utf8' });
    assert.match(stdout, /E514/);
    assert.deepEqual([status, read('f'), fs.readdirSync(home).sort()], [5, 'abc\ncab\n', ['f', 'tmp']]);
  });

  it('does not quit when a device is full', function () {
    const device = process.platform === 'linux' ? '/dev/full' : '/';
    const { status, stdout } = run(['--clean', '-c', `wq! ${device}`, '-c', 'cquit 5', 'f']);
    assert.equal(status, 5);
    assert.match(stdout, device === '/' ? /E502/ : /E514/);
  });

  it('says that it has run out of memory, and writes nothing', () => {
    const endless = 'let l = [] | while 1 | call add(l, range(10000)) | endwhile';
    const args = ['--max-old-space-size=64', PROGRAM, '-es', '-c', '1d', '-c', endless, '-c', 'wq', 'f'];
    const { status, stderr } = spawnSync(process.execPath, args, { ...options(), encoding: 'utf8' });
    assert.deepEqual([status, stderr, read('f')], [1, 'vimwright: E342: Out of memory!\n', 'abc\ncab\n']);
  });

  it('writes a read-only file only with !, and leaves it read-only', () => {
    fs.chmodSync(path.join(home, 'f'), 0o444);
    const { status, stdout } = run(['--clean', '-c', '1d', '-c', 'wq', '-c', 'set noro | wq', '-c', 'cquit 5', 'f']);
    assert.match(stdout, /W10[^]*E45[^]*E505/);
    assert.deepEqual([status, read('f')], [5, 'abc\ncab\n']);
    assert.equal(run(['--clean', '-c', '1d', '-c', 'wq!', 'f']).status, 0);
    assert.deepEqual([read('f'), fs.statSync(path.join(home, 'f')).mode & 0o777], ['cab\n', 0o444]);
  });

  it('keeps the text when the shell is missing', () => {
    const { stdout } = run(['--clean', '-c', 'set shell=./no-shell', '-c', '%!sort', '-c', 'wq', 'f']);
    assert.match(stdout, /Cannot execute shell \.\/no-shell[^]*E485/);
    assert.equal(read('f'), 'abc\ncab\n');
  });

  const FILES = {
    'CRLF with a byte order mark': '\xef\xbb\xbfa\r\n\xc3\xa9\r\n',
    'mixed line ends': 'a\r\nb\n',
    'UTF-16': '\xff\xfea\0\xe9\0\n\0',
    'Latin-1': 'a\xe9\n',
    'invalid UTF-8 beside valid, and a NUL': 'a\xc3\xa9\xff\0\n',
  };
  for (const [kind, bytes] of Object.entries(FILES)) {
    it(`changes only what was edited in a file of ${kind}`, () => {
      write('f', bytes);
      assert.equal(run(['-es', '-c', '1s/a/z/', '-c', 'wq', 'f']).status, 0);
      assert.equal(read('f'), bytes.replace('a', 'z'));
    });
  }

  for (const [kind, bytes, settings, seen] of [
    ['CR alone, as one line', 'a\rb\r', 'nofixeol', 'unix 1'],
    ["CR alone, with mac in 'fileformats'", 'a\rb\r', 'fileformats+=mac', 'mac 2'],
    ['CR alone and no final one', 'a\rb', 'fileformats+=mac nofixeol', 'mac 2'],
    ['LF and no final one', 'a\nb', 'nofixeol', 'unix 2'],
    ['CRLF and no final one', 'a\r\nb', 'nofixeol', 'dos 2'],
  ]) {
    it(`keeps line ends of ${kind}`, () => {
      write('f', bytes);
      const commands = ['1s/a/z/', "echo &fileformat line('$')", 'silent wq'].flatMap((command) => ['-c', command]);
      assert.match(run(['--clean', '--cmd', `set ${settings}`, ...commands, 'f']).stdout, new RegExp(`^${seen}$`, 'm'));
      assert.equal(read('f'), bytes.replace('a', 'z'));
    });
  }

  it('reads a vimrc and a plugin from Windows, in a folder with spaces and accents', () => {
    const folder = path.join(home, 'my é', 'plugin');
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, 'a b.vim'), "\ufefflet g:plugin = 'ñ'\r\n", 'utf16le');
    fs.writeFileSync(path.join(home, '.vimrc'), '\ufeffset runtimepath+=~/my\\ é\r\nnnoremap Q x\r\n');
    assert.equal(run(['-c', 'echo g:plugin maparg("Q")', '-c', 'q']).stdout.trim(), 'ñ x');
  });

  it('ends a hung shell command on Ctrl-C, and removes its temporary files', async () => {
    const hang = "call system('echo > started; sleep 60')";
    const child = spawn(process.execPath, [PROGRAM, '--clean', '-c', hang, '-c', 'cquit 3'], options());
    while (!fs.existsSync(path.join(home, 'started'))) await new Promise((resolve) => setTimeout(resolve, 20));
    child.kill('SIGINT');
    assert.deepEqual(await once(child, 'exit'), [3, null]);
    assert.deepEqual(fs.readdirSync(path.join(home, 'tmp')), []);
  });
});
