// A Windows client with a remote workspace: a real engine in its thread, the real companion and real processes. Only the
// `vscode` module between them is a stand-in, which passes commands through JSON as the connection does.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import { startWorker } from '../../src/platform/start-worker';
import { Places } from '../../src/vscode/protocol/places';

const BOTH_SIDES = `
  export * from './extension/elsewhere/companion';
  export * from './extension/elsewhere/files';
  export * from './extension/engine-link';
  export * from './extension/uris';
  export * from './companion';`;

const CODES = { ENOENT: 'FileNotFound', ENOTDIR: 'FileNotADirectory' };

const connection = { isUp: true };

function createApi(folder: string) {
  const handlers = new Map();
  const sent = (value) => value && JSON.parse(JSON.stringify(value));
  const uriOf = (parts) => ({ scheme: 'vscode-remote', authority: 'ssh', ...parts, with: uriOf });
  const onServer =
    (work) =>
    async (uri, ...rest) => {
      if (!connection.isUp) throw Object.assign(new Error('No connection'), { code: 'Unavailable' });
      try {
        return work(uri.path, ...rest);
      } catch (error) {
        throw Object.assign(error, { code: CODES[error.code] });
      }
    };
  return {
    FileType: { File: 1, Directory: 2, SymbolicLink: 64 },
    FilePermission: { Readonly: 1 },
    commands: {
      registerCommand: (id, handler) => (handlers.set(id, handler), { dispose: () => handlers.delete(id) }),
      executeCommand: async (id, ...args) => sent(await handlers.get(id)(...sent(args))),
    },
    workspace: {
      workspaceFolders: [{ uri: uriOf({ path: folder }) }],
      fs: {
        isWritableFileSystem: () => true,
        stat: onServer((name) => {
          const stats = fs.statSync(name);
          return { type: stats.isFile() ? 1 : 2, size: stats.size, mtime: stats.mtimeMs };
        }),
        readFile: onServer((name) => fs.readFileSync(name)),
        writeFile: onServer(fs.writeFileSync),
        readDirectory: onServer((name) =>
          fs.readdirSync(name, { withFileTypes: true }).map((entry) => [entry.name, entry.isFile() ? 1 : 2]),
        ),
        delete: onServer((name) => fs.rmSync(name)),
      },
    },
  };
}

