// Sight: each edit's result is worked out from what is drawn, and from nothing that the engine says.
const { click, drag, peek } = require('../gestures');
const { demand } = require('../rules');

/** Texts stay about a screen long, so that most of their folds are in view. */
const [FEWEST_LINES, MOST_LINES] = [6, 16];

const inText = ({ focus }) => focus?.name !== undefined;

/** Whether the cursor is in view, on a line of the buffer. */
const isInView = (monkey) =>
  inText(monkey) &&
  monkey.focus.shows(monkey.focus.selection.active.line) &&
  monkey.focus.selection.active.line < monkey.lines.length;

const isOnOpenLine = (monkey) => isInView(monkey) && !monkey.focus.foldAt(monkey.focus.selection.active.line);

const textOf = ({ text }, lines) => lines.join('\n') + (text.endsWith('\n') ? '\n' : '');

/** Keys, and what they make of the text before the cursor, under it and after it. */
const LINE_EDITS = [
  (before, under, after) => ['x', before + after],
  (before, under, after) => ['rZ', before + (under && 'Z') + after],
  (before, under, after, token) => [`i${token}<Esc>`, before + token + under + after],
  (before, under, after, token) => [`a${token}é<Esc>`, `${before}${under}${token}é${after}`],
  (before, under, after, token) => [`A${token}y<BS><Esc>`, before + under + after + token],
  (before, under, after, token) => [`C${token}<Esc>`, before + token],
  (before, under, after, token) => [`:s/$/${token}<CR>`, before + under + after + token],
];

/** Types an edit, and now and then takes it back and makes it again. */
async function edit(monkey, keys, wanted) {
  const { text: before, random } = monkey;
  const { name, isOwnTab } = monkey.focus;
  await monkey.type(keys, monkey.becomes(wanted));
  const { focus } = monkey;
  if (
    focus?.name !== name ||
    focus.isOwnTab !== isOwnTab ||
    monkey.text === before ||
    !random.percent(isOwnTab ? 20 : 70)
  )
    return;
  const after = monkey.text;
  await monkey.type(random.word('u u <C-z>'), monkey.becomes(before));
  if (random.percent(50)) await monkey.type('<C-r>', monkey.becomes(after));
}

async function deleteSelection(monkey) {
  if (!/VISUAL/.test(monkey.view.mode)) return monkey.expect();
  if (!inText(monkey)) return monkey.type('<Esc>');
  const { focus, lines } = monkey;
  const { start, end } = focus.selection;
  const isPlain = ({ line }) => line < lines.length && focus.shows(line) && !focus.foldAt(line);
  const isSmall = end.line === start.line || lines.length - (end.line - start.line) >= FEWEST_LINES;
  if (!isPlain(start) || !isPlain(end) || !isSmall || focus.foldAt(end.line - 1)) return monkey.type('<Esc>');
  const isLinewise = /LINE/.test(monkey.view.mode) && end.character > 0;
  if (isLinewise) return edit(monkey, 'd', textOf(monkey, lines.toSpliced(start.line, end.line - start.line + 1)));
  const joined = lines[start.line].slice(0, start.character) + lines[end.line].slice(end.character);
  await edit(monkey, 'd', textOf(monkey, lines.toSpliced(start.line, end.line - start.line + 1, joined)));
}

exports.motion = {
  weight: 10,
  when: inText,
  // In a cell, j and k may leave it.
  play: (monkey) => monkey.type(monkey.random.word('j k 3j 2k w b e l 0 $ gg G 3G 7G /e<CR> <C-d> zt')),
};

exports.editLine = {
  weight: 16,
  when: isOnOpenLine,
  play(monkey) {
    const { lines, focus, random } = monkey;
    const { line, character } = focus.selection.active;
    const [under = '', ...after] = lines[line].slice(character);
    const [keys, wanted] = random.pick(LINE_EDITS)(
      lines[line].slice(0, character),
      under,
      after.join(''),
      monkey.token(),
    );
    return edit(monkey, keys, textOf(monkey, lines.with(line, wanted)));
  },
};

