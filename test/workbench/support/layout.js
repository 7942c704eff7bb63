// What the tests see of groups, tabs and the focus.
const fs = require('node:fs');
const path = require('node:path');
const vscode = require('vscode');
const { becomes, page, start, press } = require('./workbench');

const { window, workspace } = vscode;

const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

/** The labels of each group's tabs. */
const tabs = () =>
  window.tabGroups.all
    .toSorted((a, b) => a.viewColumn - b.viewColumn)
    .map((group) => group.tabs.map(({ label }) => label));

const activeName = () => path.basename(window.activeTextEditor?.document.fileName ?? '');
const activeLabel = () => window.tabGroups.activeTabGroup.activeTab?.label;
const focusIsIn = (selector) => page().evaluate((part) => document.activeElement.closest(part) !== null, selector);

/** Starts in the new file's folder, and returns ways to reach the files in it. */
async function startInFolder(options) {
  const folder = path.dirname(await start(options));
  await press(':cd %:h<CR>');
  const uri = (name) => vscode.Uri.file(path.join(folder, name));
  return {
    folder,
    uri,
    onDisk: (name) => fs.readFileSync(path.join(folder, name), 'utf8'),
    textOf: (name) => workspace.textDocuments.find((document) => `${document.uri}` === `${uri(name)}`)?.getText(),
  };
}

/** Opens a peek editor on a file, and clicks in it. */
async function peekInto(uri) {
  const { document, selection } = window.activeTextEditor;
  const places = [new vscode.Location(uri, new vscode.Position(0, 0))];
  await vscode.commands.executeCommand('editor.action.peekLocations', document.uri, selection.active, places, 'peek');
  await page()
    .locator('.peekview-widget .preview .view-line')
    .first()
    .click({ position: { x: 1, y: 5 } });
  await becomes(activeName, path.basename(uri.path));
}

module.exports = { PIXEL, activeLabel, activeName, focusIsIn, peekInto, startInFolder, tabs };
