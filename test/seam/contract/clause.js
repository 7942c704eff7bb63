const { FILES } = require('../monkey/files');

const PLAIN = { 'one.txt': 'one\ntwo\nthree\n', 'two.txt': 'other\n', 'blocks.txt': 'a\n  b\n  c\nd\n  e\nf\n' };

const nameOf = (uri) => uri?.path.split('/').pop();
const pointsOf = ({ anchor, active }) => [anchor.line, anchor.character, active.line, active.character].join();

function toolsFor(stage) {
  const { commands, window, workspace, Range, Uri, WorkspaceEdit } = stage.vscode;
  const uri = (name) => Uri.file(stage.pathOf(name));
  const subscriptions = [];
  const run = async (...args) => {
    const result = await commands.executeCommand(...args);
    await stage.settle();
    return result;
  };
  const labelOf = ({ input, isActive, isPreview, group }) =>
    (isActive ? (group.isActive ? '>' : '+') : '') +
    (input.original ? `${nameOf(input.original)}↔${nameOf(input.modified)}` : nameOf(input.uri)) +
    (isPreview ? '?' : '');
  return {
    ...stage.vscode,
    stage,
    subscriptions,
    uri,
    run,
    editor: window.activeTextEditor,
    document: window.activeTextEditor.document,
    open: (name, options = { preview: false }) => run('vscode.open', uri(name), options),
    replace: (editor, ends, text) => editor.edit((builder) => builder.replace(new Range(...ends), text)),
    replaceUnseen(name, ends, text) {
      const change = new WorkspaceEdit();
      change.replace(uri(name), new Range(...ends), text);
      return workspace.applyEdit(change);
    },
    /** Each group's tabs. `>` is the active one, `+` the one that another group shows, and `?` a preview. */
    tabs: () => window.tabGroups.all.map((group) => group.tabs.map(labelOf).join(' ')),
    active: () => `${nameOf(window.activeTextEditor?.document.uri)} in ${window.activeTextEditor?.viewColumn}`,
    hasFocus: async () => (await stage.look()).hasFocus,
    async until(holds) {
      for (const isPatient = stage.patience(); !(await holds());) if (!(await isPatient())) return false;
      return true;
    },
    /** Returns a list that gains what `describe` says of each event. */
    collect(event, describe, list = []) {
      subscriptions.push(event((value) => list.push(describe(value))));
      return list;
    },
  };
}

/** `observe` starts in bare VS Code, on the first of the files. */
const clause = (name, observe, expected, settings = {}) => ({
  name,
  expected,
  async play(stage) {
    await stage.begin({ files: { ...PLAIN, ...FILES, 'odd.txt': 'a\r\nb\rc\xff\r\nd\n' }, settings });
    const tools = toolsFor(stage);
    try {
      return await observe(tools);
    } finally {
      for (const subscription of tools.subscriptions) subscription.dispose();
    }
  },
});

module.exports = { clause, nameOf, pointsOf };
