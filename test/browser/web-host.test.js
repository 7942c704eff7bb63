// The last build in VS Code's web-worker host, with the workspace and the companion on code-server's side. One window
// serves nearly all the tests, each in a folder of its own.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { chromium } = require('playwright-core');
const {
  installCopy,
  installForBrowser,
  QUIET_SETTINGS,
  startCodeServer,
  writeSettings,
} = require('../../scripts/support/code-server.mjs');
const { startIsolatingProxy } = require('../../scripts/support/isolating-proxy.mjs');
const { CHROMIUM_FLAGS, findChromium, requireCodeServer } = require('../../scripts/support/programs.mjs');
const { RECIPES } = require('./recipes');
const RECORDS = require('./recipes.record.json');
const { openWindow } = require('./window');

const SETTINGS = {
  ...QUIET_SETTINGS,
  'editor.autoClosingBrackets': 'never',
  'editor.autoClosingQuotes': 'never',
  'editor.quickSuggestions': { other: 'off' },
  'vim.state.enable': true,
  'vim.vimrc.workspace': true,
  'vim.vimrc.lines': [
    'filetype plugin indent on',
    'syntax on',
    'let s:from = [',
    "\\ 'setting']",
    'let g:from = s:from',
  ],
};
/** An extension in the browser, whose language the companion doesn't see. */
const LANGUAGE = {
  'package.json': {
    ...{ name: 'language', publisher: 'test', version: '1.0.0', engines: { vscode: '*' } },
    contributes: { languages: [{ id: 'own', extensions: ['.own'], configuration: 'rules.json' }] },
  },
  'rules.json': { comments: { lineComment: '!!' } },
};
const TOGGLE = { key: 'ctrl+alt+f9', command: 'toggleVim' };

