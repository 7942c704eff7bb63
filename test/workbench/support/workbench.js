// Drives the window that the tests run in: real key and mouse events, and a look at what is on the page.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { chromium } = require('playwright-core');
const vscode = require('vscode');
const { settle } = require('./engine-watch');
const { keyEvents } = require('./keys');

const { commands, window, workspace } = vscode;
const EDITOR = '.editor-group-container.active .monaco-editor';
const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 30_000);
/** Some tests keep the engine busy on purpose. */
const LONGEST_SETTLING_MS = 500;
const HOME = os.homedir();

const state = { page: undefined, session: undefined, settings: [], disposables: [], folders: 0, echoes: 0 };

/** Retries `check` until it stops throwing. */
async function eventually(check, { patience = PATIENCE_MS } = {}) {
  for (const deadline = Date.now() + patience; ; await sleep(30)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw Object.assign(error, { message: `${error.message}\n${await status()}` });
    }
  }
}

/**
 * Waits until `read()` gives `expected`, or text that matches it, and then for the engine to finish what it was doing.
 * Steps that are to overlap have no such wait between them.
 */
async function becomes(read, expected, options) {
  const check = async () => (expected instanceof RegExp ? assert.match : assert.deepEqual)(await read(), expected);
  await eventually(check, options);
  await settle(LONGEST_SETTLING_MS);
}

