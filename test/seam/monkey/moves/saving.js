// Bytes and Writers: what reaches the disk, and what another program has put there.
const VIM_WRITES = require('../../bytes.record.json');
const { AWKWARD_EDITS, AWKWARD_FILES, FORMS, WRITABLE } = require('../files');
const { demand } = require('../rules');

const QUESTION = /\(y\/n\)/;
const ASKS_OR_RESTS = { mode: /NORMAL/ };

const inWritableText = ({ focus }) => focus?.name !== undefined && focus.isWritable;
const inWritableTab = (monkey) => inWritableText(monkey) && monkey.focus.isOwnTab;

/** Saving one cell saves the others. */
const savedWith = ({ view }, name) =>
  Object.keys(view.texts).filter((other) => other[0] === name[0] && other[1] === name[1]);

const isOnDisk = (name) => (view) =>
  demand(view.saved[name] === view.texts[name], 'Bytes', () => `${name} is not on the disk: ${view.line}`);

/** Until VS Code has ended a save, it takes Ctrl+S for the same one, and tells no extension of that. */
const isSaved = (name) => (view) => {
  isOnDisk(name)(view);
  demand(!view.dirty.has(name), 'Bytes', () => `${name} is still marked as changed`);
};

/** Says no to each question about a newer file. */
async function decline(monkey, outcome) {
  while (QUESTION.test(monkey.view.line)) await monkey.type('n', { ...outcome, ...ASKS_OR_RESTS });
  await monkey.expect(outcome);
}

/** Another program adds a line, as `git pull` does. */
function pull(monkey, name) {
  const { stage, ledger, view } = monkey;
  const { encode, decode } = FORMS[name];
  const line = `pulled ${monkey.token()}`;
  const text = `${decode(stage.read(name))}${line}\n`;
  monkey.move(`another program adds "${line}" to ${name}`, () => stage.write(name, encode(text)));
  ledger.unseen.set(name, [...(ledger.unseen.get(name) ?? []), line]);
  view.saved[name] = text;
}

/** VS Code itself can lose a write that lands between its look at the file and its own write. */
function awaitAutoSave(monkey, name) {
  const isPending = ({ dirty }) => monkey.autoSaves && dirty.has(name) && !monkey.ledger.unseen.has(name);
  return monkey.expect({ also: (view) => demand(!isPending(view), 'Bytes', () => `auto save leaves ${name} out`) });
}

const hasFollowed = (name) => (view) =>
  demand(view.dirty.has(name) || view.texts[name] === view.saved[name], 'Sight', () => `${name} shows an old text`);

exports.write = {
  weight: 4,
  when: inWritableText,
  async play(monkey) {
    const { name } = monkey.focus;
    const saves = savedWith(monkey, name);
    if (!monkey.ledger.unseen.has(name)) return monkey.type(':w<CR>', { saves, also: isOnDisk(name) });
    const asks = ({ line }) => demand(QUESTION.test(line), 'Writers', () => `:w asks nothing: ${line}`);
    await monkey.type(':w<CR>', { ...ASKS_OR_RESTS, also: asks });
    if (monkey.random.percent(50)) return monkey.type('n');
    monkey.ledger.unseen.delete(name);
    await monkey.type('y', { saves, also: isOnDisk(name) });
  },
};

exports.writeByForce = {
  weight: 1,
  when: inWritableTab,
  play(monkey) {
    const { name } = monkey.focus;
    monkey.ledger.unseen.delete(name);
    return monkey.type(':w!<CR>', { saves: [name], also: isOnDisk(name) });
  },
};

/** Ctrl+S comes straight after the keys, and saves what they typed. */
exports.typeAndSave = {
  weight: 2,
  when: (monkey) => inWritableTab(monkey) && !monkey.ledger.unseen.has(monkey.focus.name),
  play(monkey) {
    const { text, focus, random } = monkey;
    const token = monkey.token();
    const typed = monkey.becomes((now) => now !== text && now.replace(token, '') === text, 'Liveness');
    const keys = `A${token}<Esc>${random.word('<C-s> :w<CR>')}`;
    return monkey.type(keys, { ...typed, saves: [focus.name], also: isSaved(focus.name) });
  },
};

