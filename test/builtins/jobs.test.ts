import assert from 'node:assert/strict';
import { TestEngine } from '../support/engine';

const PROCESS = 7;

/** An engine whose one job is played by the test. Callbacks made by `Note(name)` add to `g:log`. */
function withJob(options: string, command = "['program']") {
  const engine = new TestEngine();
  const { host, jobs } = engine.editor;
  const seen: unknown[] = [];
  const processes = {
    start: ({ command }) => (seen.push(command), command[0] === 'missing' ? undefined : PROCESS),
    write: (_process, text) => seen.push(text),
    closeInput: () => seen.push('closed'),
    signal: (_process, name) => seen.push(`signal ${name}`),
  };
  Object.assign(host, { processes });
  engine.run('let g:log = [] | let Note = {name -> {_, ... -> add(g:log, [name] + a:000)}}');
  engine.run(`let job = job_start(${command}, ${options})`);
  return {
    engine,
    seen,
    log: () => engine.evaluate('g:log'),
    print: (text: string, stream: 'out' | 'err' = 'out') =>
      jobs.handle({ kind: 'output', process: PROCESS, stream, text }),
    exit: (code: number) => jobs.handle({ kind: 'exit', process: PROCESS, code }),
  };
}

describe('builtins/jobs', () => {
  it('gives whole lines to callbacks, then closes, then exits', () => {
    const job = withJob("#{out_cb: Note('out'), err_cb: Note('err'), close_cb: Note('close'), exit_cb: Note('exit')}");
    job.print('a\nb');
    job.print('oops\n', 'err');
    job.print('c\nlast');
    assert.equal(job.engine.evaluate('job_status(job)'), 'run');
    job.exit(3);
    assert.equal(job.log(), "[['out', 'a'], ['err', 'oops'], ['out', 'bc'], ['out', 'last'], ['close'], ['exit', 3]]");
    assert.equal(
      job.engine.evaluate('[job_status(job), job_info(job).exitval, ch_status(job), empty(job)]'),
      "['dead', 3, 'closed', 1]",
    );
  });

  it('gives raw output as it comes, with errors merged into it', () => {
    const job = withJob("#{callback: Note('any'), mode: 'raw', err_io: 'out'}");
    job.print('a');
    job.print('b', 'err');
    assert.equal(job.log(), "[['any', 'a'], ['any', 'b']]");
  });

  it('keeps output for a close callback to read', () => {
    const job = withJob(
      '#{close_cb: {channel -> add(g:log, [ch_status(channel), ch_read(channel), ch_read(channel)])}}',
    );
    job.print('a\nb\n');
    job.exit(0);
    assert.equal(job.log(), "[['buffered', 'a', 'b']]");
  });

  it('matches JSON answers to their requests, and obeys commands', () => {
    const job = withJob("#{mode: 'json', callback: Note('other')}");
    job.engine.run("call ch_sendexpr(job, 'hi', #{callback: Note('answer')})");
    job.print('not json\n[0, "news"]\n[1, {"a"');
    job.print(': 1}]\n["expr", "1 + 1", -1]\n');
    assert.equal(job.log(), "[['other', 'news'], ['answer', {'a': 1}]]");
    assert.deepEqual(job.seen.slice(1), ['[1,"hi"]\n', '[-1,2]\n']);
  });

  it('frames the messages of a language server', () => {
    const job = withJob("#{mode: 'lsp'}");
    job.engine.run("call ch_sendexpr(job, #{method: 'm'}, #{callback: Note('answer')})");
    job.print('Content-Length: 19\r\n\r\n{"id":1,');
    job.print('"result":2}');
    assert.equal(job.seen[1], 'Content-Length: 37\r\n\r\n{"method":"m","id":1,"jsonrpc":"2.0"}');
    assert.equal(job.log(), "[['answer', {'id': 1, 'result': 2}]]");
  });

  it('writes output into a buffer', () => {
    const job = withJob("#{out_io: 'buffer', out_name: 'log', out_msg: 0}");
    job.print('a\nb\n');
    assert.equal(job.engine.evaluate("getbufline(ch_getbufnr(job, 'out'), 1, '$')"), "['a', 'b']");
  });

  it('splits a command into words, and sends input and signals', () => {
    const job = withJob('{}', `'a "b c" d\\ e'`);
    job.engine.run('call ch_sendraw(job, 0z6100) | call ch_close_in(job) | call job_stop(job, "kill")');
    assert.deepEqual(job.seen, [['a', 'b c', 'd e'], 'a\0', 'closed', 'signal kill']);
  });

  it('goes on after an error in a callback', () => {
    const job = withJob("#{out_cb: {_, line -> line + []}, exit_cb: Note('exit')}");
    job.print('a\n');
    job.exit(0);
    assert.match(job.engine.evaluate('v:errmsg'), /^E745/);
    assert.equal(job.log(), "[['exit', 0]]");
  });

  it('reports a program that cannot start, and an unknown option', () => {
    assert.equal(withJob('{}', "'missing'").engine.evaluate('job_status(job)'), 'fail');
    assert.equal(withJob('#{colour: 1}').engine.evaluate('v:errmsg'), 'E475: Invalid argument: colour');
  });

  it('reads raw text and bytes once there are some', () => {
    const job = withJob("#{mode: 'raw', drop: 'never'}");
    assert.equal(job.engine.evaluate('ch_canread(job)'), '0');
    job.print('a\nb');
    assert.equal(job.engine.evaluate('[ch_canread(job), ch_readraw(job), ch_canread(job)]'), "[1, 'a\nb', 0]");
    job.print('\0\xff');
    assert.equal(job.engine.evaluate('ch_readblob(job)'), '0z00FF');
  });

  it('gives the answer to a request, as text or by its id', () => {
    const job = withJob("#{drop: 'never'}");
    job.print('pong\n');
    assert.equal(job.engine.evaluate('ch_evalraw(job, "ping\\n")'), 'pong');
    job.engine.run("call ch_setoptions(job, #{mode: 'json'})");
    job.print('[2,"other"]\n[1,"mine"]\n');
    assert.equal(job.engine.evaluate("ch_evalexpr(job, 'question')"), 'mine');
    assert.deepEqual(job.seen.slice(1), ['ping\n', '[1,"question"]\n']);
  });

  it('leads from a job to its channel and back, and outlives the channel', () => {
    const job = withJob("#{close_cb: Note('close')}");
    job.engine.run("let channel = job_getchannel(job) | call job_setoptions(job, #{exit_cb: Note('exit')})");
    assert.equal(job.engine.evaluate('[ch_getjob(channel) is job, ch_info(channel).out_mode]'), "[1, 'NL']");
    job.engine.run('call ch_close(channel)');
    assert.equal(job.engine.evaluate('[ch_info(channel).status, job_status(job)]'), "['closed', 'run']");
    job.exit(0);
    assert.equal(job.log(), "[['exit', 0]]");
  });
});