describe('vscode/a remote workspace', () => {
  let folder: string;
  let link;
  let answer: (text: string) => void;
  const server = { subscriptions: [] };
  const run = (commands: string) =>
    new Promise<string>((resolve) => {
      answer = resolve;
      link.emit('command', commands);
    });

  before(() => {
    folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-')));
    const options = {
      bundle: true,
      platform: 'node',
      mainFields: ['module', 'main'],
      external: ['vscode', 'iconv-lite'],
    };
    const script = path.join(folder, 'engine.js');
    buildSync({ ...options, entryPoints: [path.join(__dirname, 'fixtures/remote-engine.ts')], outfile: script });
    const stdin = { contents: BOTH_SIDES, resolveDir: path.join(__dirname, '../../src/vscode') };
    const [{ text }] = buildSync({ ...options, stdin, write: false }).outputFiles;
    const [vscode, module] = [createApi(folder), { exports: undefined }];
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- the bundle's own `require`
    new Function('module', 'require', text)(module, (name) => (name === 'vscode' ? vscode : require(name)));
    const { activate, Companion, EngineLink, fileAnswers, fixFolders, useDisk } = module.exports;

    activate(server);
    const site = {
      disk: { kind: 'windows' },
      startWorker: (onMessage, onExit) => startWorker(script, undefined, onMessage, onExit),
    };
    useDisk(site.disk);
    link = new EngineLink(site, undefined, { busy: () => undefined, died: assert.ifError });
    new Companion(link);
    link.serve({ ...fileAnswers(site), notify: (text) => answer(text) });
    link.start({
      directory: folder,
      folders: fixFolders().map(({ scheme, path }) => ({ scheme, path })),
      isRemote: true,
      disk: site.disk.kind,
    });
  });

  after(() => {
    link.dispose();
    for (const each of server.subscriptions) each.dispose();
    fs.rmSync(folder, { recursive: true });
  });

  it("keeps the server's spelling of paths, and names the user's own apart", async () => {
    assert.equal(
      await run("let g:result = fnamemodify('sub/x', ':p') . ' ' . expand('~') . ' ' . &fileignorecase"),
      `${folder}/sub/x /@local/c:/Users/Ann 0`,
    );
  });

  it('runs system() there, with input, output, status and changed variables', async () => {
    const commands = `let $MINE = 'x' | let g:result = [systemlist('pwd; echo $MINE; cat; exit 3', 'in'), v:shell_error]`;
    assert.equal(await run(commands), `[['${folder}', 'x', 'in'], 3]`);
    assert.equal(await run("let g:result = executable('sort')"), '1');
  });

  it('runs :!, a filter and :make there', async () => {
    await run(
      "edit new.txt | call setline(1, ['b', 'a'])\nsilent %!sort\nwrite\nsilent !cp new.txt copy.txt\nlet g:result = 0",
    );
    assert.equal(fs.readFileSync(path.join(folder, 'copy.txt'), 'utf8'), 'a\nb\n');
    const make = "let &makeprg = 'echo copy.txt:2:oops' | silent make\nlet g:result = [@%, line('.')]";
    assert.equal(await run(make), "['copy.txt', 2]");
  });

  it('finds and removes files there, and makes no folder unasked', async () => {
    fs.mkdirSync(path.join(folder, 'deep/er'), { recursive: true });
    fs.writeFileSync(path.join(folder, 'deep/er/x.c'), '');
    const commands = "let g:result = [glob('**/*.c'), delete('deep/er/x.c'), glob('**/*.c'), delete('deep', 'd')]";
    assert.equal(await run(commands), "['deep/er/x.c', 0, '', -1]");
    assert.match(await run('write missing/x'), /E212/);
  });

  it('gives an error while the connection is down, and keeps the buffer', async () => {
    await run("set hidden | edit kept.txt | call setline(1, 'mine')");
    connection.isUp = false;
    const errors = [await run('write'), await run('edit copy.txt')];
    connection.isUp = true;
    for (const error of errors) assert.match(error, /can't be reached: No connection/);
    assert.equal(await run("write | let g:result = [@%, readfile('kept.txt')]"), "['kept.txt', ['mine']]");
  });

  it('runs a job there', async () => {
    const commands = 'let job = job_start(\'cat\') | let g:result = ch_evalraw(job, "hi\\n", #{timeout: 50000})';
    assert.equal(await run(commands), 'hi');
  });

  it('ends a program there on Ctrl-C', async () => {
    const pidFile = path.join(folder, 'pid');
    const ended = run('call system("echo $$ > tmp; mv tmp pid; sleep 100")');
    while (!fs.existsSync(pidFile)) await sleep(20);
    link.emit('key', {});
    link.interruptIfStuck();
    assert.match(await ended, /Interrupt/);
    const isAlive = () => {
      try {
        return process.kill(Number(fs.readFileSync(pidFile, 'utf8')), 0);
      } catch {
        return false;
      }
    };
    while (isAlive()) await sleep(20);
  });
});

describe('vscode/places', () => {
  const remote = [{ scheme: 'vscode-remote', path: '/home/ann' }];

  it("the user's own file and the server's at the same path have two names", () => {
    const places = new Places(remote, 'unix');
    assert.deepEqual(places.locate('/home/ann/x/../.vimrc'), { folder: 0, path: '/home/ann/.vimrc' });
    assert.deepEqual(places.locate('/etc/hosts'), { folder: 0, path: '/etc/hosts' });
    assert.deepEqual(places.locate(places.nameOfLocal('/home/ann/.vimrc')), { path: '/home/ann/.vimrc' });
  });

  it('a Windows path comes back as it was', () => {
    const places = new Places(remote, 'windows');
    for (const path of ['c:\\Users\\Ann Lee\\_vimrc', 'd:\\', '\\\\server\\share\\x'])
      assert.deepEqual(places.locate(places.nameOfLocal(path)), { path });
  });

  it("in a browser, a granted folder is not the user's own disk", () => {
    const places = new Places([{ scheme: 'file', path: '/storage' }], 'browser');
    assert.deepEqual(places.locate('/storage/a'), { folder: 0, path: '/storage/a' });
    assert.deepEqual(places.locate(places.nameOfLocal('/storage/a')), { path: '/storage/a' });
  });

  it('beside a local folder, a virtual one takes only its own names', () => {
    const places = new Places(
      [
        { scheme: 'file', path: '/work' },
        { scheme: 'memory', path: '/notes' },
      ],
      'unix',
    );
    assert.deepEqual(
      ['/notes/a', '/notes2'].map((name) => places.locate(name).folder),
      [1, undefined],
    );
    assert.deepEqual(
      ['/work/a', '/notes/a'].map((path) => places.nameOfLocal(path)),
      ['/work/a', '/@local/notes/a'],
    );
  });
});
