// Drives, from outside, a window whose extension host can't run mocha.
const assert = require('node:assert/strict');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { EditorWindow } = require('../../scripts/support/editor-window.mjs');
const { keyEvents } = require('../workbench/support/keys');

const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 30_000);

exports.openWindow = async (browser, url) => {
  const window = await EditorWindow.open(browser, url);
  const { page, session } = window;
  const texts = async (selector) =>
    (await page.locator(selector).allTextContents()).join('\n').replaceAll('\u00a0', ' ').trim();
  const status = (item) => texts(`.statusbar-item[id$="vimwright.${item}"]`);
  let echoes = 0;

  const send = (event) =>
    Promise.all([
      session.send('Input.dispatchKeyEvent', { ...event, type: event.text ? 'keyDown' : 'rawKeyDown' }),
      session.send('Input.dispatchKeyEvent', { ...event, text: undefined, type: 'keyUp' }),
    ]);

  /** Sends all the keys at once, faster than anything can answer. */
  const burst = (notation) => Promise.all(keyEvents(notation).map(send));

  /** Waits until `read()` gives `expected`, or text that matches it. */
  async function becomes(read, expected) {
    for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(30)) {
      try {
        return (expected instanceof RegExp ? assert.match : assert.deepEqual)(await read(), expected);
      } catch (error) {
        if (Date.now() > deadline) throw Object.assign(error, { message: `${error.message}\n${await status('line')}` });
      }
    }
  }

  /** What `:echo` says of an expression. */
  async function echo(expression) {
    const label = `${++echoes}:`;
    await burst(`:echo '${label}' ${expression}<CR>`);
    await becomes(() => status('line'), new RegExp(`^(${label}|E\\d+:)`));
    return (await status('line')).replace(label, '').trim();
  }

  return {
    page,
    becomes,
    burst,
    echo,
    status,
    drawn: () => window.text(),
    tab: () => texts('.editor-group-container.active .tab.active .label-name'),
    notices: () => texts('.notification-list-item-message'),
    async screenshot(name) {
      if (process.env.SCREENSHOTS) await page.screenshot({ path: path.join(process.env.SCREENSHOTS, `${name}.png`) });
    },
  };
};