exports.revert = {
  weight: 1,
  when: inWritableTab,
  async play(monkey) {
    const { name } = monkey.focus;
    await awaitAutoSave(monkey, name);
    await monkey.type(':e!<CR>', monkey.becomes(monkey.view.saved[name], 'Writers'));
  },
};

exports.secondWriter = {
  weight: 2,
  when: () => true,
  async play(monkey) {
    const name = monkey.random.pick(WRITABLE);
    await awaitAutoSave(monkey, name);
    pull(monkey, name);
    await monkey.expect({ also: hasFollowed(name) });
  },
};

/** The file changes just before the user edits and writes it, so VS Code has yet to notice. */
exports.writeOverSecondWriter = {
  weight: 1,
  when: inWritableTab,
  async play(monkey) {
    const { name } = monkey.focus;
    await awaitAutoSave(monkey, name);
    const token = monkey.token();
    pull(monkey, name);
    const typed = monkey.becomes((text) => text.includes(token), 'Liveness');
    const isDecided = ({ line }) =>
      demand(QUESTION.test(line) || /written/.test(line), 'Writers', () => `it says ${line}`);
    await monkey.type(`A${token}<Esc>:w<CR>`, { ...typed, ...ASKS_OR_RESTS, saves: [name], also: isDecided });
    await decline(monkey, {});
  },
};

/** A command names files, which may have no tab. */
exports.editMany = {
  weight: 2,
  when: inWritableTab,
  async play(monkey) {
    const { random, view, ledger } = monkey;
    // Vim would read the current file again.
    const others = WRITABLE.filter((name) => name !== monkey.focus.name);
    const names = [...new Set([random.pick(others), random.pick(others), random.pick(others)])];
    const token = monkey.token();
    const isEdited = (name) => (now) => ledger.onEntry(name, view).some((text) => text.replace(/$/m, token) === now);
    const texts = Object.fromEntries(names.map((name) => [name, isEdited(name)]));
    const keys = `:hide args ${names.join(' ')}<CR>:hide argdo exe '1normal! zvA${token}'<CR>`;
    await monkey.type(keys, { rule: 'Writers', texts });
    if (random.percent(50)) return;
    const saves = Object.keys(view.texts);
    await monkey.type(':wa<CR>', { saves, ...ASKS_OR_RESTS });
    await decline(monkey, { saves });
  },
};

/** Real Vim is the oracle: the file gets the bytes that Vim writes, or keeps its own and the user is told why. */
exports.awkwardFile = {
  weight: 1,
  when: (monkey) => inWritableTab(monkey) && monkey.view.dirty.size === 0,
  async play(monkey) {
    const { random, stage } = monkey;
    const [file, edit] = [AWKWARD_FILES, AWKWARD_EDITS].map((table) => random.pick(Object.keys(table)));
    const name = `${monkey.token()}.txt`;
    const hexOf = () => Buffer.from(stage.read(name), 'latin1').toString('hex');
    const wanted = VIM_WRITES[`${file}: ${edit}`].values[0].slice(2).replaceAll('.', '').toLowerCase();
    monkey.move(`${name} has ${file}`, () =>
      stage.write(name, Buffer.from(AWKWARD_FILES[file], 'hex').toString('latin1')),
    );
    const commands = AWKWARD_EDITS[edit](name);
    for (const keys of commands.slice(0, -1)) await monkey.type(keys);
    const also = ({ line }) => {
      const isRefused = hexOf() === AWKWARD_FILES[file] && /^E\d+/.test(line);
      demand(isRefused || hexOf() === wanted, 'Bytes', () => `${name} is ${hexOf()}, where Vim writes ${wanted}`);
    };
    await monkey.type(commands.at(-1), { also });
    await monkey.type(`:bw! ${name}<CR>`, { also: () => also({ line: 'E0' }) });
  },
};