async function connect(port) {
  const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`);
  [state.page] = browser.contexts()[0].pages();
  state.session = await state.page.context().newCDPSession(state.page);
  await vscode.extensions.getExtension('vimwright.vimwright').activate();
}

function write(name, contents) {
  const file = path.resolve(HOME, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, Array.isArray(contents) ? contents.map((line) => `${line}\n`).join('') : contents);
  return file;
}

/** Changes the user's settings until the test ends. */
async function configure(settings) {
  for (const [name, value] of Object.entries(settings)) {
    state.settings.unshift([name, workspace.getConfiguration().inspect(name).globalValue]);
    await workspace.getConfiguration().update(name, value, vscode.ConfigurationTarget.Global);
  }
}

/**
 * Starts a new engine on a new file, and returns the file's path. `text` is an array of lines, or the exact contents.
 * With no `vimrc` there is none. `files` go beside the file, or under the home folder if they start with `~/`.
 */
async function start({ text = [''], name = 'text.txt', vimrc, files = {}, settings = {}, ready = true } = {}) {
  const folder = path.join(HOME, `case${++state.folders}`);
  await commands.executeCommand('toggleVim');
  await becomes(() => status('mode'), /OFF/);
  await configure(settings);
  if (vimrc) write('.vimrc', vimrc);
  for (const [other, lines] of Object.entries(files))
    write(other.startsWith('~/') ? other.slice(2) : path.join(folder, other), lines);
  const file = write(path.join(folder, name), text);
  // As when a user opens it, no extension holds on to the document.
  const uri = vscode.Uri.file(file);
  await commands.executeCommand('vscode.open', uri, { preview: false });
  await state.page.waitForSelector(`${EDITOR}.focused`);
  await commands.executeCommand('toggleVim');
  // One round trip, so that the window knows who has the keys.
  await commands.getCommands();
  if (ready) await becomes(() => status('mode'), /NORMAL|INSERT/);
  return file;
}

/** Starts on a TypeScript file, once its language service answers. */
async function startTypeScript(text, options = {}) {
  const file = await start({ text, name: 'code.ts', ...options });
  const symbols = () => commands.executeCommand('vscode.executeDocumentSymbolProvider', vscode.Uri.file(file));
  await becomes(async () => (await symbols()) !== undefined, true, { patience: 90_000 });
  return file;
}

async function reset() {
  if (this.currentTest.state === 'failed') await screenshot(`failed ${this.currentTest.title.replace(/\W+/g, ' ')}`);
  await press('<Esc><Esc>');
  for (const disposable of state.disposables.splice(0)) disposable.dispose();
  if (/OFF/.test(await status('mode'))) await commands.executeCommand('toggleVim');
  for (let left = 20; left > 0 && window.tabGroups.all.some(({ tabs }) => tabs.length > 0); left--) {
    await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  for (const command of ['workbench.action.closeAllGroups', 'workbench.action.closePanel', 'notifications.clearAll']) {
    await commands.executeCommand(command);
  }
  for (const [name, value] of state.settings.splice(0)) {
    await workspace.getConfiguration().update(name, value, vscode.ConfigurationTarget.Global);
  }
  for (const name of ['.vimrc', '.vim']) fs.rmSync(path.join(HOME, name), { recursive: true, force: true });
}

function send(event) {
  const down = state.session.send('Input.dispatchKeyEvent', { ...event, type: event.text ? 'keyDown' : 'rawKeyDown' });
  return Promise.all([
    down,
    state.session.send('Input.dispatchKeyEvent', { ...event, text: undefined, type: 'keyUp' }),
  ]);
}

/** Presses keys, each as soon as the window has taken the one before. */
async function press(notation) {
  for (const event of keyEvents(notation)) await send(event);
}

/** Sends all the keys at once, faster than anything can answer. */
const burst = (notation) => Promise.all(keyEvents(notation).map(send));

const plain = (text) => text.replaceAll('\u00a0', ' ');

/** The text of one of Vimwright's status bar items, or of all the items. */
async function status(item) {
  const selector = item ? `.statusbar-item[id$="vimwright.${item}"]` : '.statusbar-item';
  return plain((await state.page.locator(selector).allTextContents()).join(' | ')).trim();
}

/** What `:echo` says of an expression. */
async function echo(expression) {
  const label = `${++state.echoes}:`;
  await burst(`:echo '${label}' ${expression}<CR>`);
  await becomes(() => status('line'), new RegExp(`^(${label}|E\\d+:)`));
  return (await status('line')).replace(label, '').trim();
}

const lines = () =>
  window.activeTextEditor.document
    .getText()
    .replace(/\r?\n$/, '')
    .split(/\r?\n/);

/** The line and the character of the cursor, from 1. */
function cursor() {
  const { line, character } = window.activeTextEditor.selection.active;
  return [line + 1, character + 1];
}

/** The lines that the active editor has drawn, from the top. */
const drawnLines = () =>
  state.page.locator(`${EDITOR} .view-lines .view-line`).evaluateAll((rows) =>
    rows
      // VS Code keeps the hidden editor of a next edit's preview.
      .filter((row) => row.checkVisibility())
      .sort((a, b) => a.offsetTop - b.offsetTop)
      .map((row) => row.textContent.replaceAll('\u00a0', ' ')),
  );

/** The text under each background that an extension has painted in the active editor. */
const highlighted = () =>
  state.page
    .locator(EDITOR)
    .first()
    .evaluate((editor) => {
      const boxes = [...editor.querySelectorAll('.view-overlays [class*="TextEditorDecorationType"]')]
        .map((box) => box.getBoundingClientRect())
        .sort((a, b) => a.top - b.top || a.left - b.left);
      const chars = [];
      const walker = document.createTreeWalker(editor.querySelector('.view-lines'), NodeFilter.SHOW_TEXT);
      while (walker.nextNode()) {
        [...walker.currentNode.data].forEach((char, index) => {
          const range = new Range();
          range.setStart(walker.currentNode, index);
          range.setEnd(walker.currentNode, index + 1);
          const { x, y, width, height } = range.getBoundingClientRect();
          chars.push({ char: char.replace('\u00a0', ' '), x: x + width / 2, y: y + height / 2 });
        });
      }
      const inside = (box) =>
        chars.filter(({ x, y }) => x > box.left && x < box.right && y > box.top && y < box.bottom);
      return boxes.map((box) =>
        inside(box)
          .map(({ char }) => char)
          .join(''),
      );
    });

/** The text that decorations have added to the active editor's lines. */
const insertedTexts = () =>
  state.page.locator(`${EDITOR} .view-lines [class*="TextEditorDecorationType"]`).evaluateAll((spans) =>
    spans
      .flatMap((span) => ['::before', '::after'].map((part) => getComputedStyle(span, part).content))
      .filter((content) => content.startsWith('"'))
      .map((content) => content.slice(1, -1).replace(/\\a ?/g, '\n').replace(/\\(.)/g, '$1')),
  );

/** VS Code ignores a click on a line that it has yet to draw. */
const nextFrame = () =>
  state.page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));

/** The middle of a character's left half on the page, for the mouse. Lines and characters count from 1. */
async function pointAt(line, character) {
  await nextFrame();
  const box = await state.page.locator(`${EDITOR} .view-lines .view-line > span`).first().boundingBox();
  const [row, [first]] = [await state.page.locator(`${EDITOR} .view-line`).first().boundingBox(), await drawnLines()];
  const width = box.width / first.length;
  return [row.x + (character - 0.8) * width, row.y + (line - 0.5) * row.height];
}

const notices = async () => (await state.page.locator('.notification-list-item-message').allTextContents()).join('\n');

/** Keeps a picture of the window in the folder that `SCREENSHOTS` names, if it names one. */
async function screenshot(name) {
  if (process.env.SCREENSHOTS) await state.page.screenshot({ path: path.join(process.env.SCREENSHOTS, `${name}.png`) });
}

module.exports = {
  EDITOR,
  HOME,
  PATIENCE_MS,
  becomes,
  burst,
  configure,
  connect,
  cursor,
  drawnLines,
  echo,
  eventually,
  highlighted,
  insertedTexts,
  lines,
  nextFrame,
  notices,
  pointAt,
  press,
  reset,
  screenshot,
  start,
  startTypeScript,
  status,
  write,
  page: () => state.page,
  devtools: (method, parameters) => state.session.send(method, parameters),
  /** Disposes of something when the test ends. */
  untilEnd: (disposable) => state.disposables.push(disposable),
};
