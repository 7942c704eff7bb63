// After each fault the text is whole, and the user can type.
const assert = require('node:assert/strict');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const vscode = require('vscode');
const {
  becomes,
  burst,
  drawnLines,
  echo,
  lines,
  notices,
  press,
  start,
  status,
  untilEnd,
  write,
} = require('./support/workbench');

const { commands, languages, window, Position } = vscode;
const SOAK_KEYS = Number(process.env.SOAK_KEYS ?? 400);

/** An edit that meets one of the engine's is refused, and tried again. */
async function insertAt(line, character, text) {
  while (!(await window.activeTextEditor.edit((edit) => edit.insert(new Position(line, character), text))));
}

/** The engine's thread, as the extension host sees it. */
function watchWorkers() {
  const workers = [];
  const note = (worker) => workers.push(worker);
  process.on('worker', note);
  untilEnd({ dispose: () => process.off('worker', note) });
  return workers;
}

describe('faults', () => {
  for (const [name, keys] of Object.entries({
    'an endless loop': ':while 1 | endwhile<CR>',
    'a loop that redraws': ':while 1 | redraw | sleep 1m | endwhile<CR>',
    'a recursive macro': ':let @a = "lh@a"<CR>@a',
    'a recursive mapping': ':nmap Q lhQ<CR>Q',
    'a runaway pattern': ":echo repeat('a', 9000) =~ '\\v(a*)*(a*)*\\1\\2\\1b@=$'<CR>",
    'a hung command': ':!sleep 600<CR>',
  })) {
    it(`Ctrl-C ends ${name}`, async () => {
      await start({ text: ['one'] });
      await press(keys);
      if (name === 'an endless loop') await becomes(() => status('busy'), /Ctrl-C/);
      else await sleep(500);
      await press('<C-c>');
      await becomes(() => status('mode'), '-- NORMAL --');
      await sleep(300);
      await press('Ax<Esc>');
      await becomes(lines, ['onex']);
    });
  }

  it('Ctrl-C in a burst is an ordinary key', async () => {
    await start({ text: ['a', 'b', 'c'] });
    await burst('A1<C-c>jA2<C-c>jA3<C-c>');
    await becomes(lines, ['a1', 'b2', 'c3']);
  });

  it("a killed engine restarts from VS Code's text, and gives the keys back if it keeps dying", async () => {
    const workers = watchWorkers();
    await start({ text: ['one'] });
    await press('A two');
    await becomes(lines, ['one two']);
    await workers.at(-1).terminate();
    await becomes(notices, /has restarted/);
    await press('0x');
    await becomes(lines, ['ne two']);
    for (let left = 3; left > 0; left--)
      await workers
        .at(-1)
        .terminate()
        .then(() => sleep(200));
    await becomes(notices, /keys are VS Code's again/);
    await press('x');
    await becomes(lines, ['xne two']);
  });

  it('an engine that runs out of memory restarts, and says so once', async () => {
    await start({ text: ['one'] });
    await press('A two<Esc>');
    await becomes(lines, ['one two']);
    // Searching a String makes it take its full size.
    await burst(":let l = [] | while 1 | let l += [repeat('x', 4000000)] | call stridx(l[-1], 'y') | endwhile<CR>");
    await becomes(notices, /^Vimwright stopped .*memory.* has restarted[^\n]*$/, { patience: 90_000 });
    await press('0x');
    await becomes(lines, ['ne two']);
  });

  it('a change on disk lands in the middle of a prompt, an insert and a macro', async () => {
    const file = await start({ text: ['a', 'b'] });
    async function changeOnDisk(text) {
      write(file, text);
      await commands.executeCommand('workbench.action.files.revert');
      await becomes(lines, text);
    }
    await press("j:call setline('.', getline('.') .. input('?'))<CR>1");
    await becomes(() => status('line'), /^\?1/);
    await changeOnDisk(['prompt', 'a', 'b']);
    await press('<CR>:w<CR>A');
    await becomes(() => fs.readFileSync(file, 'utf8'), 'prompt\na\nb1\n');
    await becomes(() => status('mode'), /INSERT/);
    await changeOnDisk(['insert', 'prompt', 'a', 'b1']);
    await press('2<Esc>:w<CR>');
    await becomes(() => fs.readFileSync(file, 'utf8'), 'insert\nprompt\na\nb12\n');
    await press(':let @a = ":echo inputsave() getchar() inputrestore()\\rA3\\e"<CR>@a');
    await changeOnDisk(['macro', 'insert', 'prompt', 'a', 'b12']);
    await press('x');
    await becomes(lines, ['macro', 'insert', 'prompt', 'a', 'b123']);
  });

  it('a formatter runs in the middle of an insert', async () => {
    await start({ text: ['a   b', 'c'] });
    const edits = () => [vscode.TextEdit.replace(new vscode.Range(0, 1, 0, 4), '\n')];
    untilEnd(languages.registerDocumentFormattingEditProvider('plaintext', { provideDocumentFormattingEdits: edits }));
    await press('A1');
    await becomes(lines, ['a   b1', 'c']);
    await commands.executeCommand('editor.action.formatDocument');
    await becomes(lines, ['a', 'b1', 'c']);
    await press('2<Esc>jx');
    await becomes(lines, ['a', 'b12', '']);
  });

  it('an edit from outside lands in the middle of a macro, an insert and a prompt', async () => {
    await start({ text: ['a', 'b'] });
    await press(':let @a = "A1\\e:sleep 600m\\rjA2\\e"<CR>@a');
    await sleep(300);
    await insertAt(0, 0, 'macro\n');
    await becomes(lines, ['macro', 'a1', 'b2']);
    await press('A3');
    await becomes(() => lines()[2], 'b23');
    await insertAt(0, 0, 'insert\n');
    await press("4<Esc>:call setline('.', getline('.') .. input('?'))<CR>5");
    await becomes(() => status('line'), /^\?5/);
    await insertAt(0, 0, 'prompt\n');
    await press('<CR>');
    await becomes(lines, ['prompt', 'insert', 'macro', 'a1', 'b2345']);
  });

  it('a change of editor ends the pending command, and no edit lands in the wrong file', async () => {
    const file = await start({ text: ['one two'], files: { 'other.txt': ['three four'] } });
    const first = window.activeTextEditor.document;
    await press('d');
    await becomes(() => status('keys'), 'd');
    await window.showTextDocument(vscode.Uri.file(path.join(path.dirname(file), 'other.txt')), { preview: false });
    await press('wiX');
    await becomes(lines, ['three Xfour']);
    await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    await becomes(() => window.activeTextEditor?.document, first);
    await press('x');
    await becomes(lines, ['ne two']);
  });

  it("a failed save is an error, and :wq doesn't close", async () => {
    const file = await start({ text: ['one'] });
    await press('x');
    await becomes(lines, ['ne']);
    fs.rmSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(path.dirname(file), 'no longer a folder');
    await press(':wq<CR>');
    await becomes(() => status('line'), /E212/);
    assert.deepEqual([lines(), window.activeTextEditor.document.isDirty], [['ne'], true]);
  });

  it("a read-only file is an error, and :wq doesn't close", async () => {
    const file = await start({ text: ['one'] });
    fs.chmodSync(file, 0o444);
    await press('x:wq<CR>');
    await becomes(() => status('line'), /^E(45|505)/);
    assert.deepEqual([lines(), fs.readFileSync(file, 'utf8')], [['ne'], 'one\n']);
  });

  it('a missing shell is an error, and the lines stay', async () => {
    await start({ text: ['b', 'a'], vimrc: ['set shell=./no-shell'] });
    await press(':%!sort<CR>');
    await becomes(() => echo('v:errmsg[:3]'), 'E485');
    assert.deepEqual(lines(), ['b', 'a']);
  });

  it('a file that VS Code withholds gets plain typing, with a notice', async () => {
    await start({ settings: { 'workbench.editorLargeFileConfirmation': 1000 } });
    const file = write('huge.txt', `${'x'.repeat(999)}\n`.repeat(53_000));
    untilEnd({ dispose: () => fs.rmSync(file) });
    await commands.executeCommand('vscode.open', vscode.Uri.file(file));
    await becomes(notices, /off in this file/);
    await becomes(async () => (await drawnLines())[0]?.slice(0, 3), 'xxx');
    await press('ddq<BS>');
    await becomes(async () => (await drawnLines())[0].slice(0, 3), 'ddx');
  });

  it('another extension that has typing is named, and Vim stays off', async () => {
    await start();
    await commands.executeCommand('toggleVim');
    untilEnd(commands.registerCommand('type', () => undefined));
    await commands.executeCommand('toggleVim');
    await becomes(notices, /already handles typing/);
    assert.match(await status('mode'), /OFF/);
  });

  it('a bulk edit keeps the breakpoints of the lines that it leaves alone', async () => {
    const file = await start({
      name: 'big.js',
      text: Array.from({ length: 4000 }, (_, index) => `${index % 2 ? 'keep' : 'drop'}${index};`),
    });
    const point = new vscode.SourceBreakpoint(new vscode.Location(vscode.Uri.file(file), new Position(3001, 0)));
    vscode.debug.addBreakpoints([point]);
    untilEnd({ dispose: () => vscode.debug.removeBreakpoints(vscode.debug.breakpoints) });
    await sleep(500);
    await press(':g/drop/d<CR>');
    await becomes(() => lines().length, 2000);
    await becomes(() => lines()[vscode.debug.breakpoints[0].location.range.start.line], 'keep3001;');
  });

  it('random keys and foreign edits leave both copies equal, and undo walks back to the first text', async function () {
    this.timeout(120_000 + SOAK_KEYS * 200);
    const commandsToMix =
      'x dw dd J p P yy yiw j k w b $ 0 gg G u <C-r> . >> ~ ifoo(<Esc> Aé😀<Esc> oa{<CR>b<Esc> cwx<BS>y<Esc> vjd Vyp <C-v>jIz<Esc> Rab<Esc> :s/a/b/e<CR>'.split(
        ' ',
      );
    let seed = Number(process.env.SOAK_SEED ?? 1);
    const pick = (count) => (seed = (seed * 48271) % 0x7fffffff) % count;
    const text = Array.from({ length: 30 }, (_, index) => `line ${index} alpha beta`);
    await start({ text, vimrc: ['set undolevels=1000000'] });
    const { document } = window.activeTextEditor;
    for (let sent = 0; sent < SOAK_KEYS;) {
      const keys = Array.from({ length: 1 + pick(6) }, () => commandsToMix[pick(commandsToMix.length)]).join('');
      const count = keys.replace(/<.*?>/g, '.').length;
      sent += count;
      // The launcher gives up on a window that says nothing.
      if (sent % 1000 < count) console.log(`|       ${sent} keys`);
      await Promise.all([
        burst(keys),
        pick(3) === 0 && insertAt(pick(document.lineCount), 0, pick(2) ? 'foreign\n' : '#'),
      ]);
      if (pick(4) === 0) await echo('1');
    }
    await press('<Esc>');
    const digest = () => createHash('sha256').update(document.getText()).digest('hex').slice(0, 40);
    await becomes(
      async () => (await echo('sha256(join(getline(1, "$"), "\\n") .. (&eol ? "\\n" : ""))[:39]')) === digest(),
      true,
    );
    await press(':undo 0<CR>');
    await becomes(lines, text);
  });
});
