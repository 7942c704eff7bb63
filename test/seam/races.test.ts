// Races that the monkey comes on only now and then. Each is played with many timings.
import assert from 'node:assert/strict';
import { FILES } from './monkey/files';
import { scenes, simulate } from './simulation/run';

const SEEDS = Array.from({ length: 12 }, (_, index) => index + 1);
const files = { 'a.txt': 'one\ntwo\n', 'b.txt': 'other\n', 'book.ipynb': FILES['book.ipynb'] };

/** `expected` are the texts of the documents in the end, by the ends of their names. */
function race(name: string, steps, expected: Record<string, string>, settings = {}) {
  it(name, () => {
    for (const seed of SEEDS) {
      const { vscode } = simulate(seed, (stage) => scenes().playSteps(stage, { files, settings, steps }));
      const textOf = (end) => vscode.workspace.textDocuments.find(({ uri }) => String(uri).endsWith(end)).getText();
      const texts = Object.fromEntries(Object.keys(expected).map((end) => [end, textOf(end)]));
      assert.deepEqual(texts, expected, `With seed ${seed}: ${JSON.stringify(texts)}`);
    }
  });
}

const open =
  (name: string, viewColumn = 1) =>
  ({ vscode, pathOf }) =>
    vscode.commands.executeCommand('vscode.open', vscode.Uri.file(pathOf(name)), { viewColumn, preview: false });
const compare = ({ vscode: { commands, Uri }, pathOf }) =>
  commands.executeCommand('vscode.diff', Uri.file(pathOf('a.txt')), Uri.file(pathOf('b.txt')));
const click = (editor: number, row: number) => (stage) => stage.click({ editor, row, column: 1 });
/** An insert that begins straight after a command, and goes on once the window is at rest. */
const untilShown = (command: string) => [`${command}Ax`, 'yz<Esc>'];
const during = (keys: string, step) => (stage) => (stage.press(keys), step(stage));

/** The edit reaches the window before anything that the keys bring about. */
function typeAcrossEdit({ vscode, press }) {
  const edited = vscode.window.activeTextEditor.edit((builder) => builder.insert(new vscode.Position(0, 0), '// '));
  press('Axyz<Esc>');
  return edited;
}

const insertShortLines = ({ vscode }) =>
  vscode.window.activeTextEditor.edit((builder) => builder.insert(new vscode.Position(0, 0), 'a\nb\n'));

function editAfterNextChange({ vscode }) {
  const editor = vscode.window.activeTextEditor;
  const listener = vscode.workspace.onDidChangeTextDocument(() => {
    listener.dispose();
    void editor.edit((builder) => builder.insert(new vscode.Position(0, 0), 'new\nlines\n'));
  });
}

describe('keys stay where they were typed', () => {
  race('when a click leads one astray, and an edit follows it', [editAfterNextChange, 'jA', during('!', click(0, 0))], {
    'a.txt': 'new\nlines\none\ntwo!\n',
  });
  race('before a click in the same editor', [during('Axyz', click(0, 1))], { 'a.txt': 'onexyz\ntwo\n' });
  race('before a click in another', [open('b.txt', 2), during('Axyz<BS>', click(0, 1))], {
    'a.txt': 'one\ntwo\n',
    'b.txt': 'otherxy\n',
  });
  race("across another extension's edit", ['l', typeAcrossEdit], {
    'a.txt': '// onexyz\ntwo\n',
  });
  race(
    'when lines come in above a script that waits for one',
    ['j$:call getchar() | s/$/!/<CR>', insertShortLines, 'x'],
    { 'a.txt': 'a\nb\none\ntwo!\n' },
  );
  race("before a click on a diff's left side", [compare, open('a.txt', 2), during('Axyz', click(0, 1))], {
    'a.txt': 'onexyz\ntwo\n',
  });
  race('while a new file loses its untitled tab', [':e new.txt<CR>ia<Esc>', ...untilShown(':w<CR>')], {
    'new.txt': 'axyz\n',
  });
  race('after a tab has been closed', [open('b.txt'), 'x', ...untilShown(':q!<CR>')], { 'a.txt': 'onexyz\ntwo\n' });
  race('on the way into a notebook', [open('book.ipynb', 2), click(0, 0), '<C-w>lAxyz<Esc>'], {
    '#c0': 'first onexyz\nfirst two\nfirst three',
  });
});

describe('a key is typed once', () => {
  it('though echoes of earlier cursors are still coming', () => {
    for (const seed of SEEDS) {
      const steps = [(stage) => stage.pressSlowly('j0A!<Esc>k0A!<Esc>'.repeat(10), 1 + (seed % 4))];
      const { vscode } = simulate(seed, (stage) => scenes().playSteps(stage, { files, steps }));
      assert.equal(vscode.window.activeTextEditor.document.version, 21, `With seed ${seed}`);
    }
  });
});

describe("another's cursor", () => {
  it('never goes back to where it has just been', () => {
    for (const seed of SEEDS) {
      const columns = [];
      function moveAlong({ vscode }) {
        vscode.window.onDidChangeTextEditorSelection(({ selections }) => columns.push(selections[0].active.character));
        for (const column of [1, 2, 3])
          vscode.window.activeTextEditor.selection = new vscode.Selection(0, column, 0, column);
      }
      simulate(seed, (stage) => scenes().playSteps(stage, { files, steps: ['i', moveAlong] }));
      assert.deepEqual(columns, [1, 2, 3], `With seed ${seed}: ${columns}`);
    }
  });
});

describe('a write', () => {
  const writeAtAutoSave = ({ vscode, press }) => {
    const listener = vscode.workspace.onWillSaveTextDocument(() => (listener.dispose(), press('hlhlhlhlhlhl:w<CR>')));
    return press('x');
  };
  race(
    "doesn't take auto save for another program",
    [writeAtAutoSave, 'dd'],
    { 'a.txt': 'two\n' },
    { 'files.autoSave': 'afterDelay' },
  );
  for (const lookMs of [1, 2, 4]) {
    const writeOnSlowDisk = ({ vscode, press, mishaps }) => {
      const listener = vscode.workspace.onWillSaveTextDocument(() => (listener.dispose(), press('<CR>')));
      mishaps.slowDisk(lookMs);
      return press('x:w');
    };
    race(
      `nor when a look at the file takes ${lookMs} ms`,
      [writeOnSlowDisk, 'dd'],
      { 'a.txt': 'two\n' },
      { 'files.autoSave': 'afterDelay' },
    );
  }
});
