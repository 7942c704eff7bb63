const assert = require('node:assert/strict');
const vscode = require('vscode');
const { EDITOR, becomes, echo, lines, page, press, screenshot, start, status } = require('./support/workbench');

const { commands, window } = vscode;

const terminalHasFocus = () =>
  page().evaluate(() => document.activeElement.closest('.editor-instance .xterm') !== null);
const tabs = () => window.tabGroups.all.map(({ activeTab }) => activeTab?.label);
const jobTerminals = () => window.terminals.map(({ name }) => name).filter((name) => name.startsWith('!'));
const NOTE = 'let g:log = [] | let Ended = {job, code -> add(g:log, [code, job_status(job)])}';

describe('a terminal job', () => {
  it('gets a window and the keys, and leaves its text and its exit code', async () => {
    const script = [
      'test -t 0 && printf "name? "',
      'read name',
      'printf "\\033[32mhello\\033[0m $name %s $X\\n" "$1"',
      'exit 3',
    ];
    const vimrc = [NOTE, "nnoremap Q <Cmd>call term_start(['sh', 'ask.sh', '${userHome} *'], g:options)<CR>"];
    vimrc.push("autocmd BufEnter text.txt let g:options = #{exit_cb: Ended, cwd: expand('%:p:h'), env: #{X: 'é'}}");
    await start({ vimrc, files: { 'ask.sh': script } });
    await press('Q');
    await becomes(terminalHasFocus, true);
    await becomes(tabs, ['!sh ask.sh ${userHome} *', 'text.txt']);
    await press('Ann');
    await screenshot('terminal running');
    await press('<CR>');
    await becomes(() => window.activeTextEditor && lines(), ['name? Ann', 'hello Ann ${userHome} * é']);
    await page().waitForSelector(`${EDITOR}.focused`);
    assert.equal(await echo("g:log &buftype term_getstatus('') winnr('$')"), "[[3, 'dead']] terminal finished 2");
    await screenshot('terminal finished');
    await becomes(jobTerminals, []);
    await press(':q<CR>');
    await becomes(tabs, ['text.txt']);
    assert.equal(await echo('term_list()'), '[]');
  });

  it('is fed by a script while the keys stay in the text, and ends with its tab', async () => {
    await start({ text: ['echo $((6 * 7))'], vimrc: [NOTE] });
    await press(":let repl = term_start('sh', #{vertical: 1, exit_cb: Ended}) | wincmd p<CR>");
    await becomes(tabs, ['!sh', 'text.txt']);
    await page().waitForSelector(`${EDITOR}.focused`);
    await press(':call term_sendkeys(repl, getline(1) .. "\\r") | call term_wait(repl)<CR>');
    await becomes(() => echo("match(getbufline(repl, 1, '$'), '42$') >= 0"), '1');
    assert.equal(await echo('term_list() == [repl] term_getstatus(repl)'), '1 running');
    await press('<C-w>h');
    await becomes(terminalHasFocus, true);
    await commands.executeCommand('workbench.action.closeActiveEditor');
    await becomes(tabs, ['text.txt']);
    await becomes(() => echo("len(g:log) term_list() winnr('$')"), '1 [] 1');
  });

  it('cancels a half-typed command when it is clicked, and leaves one alone when it ends', async () => {
    await start({ text: ['one two'] });
    await press(":let job = term_start('cat')->term_getjob() | wincmd p<CR>");
    await becomes(tabs, ['!cat', 'text.txt']);
    await page().waitForSelector(`${EDITOR}.focused`);
    await press(':%s/one');
    await becomes(() => status('line'), /one/);
    await page().locator('.editor-instance .xterm-screen').click();
    await becomes(() => status('line'), '');
    await page().locator('.view-line', { hasText: 'two' }).click();
    await press(':autocmd CmdlineChanged : ++once call job_stop(job)<CR>:%s/two');
    await becomes(jobTerminals, []);
    await press('/2<CR>');
    await becomes(lines, ['one 2']);
  });

  it('runs out of sight, on a range, and can be stopped', async () => {
    await start({ text: ['b', 'a'], vimrc: [NOTE] });
    await press(':%terminal ++hidden sort<CR>');
    await press(':call term_wait(term_list()[0], 30000)<CR>');
    assert.equal(await echo("getbufline(term_list()[0], 1, '$')"), "['a', 'b']");
    await press(":let slow = term_start('sleep 600', #{exit_cb: Ended, term_finish: 'close'}) | wincmd p<CR>");
    await becomes(tabs, ['!sleep 600', 'text.txt']);
    await page().waitForSelector(`${EDITOR}.focused`);
    await press(':call job_stop(term_getjob(slow))<CR>');
    await becomes(tabs, ['text.txt']);
    assert.equal(await echo('g:log bufexists(slow)'), "[[-1, 'dead']] 0");
    await becomes(jobTerminals, []);
  });
});
