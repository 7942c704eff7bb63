// Target: keys reach the document that has the focus, and closing closes only what was named.
const { FORMS, PICTURE, WRITABLE } = require('../files');
const { click, gesture, MOST_GROUPS, open } = require('../gestures');
const { demand } = require('../rules');

const isInTab = ({ focus }) => focus?.isOwnTab;

function keysThatGoElsewhere({ random, view }) {
  const name = random.pick(Object.keys(FORMS));
  const splits = view.groupCount < MOST_GROUPS ? ['<C-w>v', '<C-w>s', `:vs ${name}<CR>`] : [];
  const steps = view.groupCount > 1 ? [...'wwphjkl'].map((key) => `<C-w>${key}`) : [];
  return random.pick([...splits, ...steps, `:hide e ${name}<CR>`, `:hide e ${name}<CR>`]);
}

function keepsTabs(names, { tabs }) {
  const lost = names.filter((name) => !tabs.includes(name));
  demand(lost.length === 0, 'Target', () => `the tab of ${lost} has closed`);
}

const keepsKeys = ({ focus, activeTab }) =>
  demand(focus || !(activeTab in FORMS), 'Liveness', () => `${activeTab} is active, but no editor has the focus`);

/** A test of whether a text is `before` with the token somewhere in it. */
const gains = (before, token) => (text) => text !== before && text.replace(token, '') === before;

exports.gesture = {
  weight: 8,
  when: () => true,
  async play(monkey) {
    await gesture(monkey);
    await monkey.expect();
  },
};

exports.click = {
  weight: 4,
  when: ({ view }) => view.tabs.length > 0,
  async play(monkey) {
    const clicked = await click(monkey);
    const also = ({ focus, texts }) => {
      const drawn = texts[focus?.name]?.split('\n')[focus.selection.active.line];
      // The buffer has no line for the one after the last line break.
      demand(!clicked || drawn === undefined || drawn === clicked, 'Sight', () => `the cursor has left ${clicked}`);
    };
    await monkey.expect({ also });
  },
};

exports.comeBack = {
  weight: 20,
  when: ({ focus }) => !focus,
  async play(monkey) {
    if (monkey.view.activeTab === PICTURE) await monkey.type('dd');
    await (monkey.random.percent(50) ? click(monkey) : open(monkey, monkey.random.pick(WRITABLE), {}));
    await monkey.expect();
  },
};

exports.goElsewhere = {
  weight: 5,
  when: ({ focus }) => focus,
  play(monkey) {
    const { pinnedTabs } = monkey.view;
    return monkey.type(keysThatGoElsewhere(monkey), { also: (view) => (keepsTabs(pinnedTabs, view), keepsKeys(view)) });
  },
};

/** The keys come faster than VS Code can follow. They belong to the document that has the focus in the end. */
exports.goElsewhereAndType = {
  weight: 3,
  when: isInTab,
  async play(monkey) {
    const { view, ledger } = monkey;
    const { texts: before } = view;
    const token = monkey.token();
    const isRight = (name) => (now) =>
      now === before[name] || ledger.onEntry(name, view).some((text) => gains(text, token)(now));
    const texts = Object.fromEntries(Object.keys(before).map((name) => [name, isRight(name)]));
    const also = ({ focus, texts: after, activeTab }) => {
      const changed = Object.keys(after).filter((name) => after[name] !== before[name]);
      const isAimed = (name) => (focus ? name === focus.name : activeTab.includes(name.split('#')[0]));
      demand(changed.every(isAimed), 'Target', () => `${changed} has changed`);
      demand(changed.length > 0 || !focus?.isOwnTab || !focus.isWritable, 'Liveness', () => `${token} is lost`);
    };
    await monkey.type(`${keysThatGoElsewhere(monkey)}A${token}<Esc>`, { texts, also, mode: /NORMAL/ });
    // A picture takes no keys, so the last of them may not have come.
    if (!monkey.focus && monkey.view.pendingKeys) await open(monkey, monkey.random.pick(WRITABLE), {});
    await monkey.expect();
  },
};

/** The user is elsewhere before VS Code has caught up with the typing. It belongs where it was typed. */
exports.typeAndGoElsewhere = {
  weight: 3,
  when: ({ focus }) => focus?.isOwnTab && focus.isWritable,
  async play(monkey) {
    const token = monkey.token();
    const typed = monkey.becomes(gains(monkey.text, token), 'Target');
    monkey.view.dirty.add(monkey.focus.name);
    await monkey.press(`A${token}`);
    await gesture(monkey);
    const { mode, focus } = await monkey.expect({ ...typed, mode: /INSERT|NORMAL/ });
    if (!/INSERT/.test(mode)) return;
    if (!focus) await monkey.move('focus the editor', () => monkey.run('workbench.action.focusActiveEditorGroup'));
    await monkey.type('<Esc>');
  },
};

exports.quit = {
  weight: 4,
  when: ({ focus, view }) => focus && view.tabs.length > 1,
  play(monkey) {
    const { pinnedTabs, activeTab } = monkey.view;
    const others = pinnedTabs.filter((name) => name !== activeTab);
    return monkey.type(monkey.random.word(':q<CR> <C-w>c'), { also: (view) => keepsTabs(others, view) });
  },
};

exports.rearrange = {
  weight: 1,
  when: isInTab,
  play: (monkey) => monkey.type(monkey.random.word('<C-w>o <C-w>x <C-w>= :bd<CR> :bn<CR> <C-6>'), { also: keepsKeys }),
};