describe('in the web-worker host', function () {
  this.timeout(120_000);
  const profile = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-')));
  const [home, root] = ['home', 'workspace'].map((name) => path.join(profile, name));
  const storage = path.join(profile, 'data/User/globalStorage/vimwright.vimwright');
  let server, browser, window, folder;
  let count = 0;

  function write(file, text) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
    return file;
  }

  const saved = (name, encoding = 'utf8') => fs.readFileSync(path.resolve(folder, name), encoding);

  /** Opens the first of the files. */
  async function start(files) {
    folder = path.join(root, `case${++count}`);
    for (const [name, text] of Object.entries(files)) write(path.join(folder, name), text);
    const [first] = Object.keys(files);
    await window.burst(`<Esc>:cd ${count > 1 ? '../' : ''}case${count}<CR>:e ${first}<CR>`);
    await window.page.waitForSelector(`.monaco-editor.focused[data-uri$="/case${count}/${first}"]`);
    assert.equal(await window.echo("expand('%:p')"), path.join(folder, first));
  }

  async function restartEngine() {
    await window.burst('<C-A-F9>');
    await window.becomes(() => window.status('mode'), /OFF/);
    await window.burst('<C-A-F9>');
    await window.becomes(() => window.status('mode'), /NORMAL/);
    await window.burst(`:cd case${count}<CR>`);
  }

  const open = (name, via) =>
    openWindow(browser, server.urlOf(root, { openFile: write(path.join(root, name), 'text\n') }, via));

  before(async () => {
    installCopy(profile, 'companion', {
      'package.json': 'companion/package.json',
      'companion.js': 'dist/companion.js',
    });
    for (const [name, contents] of Object.entries(LANGUAGE))
      write(path.join(profile, 'extensions/language', name), JSON.stringify(contents));
    const kinds = { ...installForBrowser(profile), 'test.language': ['web'] };
    writeSettings(profile, { ...SETTINGS, 'remote.extensionKind': kinds });
    write(path.join(profile, 'data/User/keybindings.json'), JSON.stringify([TOGGLE]));
    write(path.join(home, '.vimrc'), "let g:server = 'sourced'\n");
    write(path.join(root, '.vimrc'), "call add(g:from, 'workspace')\n");
    const environment = { HOME: home, XDG_CONFIG_HOME: profile, SHELL: '/bin/sh', WHERE: 'the server' };
    [server, browser] = await Promise.all([
      startCodeServer(requireCodeServer(), profile, { environment, flags: ['--disable-workspace-trust'] }),
      chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS }),
    ]);
    window = await open('first.txt', await startIsolatingProxy(server.port));
    await window.page.locator('.statusbar-item', { hasText: 'NORMAL' }).waitFor();
  });

  afterEach(async function () {
    if (this.currentTest.state === 'failed') await window.screenshot(this.currentTest.title.replace(/\W+/g, ' '));
  });

  after(async () => {
    await browser?.close();
    server?.stop();
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  });

  it("sources the vimrc of the settings and the workspace's, and not the server's", async () => {
    assert.equal(await window.echo("hostname() g:from exists('g:server')"), "browser ['setting', 'workspace'] 0");
    assert.equal(await window.notices(), '');
  });

  it('keeps the order of a burst of keys that changes mode', async () => {
    await start({ 'a.txt': 'one two three\n'.repeat(11) });
    await window.burst(
      'ciwfoo<Esc>wdwA endx<BS><Esc>j0'.repeat(10) + 'Otop<CR>ab<Left><Del><Esc>:%s/foo/bar/<CR>:w<CR>',
    );
    await window.becomes(() => saved('a.txt'), 'bar three end\n'.repeat(10) + 'top\na\none two three\n');
  });

  for (const { name, text, keys } of RECIPES) {
    it(`does as Vim: ${name}`, async () => {
      await start({ 'a.txt': `${text.join('\n')}\n` });
      await window.burst(`${keys}:w<CR>`);
      await window.becomes(() => saved('a.txt'), `${RECORDS[name].text.join('\n').replace('ˇ', '')}\n`);
    });
  }

  it("has :r, :w and :e on the server's files, in any encoding", async () => {
    await start({ 'a.txt': 'one\n', 'b.txt': 'two\n', 'c.txt': Buffer.from('caf\xe9\r\nx\n', 'latin1') });
    await window.burst(
      ':r b.txt<CR>:w<CR>:e new.txt<CR>i日本<Esc>:w<CR>:w ++enc=sjis >> b.txt<CR>:e c.txt<CR>Gx:w<CR>',
    );
    await window.becomes(
      () => [saved('a.txt'), saved('new.txt'), saved('b.txt', 'latin1'), saved('c.txt', 'latin1')],
      ['one\ntwo\n', '日本\n', 'two\n\x93\xfa\x96\x7b\n', 'caf\xe9\r\n\n'],
    );
  });

  it('has gf, completion, glob(), :vimgrep, :cdo and :mksession', async () => {
    await start({ 'a.txt': 'sub/deep.txt\n', 'sub/deep.txt': 'needle\n', 'other.txt': 'a needle\n' });
    assert.equal(await window.echo("join(glob('**/*.txt', 0, 1))"), 'a.txt other.txt sub/deep.txt');
    await window.burst('gf');
    await window.becomes(window.tab, 'deep.txt');
    await window.burst(':e ot<Tab><CR>');
    await window.becomes(window.tab, 'other.txt');
    await window.burst(':vimgrep /needle/ **/*.txt<CR>:silent cdo s/needle/pin/ | update<CR>:mksession<CR>');
    await window.becomes(() => [saved('other.txt'), saved('sub/deep.txt')], ['a pin\n', 'pin\n']);
    await window.becomes(() => saved('Session.vim'), /deep\.txt/);
  });

  it('runs :!, a filter and :make on the server', async () => {
    await start({ 'a.txt': 'b\né\na\n', 'b.c': 'x\ny\n', 'build.sh': 'echo "b.c:2: failed on $WHERE"\n' });
    await window.burst(':silent !echo $WHERE > out<CR>:%!LC_ALL=C sort<CR>:w<CR>');
    await window.becomes(() => [saved('out'), saved('a.txt')], ['the server\n', 'a\nb\né\n']);
    await window.burst(':setl makeprg=sh\\ build.sh<CR>:silent make<CR>');
    assert.equal(await window.echo("bufname() line('.') getqflist()[0].text"), 'b.c 2  failed on the server');
  });

  it('runs a terminal job on the server', async () => {
    await start({ 'a.txt': 'b\na\n' });
    await window.burst(':let $MINE = 1<CR>:%terminal ++hidden ++shell sort; echo $WHERE $MINE; ls; exit 4<CR>');
    await window.burst(':let t = term_list()[0] | call term_wait(t, 30000)<CR>');
    const facts = "getbufline(t, 1, '$') job_info(term_getjob(t)).exitval";
    assert.equal(await window.echo(facts), "['a', 'b', 'the server 1', 'a.txt'] 4");
  });

  it("has Vim's runtime: indent, syntax, a package, spelling and the manual", async () => {
    await start({ 'a.sh': 'if true; then\necho "hi"\nfi\n' });
    await window.burst(':setl sw=2 et<CR>gg=G:w<CR>:packadd matchit<CR>:doautocmd FileType sh<CR>gg%');
    await window.becomes(() => saved('a.sh'), 'if true; then\n  echo "hi"\nfi\n');
    const facts = "line('.') synIDattr(synID(2, 9, 1), 'name') spellsuggest('ownn')[0]";
    assert.equal(await window.echo(facts), '3 shDoubleQuote own');
    await window.burst(':help dd<CR>');
    await window.becomes(window.drawn, /Delete \[count\] lines/);
    await window.screenshot('help in the browser');
    await window.burst(':q<CR>');
    await window.becomes(window.tab, 'a.sh');
  });

  it('carries more than its shared memory holds, and outlives Ctrl-C and deep calls', async () => {
    await start({ 'a.txt': '\n', 'big.txt': 'é line\n'.repeat(400_000) });
    assert.equal(await window.echo("readfile('big.txt')->uniq() len(readfile('big.txt'))"), "['é line'] 400000");
    await window.burst(':while 1 | endwhile<CR>');
    await window.becomes(() => window.status('busy'), /Ctrl-C/);
    await window.burst('<C-c>');
    await window.becomes(() => window.status('busy'), '');
    await window.burst(':let F = {n -> n ? 1 + g:F(n - 1) : 0}<CR>');
    assert.equal(await window.echo('F(95)'), '95');
    await window.burst(':set maxfuncdepth=999999<CR>');
    assert.match(await window.echo('F(-1)'), /E169/);
  });

  it("keeps its state and the user's own files in the extension's storage, and nothing else there", async () => {
    await start({ 'a.txt': 'kept\n' });
    await window.burst('"kyiw:e ~/.vimrc<CR>ilet g:own = 1<Esc>:w<CR>');
    await window.becomes(() => saved(path.join(storage, 'home/.vimrc')), 'let g:own = 1\n');
    await restartEngine();
    assert.equal(await window.echo('@k g:own'), 'kept 1');
    const stored = fs.readdirSync(storage, { recursive: true }).filter((name) => !name.endsWith('.lock'));
    assert.deepEqual(stored.sort(), ['home', 'home/.vimrc', 'state.json']);
    assert.equal(saved(path.join(home, '.vimrc')), "let g:server = 'sourced'\n");
  });

  it('gets an extension host of its own, and keeps the rules of languages', async () => {
    const palette = async (title) => {
      await window.burst('<F1>');
      await window.page.locator('.quick-input-widget input').fill(`>${title}`);
      await window.page.locator('.quick-input-list .monaco-list-row', { hasText: title }).first().click();
    };
    const checkComments = async (name) => {
      await window.burst(`:filetype plugin off<CR>:e ${write(path.join(root, name), 'one\n')}<CR>`);
      await window.becomes(window.tab, name);
      assert.equal(await window.echo('&commentstring'), '!! %s');
    };
    await checkComments('before.own');
    await palette('Vimwright: Check Setup');
    await window.becomes(window.drawn, /Use an Extension Host of Its Own/);
    await palette('Vimwright: Use an Extension Host of Its Own');
    await window.becomes(window.notices, /when the window reloads/);
    const settings = JSON.parse(saved(path.join(profile, 'data/User/settings.json')));
    assert.deepEqual(settings['extensions.experimental.affinity'], { 'vimwright.vimwright': 1 });
    await Promise.all([window.page.waitForEvent('load'), window.page.getByText('Reload Window').last().click()]);
    await window.becomes(() => window.status('mode'), /NORMAL/);
    await window.page.locator('.editor-group-container.active .monaco-editor').first().click();
    await checkComments('after.own');
  });

  it('with no cross-origin isolation, says so and leaves the keys to VS Code', async () => {
    await window.page.close();
    window = await open('plain.txt');
    await window.becomes(window.notices, /not cross-origin isolated/);
    // VS Code holds the first letter while it asks each host about the command `type`.
    await window.burst('d');
    await window.becomes(window.drawn, 'dtext');
    await window.burst('dx<BS><End>!<Esc>');
    await window.becomes(window.drawn, 'ddtext!');
    await window.screenshot('no isolation');
  });
});