/** Much that VS Code does to "the active editor" goes to the tab around a peek. */
exports.editInPeek = {
  weight: 1,
  when: ({ focus }) => focus?.isOwnTab && focus.name,
  async play(monkey) {
    await peek(monkey);
    await monkey.expect();
    await click(monkey);
    await monkey.expect();
    if (isOnOpenLine(monkey)) await exports.editLine.play(monkey);
  },
};

exports.editLines = {
  weight: 8,
  when: isInView,
  play(monkey) {
    const { lines, focus, random } = monkey;
    const { line } = focus.selection.active;
    const [first, last] = focus.foldAt(line) ?? [line, line];
    const taken = lines.slice(first, last + 1);
    const deletes = lines.length - taken.length >= random.between(FEWEST_LINES, MOST_LINES) - 3;
    const wanted = deletes ? lines.toSpliced(first, taken.length) : lines.toSpliced(first, 0, ...taken);
    return edit(monkey, deletes ? 'dd' : 'yyp', textOf(monkey, wanted));
  },
};

exports.visual = {
  weight: 3,
  when: isOnOpenLine,
  async play(monkey) {
    await monkey.type(`v${monkey.random.word('l e b 2l h')}`, { mode: /VISUAL/ });
    await deleteSelection(monkey);
  },
};

exports.dragAndDelete = {
  weight: 2,
  when: inText,
  async play(monkey) {
    await drag(monkey);
    const agrees = ({ mode, focus }) =>
      demand(!focus || /VISUAL/.test(mode) !== focus.selection.isEmpty, 'Sight', () => `the mode is ${mode}`);
    await monkey.expect({ mode: /VISUAL|NORMAL/, also: agrees });
    await deleteSelection(monkey);
  },
};

exports.foldByKeys = {
  weight: 3,
  when: (monkey) => isInView(monkey) && monkey.focus.isOwnTab,
  play: (monkey) => monkey.type(monkey.random.word('zfj zf2j zc zc zo za zM zR zE')),
};

exports.foldByCommand = {
  weight: 2,
  when: (monkey) => isInView(monkey) && monkey.focus.isOwnTab,
  async play(monkey) {
    const command = monkey.random.word('fold fold unfold foldAll unfoldAll');
    await monkey.move(command, () => monkey.run(`editor.${command}`));
    await monkey.expect();
  },
};

/** Which text an undo of long ago gives is the engine's business. Which document it changes is not. */
exports.undo = {
  weight: 2,
  when: inText,
  play: (monkey) =>
    monkey.type(
      monkey.random.word('u u <C-r>'),
      monkey.becomes((text) => text.trim() !== ''),
    ),
};

/** The one question to the engine: whether its text and its cursor are those that are drawn. */
exports.compare = {
  weight: 3,
  when: isInView,
  play(monkey) {
    const { lines, focus } = monkey;
    const { line } = focus.selection.active;
    const [token, { length }] = [monkey.token(), [...lines.join(' ')]];
    // A cell has no final line break, so one at its end may start a line that has been emptied.
    const lengths = focus.isCell && monkey.text.endsWith('\n') ? [length, length + 1] : [length];
    const expected = lengths.map((each) => `${token} ${focus.foldAt(line)?.[1] + 1 || line + 1} ${each}`);
    const also = (view) => demand(expected.includes(view.line), 'Sight', () => `it says ${view.line}, not ${expected}`);
    return monkey.type(`:Say ${token}<CR>`, { also });
  },
};

/** Another extension edits the document while the user types. */
exports.foreignEdit = {
  weight: 3,
  when: (monkey) => isOnOpenLine(monkey) && monkey.focus.isOwnTab && monkey.focus.isWritable,
  async play(monkey) {
    const { lines, focus, stage } = monkey;
    const { Position, WorkspaceEdit, workspace } = stage.vscode;
    const [typed, foreign] = [monkey.token(), monkey.token()];
    const { line } = focus.selection.active;
    const change = new WorkspaceEdit();
    change.insert(monkey.uriOf(focus.name), new Position(0, 0), foreign);
    const typing = monkey.press(`A${typed}<Esc>`);
    const isApplied = await monkey.move(`another extension inserts ${foreign}`, () => workspace.applyEdit(change));
    await typing;
    const wanted = (isApplied ? foreign : '') + textOf(monkey, lines.with(line, lines[line] + typed));
    await monkey.expect(monkey.becomes(wanted, 'Liveness'));
  },
};
