// Transparency: gestures in Insert mode are first made with the extension off, and must then give the same texts.
const GESTURES = '( [ ) word <Space> <BS> <C-BS> <C-BS> <S-Insert> <S-Home>z';
const CLIPBOARD = 'pasted';
const REHEARSALS = 2;

/** Returns rows of gestures, each with the line that it left in bare VS Code. The file ends as it began. */
exports.rehearse = async ({ stage, random }) => {
  const { commands, window, Position, Selection } = stage.vscode;
  const editor = window.activeTextEditor;
  const lineNow = () => editor.document.lineAt(0).text;
  const start = new Position(0, 0);
  const rehearsals = [];
  await stage.copy(CLIPBOARD);
  await editor.edit((builder) => builder.insert(start, '\n'));
  while (rehearsals.length < REHEARSALS) {
    editor.selection = new Selection(start, start);
    await stage.settle();
    const row = [];
    for (const keys of ['one two', ...Array.from({ length: 4 }, () => random.word(GESTURES))]) {
      const before = lineNow();
      if (before.trim().length < 2 && keys.includes('BS')) continue;
      await stage.press(keys);
      await stage.settle();
      for (const isPatient = stage.patience(); keys === '<S-Insert>' && lineNow() === before && (await isPatient()););
      row.push([keys, lineNow()]);
    }
    rehearsals.push(row);
    await editor.edit((builder) => builder.delete(editor.document.lineAt(0).range));
  }
  await editor.edit((builder) => builder.delete(new Selection(0, 0, 1, 0)));
  await commands.executeCommand('workbench.action.files.save');
  return rehearsals;
};

exports.insertGestures = {
  weight: 2,
  when: (monkey) =>
    monkey.focus?.name && monkey.focus.isWritable && /^\w/.test(monkey.text) && monkey.lines.length < 20,
  async play(monkey) {
    const { text, stage, random, rehearsals } = monkey;
    const leaves = (line) => ({ ...monkey.becomes(`${line}\n${text}`, 'Transparency'), mode: /INSERT/ });
    await stage.copy(CLIPBOARD);
    await monkey.type('ggzvO', leaves(''));
    for (const [keys, line] of random.pick(rehearsals)) await monkey.type(keys, leaves(line));
    await monkey.type(
      '<Esc>',
      monkey.becomes((now) => now.trimStart() === monkey.text.trimStart(), 'Transparency'),
    );
  },
};
