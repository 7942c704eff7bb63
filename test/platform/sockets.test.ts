// The built program talks to a server that the test runs on the loopback address.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';

const PROGRAM = path.join(__dirname, '../../dist/cli.js');

/** Runs a script, and gives what it added to `g:seen`. */
async function seenBy(script: string[]) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-'));
  const lines = ['let seen = []', ...script, "call writefile([json_encode(seen)], 'seen')", 'quit!'];
  fs.writeFileSync(path.join(folder, 'script.vim'), lines.join('\n'));
  const args = [PROGRAM, '-u', 'NONE', '-N', '-es', '-S', 'script.vim'];
  await once(spawn(process.execPath, args, { cwd: folder, stdio: ['pipe', 'ignore', 'ignore'] }), 'exit');
  const seen = JSON.parse(fs.readFileSync(path.join(folder, 'seen'), 'utf8'));
  fs.rmSync(folder, { recursive: true });
  return seen;
}

describe('platform/sockets', () => {
  let server: net.Server;
  let open: string;

  beforeEach(async () => {
    server = net.createServer((socket) =>
      socket.on('data', (data) => {
        const [id, text] = JSON.parse(data.toString());
        if (text === 'bye') socket.end(JSON.stringify([0, 'farewell']));
        else socket.write(JSON.stringify([id, text.toUpperCase()]));
      }),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    open = `ch_open('127.0.0.1:${(server.address() as net.AddressInfo).port}'`;
  });
  afterEach(() => void server.close());

  it('asks a server, and hears it speak and hang up', async () => {
    const seen = await seenBy([
      "let options = #{waittime: 20000, timeout: 20000, close_cb: {_ -> add(g:seen, 'closed')}}",
      'let options.callback = {_, text -> add(g:seen, text)}',
      `let channel = ${open}, options)`,
      "let seen += [ch_status(channel), ch_evalexpr(channel, 'né'), len(job_info())]",
      "call ch_sendexpr(channel, 'bye')",
      "while index(seen, 'closed') < 0 | sleep 5m | endwhile",
      'let seen += [ch_status(channel)]',
    ]);
    assert.deepEqual(seen, ['open', 'NÉ', 0, 'farewell', 'closed', 'closed']);
  });

  it('says why there is no channel', async () => {
    await once(server.close(), 'close');
    const failing = ["ch_open('no port')", "ch_open('host:0')", "ch_open('unix:missing')"];
    const seen = await seenBy([
      `let seen += [ch_status(${open})), string(${open}, #{waittime: 60}))]`,
      ...failing.flatMap((call) => [`silent! call ${call}`, 'let seen += [v:errmsg[:3]]']),
      `silent! sandbox call ${open})`,
      'let seen += [v:errmsg[:3]]',
    ]);
    assert.deepEqual(seen, ['fail', 'channel fail', 'E475', 'E475', 'E902', 'E48:']);
  });
});
