// Files and their documents, for the tests of saving.
const fs = require('node:fs');
const path = require('node:path');
const vscode = require('vscode');
const { becomes, burst, status } = require('./workbench');

/** Bytes are written as Latin-1 strings. */
const bytes = (text) => Buffer.from(text, 'latin1');
const contents = (file) => () => fs.readFileSync(file, 'latin1');
const beside = (file, name) => path.join(path.dirname(file), name);
const documentOf = (file) => vscode.workspace.textDocuments.find(({ uri }) => uri.fsPath === file);
const isDirty = () => vscode.window.activeTextEditor.document.isDirty;

let runs = 0;

/** Runs ex commands, one command line each, and waits until they are over. Returns `v:errmsg`. */
async function run(...commandLines) {
  const label = `run ${++runs}:`;
  await burst(
    [`let v:errmsg = ''`, ...commandLines, `echo '${label}' v:errmsg`].map((line) => `:${line}<CR>`).join(''),
  );
  await becomes(() => status('line'), new RegExp(`^${label}`));
  return (await status('line')).replace(label, '').trim();
}

module.exports = { beside, bytes, contents, documentOf, isDirty, run };
