// While it runs tests, VS Code keeps a clipboard of its own for its API and menus. A paste by key reads the browser's.
const vscode = require('vscode');
const { page } = require('./workbench');

exports.fillClipboard = async (text) => {
  await vscode.env.clipboard.writeText(text);
  await page().evaluate((written) => navigator.clipboard.writeText(written), text);
};

/** What the page has copied. */
exports.copied = () => page().evaluate(() => navigator.clipboard.readText());
