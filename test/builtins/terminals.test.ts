// Jobs need the host thread, so those that run a program go through the built one.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { terminalInput } from '../../src/builtins/system/terminals/keys';
import { Transcript } from '../../src/builtins/system/terminals/transcript';
import type { Workbench } from '../../src/editor/workbench';
import { toBytes } from '../../src/text/bytes';
import { parseKeys } from '../../src/text/keys';
import { TestEngine } from '../support/engine';

const PROGRAM = path.join(__dirname, '../../dist/cli.js');

/** An engine whose jobs are played by the test. The first has the process id 1. */
function withTerminals() {
  const engine = new TestEngine();
  const { host, jobs } = engine.editor;
  const seen: unknown[] = [];
  let last = 0;
  const processes = {
    start: ({ command }) => (seen.push(command), command[0] === 'missing' ? undefined : ++last),
    write: (_process, text) => seen.push(text),
    closeInput: () => seen.push('closed'),
    signal: (_process, name) => seen.push(`signal ${name}`),
  };
  Object.assign(host, { processes });
  engine.run('edit one.txt');
  const exit = (process = 1) => jobs.handle({ kind: 'exit', process, code: 0 });
  const errorOf = (command: string) => {
    engine.run(
      `let v:errmsg = '' | try | execute ${JSON.stringify(command)} | catch | let v:errmsg = v:exception | endtry`,
    );
    return /E\d+/.exec(engine.evaluate('v:errmsg'))?.[0];
  };
  return { engine, seen, exit, errorOf };
}

describe('terminals', () => {
  it('keep the lines that a program leaves, wherever its output is cut', () => {
    const output = toBytes(
      '\x1b]0;mine\x07 10%\r100%\r\nrunning\r\nslowly\r\n\x1b[2A\x1b[Jé \x1b[1;32mok\x1b[0m\tx\b\x1b[38;2;31;31;31my\r\n' +
        '\x1b[?1049hfull\r\n\x1b[?1049lgone\x1b[2K\x1b[1G\x1b[91mend\r\n\r\n',
    );
    for (let cut = 0; cut < output.length; cut++) {
      const transcript = new Transcript();
      let lines = [''];
      for (const piece of [output.slice(0, cut), output.slice(cut)]) {
        transcript.add(piece);
        const changes = transcript.takeChanges(lines.length);
        if (changes) lines = [...lines.slice(0, changes.first - 1), ...changes.lines];
      }
      assert.deepEqual([transcript.title, lines], ['mine', ['100%', toBytes('é ok    y'), 'end']], `at ${cut}`);
      assert.deepEqual([...transcript.colouredSpans()].map(Object.values), [
        [2, 3, 2, 2],
        [3, 0, 3, 9],
      ]);
    }
  });

  it('get keys as escape sequences', () =>
    assert.equal(
      terminalInput(parseKeys('a<Up><BS><C-C><F5><CR>') + toBytes('—')),
      `a\x1b[A\x7f\x03\x1b[15~\r${toBytes('—')}`,
    ));

  it(':terminal takes a command, options, modifiers and a range', () => {
    const { engine, seen, exit, errorOf } = withTerminals();
    engine.run("call setline(1, ['a', 'b', 'c']) | set shell=sh | autocmd TerminalWinOpen * let b:seen = &buftype");
    engine.run('vertical 2,3terminal ++cols=30 wc % "x y" | z');
    assert.deepEqual(seen.splice(0), [['wc', 'one.txt', 'x y', '|', 'z'], 'b\nc\n', 'closed']);
    assert.equal(
      engine.evaluate('[bufname(), winwidth(0), b:seen, &ma]'),
      `['!wc one.txt "x y" | z', 30, 'terminal', 0]`,
    );
    engine.run('terminal ++shell ++hidden ++open a | b');
    engine.run('terminal');
    engine.run('terminal ++curwin ++noclose');
    assert.deepEqual(seen.splice(0), [['sh', '-c', 'a | b'], ['sh'], ['sh']]);
    const windows = "range(1, winnr('$'))->map('bufname(winbufnr(v:val))')";
    for (const process of [2, 3, 4]) exit(process);
    assert.equal(engine.evaluate(windows), `['!sh (1)', '!wc one.txt "x y" | z', 'one.txt', '!a | b']`);
    assert.equal(engine.evaluate("term_list()->map('term_getstatus(v:val)')"), "['finished', 'finished', 'running']");
    assert.deepEqual(['terminal ++what x', 'terminal ++rows=x y'].map(errorOf), ['E181', 'E181']);
    assert.equal(engine.evaluate("getcompletion('term ++open ++c', 'cmdline')"), "['close', 'curwin', 'cols=']");
  });

  it('run on when their window closes, and end with their buffer', () => {
    const { engine, seen, errorOf } = withTerminals();
    engine.run("let one = term_start('a') | quit");
    assert.deepEqual([engine.evaluate('term_getstatus(one)'), errorOf('exe "bdelete" one')], ['running', 'E948']);
    engine.run(
      "exe 'bdelete!' one | call term_start('b', #{term_kill: 'int'}) | quit | new | call term_start('c', #{curwin: 1}) | quit!",
    );
    assert.deepEqual(seen, [['a'], 'signal kill', ['b'], 'signal int', ['c'], 'signal kill']);
    assert.equal(engine.evaluate('[term_list(), len(getbufinfo())]'), '[[], 1]');
  });

  it("start in VS Code's terminal only once the workspace is trusted", () => {
    const { engine, seen, errorOf } = withTerminals();
    const { editor } = engine;
    const terminals = { runnerFor: () => editor.host.processes, release: () => undefined };
    editor.workbench = { terminals } as unknown as Workbench;
    const outcomes = [false, true].map((isTrusted) => {
      editor.shell.isWorkspaceTrusted = isTrusted;
      return [errorOf('terminal ++hidden a'), engine.evaluate("has('terminal')"), seen.length];
    });
    assert.deepEqual(outcomes, [
      ['E5001', '0', 0],
      [undefined, '1', 1],
    ]);
  });

  it('start nothing where they are refused, and say what they lack', () => {
    const { engine, seen, errorOf } = withTerminals();
    engine.run("set nohidden | call setline(1, 'changed')");
    const refused = {
      "sandbox call term_start('a')": 'E48',
      'sandbox terminal a': 'E48',
      "sandbox call term_sendkeys(1, 'a')": 'E48',
      'terminal ++curwin a': 'E37',
      "call term_start('')": 'E474',
      "call term_start('a', #{cwd: '/no/such'})": 'E475',
      "call term_start('a', #{term_opencmd: 'split'})": 'E475',
      "call term_setkill(1, 'int')": 'E955',
      'call term_getline(1, 1)': 'E319',
    };
    assert.deepEqual(Object.keys(refused).map(errorOf), Object.values(refused));
    assert.deepEqual([seen, engine.evaluate("[len(getbufinfo()), winnr('$')]")], [[], '[1, 1]']);
    assert.equal(engine.evaluate("[has('terminal'), exists('*term_start'), exists('*term_scrape')]"), '[1, 1, 0]');
    assert.equal(errorOf("call popup_create(term_start('a', #{hidden: 1}), {})"), 'E319');
    assert.equal(engine.evaluate("getbufline(term_start('missing'), 1)"), "['Cannot execute missing']");
  });
});

