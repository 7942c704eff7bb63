// Real VS Code's side of what a scene of test/seam can do. test/seam/simulation/stage.ts is the other.
const fs = require('node:fs');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const vscode = require('vscode');
const { fillClipboard } = require('./clipboard');
const { settle } = require('./engine-watch');
const { becomes, burst, configure, devtools, EDITOR, HOME, page, PATIENCE_MS, status } = require('./workbench');

const { commands } = vscode;

let scenes = 0;

/** Quicker than the driver's own way. */
async function inPage(work, ...args) {
  const expression = `(${work})(...${JSON.stringify(args)})`;
  const { result, exceptionDetails } = await devtools('Runtime.evaluate', {
    expression,
    returnByValue: true,
    awaitPromise: true,
  });
  if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
  return result.value;
}

function lookAtPage() {
  const textOf = (selector) => document.querySelector(selector)?.textContent.replaceAll('\u00a0', ' ').trim() ?? '';
  const [mode, line, pendingKeys] = ['mode', 'line', 'keys'].map((id) =>
    textOf(`.statusbar-item[id$="vimwright.${id}"]`),
  );
  const hasFocus = document.activeElement.matches(
    '.monaco-editor[data-uri] > .overflow-guard > :is(textarea, .native-edit-context)',
  );
  const notices = [...document.querySelectorAll('.notification-list-item-message')].map((item) => item.textContent);
  const faults = notices.filter((text) => /^Vimwright (stopped|keeps stopping)/.test(text));
  return { mode, line, pendingKeys, hasFocus, dialog: textOf('.monaco-dialog-box'), faults };
}

/** A point for each place, in the editor of the first. The numbers wrap round among what nothing covers. */
async function pointsInText(places) {
  // A scroll is drawn in the next frame.
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const pointsOf = (lines, column) =>
    [...lines.children]
      .sort((a, b) => a.offsetTop - b.offsetTop)
      .flatMap((row) => {
        const { left, top, height } = row.getBoundingClientRect();
        const width = row.firstChild.getBoundingClientRect().width / (row.textContent.length || 1);
        // A click past the end of a folded line would open it.
        const [x, y] = [left + 1 + Math.min(column, row.textContent.length - 1) * width, top + height / 2];
        const text = row.textContent.replaceAll('\u00a0', ' ');
        return row.contains(document.elementFromPoint(x, y)) ? [{ x, y, text }] : [];
      });
  const all = document.querySelectorAll('.monaco-editor[data-uri] .lines-content > .view-lines');
  const editors = [...all].filter((lines) => places.every(({ column }) => pointsOf(lines, column).length > 0));
  if (editors.length === 0) return [];
  return places.map(({ row, column }) => {
    const points = pointsOf(editors[places[0].editor % editors.length], column);
    return points[row % points.length];
  });
}

function pointOnTab(index) {
  const points = [...document.querySelectorAll('.tabs-container > .tab')].flatMap((tab) => {
    const { left, top, height } = tab.getBoundingClientRect();
    const [x, y] = [left + 20, top + height / 2];
    return tab.contains(document.elementFromPoint(x, y)) ? [{ x, y }] : [];
  });
  return points[index % points.length];
}

const mouse = (type, { x, y }) =>
  devtools('Input.dispatchMouseEvent', { type, x, y, button: 'left', buttons: 1, clickCount: 1 });

const clickAt = (point) => point && Promise.all([mouse('mousePressed', point), mouse('mouseReleased', point)]);

exports.createStage = () => {
  const folder = path.join(HOME, `scene${++scenes}`);
  const pathOf = (name) => path.join(folder, name);
  return {
    vscode,
    pathOf,
    read: (name) => fs.readFileSync(pathOf(name), 'latin1'),
    write: (name, bytes) => fs.writeFileSync(pathOf(name), bytes, 'latin1'),

    async begin({ files, settings = {} }) {
      await commands.executeCommand('toggleVim');
      await becomes(() => status('mode'), /OFF/);
      await configure(settings);
      fs.mkdirSync(folder);
      for (const [name, bytes] of Object.entries(files)) this.write(name, bytes);
      await commands.executeCommand('vscode.open', vscode.Uri.file(pathOf(Object.keys(files)[0])), { preview: false });
      await page().waitForSelector(`${EDITOR}.focused`);
    },

    async startVim() {
      await commands.executeCommand('toggleVim');
      await becomes(() => status('mode'), /NORMAL/);
    },

    press: burst,
    copy: fillClipboard,

    async click(place) {
      const [point] = await inPage(pointsInText, [place]);
      await clickAt(point);
      return point?.text;
    },

    async drag(place, to) {
      const [start, end] = await inPage(pointsInText, [place, to]);
      if (!start) return;
      await mouse('mousePressed', start);
      await mouse('mouseMoved', end);
      await mouse('mouseReleased', end);
    },

    clickTab: async (index) => clickAt(await inPage(pointOnTab, index)),

    settle: () => settle(PATIENCE_MS),

    patience() {
      const start = Date.now();
      return async () => (await sleep((Date.now() - start) / 4), Date.now() - start < PATIENCE_MS);
    },

    look: () => inPage(lookAtPage),
  };
};
