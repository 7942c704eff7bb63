// One VS Code window with one extension, in which keys are pressed and timed.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { keyEvents } from '../../test/workbench/support/keys.js';

const EDITOR = '.editor-group-container.active .monaco-editor';
const PATIENCE_MS = 120_000;

/**
 * Runs in the page. `window.effect` becomes a promise of the milliseconds from the next key going down until the editor
 * shows its effect: a change of the `text`, the `cursor` or its `place` in the status bar, or text that has `shows` and lacks `hides`.
 */
function watchForEffect({ selector, patience, changes, shows, hides }) {
  const { document, MutationObserver } = globalThis;
  const editor = document.querySelector(selector);
  const look = {
    text: () => editor.querySelector('.view-lines').textContent.replaceAll('\u00a0', ' '),
    cursor: () => editor.querySelector('.cursors-layer .cursor').style.top,
    place: () => document.getElementById('status.editor.selection').textContent,
  };
  const before = look[changes]?.();
  const isThere = () =>
    changes ? look[changes]() !== before : look.text().includes(shows) && !(hides && look.text().includes(hides));
  globalThis.effect = new Promise((resolve, reject) => {
    let pressed;
    const timer = setTimeout(() => reject(new Error('The key had no effect.')), patience);
    const observer = new MutationObserver(() => {
      if (pressed === undefined || !isThere()) return;
      resolve(performance.now() - pressed);
      observer.disconnect();
      clearTimeout(timer);
    });
    globalThis.addEventListener('keydown', ({ timeStamp }) => (pressed = timeStamp), { capture: true, once: true });
    observer.observe(changes === 'place' ? document.querySelector('.statusbar') : editor, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
  });
}

export class EditorWindow {
  /** Resolves as soon as the editor shows the file. Each window has a browser profile and an extension host of its own. */
  static async open(browser, url, file) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(url, { waitUntil: 'commit' });
    const window = Object.assign(new EditorWindow(), { page, file });
    await window.waitUntilFocused();
    return Object.assign(window, { session: await page.context().newCDPSession(page) });
  }

  async waitUntilFocused() {
    await this.page.waitForSelector(`${EDITOR}.focused .view-line`);
  }

  async waitUntilReady() {
    await this.page.locator('.statusbar-item', { hasText: 'NORMAL' }).first().waitFor();
    await sleep(2000);
  }

  /** What the editor has drawn. */
  async text() {
    return (await this.page.locator(`${EDITOR} .view-lines`).textContent()).replaceAll('\u00a0', ' ');
  }

  async press(notation, pause = 150) {
    for (const event of keyEvents(notation)) {
      await this.session.send('Input.dispatchKeyEvent', { ...event, type: event.text ? 'keyDown' : 'rawKeyDown' });
      await this.session.send('Input.dispatchKeyEvent', { ...event, text: undefined, type: 'keyUp' });
      await sleep(pause);
    }
  }

  /** With `repeats`, the key is pressed again and again until it works, and the time counts from the first. */
  async time(key, effect, { repeats = false } = {}) {
    await this.page.evaluate(watchForEffect, { selector: EDITOR, patience: PATIENCE_MS, ...effect });
    let isDone = false;
    const pressing = (async () => {
      do await this.press(key, repeats ? 100 : 0);
      while (repeats && !isDone);
    })();
    const [elapsed] = await Promise.all([
      this.page.evaluate(() => globalThis.effect).finally(() => (isDone = true)),
      pressing,
    ]);
    return elapsed;
  }

  /** Saves the file, and tells whether it comes to hold `expected`. */
  async savesAs(expected, keys = ':w<CR>') {
    await this.press(keys);
    for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(500)) {
      if (fs.readFileSync(this.file, 'utf8') === expected) return true;
    }
    const [saved, wanted] = [fs.readFileSync(this.file, 'utf8'), expected].map((text) => text.split('\n'));
    const at = wanted.findIndex((line, index) => line !== saved[index]);
    console.error(`${this.file}: line ${at + 1} is "${saved[at]?.slice(0, 80)}", not "${wanted[at].slice(0, 80)}"`);
    return false;
  }

  close() {
    return this.page.close();
  }
}