/** Answers in the mode that it is given. */
const SERVER = String.raw`
const mode = process.argv[2];
process.stdin.setEncoding('utf8').on('data', (text) => {
  if (mode === 'raw' || mode === 'nl') return process.stdout.write(text.toUpperCase());
  if (mode !== 'lsp') return console.log('[' + parseInt(text.slice(1)) + ',' + JSON.stringify(text.trim()) + ']');
  const { id, params } = JSON.parse(text.split('\r\n\r\n')[1]);
  for (const body of [{ method: 'note' }, { id, result: params }].map((each) => JSON.stringify(each)))
    process.stdout.write('Content-Length: ' + Buffer.byteLength(body) + '\r\nContent-Type: application/vscode-jsonrpc; charset=utf-8\r\n\r\n' + body);
}).on('end', () => (process.exitCode = 3));`;

describe('a real program', function () {
  this.timeout(60_000);

  function results(script: string): unknown {
    const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-'));
    try {
      fs.writeFileSync(path.join(cwd, 'server.js'), SERVER);
      const prelude = `let seen = [] | let Server = {mode -> ['${process.execPath}', 'server.js', mode]}`;
      fs.writeFileSync(
        path.join(cwd, 'run.vim'),
        `${prelude}\n${script}\ncall writefile([json_encode(seen)], 'seen')\nqall!`,
      );
      execFileSync(process.execPath, [PROGRAM, '-u', 'NONE', '-N', '-es', '-S', 'run.vim'], { cwd });
      return JSON.parse(fs.readFileSync(path.join(cwd, 'seen'), 'utf8'));
    } finally {
      fs.rmSync(cwd, { recursive: true });
    }
  }

  it('answers over a channel in each mode', () =>
    assert.deepEqual(
      results(String.raw`let Start = {mode -> job_start(g:Server(mode), #{mode: mode, timeout: 30000, drop: 'never'})}
        let [raw, nl, json, js, lsp] = ['raw', 'nl', 'json', 'js', 'lsp']->map('g:Start(v:val)')
        let seen = [ch_evalraw(raw, "a\n"), ch_evalraw(nl, "a\n"), ch_evalexpr(json, #{a: 1}), ch_evalexpr(js, #{a: 1})]
        let seen += [ch_evalexpr(lsp, #{method: 'm', params: ['é']}), ch_read(lsp)]`),
      ['A\n', 'A', '[1,{"a":1}]', '[1,{a:1}]', { id: 1, result: ['é'] }, { method: 'note' }],
    ));

  it('runs on pipes as the terminal job of the headless program', () =>
    assert.deepEqual(
      results(String.raw`let buffer = term_start(Server('raw'), #{exit_cb: {_, code -> add(g:seen, [code, getline(1, '$')])}})
        call term_sendkeys(buffer, "one\<CR>two\<CR>\<C-D>")
        call term_wait(buffer, 30000)
        call add(seen, term_getstatus(buffer))`),
      [[3, ['ONE', 'TWO']], 'finished'],
    ));
});
