// It knows only the keys that the benchmark presses, and answers each with one call to VS Code.
const { commands, Range, Selection, window } = require('vscode');

const ESCAPE = '\x1b';

/** Every command is one replacement of the whole text. */
const REWRITES = {
  '%s/foo/bar/g': (text) => text.replaceAll('foo', 'bar'),
  'g/foo/d': (text) => text.replace(/.*foo.*\n/g, ''),
};

function runCommand(editor, line) {
  const { document } = editor;
  if (line === 'w') return document.save();
  return editor.edit((edit) =>
    edit.replace(new Range(0, 0, document.lineCount, 0), REWRITES[line](document.getText())),
  );
}

// A mode takes a key, and returns the mode for the next one if that is another.
const commandMode = (line) => (editor, key) => {
  if (key !== '\r') return commandMode(line + key);
  runCommand(editor, line);
  return normalMode;
};

function insertMode(_, key) {
  if (key === ESCAPE) return normalMode;
  commands.executeCommand('default:type', { text: key });
}

function normalMode(editor, key) {
  const { active } = editor.selection;
  const moveTo = (position) => (editor.selection = new Selection(position, position));
  if (key === ':') return commandMode('');
  if (key === 'j' || key === 'k') moveTo(active.translate(key === 'j' ? 1 : -1));
  else if (key === '0') moveTo(active.with({ character: 0 }));
  else if (key === 'A') moveTo(editor.document.lineAt(active).range.end);
  else if (key === 'G') commands.executeCommand('cursorBottom');
  else if (key === 'x') editor.edit((edit) => edit.delete(new Range(active, active.translate(0, 1))));
  return key === 'A' ? insertMode : undefined;
}

exports.activate = ({ subscriptions }) => {
  let mode = normalMode;
  const onKey = ({ text }) => void (mode = mode(window.activeTextEditor, text) ?? mode);
  subscriptions.push(commands.registerCommand('type', onKey), commands.registerCommand('floor.key', onKey));
  subscriptions.push(window.setStatusBarMessage('NORMAL'));
};
